# yaml-language-server: $schema=../../rules.schema.json
# From measurements to belts, among the profiles whose thickness and tooth height the catalogue has.
identifying:
  each: profile
  only_if: >-
    profile in belt_geometry and fits_measurements and first(measured_teeth == round(belt_teeth), true) and
    (profile_row.in_elastomer or not is_closed or [profile, 'endless'] in versions or [profile, 'welded'] in versions)
  steps:
    - {input: length_mm, among: "[whole_teeth_length_mm]"}
    # A standard width if one is near; belts are also slit to others.
    - input: width_mm
      among: >-
        [w for w in standard_widths[profile].width_mm
        if abs(w - measured_width_mm) <= version_limits['measured_width_within_mm'].value]
      nearest_to: measured_width_mm
    - {input: width_mm, among: "[round(measured_width_mm)]"}
  rank:
    - 1 if profile_row.on_request else 0
    - 0 if is_standard_width else 1
    - abs(first(measured_pitch_mm, pitch_mm) - pitch_mm)
  show: [pitch_mm, belt_teeth, measured_length_mm]

  tell_apart:
    - input: inside_length_mm
      when: not given(outside_length_mm)
      expected: round(length_mm - inside_to_cords_mm)
      differs_by_percent: 1
    - {input: tooth_tip_mm, expected: listed_tooth_tip_mm, differs_by_percent: 20}
    - {input: measured_thickness_mm, expected: listed_thickness_mm, differs_by_percent: 15}
    - {input: tooth_height_mm, expected: listed_tooth_height_mm, differs_by_percent: 10}

  remarks:
    - when: >-
        not given(counted_teeth, inside_length_mm, outside_length_mm, length_mm)
      about: [counted_teeth, inside_length_mm, outside_length_mm]
      message:
        en: Count the belt's teeth, or measure its length inside or outside.
        nl: Tel de tanden van de riem, of meet de binnen- of buitenlengte.
        de: Zählen Sie die Zähne des Riemens, oder messen Sie seine Innen- oder Aussenlänge.
        fr: Comptez les dents de la courroie, ou mesurez sa longueur intérieure ou extérieure.
        it: Contare i denti della cinghia, o misurarne lo sviluppo interno o esterno.
    - when: >-
        not given(measured_pitch_mm, profile) and not (given(counted_teeth) and given(inside_length_mm,
        outside_length_mm, length_mm))
      about: [measured_pitch_mm]
      message:
        en: Measure the pitch, or give both the teeth and the length.
        nl: Meet de steek, of geef zowel de tanden als de lengte op.
        de: Messen Sie die Teilung, oder geben Sie Zähnezahl und Länge an.
        fr: Mesurez le pas, ou indiquez à la fois les dents et la longueur.
        it: Misurare il passo, o indicare sia i denti sia la lunghezza.
    - when: >-
        not given(measured_width_mm, width_mm)
      about: [measured_width_mm]
      message:
        en: Measure the belt's width.
        nl: Meet de breedte van de riem.
        de: Messen Sie die Breite des Riemens.
        fr: Mesurez la largeur de la courroie.
        it: Misurare la larghezza della cinghia.

  if_none:
    - when: >-
        not given(coating)
      about: [coating, double_sided]
      message:
        en: >-
          No profile has these sizes. Does the belt have a coating, or teeth on both sides? Both add to its thickness
          and outside length.
        nl: >-
          Geen profiel heeft deze maten. Heeft de riem een coating, of tanden aan beide zijden? Beide vergroten de dikte
          en de buitenlengte.
        de: >-
          Kein Profil hat diese Masse. Hat der Riemen eine Beschichtung oder Zähne auf beiden Seiten? Beides erhöht
          Dicke und Aussenlänge.
        fr: >-
          Aucun profil n'a ces dimensions. La courroie a-t-elle un revêtement, ou des dents des deux côtés ? Cela
          augmente l'épaisseur et la longueur extérieure.
        it: >-
          Nessun profilo ha queste misure. La cinghia ha un rivestimento, o denti su entrambi i lati? Entrambi aumentano
          spessore e sviluppo esterno.
    - when: >-
        given(coating)
      about: [coating_thickness_mm]
      message:
        en: No profile has these sizes under this coating. Measure the coating's thickness, or ask for a sample.
        nl: Geen profiel heeft deze maten onder deze coating. Meet de coatingdikte, of vraag een monster.
        de: >-
          Kein Profil hat unter dieser Beschichtung diese Masse. Messen Sie die Beschichtungsdicke, oder verlangen Sie
          ein Muster.
        fr: Aucun profil n'a ces dimensions sous ce revêtement. Mesurez son épaisseur, ou demandez un échantillon.
        it: Nessun profilo ha queste misure sotto questo rivestimento. Misurarne lo spessore, o chiedere un campione.
