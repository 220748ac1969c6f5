# yaml-language-server: $schema=../rules.schema.json
# Sizing, fixes and options. All three draw on the sample tables of sizes.
inputs:
  aim:
    label: {en: Sized for, nl: Gekozen op, de: Ausgelegt auf, fr: Dimensionné pour, it: Dimensionato per}
    help:
      en: What sizing should make the most of. It does not change a check.
      nl: Waarop de maatkeuze zich richt. Op een controle heeft dit geen invloed.
      de: Worauf die Auslegung zielt. Eine Prüfung ändert das nicht.
      fr: Ce que le dimensionnement doit favoriser. Sans effet sur un contrôle.
      it: Ciò che il dimensionamento deve favorire. Non cambia una verifica.
    group: band
    type: choice
    aliases: [Doel, Ziel, Objectif, Obiettivo]
    choices:
      strength:
        label: {en: strength, nl: sterkte, de: Festigkeit, fr: la résistance, it: resistenza}
        aliases: [résistance]
      stiffness:
        label: {en: stiffness, nl: stijfheid, de: Steifigkeit, fr: la raideur, it: rigidezza}
        aliases: [raideur]

values:
  best_thickness_mm:
    label:
      en: Best thickness for the aim
      nl: Beste dikte voor het doel
      de: Beste Dicke für das Ziel
      fr: Meilleure épaisseur pour l'objectif
      it: Spessore migliore per l'obiettivo
    unit: mm
    when: given(aim)
    formula: strongest_thickness_mm if aim == 'strength' else stiffest_thickness_mm

sizing:
  each: aim
  steps:
    - input: thickness_mm
      when: aim == 'strength'
      among: stock_thicknesses.thickness_mm
      nearest_to: best_thickness_mm
    - input: thickness_mm
      when: aim == 'stiffness'
      among: "[t for t in stock_thicknesses.thickness_mm if t <= best_thickness_mm]"
      nearest_to: best_thickness_mm
    - {input: width_mm, among: stock_widths.width_mm}
  rank: ["0 if aim == 'strength' else 1"]
  shortfall: max(force_n - max_force_n, 0)
  show: [aim, stress_usage_percent, max_force_n, stiffness_n_mm]
  remarks:
    - when: not given(thickness_mm) or not given(width_mm)
      severity: note
      message:
        en: The sizes come from a sample table, not from a supplier's range. Confirm that they can be delivered.
        nl: De maten komen uit een voorbeeldtabel, niet uit een leveringsprogramma. Ga na of ze leverbaar zijn.
        de: >-
          Die Masse stammen aus einer Beispieltabelle, nicht aus einem Lieferprogramm. Klären Sie die
          Lieferbarkeit.
        fr: >-
          Les dimensions viennent d'un tableau d'exemple, non de la gamme d'un fournisseur. Vérifiez leur
          disponibilité.
        it: >-
          Le misure provengono da una tabella di esempio, non dalla gamma di un fornitore. Verificarne la
          disponibilità.

# The force, the allowable stress and where the force acts are the customer's, and are never changed.
fixes:
  changes:
    - {input: width_mm, among: "[w for w in stock_widths.width_mm if w > width_mm]"}
    - {input: thickness_mm, cost: 2, among: stock_thicknesses.thickness_mm}
    - {input: clamp_radius_mm, cost: 5, among: "[ceil(min_clamp_radius_mm)]"}
    - {input: clamp_length_mm, cost: 5, among: "[ceil(slip_length_mm)]", for_reviews: true}
    - input: roller_diameter_mm
      cost: 10
      among: steps(ceil(roller_diameter_mm), roller_diameter_mm + 900, 1)

options:
  limits:
    - input: force_n
      rule: band-stress
      maximum: max(max_force_n, 0) / (1 + 6 * eccentricity_mm / width_mm)
    - input: roller_diameter_mm
      rule: band-stress
      when: edge_stress_n_mm2 < allowable_stress_n_mm2
      minimum: thickness_mm * modulus_n_mm2 / (allowable_stress_n_mm2 - edge_stress_n_mm2)
    - {input: thickness_mm, rule: band-stress, among: stock_thicknesses.thickness_mm}
    - {input: width_mm, rule: band-stress, among: stock_widths.width_mm}
    - {input: eccentricity_mm, rule: band-eccentric, maximum: width_mm / 6}
    - {input: free_length_mm, rule: band-free-length, minimum: roller_radius_mm}
    - {input: clamp_radius_mm, rule: clamp-radius, minimum: min_clamp_radius_mm}
    - {input: clamp_length_mm, rule: clamp-slip, minimum: slip_length_mm}
    - {input: travel_mm, rule: band-multi-turn, maximum: pi * roller_diameter_mm}
    - {input: torque_nm, rule: band-torque, maximum: force_n * roller_radius_mm / 1000}
    - {input: free_length_mm, rule: band-length, maximum: length_mm}
