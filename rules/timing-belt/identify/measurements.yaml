# yaml-language-server: $schema=../../rules.schema.json
# Whether a profile agrees with what was measured. A size that the catalogue lacks rules nothing out.
checks:
  measured-belt:
    label:
      en: Agrees with the measurements
      nl: Klopt met de metingen
      de: Passt zu den Messwerten
      fr: Conforme aux mesures
      it: Coerente con le misure
    when: is_measured and known(profile)
    require: >-
      fits_measurements and first(measured_teeth == round(belt_teeth), true) and first(abs(measured_width_mm - width_mm)
      <= version_limits['measured_width_within_mm'].value, true)
    severity: question
    source: House rule
    about: [profile, counted_teeth, measured_pitch_mm, measured_width_mm, measured_thickness_mm, tooth_height_mm,
      tooth_tip_mm, inside_length_mm, outside_length_mm]
    message:
      en: What was counted and measured does not agree with this {{ profile }} belt. Please measure again.
      nl: Wat geteld en gemeten is, klopt niet met deze {{ profile }}-riem. Meet het opnieuw.
      de: Was gezählt und gemessen wurde, passt nicht zu diesem {{ profile }}-Riemen. Bitte nachmessen.
      fr: Ce qui a été compté et mesuré ne correspond pas à cette courroie {{ profile }}. Veuillez remesurer.
      it: Quanto contato e misurato non corrisponde a questa cinghia {{ profile }}. Misurare di nuovo.
    examples:
      - passes: {designation: 25 T10/980, counted_teeth: 98, outside_length_mm: 988, tooth_tip_mm: 3.3}
        values: {measured_length_mm: 981.3}
      - fails: {designation: 25 AT10/980, tooth_tip_mm: 3.3}
      - fails: {designation: 25 T10/980, counted_teeth: 99}
      - fails: {designation: 25 T10/980, measured_pitch_mm: 9.7}
      - fails: {designation: 25 T10/980, measured_width_mm: 26.1}
      - fails: {designation: 25 T10/980, measured_thickness_mm: 5.2}
      - passes: {designation: 25 T10/980, tooth_height_mm: 1.9}
      - fails: {designation: 25 T10/980, tooth_height_mm: 1.8}
      - fails: {designation: 10 T5/550, counted_teeth: 110, inside_length_mm: 549}
      # 2 % of the pitch, 20 % of the 3.48 mm tip, and 15 % of the thickness of 4.5 mm
      - passes: {designation: 25 T10/980, measured_pitch_mm: 9.81}
      - fails: {designation: 25 T10/980, measured_pitch_mm: 9.79}
      - passes: {designation: 25 T10/980, tooth_tip_mm: 4.1}
      - fails: {designation: 25 T10/980, tooth_tip_mm: 4.25}
      - passes: {designation: 25 T10/980, measured_thickness_mm: 5.1}
      # 0.7 % is 6.86 mm. The belt is 2π × 3.43 mm shorter inside, and 2π × 1.07 mm longer outside.
      - passes: {designation: 25 T10/980, counted_teeth: 98, inside_length_mm: 965}
        values: {inside_to_cords_mm: 21.55}
      - fails: {designation: 25 T10/980, counted_teeth: 98, inside_length_mm: 965.6}
      - passes: {designation: 25 T10/980, counted_teeth: 98, outside_length_mm: 993.2}
      - fails: {designation: 25 T10/980, counted_teeth: 98, outside_length_mm: 993.9}

  worn-belt:
    label:
      en: What measuring does not show
      nl: Wat meten niet laat zien
      de: Was Messen nicht zeigt
      fr: Ce que la mesure ne montre pas
      it: Ciò che la misura non rivela
    when: is_measured
    unless: [measured-belt]
    require: >-
      not given(measured_width_mm, measured_thickness_mm, tooth_height_mm, tooth_tip_mm, inside_length_mm,
      outside_length_mm)
    severity: review
    ask: customer
    source: House rule
    about: [profile, measured_width_mm, measured_thickness_mm, tooth_height_mm, tooth_tip_mm, inside_length_mm,
      outside_length_mm]
    message:
      en: >-
        Cord, compound and construction cannot be measured. Ask about them, and about any guide or fabric, or ask for a
        sample.
      nl: >-
        Koord, compound en uitvoering zijn niet te meten. Vraag ernaar, en naar een geleidesnaar of weefsel, of vraag
        een monster.
      de: >-
        Zugträger, Mischung und Ausführung lassen sich nicht messen. Bitte danach fragen, auch nach Führungskeil und
        Gewebe, oder ein Muster verlangen.
      fr: >-
        Le câble, le mélange et l'exécution ne se mesurent pas. Demandez-les, ainsi qu'un éventuel guide ou tissu, ou
        demandez un échantillon.
      it: >-
        Cavo, mescola ed esecuzione non si possono misurare. Chiederli, insieme a eventuali guida o tessuto, oppure
        chiedere un campione.
    examples:
      - passes: {designation: 25 T10/980, counted_teeth: 98}
      - fails: {designation: 25 T10/980, tooth_tip_mm: 3.3}

