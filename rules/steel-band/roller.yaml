# yaml-language-server: $schema=../rules.schema.json
# How the band lies on its roller: lifted off, wound more than once, or driven by pins.
checks:
  band-lift-off:
    label:
      en: Band lies on the roller
      nl: Band ligt aan op de rol
      de: Band liegt an der Rolle an
      fr: Le ruban épouse le rouleau
      it: Il nastro aderisce al rullo
    unless: [band-off-roller]
    require: lift_off_angle_deg <= 30
    severity: review
    source: Reker, straightening stiffness; the threshold is a house rule
    about: [force_n, thickness_mm, roller_diameter_mm]
    message:
      en: >-
        At this force the band stands off the roller over {{ lift_off_angle_deg | figure(1) }}°. Beyond 30° the formulas
        are doubtful; pull harder or take a thinner band.
      nl: >-
        Bij deze kracht ligt de band over {{ lift_off_angle_deg | figure(1) }}° niet aan. Boven 30° zijn de formules
        twijfelachtig; trek harder of neem een dunnere band.
      de: >-
        Bei dieser Kraft hebt das Band über {{ lift_off_angle_deg | figure(1) }}° ab. Über 30° sind die Formeln
        unsicher; stärker ziehen oder ein dünneres Band wählen.
      fr: >-
        À cette force, le ruban décolle sur {{ lift_off_angle_deg | figure(1) }}°. Au-delà de 30°, les formules sont
        douteuses ; tendez davantage ou prenez un ruban plus mince.
      it: >-
        Con questa forza il nastro si stacca per {{ lift_off_angle_deg | figure(1) }}°. Oltre 30° le formule sono
        dubbie; tendere di più o scegliere un nastro più sottile.
    examples:
      # E·I = 85.33 N·mm², so 30° takes 85.33 / (20² × 0.5236²) = 0.778 N.
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 0.78}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 0.77}

  band-off-roller:
    label:
      en: Band follows the roller
      nl: Band volgt de rol
      de: Band folgt der Rolle
      fr: Le ruban suit le rouleau
      it: Il nastro segue il rullo
    reported_as: band-lift-off
    require: lift_off_angle_deg < 90
    severity: error
    source: Reker, straightening stiffness; the threshold is a house rule
    about: [force_n, thickness_mm, roller_diameter_mm]
    message:
      en: >-
        {{ force_n }} N cannot bend this band round the roller: it stands off over
        {{ lift_off_angle_deg | figure(1) }}°.
      nl: >-
        {{ force_n }} N kan deze band niet om de rol buigen: hij ligt over {{ lift_off_angle_deg | figure(1) }}° niet
        aan.
      de: >-
        {{ force_n }} N biegen dieses Band nicht um die Rolle: Es hebt über {{ lift_off_angle_deg | figure(1) }}° ab.
      fr: >-
        {{ force_n }} N ne suffisent pas à plier ce ruban sur le rouleau : il décolle sur
        {{ lift_off_angle_deg | figure(1) }}°.
      it: >-
        {{ force_n }} N non bastano a piegare questo nastro sul rullo: si stacca per
        {{ lift_off_angle_deg | figure(1) }}°.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 0.087}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 0.05}
        values: {lift_off_angle_deg: 118.3}

  band-multi-turn:
    label:
      en: Travel within one turn
      nl: Slag binnen één omwenteling
      de: Hub innerhalb einer Umdrehung
      fr: Course en un seul tour
      it: Corsa entro un giro
    require: travel_mm <= pi * roller_diameter_mm
    severity: review
    source: Reker, figure 22
    about: [travel_mm, roller_diameter_mm]
    message:
      en: >-
        A travel of {{ travel_mm }} mm is more than one turn of the roller. That takes two clamped half bands of
        opposite lead, and a balance beam.
      nl: >-
        Een slag van {{ travel_mm }} mm is meer dan één omwenteling van de rol. Dat vraagt twee ingeklemde halve banden
        met tegengestelde spoed en een evenaar.
      de: >-
        Ein Hub von {{ travel_mm }} mm ist mehr als eine Umdrehung der Rolle. Das braucht zwei geklemmte Halbbänder mit
        gegenläufiger Steigung und einen Waagebalken.
      fr: >-
        Une course de {{ travel_mm }} mm dépasse un tour du rouleau. Il faut deux demi-rubans serrés, à pas opposés, et
        un palonnier.
      it: >-
        Una corsa di {{ travel_mm }} mm supera un giro del rullo. Servono due mezzi nastri serrati, a passo opposto, e
        un bilanciere.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          travel_mm: 125.6}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          travel_mm: 125.7}

  band-travel:
    label:
      en: Travel within the band's length
      nl: Slag binnen de bandlengte
      de: Hub innerhalb der Bandlänge
      fr: Course dans la longueur du ruban
      it: Corsa entro la lunghezza del nastro
    reported_as: conflicting-input
    when: known(travel_mm) and known(length_mm)
    require: travel_mm < length_mm
    severity: question
    source: House rule
    about: [travel_mm, length_mm]
    message:
      en: A band of {{ length_mm }} mm cannot make a travel of {{ travel_mm }} mm. Which is right?
      nl: Een band van {{ length_mm }} mm kan geen slag van {{ travel_mm }} mm maken. Wat is juist?
      de: Ein Band von {{ length_mm }} mm schafft keinen Hub von {{ travel_mm }} mm. Was stimmt?
      fr: Un ruban de {{ length_mm }} mm ne peut pas faire une course de {{ travel_mm }} mm. Que faut-il retenir ?
      it: Un nastro di {{ length_mm }} mm non può compiere una corsa di {{ travel_mm }} mm. Quale dato è giusto?
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          travel_mm: 99, length_mm: 100}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          travel_mm: 100, length_mm: 100}

  pin-wheel:
    label:
      en: Drive by pins
      nl: Aandrijving met pennen
      de: Antrieb über Stifte
      fr: Entraînement par picots
      it: Trascinamento a perni
    require: not given(pin_count)
    severity: review
    source: Reker, pin wheel
    about: [pin_count, pin_stiffness_n_mm, wheel_friction, wrap_angle_deg]
    message:
      en: >-
        The holes for the pins weaken the band, which is not calculated. {% if pin_play_mm %}The play is about
        {{ pin_play_mm | figure(3) }} mm, by an unchecked formula.{% else %}For an estimate of the play, give pin
        stiffness, friction and wrap.{% endif %}
      nl: >-
        De gaten voor de pennen verzwakken de band; dat is niet berekend. {% if pin_play_mm %}De speling is ongeveer
        {{ pin_play_mm | figure(3) }} mm, volgens een ongetoetste formule.{% else %}Geef penstijfheid, wrijving en
        omspanning op voor een schatting van de speling.{% endif %}
      de: >-
        Die Löcher für die Stifte schwächen das Band; das ist nicht berechnet. {% if pin_play_mm %}Das Spiel beträgt
        etwa {{ pin_play_mm | figure(3) }} mm, nach einer ungeprüften Formel.{% else %}Zum Schätzen des Spiels
        Stiftsteifigkeit, Reibung und Umschlingung angeben.{% endif %}
      fr: >-
        Les trous des picots affaiblissent le ruban, ce qui n'est pas calculé. {% if pin_play_mm %}Le jeu est d'environ
        {{ pin_play_mm | figure(3) }} mm, selon une formule non vérifiée.{% else %}Pour estimer le jeu, indiquez
        raideur, frottement et enroulement.{% endif %}
      it: >-
        I fori per i perni indeboliscono il nastro; ciò non è calcolato. {% if pin_play_mm %}Il gioco è di circa
        {{ pin_play_mm | figure(3) }} mm, secondo una formula non verificata.{% else %}Per stimare il gioco indicare
        rigidezza, attrito e avvolgimento.{% endif %}
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160, pin_count: 6}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160, pin_count: 6,
          pin_stiffness_n_mm: 500, wheel_friction: 0.2, wrap_angle_deg: 180}
        values: {pin_play_mm: 0.067}

  pin-figures:
    label:
      en: Figures for a pin wheel
      nl: Gegevens voor een pennenwiel
      de: Angaben für ein Stiftrad
      fr: Données d'une roue à picots
      it: Dati di una ruota a perni
    reported_as: input-not-used
    when: given(wheel_friction, wrap_angle_deg)
    require: given(pin_count)
    severity: note
    source: House rule
    about: [wrap_angle_deg, wheel_friction]
    message:
      en: >-
        Wrap and friction on the wheel were not used: they serve only for the play of a pin wheel.
      nl: >-
        Omspanning en wrijving op het wiel zijn niet gebruikt: ze dienen alleen voor de speling van een pennenwiel.
      de: >-
        Umschlingung und Reibung auf dem Rad sind nicht verwendet: Sie dienen nur dem Spiel eines Stiftrads.
      fr: >-
        L'enroulement et le frottement sur la roue n'ont pas servi : ils ne valent que pour le jeu d'une roue à picots.
      it: >-
        Avvolgimento e attrito sulla ruota non sono stati usati: servono solo per il gioco di una ruota a perni.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          wrap_angle_deg: 180, pin_count: 6}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          wrap_angle_deg: 180}

values:
  # Restored from a damaged line of the article, and not checked against an example.
  pin_play_mm:
    label:
      en: Estimated play on the pins
      nl: Geschatte speling op de pennen
      de: Geschätztes Spiel an den Stiften
      fr: Jeu estimé sur les picots
      it: Gioco stimato sui perni
    unit: mm
    formula: 2 * force_n * wheel_friction * radians(wrap_angle_deg) / (pin_count * pin_stiffness_n_mm)
    source: Reker, pin wheel
