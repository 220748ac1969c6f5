# yaml-language-server: $schema=../../rules.schema.json
# A coating's thickness, and the pulleys that it suits.
checks:
  coating-thickness:
    label:
      en: Available coating thickness
      nl: Leverbare coatingdikte
      de: Lieferbare Beschichtungsdicke
      fr: Épaisseur de revêtement disponible
      it: Spessore di rivestimento disponibile
    when: given(coating)
    require: >-
      coating_thickness_mm in coating_thicknesses_mm or
      (is_back_ground and coating_thickness_mm < max(coating_thicknesses_mm))
    severity: error
    source: Angst+Pfister manual 5.9
    about: [coating_thickness_mm, coating]
    message:
      en: >-
        {{ coating }} is not made {{ coating_thickness_mm }} mm thick for this belt. It comes in
        {{ coating_thicknesses_mm }} mm.
      nl: >-
        {{ coating }} is voor deze riem niet leverbaar in {{ coating_thickness_mm }} mm. Leverbaar is
        {{ coating_thicknesses_mm }} mm.
      de: >-
        {{ coating }} gibt es für diesen Riemen nicht in {{ coating_thickness_mm }} mm. Lieferbar:
        {{ coating_thicknesses_mm }} mm.
      fr: >-
        {{ coating }} n'existe pas en {{ coating_thickness_mm }} mm pour cette courroie. Disponible en
        {{ coating_thicknesses_mm }} mm.
      it: >-
        {{ coating }} non esiste da {{ coating_thickness_mm }} mm per questa cinghia. Disponibile da
        {{ coating_thicknesses_mm }} mm.
    examples:
      - passes: {designation: 50 AT10/2000, coating: Correx, coating_thickness_mm: 6}
      - fails: {designation: 50 AT10/2000, coating: Correx, coating_thickness_mm: 8}
      - passes: {designation: 50 AT5/2000, coating: T version, coating_thickness_mm: 1.5}
      - fails: {designation: 50 AT10/2000, coating: T version, coating_thickness_mm: 1.5}

  coating-on-request:
    label:
      en: Thickness on request
      nl: Dikte op aanvraag
      de: Dicke auf Anfrage
      fr: Épaisseur sur demande
      it: Spessore su richiesta
    when: given(coating)
    unless: [coating-thickness, ground-to-size, ground-coating]
    require: not coating_thickness_row.on_request
    severity: review
    ask: supplier
    source: Angst+Pfister manual 5.9
    about: [coating_thickness_mm, coating]
    message:
      en: "{{ coating }} in {{ coating_thickness_mm }} mm is supplied on request only; have availability confirmed."
      nl: >-
        {{ coating }} in {{ coating_thickness_mm }} mm wordt alleen op aanvraag geleverd; laat de leverbaarheid
        bevestigen.
      de: >-
        {{ coating }} in {{ coating_thickness_mm }} mm wird nur auf Anfrage geliefert; bitte die Lieferbarkeit
        bestätigen lassen.
      fr: >-
        {{ coating }} en {{ coating_thickness_mm }} mm n'est livré que sur demande ; faites confirmer sa
        disponibilité.
      it: >-
        {{ coating }} da {{ coating_thickness_mm }} mm è fornito solo su richiesta; far confermare la disponibilità.
    examples:
      - passes: {designation: 50 T10/2000, coating: PVC film blue, coating_thickness_mm: 1}
      - fails: {designation: 50 T10/2000, coating: PVC film blue, coating_thickness_mm: 2}

  coating-diameter:
    label:
      en: Bending of the coating
      nl: Buiging van de coating
      de: Biegung der Beschichtung
      fr: Flexion du revêtement
      it: Flessione del rivestimento
    when: given(coating)
    unless: [coating-thickness]
    require: tightest_bend_mm >= coating_min_diameter_mm and tightest_bend_mm >= lowest_coating_diameter_mm
    severity: error
    source: Angst+Pfister manual 5.9
    about: [coating_thickness_mm, coating, pulley_teeth, driven_teeth, pulley_outside_mm, inner_idler_mm, back_idler_mm]
    message:
      en: >-
        {{ coating }} in {{ coating_thickness_mm }} mm needs pulleys and idlers of at least
        {{ lowest_coating_diameter_mm }} mm{% if not coating_min_diameter_mm %}, as a thinner layer already
        does{% endif %}; the smallest here is {{ tightest_bend_mm }} mm.
      nl: >-
        {{ coating }} in {{ coating_thickness_mm }} mm vraagt poelies en rollen van minstens
        {{ lowest_coating_diameter_mm }} mm{% if not coating_min_diameter_mm %}, zoals een dunnere laag al
        doet{% endif %}; de kleinste is hier {{ tightest_bend_mm }} mm.
      de: >-
        {{ coating }} in {{ coating_thickness_mm }} mm braucht Zahnscheiben und Rollen ab
        {{ lowest_coating_diameter_mm }} mm{% if not coating_min_diameter_mm %}, wie schon eine dünnere
        Schicht{% endif %}; die kleinste misst hier {{ tightest_bend_mm }} mm.
      fr: >-
        {{ coating }} en {{ coating_thickness_mm }} mm exige des poulies et galets d'au moins
        {{ lowest_coating_diameter_mm }} mm{% if not coating_min_diameter_mm %}, comme déjà une couche plus
        mince{% endif %} ; le plus petit diamètre est ici de {{ tightest_bend_mm }} mm.
      it: >-
        {{ coating }} da {{ coating_thickness_mm }} mm richiede pulegge e rulli di almeno
        {{ lowest_coating_diameter_mm }} mm{% if not coating_min_diameter_mm %}, come già uno strato più
        sottile{% endif %}; qui il diametro minore è {{ tightest_bend_mm }} mm.
    examples:
      - passes: {designation: 50 AT10/2000, coating: Linatex HM, coating_thickness_mm: 3, pulley_teeth: 26}
      - fails: {designation: 50 AT10/2000, coating: Linatex HM, coating_thickness_mm: 3, pulley_teeth: 25}
      - passes: {designation: 50 AT5/2000, coating: Linatex HM, coating_thickness_mm: 3, inner_idler_mm: 80}
      - fails: {designation: 50 AT5/2000, coating: Linatex HM, coating_thickness_mm: 3, inner_idler_mm: 79}
      # Only the 1 mm film has a diameter, 30 mm.
      - no_data: {designation: 25 T5/2000, coating: PVC film blue, coating_thickness_mm: 6, pulley_teeth: 19}
      - fails: {designation: 25 T5/2000, coating: PVC film blue, coating_thickness_mm: 6, pulley_teeth: 18}
      - no_data: {designation: 25 T5/2000, coating: PVC film white FDA, coating_thickness_mm: 1, pulley_teeth: 12}

  coating-wide:
    label:
      en: Wide coated belt
      nl: Brede gecoate riem
      de: Breiter beschichteter Riemen
      fr: Courroie revêtue large
      it: Cinghia rivestita larga
    when: given(coating)
    require: width_mm <= coating_wide_over_mm or coating_thickness_mm < coating_thick_from_mm
    severity: review
    source: Angst+Pfister manual 5.1
    about: [coating_thickness_mm, width_mm, coating]
    message:
      en: >-
        This belt is {{ width_mm }} mm wide with {{ coating_thickness_mm }} mm of coating. Over
        {{ coating_wide_over_mm }} mm, a coating of {{ coating_thick_from_mm }} mm or more needs engineering's advice.
      nl: >-
        Deze riem is {{ width_mm }} mm breed met {{ coating_thickness_mm }} mm coating. Boven
        {{ coating_wide_over_mm }} mm vraagt een coating van {{ coating_thick_from_mm }} mm of meer om advies van
        engineering.
      de: >-
        Dieser Riemen ist {{ width_mm }} mm breit und {{ coating_thickness_mm }} mm dick beschichtet. Über
        {{ coating_wide_over_mm }} mm braucht eine Beschichtung ab {{ coating_thick_from_mm }} mm den Rat der Technik.
      fr: >-
        Cette courroie fait {{ width_mm }} mm de large avec {{ coating_thickness_mm }} mm de revêtement. Au-delà de
        {{ coating_wide_over_mm }} mm, un revêtement de {{ coating_thick_from_mm }} mm ou plus demande l'avis du
        bureau d'études.
      it: >-
        Questa cinghia è larga {{ width_mm }} mm con {{ coating_thickness_mm }} mm di rivestimento. Oltre
        {{ coating_wide_over_mm }} mm, un rivestimento da {{ coating_thick_from_mm }} mm in su richiede il parere
        dell'ufficio tecnico.
    examples:
      - passes: {designation: 75 T10/2000, coating: PU 385, coating_thickness_mm: 2}
      - passes: {designation: 100 T10/2000, coating: Linatrile, coating_thickness_mm: 1.5}
      - fails: {designation: 76 T10/2000, coating: PU 385, coating_thickness_mm: 2}

