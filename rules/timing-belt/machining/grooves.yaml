# yaml-language-server: $schema=../../rules.schema.json
# Grooves in the back, and teeth that are milled or taken away.
checks:
  back-grooves:
    label:
      en: A back that can be grooved
      nl: Een rug voor groeven
      de: Ein Rücken für Nuten
      fr: Un dos que l'on peut rainurer
      it: Un dorso scanalabile
    when: has_cross_grooves or has_back_groove
    require: not double_sided
    severity: error
    source: House rule
    about: [machining, double_sided]
    message:
      en: A double-sided belt has no back to cut grooves in.
      nl: Een dubbel vertande riem heeft geen rug om groeven in te frezen.
      de: Ein doppelt verzahnter Riemen hat keinen Rücken für Nuten.
      fr: Une courroie à double denture n'a pas de dos à rainurer.
      it: Una cinghia a doppia dentatura non ha un dorso da scanalare.
    examples:
      - passes: {designation: 25 T10/1210, machining: cross-grooves}
      - fails: {designation: 25 T10-DL/1210, machining: cross-grooves}
      - fails: {designation: 25 T10-DL/1210, machining: lengthwise-groove}

  # Where a profile's layers are not known, a groove within the coating passes, and one a pitch deeper fails.
  machining-depth:
    label:
      en: Grooves spare the cords
      nl: Groeven sparen de koorden
      de: Nuten schonen die Zugträger
      fr: Les rainures épargnent les câbles
      it: Le scanalature risparmiano i cavi
    when: has_grooves and known(groove_depth_mm)
    unless: [back-grooves, ground-to-cords]
    require: >-
      groove_depth_mm < highest_groove_depth_mm and (groove_stays_in_coating or groove_depth_mm < max_groove_depth_mm)
    severity: error
    source: House rule
    about: [groove_depth_mm, machining, coating_thickness_mm, total_thickness_mm]
    message:
      en: >-
        A groove {{ groove_depth_mm }} mm deep reaches the cords{% if max_groove_depth_mm %}, which lie at a depth of
        {{ max_groove_depth_mm }} mm{% endif %}.
      nl: >-
        Een groef van {{ groove_depth_mm }} mm diep raakt de koorden{% if max_groove_depth_mm %}, die op
        {{ max_groove_depth_mm }} mm diepte liggen{% endif %}.
      de: >-
        Eine {{ groove_depth_mm }} mm tiefe Nut erreicht die Zugträger{% if max_groove_depth_mm %}, die in
        {{ max_groove_depth_mm }} mm Tiefe liegen{% endif %}.
      fr: >-
        Une rainure profonde de {{ groove_depth_mm }} mm atteint les câbles{% if max_groove_depth_mm %}, situés à
        {{ max_groove_depth_mm }} mm de profondeur{% endif %}.
      it: >-
        Una scanalatura profonda {{ groove_depth_mm }} mm raggiunge i cavi{% if max_groove_depth_mm %}, posti a
        {{ max_groove_depth_mm }} mm di profondità{% endif %}.
    examples:
      # T10: 4.5 − 2.5 − 0.93 = 1.07 mm from the back, 3.43 mm from the tooth tips
      - passes: {designation: 50 T10/2000 V, machining: cross-grooves, groove_depth_mm: 1.06}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, groove_depth_mm: 1.07}
      - passes: {designation: 50 T10/2000 V, machining: cross-grooves, groove_depth_mm: 4, coating: PU yellow,
          coating_thickness_mm: 3}
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_depth_mm: 3.42}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_depth_mm: 3.43}
      - no_data: {designation: 50 ATN10/2000 V, machining: cross-grooves, groove_depth_mm: 1}
      - fails: {designation: 50 ATN10/2000 V, machining: cross-grooves, groove_depth_mm: 10}

  groove-edge:
    label:
      en: Groove clears the edge
      nl: Groef blijft van de rand
      de: Nut bleibt vom Rand weg
      fr: La rainure évite le bord
      it: La scanalatura non tocca il bordo
    reported_as: groove-fit
    when: has_lengthwise_cut and known(groove_width_mm)
    require: abs(first(groove_offset_mm, 0)) + groove_width_mm / 2 < width_mm / 2
    severity: error
    source: House rule
    about: [groove_width_mm, groove_offset_mm, width_mm]
    message:
      en: A groove of {{ groove_width_mm }} mm reaches the edge of a belt {{ width_mm }} mm wide in this place.
      nl: Een groef van {{ groove_width_mm }} mm raakt op deze plaats de rand van een riem van {{ width_mm }} mm breed.
      de: >-
        Eine Nut von {{ groove_width_mm }} mm erreicht an dieser Stelle den Rand eines {{ width_mm }} mm breiten
        Riemens.
      fr: >-
        À cet endroit, une rainure de {{ groove_width_mm }} mm atteint le bord d'une courroie large de {{ width_mm }}
        mm.
      it: >-
        In questa posizione, una scanalatura di {{ groove_width_mm }} mm raggiunge il bordo di una cinghia larga
        {{ width_mm }} mm.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 10, groove_offset_mm: 19.9}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 10, groove_offset_mm: -20}

  groove-fit:
    label:
      en: Grooves fit on the belt
      nl: Groeven passen op de riem
      de: Nuten passen auf den Riemen
      fr: Les rainures tiennent sur la courroie
      it: Le scanalature stanno sulla cinghia
    when: has_cross_grooves and known(groove_pitch_mm)
    require: first(groove_width_mm, 0) < groove_pitch_mm <= length_mm
    severity: error
    source: House rule
    about: [groove_pitch_mm, groove_width_mm, length_mm]
    message:
      en: >-
        A groove pitch of {{ groove_pitch_mm }} mm must be more than the groove's width, and at most the belt's length.
      nl: >-
        Een groefafstand van {{ groove_pitch_mm }} mm moet groter zijn dan de groefbreedte en hoogstens de riemlengte.
      de: >-
        Eine Nutteilung von {{ groove_pitch_mm }} mm muss grösser sein als die Nutbreite und höchstens so gross wie die
        Riemenlänge.
      fr: >-
        Un pas de {{ groove_pitch_mm }} mm doit dépasser la largeur de la rainure, sans excéder la longueur de la
        courroie.
      it: >-
        Un passo di {{ groove_pitch_mm }} mm deve superare la larghezza della scanalatura, senza eccedere la lunghezza
        della cinghia.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: cross-grooves, groove_width_mm: 3, groove_depth_mm: 1,
          groove_pitch_mm: 4}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, groove_width_mm: 3, groove_depth_mm: 1,
          groove_pitch_mm: 3}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, groove_width_mm: 3, groove_depth_mm: 1,
          groove_pitch_mm: 2010}

  teeth-removal:
    label:
      en: Pattern of removed teeth
      nl: Patroon van verwijderde tanden
      de: Muster der entfernten Zähne
      fr: Motif des dents supprimées
      it: Schema dei denti rimossi
    when: has_removed_teeth and given(removed_teeth, removal_pitch_mm)
    require: >-
      first(removed_teeth, 1) * pitch_mm < removal_step_mm - on_pitch_within_mm and removal_step_mm <= length_mm and
      (not given(removal_pitch_mm) or abs(removal_step_mm - round(removal_step_mm / pitch_mm) * pitch_mm) <=
      on_pitch_within_mm)
    severity: error
    source: House rule
    about: [removal_pitch_mm, removed_teeth, length_mm]
    message:
      en: >-
        The gaps must repeat after a whole number of {{ pitch_mm | figure(3) }} mm teeth, leave teeth between them, and
        fit on the belt.
      nl: >-
        De uitsparingen moeten zich na een heel aantal tanden van {{ pitch_mm | figure(3) }} mm herhalen, tanden
        ertussen laten en op de riem passen.
      de: >-
        Die Aussparungen müssen sich nach ganzen Zähnen von {{ pitch_mm | figure(3) }} mm wiederholen, Zähne dazwischen
        lassen und auf den Riemen passen.
      fr: >-
        Les évidements doivent se répéter après un nombre entier de dents de {{ pitch_mm | figure(3) }} mm, laisser des
        dents entre eux et tenir sur la courroie.
      it: >-
        Gli scarichi devono ripetersi dopo un numero intero di denti da {{ pitch_mm | figure(3) }} mm, lasciare denti
        tra loro e stare sulla cinghia.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 9, removal_pitch_mm: 100}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 10, removal_pitch_mm: 100}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 2, removal_pitch_mm: 105}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 200}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 1, removal_pitch_mm: 4}
        values: {removal_period_teeth: 1.0}
      # Without a number, at least one tooth is taken away.
      - passes: {designation: 50 T10/2000 V, machining: teeth-removed, removal_pitch_mm: 20}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removal_pitch_mm: 10}

  guide-cut:
    label:
      en: Cuts spare the guide
      nl: Bewerking spaart de geleidesnaar
      de: Bearbeitung schont den Führungskeil
      fr: L'usinage épargne le guide
      it: La lavorazione risparmia la guida
    also_for_each: hole_rows
    when: is_machined and is_self_tracking
    require: >-
      first(abs(hole_offset_mm) - hole_diameter_mm / 2 >= cut_guide_width_mm / 2, true) and (not has_milled_teeth or
      first(abs(groove_offset_mm) - groove_width_mm / 2 >= cut_guide_width_mm / 2, true))
    severity: review
    source: House rule
    about: [machining, hole_offset_mm, groove_offset_mm, tracking_guide]
    message:
      en: >-
        The machining cuts into the guide in the middle of the belt, which may then no longer track. Move it aside, or
        have it approved.
      nl: >-
        De bewerking snijdt in de geleidesnaar in het midden van de riem, die dan mogelijk niet meer spoort. Verschuif
        haar, of laat het goedkeuren.
      de: >-
        Die Bearbeitung schneidet in den Führungskeil in der Riemenmitte; der Riemen läuft dann womöglich ab. Bitte
        versetzen oder freigeben lassen.
      fr: >-
        L'usinage entame le guide au milieu de la courroie, qui risque de ne plus être guidée. Décalez-le ou faites-le
        approuver.
      it: La lavorazione intacca la guida al centro della cinghia, che potrebbe sbandare. Spostarla o farla approvare.
    examples:
      - passes: {designation: 50 TK10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 50, hole_offset_mm: 5}
      - fails: {designation: 50 TK10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 50}
      - fails: {designation: 50 TK10/2000 V, machining: teeth-milled, groove_width_mm: 3, groove_depth_mm: 1}
      - fails: {designation: 50 TK10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 50, hole_offset_mm: 4.9}
      - passes: {designation: 50 TK10/2000 V, machining: teeth-milled, groove_width_mm: 4, groove_depth_mm: 1,
          groove_offset_mm: 5}
      - fails: {designation: 50 TK10/2000 V, machining: teeth-milled, groove_width_mm: 4, groove_depth_mm: 1,
          groove_offset_mm: 4.9}

  flight-on-groove:
    label:
      en: Flights on a whole back
      nl: Nokken op een gave rug
      de: Nocken auf unversehrtem Rücken
      fr: Profils sur un dos intact
      it: Tasselli su un dorso integro
    when: has_flights and (has_cross_grooves or has_back_groove)
    require: >-
      not has_cross_grooves and first(abs(groove_offset_mm - first(flight_offset_mm, 0)) >= (groove_width_mm +
      flight_foot_width_mm) / 2, false)
    severity: review
    source: House rule
    about: [machining, flight_count, groove_offset_mm, flight_offset_mm]
    message:
      en: A groove may run under the flights and weaken their hold. Have their places fixed in a drawing.
      nl: Een groef kan onder de nokken lopen en hun hechting verzwakken. Laat de plaatsen in een tekening vastleggen.
      de: >-
        Eine Nut kann unter den Nocken verlaufen und ihren Halt schwächen. Bitte die Lage in einer Zeichnung festlegen
        lassen.
      fr: >-
        Une rainure peut passer sous les profils et affaiblir leur fixation. Faites fixer leurs positions sur un plan.
      it: Una scanalatura può passare sotto i tasselli e indebolirne la tenuta. Far fissare le posizioni in un disegno.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: lengthwise-groove, flight_count: 20, flight_width_mm: 20,
          groove_width_mm: 4, groove_depth_mm: 1, groove_offset_mm: 12}
      - fails: {designation: 50 T10/2000 V, machining: lengthwise-groove, flight_count: 20, flight_width_mm: 20,
          groove_width_mm: 4, groove_depth_mm: 1, groove_offset_mm: 11}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, flight_count: 20, flight_width_mm: 20,
          groove_width_mm: 4, groove_depth_mm: 1}

  groove-near-cords:
    label:
      en: Cover left under a groove
      nl: Dekking onder een groef
      de: Überdeckung unter einer Nut
      fr: Couverture sous une rainure
      it: Copertura sotto una scanalatura
    reported_as: machining-depth
    when: has_grooves and given(groove_depth_mm)
    unless: [back-grooves, ground-to-cords, ground-near-cords, machining-depth]
    require: >-
      (not has_milled_teeth or groove_depth_mm <= safe_milling_depth_mm) and
      (not (has_cross_grooves or has_back_groove) or groove_depth_mm <= finished_thickness_mm - min_ground_thickness_mm)
    no_data: ignore
    severity: review
    ask: supplier
    source: House rule
    about: [groove_depth_mm, machining, coating_thickness_mm, total_thickness_mm]
    message:
      en: >-
        A groove {{ groove_depth_mm }} mm deep ends close to the cords, and may lay them bare. Have the supplier confirm
        it, or make it shallower.
      nl: >-
        Een groef van {{ groove_depth_mm }} mm diep eindigt vlak bij de koorden en kan ze blootleggen. Laat de
        leverancier dit bevestigen, of maak de groef ondieper.
      de: >-
        Eine {{ groove_depth_mm }} mm tiefe Nut endet dicht an den Zugträgern und kann sie freilegen. Lassen Sie sie vom
        Lieferanten bestätigen, oder wählen Sie sie flacher.
      fr: >-
        Une rainure profonde de {{ groove_depth_mm }} mm finit tout près des câbles et peut les mettre à nu. Faites-la
        confirmer par le fournisseur, ou réduisez sa profondeur.
      it: >-
        Una scanalatura profonda {{ groove_depth_mm }} mm termina vicino ai cavi e può scoprirli. Farla confermare dal
        fornitore, oppure ridurne la profondità.
    examples:
      # T10: half of the 1.07 mm over the cords, or the 2.5 mm tooth and half of the 0.93 mm under them
      - passes: {designation: 50 T10/2000 V, machining: cross-grooves, groove_depth_mm: 0.53}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, groove_depth_mm: 0.54}
      - passes: {designation: 50 T10/2000 V, machining: lengthwise-groove, groove_depth_mm: 3.5, coating: PU yellow,
          coating_thickness_mm: 3}
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_depth_mm: 2.96}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_depth_mm: 2.97}

values:
  max_groove_depth_mm:
    unit: mm
    internal: true
    when: has_grooves
    formula: >-
      finished_thickness_mm - cord_line_mm if not has_milled_teeth else min(cord_line_mm, finished_thickness_mm -
      cord_line_mm) if has_cross_grooves or has_back_groove else cord_line_mm

  highest_groove_depth_mm:
    unit: mm
    internal: true
    when: has_grooves
    formula: first(max_groove_depth_mm, pitch_mm + (coating_thickness_mm if given(coating) else 0))

  groove_stays_in_coating:
    internal: true
    when: has_grooves
    formula: given(coating) and not has_milled_teeth and groove_depth_mm <= coating_thickness_mm

  removal_step_mm:
    unit: mm
    internal: true
    when: has_removed_teeth
    formula: first(removal_pitch_mm, length_mm)

  cut_guide_width_mm:
    unit: mm
    internal: true
    when: is_machined
    formula: first(guide_width_mm, min_guide_width_mm)
  safe_milling_depth_mm:
    when: has_milled_teeth
    formula: cord_line_mm - kept_cover_share * (cord_line_mm - geometry_row.tooth_height_mm)
    internal: true
