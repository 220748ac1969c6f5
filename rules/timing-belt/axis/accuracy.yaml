# yaml-language-server: $schema=../../rules.schema.json
# How far a slide may stand from its target: the belt's stretch, the backlash and the pitch tolerance.
checks:
  positioning-accuracy:
    label:
      en: Positioning accuracy
      nl: Positioneernauwkeurigheid
      de: Positioniergenauigkeit
      fr: Précision de positionnement
      it: Precisione di posizionamento
    when: given(positioning_accuracy_mm)
    require: position_error_mm <= positioning_accuracy_mm
    severity: error
    source: Angst+Pfister manual 3.3, 4.3
    about: [positioning_accuracy_mm, width_mm, external_force_n, mass_kg]
    message:
      en: >-
        Friction, weight and external force stretch the belt by up to {{ position_error_mm | figure(3) }} mm;
        {{ positioning_accuracy_mm }} mm is allowed. A wider or shorter belt is stiffer.
      nl: >-
        Wrijving, gewicht en uitwendige kracht rekken de riem tot {{ position_error_mm | figure(3) }} mm;
        {{ positioning_accuracy_mm }} mm is toegestaan. Een bredere of kortere riem is stijver.
      de: >-
        Reibung, Gewicht und äussere Kraft dehnen den Riemen um bis zu {{ position_error_mm | figure(3) }} mm; erlaubt
        sind {{ positioning_accuracy_mm }} mm. Ein breiterer oder kürzerer Riemen ist steifer.
      fr: >-
        Frottement, poids et force externe allongent la courroie jusqu'à {{ position_error_mm | figure(3) }} mm ;
        {{ positioning_accuracy_mm }} mm sont admis. Une courroie plus large ou plus courte est plus raide.
      it: >-
        Attrito, peso e forza esterna allungano la cinghia fino a {{ position_error_mm | figure(3) }} mm; sono ammessi
        {{ positioning_accuracy_mm }} mm. Una cinghia più larga o più corta è più rigida.
    examples:
      # Without a travel, 0.8 mm/m counts for half of the belt; its length tolerance is that on all of it.
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, positioning_accuracy_mm: 0.22}
        values: {position_error_mm: 0.211, pitch_error_mm: 2.92, length_tolerance_mm: 5.84}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, positioning_accuracy_mm: 0.2}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, positioning_accuracy_mm: 0.22, external_force_n: 100}

  accuracy-budget:
    label:
      en: Accuracy with backlash and tolerance
      nl: Nauwkeurigheid met speling en tolerantie
      de: Genauigkeit mit Spiel und Toleranz
      fr: Précision avec jeu et tolérance
      it: Precisione con gioco e tolleranza
    reported_as: positioning-accuracy
    when: given(positioning_accuracy_mm) and has_accuracy_budget
    unless: [positioning-accuracy]
    require: accuracy_budget_mm <= positioning_accuracy_mm
    severity: review
    source: Angst+Pfister manual 3.3, 4.9, 4.11; the backlash is a house estimate
    about: [positioning_accuracy_mm, pulley_gap, backlash_mm, calibrated, travel_mm]
    message:
      en: >-
        Stretch ({{ position_error_mm | figure(3) }} mm), half of {{ backlash_mm }} mm backlash and pitch tolerance
        ({{ pitch_error_mm | figure(3) }} mm) can add up to {{ accuracy_budget_mm | figure(3) }} mm;
        {{ positioning_accuracy_mm }} mm is allowed. Pulleys without backlash and calibrating the axis remove the last
        two.
      nl: >-
        Rek ({{ position_error_mm | figure(3) }} mm), de helft van {{ backlash_mm }} mm speling en steektolerantie
        ({{ pitch_error_mm | figure(3) }} mm) kunnen oplopen tot {{ accuracy_budget_mm | figure(3) }} mm;
        {{ positioning_accuracy_mm }} mm is toegestaan. Spelingvrije poelies en kalibreren van de as nemen de laatste
        twee weg.
      de: >-
        Dehnung ({{ position_error_mm | figure(3) }} mm), die Hälfte von {{ backlash_mm }} mm Spiel und Teilungstoleranz
        ({{ pitch_error_mm | figure(3) }} mm) können {{ accuracy_budget_mm | figure(3) }} mm ergeben; erlaubt sind
        {{ positioning_accuracy_mm }} mm. Spielfreie Scheiben und das Kalibrieren der Achse beseitigen die letzten
        beiden.
      fr: >-
        Allongement ({{ position_error_mm | figure(3) }} mm), moitié d'un jeu de {{ backlash_mm }} mm et tolérance de
        pas ({{ pitch_error_mm | figure(3) }} mm) peuvent atteindre {{ accuracy_budget_mm | figure(3) }} mm ;
        {{ positioning_accuracy_mm }} mm sont admis. Des poulies sans jeu et l'étalonnage de l'axe suppriment les deux
        derniers.
      it: >-
        Allungamento ({{ position_error_mm | figure(3) }} mm), metà di {{ backlash_mm }} mm di gioco e tolleranza di
        passo ({{ pitch_error_mm | figure(3) }} mm) possono arrivare a {{ accuracy_budget_mm | figure(3) }} mm; sono
        ammessi {{ positioning_accuracy_mm }} mm. Pulegge senza gioco e la calibrazione dell'asse eliminano gli ultimi
        due.
    examples:
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3000, positioning_accuracy_mm: 1}
        values: {accuracy_budget_mm: 3.11}
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3000, positioning_accuracy_mm: 1, calibrated: true}
        values: {accuracy_budget_mm: 0.71}
      - no_data: {designation: 50 ATL10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50,
          acceleration_m_s2: 20, friction: 0.5, positioning_accuracy_mm: 10}

  accuracy-without-force:
    label:
      en: Accuracy without a force
      nl: Nauwkeurigheid zonder kracht
      de: Genauigkeit ohne Kraft
      fr: Précision sans force
      it: Precisione senza forza
    reported_as: positioning-accuracy
    when: known(positioning_accuracy_mm)
    require: has_linear_load and given(mass_kg, external_force_n)
    severity: review
    source: House rule
    about: [positioning_accuracy_mm, external_force_n]
    message:
      en: >-
        The accuracy of {{ positioning_accuracy_mm }} mm is not checked: that takes a linear drive with its moved mass,
        or the external force on the slide.
      nl: >-
        De nauwkeurigheid van {{ positioning_accuracy_mm }} mm is niet gecontroleerd: daarvoor is een lineaire
        aandrijving nodig met haar bewegende massa of de uitwendige kracht op de slede.
      de: >-
        Die Genauigkeit von {{ positioning_accuracy_mm }} mm ist nicht geprüft: Dazu braucht es einen Linearantrieb mit
        seiner bewegten Masse oder der äusseren Kraft am Schlitten.
      fr: >-
        La précision de {{ positioning_accuracy_mm }} mm n'est pas vérifiée : il faut un entraînement linéaire avec sa
        masse déplacée, ou la force externe sur le chariot.
      it: >-
        La precisione di {{ positioning_accuracy_mm }} mm non è verificata: serve un azionamento lineare con la sua
        massa movimentata o la forza esterna sul carrello.
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, positioning_accuracy_mm: 5}
      - fails: {designation: 50 AT10/7300-M, positioning_accuracy_mm: 5}

  backlash-not-used:
    label:
      en: Figures for the accuracy
      nl: Gegevens voor de nauwkeurigheid
      de: Angaben zur Genauigkeit
      fr: Données pour la précision
      it: Dati per la precisione
    reported_as: input-not-used
    when: given(pulley_gap, backlash_mm, calibrated)
    require: has_accuracy_budget and not (given(pulley_gap) and given(backlash_mm))
    severity: note
    internal: true
    source: House rule
    about: [positioning_accuracy_mm, pulley_gap, backlash_mm, calibrated]
    message:
      en: >-
        {% if has_accuracy_budget %}Your backlash is used, not our estimate for the tooth gap.{% else %}Tooth gap,
        backlash and calibration count only for the accuracy of a loaded axis.{% endif %}
      nl: >-
        {% if has_accuracy_budget %}Uw speling wordt gebruikt, niet onze schatting voor de
        tandspleet.{% else %}Tandspleet, speling en kalibratie tellen alleen voor de nauwkeurigheid van een belaste
        as.{% endif %}
      de: >-
        {% if has_accuracy_budget %}Es gilt Ihr Flankenspiel, nicht unsere Schätzung für die
        Zahnlücke.{% else %}Zahnlücke, Spiel und Kalibrierung zählen nur für die Genauigkeit einer belasteten
        Achse.{% endif %}
      fr: >-
        {% if has_accuracy_budget %}Votre jeu est utilisé, et non notre estimation pour ce creux.{% else %}Creux, jeu et
        étalonnage ne comptent que pour la précision d'un axe chargé.{% endif %}
      it: >-
        {% if has_accuracy_budget %}Si usa il gioco indicato, non la nostra stima per quel vano.{% else %}Vano, gioco e
        calibrazione contano solo per la precisione di un asse sotto carico.{% endif %}
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, pulley_gap: zero}
      - fails: {designation: 50 AT10/7300-M, pulley_gap: zero}