values:
  coating_row:
    internal: true
    when: given(coating)
    formula: coatings[coating]

  # The T version is extruded with the belt, so the pitch sets its thickness.
  coating_thicknesses_mm:
    internal: true
    when: given(coating)
    formula: >-
      coating_thickness[coating].thickness_mm if coating != 'T version' else
      [min(coating_thickness[coating].thickness_mm)]
      if pitch_mm == finishing_limits['thin_extruded_back_at_pitch_mm'].value else
      [max(coating_thickness[coating].thickness_mm)]

  coating_thickness_row:
    internal: true
    when: given(coating)
    formula: coating_thickness[coating, coating_thickness_mm]

  coating_min_diameter_mm:
    label:
      en: Smallest diameter for the coating
      nl: Kleinste diameter voor de coating
      de: Kleinster Durchmesser für die Beschichtung
      fr: Diamètre minimal pour le revêtement
      it: Diametro minimo per il rivestimento
    unit: mm
    formula: coating_thickness_row.min_pulley_diameter_mm
    source: Angst+Pfister manual 5.9

  # Where the catalogue has no diameter, the coating needs at least what a thinner one of its kind needs.
  lowest_coating_diameter_mm:
    internal: true
    unit: mm
    when: given(coating)
    formula: >-
      coating_min_diameter_mm if known(coating_min_diameter_mm) else
      max(row.min_pulley_diameter_mm for row in coating_thickness[coating]
      if known(row.min_pulley_diameter_mm) and row.thickness_mm <= coating_thickness_mm)

  coating_wide_over_mm:
    internal: true
    unit: mm
    formula: finishing_limits['coating_wide_over_mm'].value

  coating_thick_from_mm:
    internal: true
    unit: mm
    formula: finishing_limits['coating_thick_from_mm'].value