values:
  is_measured:
    internal: true
    formula: >-
      given(counted_teeth, measured_pitch_mm, measured_width_mm, measured_thickness_mm, tooth_height_mm, tooth_tip_mm,
      inside_length_mm, outside_length_mm)

  # How much shorter a loop is over its tooth tips than along its cords, and how much longer over its back.
  inside_to_cords_mm:
    label:
      en: Pitch length less inside length
      nl: Steeklengte min binnenlengte
      de: Wirklänge minus Innenlänge
      fr: Longueur primitive moins intérieure
      it: Sviluppo primitivo meno interno
    unit: mm
    internal: true
    when: is_measured
    formula: 2 * pi * cord_line_mm if is_closed else 0

  cords_to_outside_mm:
    label:
      en: Outside length less pitch length
      nl: Buitenlengte min steeklengte
      de: Aussenlänge minus Wirklänge
      fr: Longueur extérieure moins primitive
      it: Sviluppo esterno meno primitivo
    unit: mm
    internal: true
    when: is_measured
    formula: 2 * pi * (listed_thickness_mm - cord_line_mm) if is_closed else 0

  listed_thickness_mm:
    label:
      en: Thickness to expect
      nl: Te verwachten dikte
      de: Zu erwartende Dicke
      fr: Épaisseur attendue
      it: Spessore atteso
    unit: mm
    internal: true
    when: is_measured
    formula: first(finished_thickness_mm, nominal_thickness_mm)

  length_from_inside_mm:
    unit: mm
    internal: true
    when: given(inside_length_mm)
    formula: inside_length_mm + inside_to_cords_mm

  length_from_outside_mm:
    unit: mm
    internal: true
    when: given(outside_length_mm)
    formula: outside_length_mm - cords_to_outside_mm

  measured_length_mm:
    label:
      en: Pitch length from the measurement
      nl: Steeklengte uit de meting
      de: Wirklänge aus der Messung
      fr: Longueur primitive d'après la mesure
      it: Sviluppo primitivo dalla misura
    unit: mm
    when: given(inside_length_mm, outside_length_mm)
    formula: first(length_from_inside_mm, length_from_outside_mm)
    source: House rule

  measured_teeth:
    internal: true
    when: is_measured
    formula: first(counted_teeth, round(measured_length_mm / pitch_mm))

  whole_teeth_length_mm:
    unit: mm
    internal: true
    when: is_measured
    formula: measured_teeth * pitch_mm

  # A length over counted teeth gives the pitch far better than a rule laid on a few of them.
  pitch_within_percent:
    internal: true
    when: given(measured_pitch_mm)
    formula: >-
      version_limits['rough_pitch_within_percent' if known(measured_length_mm) and given(counted_teeth) else
      'measured_pitch_within_percent'].value

  fits_pitch:
    internal: true
    when: is_measured and first(measured_teeth > 0, true)
    formula: >-
      first(100 * abs(pitch_mm / measured_pitch_mm - 1) <= pitch_within_percent, true) and first(100 *
      abs(length_from_inside_mm / whole_teeth_length_mm - 1) <= length_within_percent, true) and first(100 *
      abs(length_from_outside_mm / whole_teeth_length_mm - 1) <= length_within_percent, true)

  length_within_percent:
    internal: true
    when: is_measured
    formula: version_limits['measured_length_within_percent'].value

  listed_tooth_height_mm:
    unit: mm
    internal: true
    when: is_measured
    formula: geometry_row.tooth_height_mm

  listed_tooth_tip_mm:
    unit: mm
    internal: true
    when: is_measured
    formula: pitch_line[geometry_profile].tooth_tip_mm

  fits_tooth:
    internal: true
    when: is_measured
    formula: >-
      first(-version_limits['tooth_worn_by_percent'].value <= 100 * (tooth_height_mm / listed_tooth_height_mm - 1) <=
      version_limits['tooth_higher_by_percent'].value, true) and first(100 * abs(tooth_tip_mm / listed_tooth_tip_mm - 1)
      <= version_limits['tooth_tip_within_percent'].value, true)

  fits_measurements:
    internal: true
    when: is_measured
    formula: >-
      first(fits_pitch, false) and fits_tooth and first(100 * abs(measured_thickness_mm / listed_thickness_mm - 1) <=
      version_limits['measured_thickness_within_percent'].value, true)
