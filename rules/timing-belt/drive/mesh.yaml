# yaml-language-server: $schema=../../rules.schema.json
# The wrap on the small pulley, and the teeth that carry the load.
checks:
  # An angle that was only rounded up to a whole degree is no contradiction.
  wrap-angle:
    label:
      en: Wrap that the drive can give
      nl: Haalbare omspanning
      de: Erreichbare Umschlingung
      fr: Enroulement possible
      it: Avvolgimento possibile
    reported_as: conflicting-input
    when: known(max_wrap_deg)
    unless: [pulley-clearance]
    require: wrap_angle_deg <= ceil(max_wrap_deg)
    severity: question
    source: House rule
    about: [wrap_angle_deg, pulley_teeth, driven_teeth, layout]
    message:
      en: >-
        On two shafts the belt wraps the small pulley by {{ max_wrap_deg | figure(1) }}° at most, not
        {{ wrap_angle_deg }}°. Is there an idler on its back, or another shaft?
      nl: >-
        Op twee assen omspant de riem de kleine poelie hoogstens {{ max_wrap_deg | figure(1) }}°, niet
        {{ wrap_angle_deg }}°. Is er een rugrol of nog een as?
      de: >-
        Auf zwei Wellen umschlingt der Riemen die kleine Zahnscheibe mit höchstens
        {{ max_wrap_deg | figure(1) }}° statt {{ wrap_angle_deg }}°. Gibt es eine Rückenrolle oder eine weitere
        Welle?
      fr: >-
        Sur deux arbres, la courroie entoure la petite poulie sur {{ max_wrap_deg | figure(1) }}° au plus, et non
        {{ wrap_angle_deg }}°. Y a-t-il un galet dorsal ou un autre arbre ?
      it: >-
        Su due alberi la cinghia avvolge la puleggia piccola al massimo per {{ max_wrap_deg | figure(1) }}°, non
        {{ wrap_angle_deg }}°. C'è un rullo dorsale o un altro albero?
    examples:
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, wrap_angle_deg: 180}
        values: {plain_wrap_deg: 180}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, wrap_angle_deg: 181}
      - fails: {designation: 25 T10/1500, pulley_teeth: 15, driven_teeth: 60, wrap_angle_deg: 180}
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, wrap_angle_deg: 220, back_idler_mm: 80}
      # These pulleys do not fit in the belt, so half a turn is all that is known.
      - passes: {designation: 25 T10/600, pulley_teeth: 20, driven_teeth: 60, wrap_angle_deg: 150}
        values: {max_wrap_deg: 180}

  tooth-shear-no-mesh:
    label:
      en: A tooth in mesh
      nl: Een tand in ingrijping
      de: Ein Zahn im Eingriff
      fr: Une dent en prise
      it: Un dente in presa
    reported_as: tooth-shear
    when: has_load
    unless: [pulley-clearance]
    require: teeth_in_mesh > 0
    severity: error
    source: Angst+Pfister manual 2.2, 4.4
    about: [pulley_teeth, driven_teeth, wrap_angle_deg]
    message:
      en: >-
        {% if weakest_pulley %}Pulley {{ weakest_pulley }}: {% endif -%}
        With {{ weakest_wrap_deg | figure(1) }}° of wrap on {{ weakest_pulley_teeth }} teeth, not one whole
        tooth is in mesh to carry the load.
      nl: >-
        {% if weakest_pulley %}Poelie {{ weakest_pulley }}: {% endif -%}
        Met {{ weakest_wrap_deg | figure(1) }}° omspanning op {{ weakest_pulley_teeth }} tanden grijpt er geen
        hele tand in om de belasting te dragen.
      de: >-
        {% if weakest_pulley %}Scheibe {{ weakest_pulley }}: {% endif -%}
        Bei {{ weakest_wrap_deg | figure(1) }}° Umschlingung und {{ weakest_pulley_teeth }} Zähnen greift kein
        ganzer Zahn ein, der die Last tragen könnte.
      fr: >-
        {% if weakest_pulley %}Poulie {{ weakest_pulley }} : {% endif -%}
        Avec {{ weakest_wrap_deg | figure(1) }}° d'enroulement sur {{ weakest_pulley_teeth }} dents, aucune dent
        entière n'est en prise pour porter la charge.
      it: >-
        {% if weakest_pulley %}Puleggia {{ weakest_pulley }}: {% endif -%}
        Con {{ weakest_wrap_deg | figure(1) }}° di avvolgimento su {{ weakest_pulley_teeth }} denti, nessun
        dente intero è in presa per reggere il carico.
    examples:
      - passes: {designation: 100 AT10/1500, pulley_teeth: 24, power_kw: 1, speed_rpm: 800, wrap_angle_deg: 15}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 24, power_kw: 1, speed_rpm: 800, wrap_angle_deg: 14}

  few-teeth:
    label:
      en: Enough teeth in mesh
      nl: Genoeg tanden in ingrijping
      de: Genug Zähne im Eingriff
      fr: Assez de dents en prise
      it: Denti in presa sufficienti
    when: known(wrapped_teeth) and not given(pulleys)
    unless: [pulley-clearance, tooth-shear-no-mesh]
    require: wrapped_teeth >= min_teeth_in_mesh
    severity: review
    source: Angst+Pfister manual 4.9
    about: [wrap_angle_deg, pulley_teeth, driven_teeth, centre_distance_mm]
    message:
      en: >-
        Teeth in mesh on the small pulley: {{ wrapped_teeth }}. With fewer than {{ min_teeth_in_mesh }} the belt may
        jump.
      nl: >-
        Tanden in ingrijping op de kleine poelie: {{ wrapped_teeth }}. Met minder dan {{ min_teeth_in_mesh }} kan de
        riem overspringen.
      de: >-
        Eingreifende Zähne an der kleinen Scheibe: {{ wrapped_teeth }}. Mit weniger als {{ min_teeth_in_mesh }} kann der
        Riemen überspringen.
      fr: >-
        Dents en prise sur la petite poulie : {{ wrapped_teeth }}. À moins de {{ min_teeth_in_mesh }}, la courroie peut
        sauter.
      it: >-
        Denti in presa sulla puleggia piccola: {{ wrapped_teeth }}. Con meno di {{ min_teeth_in_mesh }} la cinghia può
        saltare.
    examples:
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, wrap_angle_deg: 54}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, wrap_angle_deg: 53}

  full-wrap:
    label:
      en: Less than a full turn
      nl: Minder dan een hele omwenteling
      de: Weniger als eine volle Umschlingung
      fr: Moins d'un tour complet
      it: Meno di un giro completo
    reported_as: path-collision
    when: given(wrap_angle_deg)
    require: wrap_angle_deg < 360
    severity: error
    source: House rule
    about: [wrap_angle_deg]
    message:
      en: A belt that goes all the way round a pulley runs into itself.
      nl: Een riem die helemaal om een poelie gaat, loopt tegen zichzelf aan.
      de: Ein Riemen, der eine Scheibe ganz umschlingt, läuft gegen sich selbst.
      fr: Une courroie qui fait le tour complet d'une poulie se heurte elle-même.
      it: Una cinghia che avvolge per intero una puleggia urta contro se stessa.
    examples:
      - passes: {designation: 25 T10/1500, wrap_angle_deg: 359}
      - fails: {designation: 25 T10/1500, wrap_angle_deg: 360}

  # Ten teeth wrap the pulley of the examples.
  few-teeth-left:
    label:
      en: Teeth left in mesh
      nl: Overgebleven tanden in ingrijping
      de: Verbleibende Zähne im Eingriff
      fr: Dents restant en prise
      it: Denti rimasti in presa
    reported_as: few-teeth
    when: known(wrapped_teeth_left)
    unless: [few-teeth, teeth-removal, pulley-clearance, tooth-shear-no-mesh]
    require: wrapped_teeth_left >= min_teeth_in_mesh
    severity: review
    source: Angst+Pfister manual 4.9
    about: [removed_teeth, removal_pitch_mm, pulley_teeth, driven_teeth, wrap_angle_deg]
    message:
      en: >-
        Teeth in mesh while a gap passes the pulley: {{ wrapped_teeth_left }}. With fewer than {{ min_teeth_in_mesh }}
        the belt may jump.
      nl: >-
        Tanden in ingrijping terwijl een tandloos stuk de poelie passeert: {{ wrapped_teeth_left }}. Met minder dan
        {{ min_teeth_in_mesh }} kan de riem overslaan.
      de: >-
        Zähne im Eingriff, während eine zahnlose Stelle über die Scheibe läuft: {{ wrapped_teeth_left }}. Mit weniger
        als {{ min_teeth_in_mesh }} kann der Riemen überspringen.
      fr: >-
        Dents en prise au passage d'une zone sans dents : {{ wrapped_teeth_left }}. Avec moins de
        {{ min_teeth_in_mesh }}, la courroie peut sauter.
      it: >-
        Denti in presa al passaggio di un tratto senza denti: {{ wrapped_teeth_left }}. Con meno di
        {{ min_teeth_in_mesh }} la cinghia può saltare.
    examples:
      - passes: {designation: 50 T10/2000 V, pulley_teeth: 20, machining: teeth-removed, removed_teeth: 7,
          removal_pitch_mm: 200}
      - fails: {designation: 50 T10/2000 V, pulley_teeth: 20, machining: teeth-removed, removed_teeth: 8,
          removal_pitch_mm: 200}
      - passes: {designation: 50 T10/2000 V, pulley_teeth: 20, machining: teeth-removed, removed_teeth: 1,
          removal_pitch_mm: 20}
      - fails: {designation: 50 T10/2000 V, pulley_teeth: 20, machining: teeth-removed, removed_teeth: 4,
          removal_pitch_mm: 50}

