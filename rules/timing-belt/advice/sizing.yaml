# yaml-language-server: $schema=../../rules.schema.json
# From an application to belts: for each profile the materials, a pulley, a length and a width.
sizing:
  each: profile
  steps:
    - {input: start_factor, when: has_motor_load, among: "[usual_start_factor]"}
    # What the surroundings call for
    - {input: compound, when: food_contact, among: "['fda']"}
    - input: compound
      when: has_temperature and not food_contact and material == 'polyurethane' and 'standard' not in suitable_compounds
      among: "[name for name in ['high-temperature', 'low-temperature'] if name in suitable_compounds]"
    - input: cord
      when: given(exposure) and 'water' in exposure and material == 'polyurethane'
      among: "['stainless']"

    # What the application calls for
    - input: construction
      when: has_axis and not given(length_mm) and (is_omega or (given(travel_mm) and not given(centre_distance_mm)))
      among: "['open']"
    - input: construction
      when: >-
        is_conveyor and material == 'polyurethane' and greatest(2 * entered(centre_distance_mm), path_length_mm) >
        largest_made_length_mm
      among: "['welded']"
    - input: back_idler_mm
      when: is_omega
      among: "[10 * ceil(min_omega_roller_mm / 10)]"

    - {input: pulley_teeth, when: has_diameter_only, among: "[teeth_by_diameter]"}
    # Of the first three pulleys, which are much alike, one that takes a stock length goes first.
    - input: pulley_teeth
      when: given(centre_distance_mm) and has_listed_lengths and not given(driven_teeth, length_mm, pulley_outside_mm)
      among: >-
        [min(z for z in [24, 25, 26] if z >= first(min_linear_teeth, 0) and [profile, z] in stock_pulleys
        and [profile, double_sided, round(2 * centre_distance_mm / pitch_mm + z * (1 + first(wanted_ratio, 1)) / 2
        + (z * (first(wanted_ratio, 1) - 1) / pi) ** 2 * pitch_mm / (4 * centre_distance_mm))] in stock_lengths)]
    # From 24 teeth, the fewest that keep 12 in mesh, upward; smaller pulleys only if none of those fits.
    # With the driven pulley fixed, a proposal would set the ratio, so the driving one is asked for.
    - input: pulley_teeth
      when: not given(driven_teeth, pulley_outside_mm)
      among: >-
        [z for z in [24, 25, 26, 28, 30, 32, 36, 40, 44, 48, 54, 60, 72, 84, 100]
        if z >= first(min_linear_teeth, 0) and ([profile, z] in stock_pulleys or z > largest_stock_teeth)]
      # With a mass, a larger pulley may mesh more teeth or turn slower, yet adds inertia: the best lies between.
      steady: not (given(mass_kg) and given(wrap_angle_deg, max_teeth_in_mesh, travel_speed_m_s))
      # With a ratio, the driven pulley is rounded to whole teeth, so the factor for speeding up comes and goes.
      eases:
        tooth-shear: not given(mass_kg, inertia_kg_m2, ratio, output_speed_rpm)
    - input: pulley_teeth
      when: not given(driven_teeth, pulley_outside_mm)
      among: "[24, 22, 20, 18, 16, 15, 14, 12, 10]"
      steady: "true"

    - input: centre_distance_mm
      when: has_axis and not given(length_mm)
      among: "[ceil(100 * stroke_centre_distance_mm) / 100]"
    # With flights, a whole number of flight pitches
    - input: length_mm
      when: is_closed and given(flight_count) and given(flight_pitch_mm)
      among: "[ceil((flight_count * flight_pitch_mm - on_pitch_within_mm) / pitch_mm) * pitch_mm]"
      replaces: [centre_distance_mm]
    - input: length_mm
      when: has_flights and is_closed and not (given(flight_count) and given(flight_pitch_mm))
      among: >-
        [n * flight_step_mm for n in steps(max(1, wanted_flight_steps - 5), wanted_flight_steps + 5, 1)
        if multiple_of(n * flight_step_mm, pitch_mm)
        and (given(flight_pitch_mm) or abs(n * flight_step_mm - required_length_mm) <= sized_length_leeway_mm)]
      nearest_to: required_length_mm
      steady: "true"
      replaces: [centre_distance_mm]
    # A length that is made, if one is near enough to the wish, and from stock if that is within a tooth of it;
    # otherwise the next whole tooth.
    - input: length_mm
      when: not (given(flight_count) and given(flight_pitch_mm))
      among: "[made for made in nearest_made_lengths_mm if abs(made - required_length_mm) <= sized_length_leeway_mm]"
      nearest_to: first(only(stock_neighbours_mm), required_length_mm + on_pitch_within_mm)
      replaces: [centre_distance_mm]
    - input: length_mm
      when: not (is_closed and given(flight_count) and given(flight_pitch_mm))
      among: "[ceil((required_length_mm - on_pitch_within_mm) / pitch_mm) * pitch_mm]"
      replaces: [centre_distance_mm]
    - {input: flight_count, when: given(flight_pitch_mm), among: "[max_flight_count]"}

    - {input: width_mm, among: offered_widths_mm, steady: "true"}
    # The spans of an omega grow with the width, so its length comes last.
    - {input: length_mm, when: is_omega, among: "[cut_length_mm]"}

  avoid: [tooth-reserve]
  prefer:
    - width_suits_pulley
    - profile not in stock_pulleys or known(stock_pulley_width_mm)
  rank:
    - 0 if material == 'polyurethane' or is_rated_rubber else 1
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
    cord_limit_n: has_load and has_cord_check and not known(permitted_cord_force_n)
    belt_mass_kg_m: given(mass_kg) and not known(specific_mass_kg_m)
  show: [pulley_teeth, centre_distance_mm, movable_x_mm, movable_y_mm, required_width_mm, tooth_usage_percent,
    cord_usage_percent]

  remarks:
    - when: >-
        not given(centre_distance_mm, length_mm, pulleys) and not (given(layout) and layout == 'multi-shaft') and
        not has_axis and not (is_closed and given(flight_count) and given(flight_pitch_mm))
      about: [centre_distance_mm, length_mm]
      message:
        en: Give the centre distance you would like, or the belt length.
        nl: Geef de gewenste hartafstand of de riemlengte op.
        de: Geben Sie den gewünschten Achsabstand oder die Riemenlänge an.
        fr: Indiquez l'entraxe souhaité ou la longueur de la courroie.
        it: Indicare l'interasse desiderato o la lunghezza della cinghia.
    - when: has_axis and not given(travel_mm, length_mm, pulleys) and (is_omega or not given(centre_distance_mm))
      about: [travel_mm, centre_distance_mm, length_mm]
      message:
        en: Give the travel{% if not is_omega %}, the centre distance you would like,{% endif %} or the belt length.
        nl: Geef de slag{% if not is_omega %}, de gewenste hartafstand{% endif %} of de riemlengte op.
        de: Geben Sie den Hub{% if not is_omega %}, den gewünschten Achsabstand{% endif %} oder die Riemenlänge an.
        fr: Indiquez la course{% if not is_omega %}, l'entraxe souhaité{% endif %} ou la longueur de la courroie.
        it: Indicare la corsa{% if not is_omega %}, l'interasse desiderato{% endif %} o la lunghezza della cinghia.
    - when: not given(length_mm, pulleys) and given(layout) and layout == 'multi-shaft'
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
    - when: given(inner_idler_mm, back_idler_mm) and not given(length_mm, pulleys) and not is_omega
      severity: note
      about: [length_mm, inner_idler_mm, back_idler_mm]
      message:
        en: The length is that around the two pulleys. If an idler deflects the belt, give the length yourself.
        nl: De lengte is die om de twee poelies. Als een rol de riem afbuigt, geef de lengte dan zelf op.
        de: Die Länge gilt um die beiden Scheiben. Lenkt eine Rolle den Riemen aus, geben Sie die Länge selbst an.
        fr: La longueur est celle autour des deux poulies. Si un galet dévie la courroie, indiquez-la vous-même.
        it: La lunghezza è quella attorno alle due pulegge. Se un rullo devia la cinghia, indicarla direttamente.
    - when: is_closed and given(flight_count) and given(flight_pitch_mm) and given(centre_distance_mm) and not given(length_mm)
      severity: note
      about: [flight_count, flight_pitch_mm, centre_distance_mm]
      message:
        en: >-
          The number of flights and their pitch fix the length. To stay near your centre distance, leave the number
          open.
        nl: Het aantal nokken en hun steek leggen de lengte vast. Laat het aantal open om bij uw hartafstand te blijven.
        de: >-
          Nockenzahl und Teilung legen die Länge fest. Lassen Sie die Zahl offen, um nahe bei Ihrem Achsabstand zu
          bleiben.
        fr: >-
          Le nombre de profils et leur pas fixent la longueur. Pour rester proche de votre entraxe, laissez le nombre
          libre.
        it: >-
          Numero e passo dei tasselli fissano la lunghezza. Per restare vicino al proprio interasse, lasciare libero il
          numero.
    - when: has_axis and given(travel_mm) and not given(slide_length_mm, centre_distance_mm, length_mm, pulleys)
      severity: note
      about: [slide_length_mm, end_margin_mm]
      message:
        en: The length is for a slide no longer than its two clamp plates. Give the slide length if it is longer.
        nl: >-
          De lengte geldt voor een slede die niet langer is dan haar twee klemplaten. Geef de sledelengte op als ze
          langer is.
        de: >-
          Die Länge gilt für einen Schlitten, der nicht länger ist als seine zwei Klemmplatten. Geben Sie sonst die
          Schlittenlänge an.
        fr: La longueur vaut pour un chariot pas plus long que ses deux plaques de serrage. Sinon, indiquez sa longueur.
        it: La lunghezza vale per un carrello non più lungo delle sue due piastre. Altrimenti indicarne la lunghezza.