values:
  position_error_mm:
    label:
      en: Position error from stretch
      nl: Positiefout door rek
      de: Positionsfehler durch Dehnung
      fr: Erreur de position due à l'allongement
      it: Errore di posizione per allungamento
    unit: mm
    when: given(mass_kg, external_force_n) and (has_axis or given(positioning_accuracy_mm, external_force_n))
    formula: (steady_force_n if given(mass_kg) else external_per_belt_n) / lowest_spring_rate_n_mm
    source: Angst+Pfister manual 3.2, 3.3

  has_accuracy_budget:
    internal: true
    formula: >-
      given(positioning_accuracy_mm, pulley_gap, backlash_mm, calibrated, travel_mm) and given(mass_kg,
      external_force_n) and has_linear_load and (has_axis or given(positioning_accuracy_mm))

  pitch_error_mm:
    label:
      en: Position error from pitch tolerance
      nl: Positiefout door steektolerantie
      de: Positionsfehler durch Teilungstoleranz
      fr: Erreur de position due à la tolérance de pas
      it: Errore di posizione per tolleranza di passo
    unit: mm
    when: has_accuracy_budget
    formula: >-
      0 if calibrated else first(travel_mm, length_mm / 2) / 1000 * (tolerance_pitch_atl[profile].plus_minus_mm_per_m if
      profile_row.family == 'ATL' else fitting_limits['breco_length_tolerance_mm_per_m'].value)
    source: Angst+Pfister manual 4.11

  accuracy_budget_mm:
    label:
      en: All position errors together
      nl: Alle positiefouten samen
      de: Alle Positionsfehler zusammen
      fr: Somme des erreurs de position
      it: Somma degli errori di posizione
    unit: mm
    when: has_accuracy_budget
    formula: position_error_mm + backlash_mm / 2 + pitch_error_mm
    source: House rule
