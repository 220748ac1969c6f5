# yaml-language-server: $schema=../../rules.schema.json
# From an application to belts: for each profile a pulley, then a length, then a width.
sizing:
  each: profile
  steps:
    - {input: start_factor, when: has_motor_load, among: "[usual_start_factor]"}
    # From 24 teeth, the fewest that keep 12 in mesh, upward; smaller pulleys only if none of those fits.
    # With the driven pulley fixed, a proposal would set the ratio, so the driving one is asked for.
    - input: pulley_teeth
      when: not given(driven_teeth)
      among: >-
        [z for z in [24, 25, 26, 28, 30, 32, 36, 40, 44, 48, 54, 60, 72, 84, 100]
        if z >= first(min_linear_teeth, 0) and ([profile, z] in stock_pulleys or z > largest_stock_teeth)]
      # With a mass, a larger pulley may mesh more teeth or turn slower, yet adds inertia: the best lies between.
      steady: not (given(mass_kg) and given(wrap_angle_deg, max_teeth_in_mesh, travel_speed_m_s))
      # With a ratio, the driven pulley is rounded to whole teeth, so the factor for speeding up comes and goes.
      eases:
        tooth-shear: not given(mass_kg, inertia_kg_m2, ratio, output_speed_rpm)
    - input: pulley_teeth
      when: not given(driven_teeth)
      among: "[24, 22, 20, 18, 16, 15, 14, 12, 10]"
      steady: "true"
    # A length that is made, if one is near enough to the wish; otherwise the next whole tooth.
    - input: length_mm
      among: "[made for made in nearest_made_lengths_mm if abs(made - required_length_mm) <= sized_length_leeway_mm]"
      nearest_to: required_length_mm + pitch_mm / 2
      replaces: [centre_distance_mm]
    - input: length_mm
      among: "[ceil(required_length_mm / pitch_mm) * pitch_mm]"
      replaces: [centre_distance_mm]
    - {input: width_mm, among: offered_widths_mm, steady: "true"}

  prefer:
    - width_suits_pulley
    - profile not in stock_pulleys or known(stock_pulley_width_mm)
  rank:
    - 0 if profile_row.family in ['T', 'AT'] else 1
    - 0 if width_suits_pulley else 1
    - small_diameter_mm ** 2 * width_mm
    - pitch_mm
  # Pulleys that collide are no near miss, however lightly they load the belt.
  shortfall: >-
    max(100, first(tooth_usage_percent, 0), first(cord_usage_percent, 0))
    * (1 if first(pulleys_are_apart, true) else 1000 * touching_distance_mm)
    * (1 if first(teeth_in_mesh, 1) > 0 else 1000)
  needs_data:
    tooth_strength_n_cm: has_load and not known(strength_at_speed_n_cm)
    cord_limit_n: has_load and not known(permitted_cord_force_n)
    belt_mass_kg_m: given(mass_kg) and not known(specific_mass_kg_m)
  show: [pulley_teeth, centre_distance_mm, required_width_mm, tooth_usage_percent, cord_usage_percent]

  remarks:
    - when: not given(centre_distance_mm, length_mm) and not (given(layout) and layout == 'multi-shaft')
      about: [centre_distance_mm, length_mm]
      message:
        en: Give the centre distance you would like, or the belt length.
        nl: Geef de gewenste hartafstand of de riemlengte op.
        de: Geben Sie den gewünschten Achsabstand oder die Riemenlänge an.
        fr: Indiquez l'entraxe souhaité ou la longueur de la courroie.
        it: Indicare l'interasse desiderato o la lunghezza della cinghia.
    - when: not given(length_mm) and given(layout) and layout == 'multi-shaft'
      about: [length_mm]
      message:
        en: "Give the belt length: on a multi-shaft drive it does not follow from a centre distance."
        nl: "Geef de riemlengte op: bij meer dan twee assen volgt die niet uit een hartafstand."
        de: "Geben Sie die Riemenlänge an: Bei einem Mehrwellenantrieb folgt sie nicht aus einem Achsabstand."
        fr: "Indiquez la longueur de la courroie : avec plusieurs arbres, elle ne découle pas d'un entraxe."
        it: "Indicare la lunghezza della cinghia: con più alberi non si ricava da un interasse."
    - when: given(tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m) and not given(profile)
      about: [profile]
      message:
        en: Figures from a data sheet hold for one profile. Which profile is it?
        nl: Cijfers uit een datablad gelden voor één profiel. Om welk profiel gaat het?
        de: Werte aus einem Datenblatt gelten für ein Profil. Um welches Profil geht es?
        fr: Les valeurs d'une fiche technique valent pour un seul profil. Duquel s'agit-il ?
        it: I valori di una scheda tecnica valgono per un solo profilo. Di quale si tratta?
    - when: given(cord_limit_n, belt_mass_kg_m) and not given(width_mm)
      severity: note
      about: [cord_limit_n, belt_mass_kg_m, width_mm]
      message:
        en: A data sheet's cord limit and belt mass hold for one width. Check that yours are those of the width proposed.
        nl: Koordgrens en riemmassa uit een datablad gelden voor één breedte. Controleer of dat de voorgestelde breedte is.
        de: Zugträgergrenze und Riemenmasse aus einem Datenblatt gelten für eine Breite. Prüfen Sie, ob es die vorgeschlagene ist.
        fr: La limite des câbles et la masse d'une fiche technique valent pour une seule largeur. Vérifiez que c'est celle proposée.
        it: Limite dei cavi e massa di una scheda tecnica valgono per una sola larghezza. Verificare che sia quella proposta.
    - when: has_motor_load and not given(start_factor)
      severity: note
      about: [start_factor]
      message:
        en: Sized for a start factor of {{ usual_start_factor }}, as for a motor started directly. With a soft start, give 1.
        nl: Gedimensioneerd op een aanloopfactor van {{ usual_start_factor }}, zoals bij directe inschakeling. Geef bij een zachte aanloop 1 op.
        de: Ausgelegt für einen Anlauffaktor von {{ usual_start_factor }}, wie bei Direktanlauf. Geben Sie bei Sanftanlauf 1 an.
        fr: Dimensionné pour un facteur de démarrage de {{ usual_start_factor }}, comme en démarrage direct. En démarrage progressif, indiquez 1.
        it: Dimensionato per un fattore di avviamento di {{ usual_start_factor }}, come nell'avviamento diretto. Con avviamento graduale indicare 1.
    - when: not has_load
      severity: note
      about: [power_kw, torque_nm, mass_kg]
      message:
        en: No power, torque or mass was given, so nothing is sized for a load.
        nl: Er is geen vermogen, koppel of massa opgegeven; er is dus niet op belasting gedimensioneerd.
        de: Leistung, Drehmoment und Masse fehlen; es wurde also nicht auf eine Last ausgelegt.
        fr: Sans puissance, couple ni masse, rien n'est dimensionné pour une charge.
        it: Senza potenza, coppia o massa, nulla è dimensionato per un carico.
    - when: given(inner_idler_mm, back_idler_mm) and not given(length_mm)
      severity: note
      about: [length_mm, inner_idler_mm, back_idler_mm]
      message:
        en: The length is that around the two pulleys. If an idler deflects the belt, give the length yourself.
        nl: De lengte is die om de twee poelies. Als een rol de riem afbuigt, geef de lengte dan zelf op.
        de: Die Länge gilt um die beiden Scheiben. Lenkt eine Rolle den Riemen aus, geben Sie die Länge selbst an.
        fr: La longueur est celle autour des deux poulies. Si un galet dévie la courroie, indiquez-la vous-même.
        it: La lunghezza è quella attorno alle due pulegge. Se un rullo devia la cinghia, indicarla direttamente.

values:
  largest_stock_teeth:
    internal: true
    formula: first(max(stock_pulleys[profile].teeth), 0)

  sized_length_leeway_mm:
    unit: mm
    internal: true
    formula: max(pitch_mm, 2 * centre_distance_mm * drive_limits['sized_centre_distance_within_percent'].value / 100)

  # Where the catalogue lists no widths for a profile, the usual metric series stands in.
  metric_widths_mm:
    internal: true
    formula: "[6, 10, 16, 25, 32, 50, 75, 100, 150]"

  offered_widths_mm:
    internal: true
    formula: standard_widths[profile].width_mm if profile in standard_widths else metric_widths_mm

  width_suits_pulley:
    internal: true
    formula: width_mm <= drive_limits['sized_width_in_pulley_diameters'].value * small_diameter_mm
