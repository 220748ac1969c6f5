# yaml-language-server: $schema=../../rules.schema.json
# The pulleys and temperatures that a fabric facing suits.
checks:
  facing-diameter:
    label:
      en: Bending of the facing
      nl: Buiging van het weefsel
      de: Biegung des Gewebes
      fr: Flexion du tissu
      it: Flessione del tessuto
    when: has_facing
    require: tightest_bend_mm >= facing_min_diameter_mm
    severity: error
    source: Angst+Pfister manual 5.9
    about: [facing, pulley_teeth, driven_teeth, pulley_outside_mm, inner_idler_mm, back_idler_mm]
    message:
      en: >-
        A {{ facing }} facing needs pulleys and idlers of at least {{ facing_min_diameter_mm }} mm; the smallest here
        is {{ tightest_bend_mm }} mm.
      nl: >-
        {{ facing }}-weefsel vraagt poelies en rollen van minstens {{ facing_min_diameter_mm }} mm; de kleinste is
        hier {{ tightest_bend_mm }} mm.
      de: >-
        {{ facing }}-Gewebe braucht Zahnscheiben und Rollen ab {{ facing_min_diameter_mm }} mm; die kleinste misst
        hier {{ tightest_bend_mm }} mm.
      fr: >-
        Le tissu {{ facing }} exige des poulies et galets d'au moins {{ facing_min_diameter_mm }} mm ; le plus petit
        diamètre est ici de {{ tightest_bend_mm }} mm.
      it: >-
        Il tessuto {{ facing }} richiede pulegge e rulli di almeno {{ facing_min_diameter_mm }} mm; qui il diametro
        minore è {{ tightest_bend_mm }} mm.
    examples:
      - passes: {designation: 10 T2.5/500-PAZ, pulley_teeth: 19}
      - fails: {designation: 10 T2.5/500-PAZ, pulley_teeth: 18}
      - passes: {designation: 10 T5/500, coating: PAZ, coating_thickness_mm: 0.5, pulley_teeth: 10}
      - passes: {designation: 10 T5/500, coating: PAZ, coating_thickness_mm: 0.8, pulley_teeth: 16}
      - fails: {designation: 10 T5/500, coating: PAZ, coating_thickness_mm: 0.8, pulley_teeth: 15}

  facing-temperature:
    label:
      en: Temperature of the facing
      nl: Temperatuur van het weefsel
      de: Temperatur des Gewebes
      fr: Température du tissu
      it: Temperatura del tessuto
    when: has_facing
    unless: [temperature-order]
    require: max_temperature_c <= facing_max_temperature_c and coldest_c >= facing_min_temperature_c
    severity: error
    source: Angst+Pfister manual 5.9
    about: [facing, max_temperature_c, min_temperature_c]
    message:
      en: >-
        {{ facing_critical_c }} °C is outside the {{ facing_min_temperature_c }} to {{ facing_max_temperature_c }} °C
        that a {{ facing }} facing stands.
      nl: >-
        {{ facing_critical_c }} °C valt buiten de {{ facing_min_temperature_c }} tot {{ facing_max_temperature_c }} °C
        die {{ facing }}-weefsel verdraagt.
      de: >-
        {{ facing_critical_c }} °C liegt ausserhalb der {{ facing_min_temperature_c }} bis
        {{ facing_max_temperature_c }} °C, die {{ facing }}-Gewebe verträgt.
      fr: >-
        {{ facing_critical_c }} °C sort de la plage de {{ facing_min_temperature_c }} à {{ facing_max_temperature_c }}
        °C que supporte le tissu {{ facing }}.
      it: >-
        {{ facing_critical_c }} °C è fuori dal campo da {{ facing_min_temperature_c }} a
        {{ facing_max_temperature_c }} °C che il tessuto {{ facing }} sopporta.
    examples:
      - passes: {designation: 50 T10/2000-PAZ, min_temperature_c: -20, max_temperature_c: 50}
      - fails: {designation: 50 T10/2000-PAZ, max_temperature_c: 51}
      - fails: {designation: 50 T10/2000-PAR, min_temperature_c: -21}

values:
  has_facing:
    internal: true
    formula: facing != 'none'

  # Without a coating, a thickness is that of the facing's fabric.
  facing_thickness_mm:
    label: {en: Fabric thickness, nl: Weefseldikte, de: Gewebedicke, fr: Épaisseur du tissu, it: Spessore del tessuto}
    unit: mm
    internal: true
    when: given(coating_thickness_mm) and has_facing and not given(coating)
    formula: coating_thickness_mm

  facing_min_diameter_mm:
    internal: true
    when: has_facing
    formula: >-
      first(coating_thickness[facing, facing_thickness_mm].min_pulley_diameter_mm,
      min(coating_thickness[facing].min_pulley_diameter_mm))

  facing_min_temperature_c:
    internal: true
    when: has_facing
    formula: coatings[facing].min_temperature_c

  facing_max_temperature_c:
    internal: true
    when: has_facing
    formula: coatings[facing].max_temperature_c

  facing_critical_c:
    internal: true
    when: has_temperature
    formula: max_temperature_c if first(max_temperature_c > facing_max_temperature_c, false) else min_temperature_c