values:
  plain_wrap_deg:
    label:
      en: Wrap without an idler
      nl: Omspanning zonder rol
      de: Umschlingung ohne Rolle
      fr: Enroulement sans galet
      it: Avvolgimento senza rullo
    unit: °
    internal: true
    when: has_two_shafts
    formula: 180 if pulley_teeth == driven_teeth else 180 - 2 * degrees(span_angle)
    source: Angst+Pfister manual 2.3

  # On two shafts, only an idler on the back can add to the wrap.
  max_wrap_deg:
    unit: °
    internal: true
    when: given(wrap_angle_deg) and has_two_shafts and not given(back_idler_mm)
    formula: first(plain_wrap_deg, 180)

  small_pulley_wrap_deg:
    label:
      en: Wrap on the small pulley
      nl: Omspanning van de kleine poelie
      de: Umschlingung der kleinen Zahnscheibe
      fr: Enroulement sur la petite poulie
      it: Avvolgimento sulla puleggia piccola
    unit: °
    when: has_two_shafts or given(wrap_angle_deg) or is_omega or has_sound_path
    formula: >-
      min(each.wrap_deg for each in pulleys if given(each.teeth) and each.teeth == smallest_pulley_teeth) if
      given(pulleys) else least(wrap_angle_deg, max_wrap_deg) if given(wrap_angle_deg) else
      180 if is_omega else plain_wrap_deg
    source: Angst+Pfister manual 2.3

  wrapped_teeth:
    internal: true
    when: given(pulley_teeth) or has_diameter_only
    formula: fewest_meshing_teeth if given(pulleys) else floor(smallest_pulley_teeth * small_pulley_wrap_deg / 360)

  removal_period_teeth:
    internal: true
    when: has_removed_teeth and given(removed_teeth)
    formula: max(1, round(removal_step_mm / pitch_mm))

  # At worst, the wrap begins with a gap.
  wrapped_teeth_left:
    internal: true
    when: has_removed_teeth and given(removed_teeth)
    formula: >-
      floor(wrapped_teeth / removal_period_teeth) * (removal_period_teeth - removed_teeth) + max(0, wrapped_teeth %
      removal_period_teeth - removed_teeth)

  most_teeth_in_mesh:
    label:
      en: Most teeth that count
      nl: Hoogste aantal tanden dat meetelt
      de: Höchste anrechenbare Zähnezahl
      fr: Nombre maximal de dents comptées
      it: Numero massimo di denti conteggiati
    internal: true
    when: given(pulley_teeth)
    formula: >-
      first(max_teeth_in_mesh, drive_limits['most_teeth_in_mesh_welded'].value if construction == 'welded' else
      drive_limits['most_teeth_in_mesh_gen3'].value if has_gen3_ratings else drive_limits['most_teeth_in_mesh'].value)

  teeth_in_mesh:
    label:
      en: Teeth in mesh
      nl: Tanden in ingrijping
      de: Eingreifende Zähne
      fr: Dents en prise
      it: Denti in presa
    when: given(pulley_teeth)
    formula: weakest_mesh if given(pulleys) else min(wrapped_teeth, most_teeth_in_mesh)
    source: Angst+Pfister manual 2.2, 4.4

  min_teeth_in_mesh:
    internal: true
    when: known(wrapped_teeth)
    formula: application_limits['min_teeth_in_mesh'].value
