# yaml-language-server: $schema=../rules.schema.json
# What a coating or a facing goes together with.
values:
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

checks:
  coating-reverse:
    label:
      en: Coating with reverse bending
      nl: Coating bij tegenbuiging
      de: Beschichtung bei Rückbiegung
      fr: Revêtement en contre-flexion
      it: Rivestimento con controflessione
    when: given(coating) and bends_backwards
    require: not (coating_row.natural_rubber or coating_row.very_soft)
    severity: review
    source: Angst+Pfister manual 5.1
    about: [coating, reverse_bending, back_idler_mm]
    message:
      en: "{{ coating }} is natural rubber or very soft, and may not last with reverse bending."
      nl: "{{ coating }} is van natuurrubber of zeer zacht, en houdt bij tegenbuiging mogelijk geen stand."
      de: "{{ coating }} ist aus Naturkautschuk oder sehr weich und hält der Rückbiegung womöglich nicht stand."
      fr: "{{ coating }} est en caoutchouc naturel ou très souple, et risque de mal tenir en contre-flexion."
      it: "{{ coating }} è in gomma naturale o molto morbido e potrebbe non reggere la controflessione."
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, reverse_bending: true}
      - fails: {designation: 50 T10/2000, coating: Linatex HM, coating_thickness_mm: 2, reverse_bending: true}
      - fails: {designation: 50 T10/2000, coating: Sylomer blue, coating_thickness_mm: 6, back_idler_mm: 100}

  coating-back:
    label:
      en: A back to coat
      nl: Een rug voor de coating
      de: Ein Rücken für die Beschichtung
      fr: Un dos à revêtir
      it: Un dorso da rivestire
    when: known(coating)
    require: not double_sided
    severity: error
    source: House rule
    about: [coating, double_sided]
    message:
      en: A double-sided belt has no smooth back to carry {{ coating }}.
      nl: Een dubbel vertande riem heeft geen gladde rug voor {{ coating }}.
      de: Ein doppelt verzahnter Riemen hat keinen glatten Rücken für {{ coating }}.
      fr: Une courroie à double denture n'a pas de dos lisse pour recevoir {{ coating }}.
      it: Una cinghia a doppia dentatura non ha un dorso liscio per {{ coating }}.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid}
      - fails: {designation: 50 T10/2000, coating: Hamid, double_sided: true}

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
    about: [facing, pulley_teeth, driven_teeth, inner_idler_mm, back_idler_mm]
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
