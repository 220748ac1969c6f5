# yaml-language-server: $schema=../../rules.schema.json
# The belt that a stroke takes, and whether the stroke fits on the belt that was ordered.
checks:
  travel-fit:
    label:
      en: Stroke fits the axis
      nl: Slag past op de as
      de: Hub passt auf die Achse
      fr: La course tient sur l'axe
      it: La corsa sta nell'asse
    when: has_stroke
    unless: [open-belt-reach, pulley-clearance, omega-construction]
    require: left_margin_mm > 0 and (not given(end_margin_mm) or left_margin_mm >= end_margin_mm - on_pitch_within_mm)
    severity: error
    source: Angst+Pfister manual 3.1; Elatech p. 51
    about: [travel_mm, length_mm, centre_distance_mm, slide_length_mm, end_margin_mm, axis]
    message:
      en: >-
        Travel, slide and end margins do not fit on this
        axis.{% if cut_length_mm and 'centre_distance_mm' not in given %} They take a belt of
        {{ cut_length_mm | figure(3) }} mm.{% elif stroke_centre_distance_mm %} They take a centre distance of
        {{ stroke_centre_distance_mm | figure(1) }}
        mm.{% endif %}{% if not is_closed and 'axis' not in given and not is_omega %} If the motor rides along, choose
        an omega axis.{% elif is_closed and 'layout' not in given %} If goods lie on the belt, choose the layout
        “conveyor”.{% endif %}
      nl: >-
        Slag, slede en eindmarges passen niet op deze as.{% if cut_length_mm and 'centre_distance_mm' not in given %} Ze
        vragen een riem van {{ cut_length_mm | figure(3) }} mm.{% elif stroke_centre_distance_mm %} Ze vragen een
        hartafstand van {{ stroke_centre_distance_mm | figure(1) }}
        mm.{% endif %}{% if not is_closed and 'axis' not in given and not is_omega %} Rijdt de motor mee, kies dan een
        omega-as.{% elif is_closed and 'layout' not in given %} Liggen er goederen op de riem, kies dan de opstelling
        “transporteur”.{% endif %}
      de: >-
        Hub, Schlitten und Endabstände passen nicht auf diese
        Achse.{% if cut_length_mm and 'centre_distance_mm' not in given %} Sie erfordern einen Riemen von
        {{ cut_length_mm | figure(3) }} mm.{% elif stroke_centre_distance_mm %} Sie erfordern einen Achsabstand von
        {{ stroke_centre_distance_mm | figure(1) }}
        mm.{% endif %}{% if not is_closed and 'axis' not in given and not is_omega %} Fährt der Motor mit, wählen Sie
        eine Omega-Achse.{% elif is_closed and 'layout' not in given %} Liegt Fördergut auf dem Riemen, wählen Sie die
        Anordnung „Förderer“.{% endif %}
      fr: >-
        La course, le chariot et les marges ne tiennent pas sur cet
        axe.{% if cut_length_mm and 'centre_distance_mm' not in given %} Il faut une courroie de
        {{ cut_length_mm | figure(3) }} mm.{% elif stroke_centre_distance_mm %} Il faut un entraxe de
        {{ stroke_centre_distance_mm | figure(1) }}
        mm.{% endif %}{% if not is_closed and 'axis' not in given and not is_omega %} Si le moteur est embarqué,
        choisissez un axe oméga.{% elif is_closed and 'layout' not in given %} Si des produits reposent sur la courroie,
        choisissez la disposition « convoyeur ».{% endif %}
      it: >-
        Corsa, carrello e margini non stanno in questo asse.{% if cut_length_mm and 'centre_distance_mm' not in given %}
        Serve una cinghia di {{ cut_length_mm | figure(3) }} mm.{% elif stroke_centre_distance_mm %} Serve un interasse
        di {{ stroke_centre_distance_mm | figure(1) }}
        mm.{% endif %}{% if not is_closed and 'axis' not in given and not is_omega %} Se il motore viaggia a bordo,
        scegliere un asse a omega.{% elif is_closed and 'layout' not in given %} Se sulla cinghia poggiano dei prodotti,
        scegliere la disposizione «trasportatore».{% endif %}
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3339}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3340}
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3000, slide_length_mm: 300, end_margin_mm: 135}
        values: {cut_length_mm: 7300}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3000, slide_length_mm: 300, end_margin_mm: 136}
      # The omega takes 444.22 mm, and the two plates 160 mm.
      - passes: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120, omega_span_mm: 160,
          slide_length_mm: 400, travel_mm: 4000}
        values: {cut_length_mm: 5200, axis_room_mm: 4595.78, small_pulley_wrap_deg: 180}
      - fails: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120, omega_span_mm: 160,
          slide_length_mm: 400, travel_mm: 4200}
      # Shafts 100 + 160 + 2 × 50 mm apart, and pulleys of 95.49 and 286.48 mm
      - passes: {designation: 50 AT10/1500-M, pulley_teeth: 30, driven_teeth: 90, travel_mm: 100, slide_length_mm: 160,
          end_margin_mm: 50}
        values: {stroke_loop_mm: 1345.48}
      # The belt is too short for these shafts: (7300 − 300) / 2.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, centre_distance_mm: 3600, travel_mm: 3000}
        values: {axis_room_mm: 3500}
      - passes: {designation: 50 AT10/7300-M, axis: fixed-motor, travel_mm: 3000, slide_length_mm: 160,
          end_margin_mm: 50}
        values: {axis_room_mm: 3650}

  # Where the sizes of an omega are not known, the belt itself still bounds the travel.
  travel-length:
    label:
      en: Room for the travel
      nl: Ruimte voor de slag
      de: Platz für den Verfahrweg
      fr: Place pour la course
      it: Spazio per la corsa
    reported_as: travel-fit
    when: given(travel_mm) and not is_closed
    unless: [travel-fit]
    require: travel_mm < max_travel_mm
    severity: error
    source: House rule
    about: [travel_mm, length_mm, centre_distance_mm]
    message:
      en: >-
        A travel of {{ travel_mm }} mm does not fit: this open belt leaves the slide less than {{ max_travel_mm }} mm.
      nl: "Een slag van {{ travel_mm }} mm past niet: deze open riem laat de slede minder dan {{ max_travel_mm }} mm."
      de: >-
        Ein Hub von {{ travel_mm }} mm passt nicht: Dieser offene Riemen lässt dem Schlitten weniger als
        {{ max_travel_mm }} mm.
      fr: >-
        Une course de {{ travel_mm }} mm ne tient pas : cette courroie ouverte laisse au chariot moins de
        {{ max_travel_mm }} mm.
      it: >-
        Una corsa di {{ travel_mm }} mm non ci sta: questa cinghia aperta lascia al carrello meno di {{ max_travel_mm }}
        mm.
    examples:
      - passes: {designation: 50 AT10/7300-M, axis: omega, travel_mm: 7000}
      - fails: {designation: 50 AT10/7300-M, axis: omega, travel_mm: 7300}

  open-belt-reach:
    label:
      en: Open belt spans the shafts
      nl: Open riem overbrugt de assen
      de: Offener Riemen überspannt die Wellen
      fr: La courroie ouverte relie les arbres
      it: La cinghia aperta collega gli alberi
    reported_as: travel-fit
    when: not is_closed and given(centre_distance_mm)
    require: length_mm > centre_distance_mm
    severity: error
    source: House rule
    about: [centre_distance_mm, length_mm]
    message:
      en: A belt of {{ length_mm }} mm does not span shafts {{ centre_distance_mm }} mm apart.
      nl: Een riem van {{ length_mm }} mm overspant geen assen op {{ centre_distance_mm }} mm van elkaar.
      de: Ein Riemen von {{ length_mm }} mm überspannt keinen Achsabstand von {{ centre_distance_mm }} mm.
      fr: Une courroie de {{ length_mm }} mm ne couvre pas un entraxe de {{ centre_distance_mm }} mm.
      it: Una cinghia di {{ length_mm }} mm non copre un interasse di {{ centre_distance_mm }} mm.
    examples:
      - passes: {designation: 50 AT10/7300-M, centre_distance_mm: 3500}
      - fails: {designation: 50 AT10/3000-M, centre_distance_mm: 3500}

  axis-figures-not-used:
    label:
      en: Figures for an axis
      nl: Gegevens voor een as
      de: Angaben für eine Achse
      fr: Données pour un axe
      it: Dati per un asse
    reported_as: input-not-used
    when: has_axis_inputs
    require: has_axis and (is_omega or not given(omega_span_mm))
    severity: note
    internal: true
    source: House rule
    about: [layout, axis, omega_span_mm, slide_length_mm, end_margin_mm]
    message:
      en: >-
        {% if has_axis %}The span in the omega counts only on an omega axis.{% else %}The figures for an axis count only
        with the layout “linear”.{% endif %}
      nl: >-
        {% if has_axis %}De vrije lengte in de omega telt alleen bij een omega-as.{% else %}De gegevens voor een as
        tellen alleen bij de opstelling “lineair”.{% endif %}
      de: >-
        {% if has_axis %}Die Trumlänge im Omega zählt nur bei einer Omega-Achse.{% else %}Die Angaben für eine Achse
        zählen nur bei der Anordnung „linear“.{% endif %}
      fr: >-
        {% if has_axis %}Le brin de l'oméga ne compte que sur un axe oméga.{% else %}Les données d'un axe ne comptent
        qu'avec la disposition « linéaire ».{% endif %}
      it: >-
        {% if has_axis %}Il ramo dell'omega conta solo su un asse a omega.{% else %}I dati di un asse contano solo con
        la disposizione «lineare».{% endif %}
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, slide_length_mm: 200}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, layout: conveyor, slide_length_mm: 200}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, axis: fixed-motor, omega_span_mm: 200}

values:
  max_travel_mm:
    unit: mm
    internal: true
    when: given(travel_mm) and not is_closed
    formula: length_mm if is_omega else least(length_mm, entered(centre_distance_mm))

  has_stroke:
    internal: true
    formula: has_axis and (given(travel_mm) or has_axis_inputs)

  clamped_length_mm:
    label:
      en: Length under one clamp plate
      nl: Lengte onder één klemplaat
      de: Länge unter einer Klemmplatte
      fr: Longueur sous une plaque de serrage
      it: Lunghezza sotto una piastra
    unit: mm
    when: has_stroke
    formula: max(first(max(clamp_plates[profile].length_mm), 0), pitch_mm * min_clamped_teeth)
    source: Elatech p. 51

  # Between the two ends of an open belt, the slide closes the loop.
  slide_gap_mm:
    unit: mm
    internal: true
    formula: >-
      slide_length_mm - 2 * clamped_length_mm if given(slide_length_mm) and has_axis and not is_closed and not is_omega
      else 0

  stroke_centre_distance_mm:
    label:
      en: Centre distance for this travel
      nl: Hartafstand voor deze slag
      de: Achsabstand für diesen Hub
      fr: Entraxe pour cette course
      it: Interasse per questa corsa
    unit: mm
    when: given(travel_mm) and has_axis and not is_omega and not given(pulleys)
    formula: travel_mm + slide_length_mm + 2 * end_margin_mm
    source: Angst+Pfister manual 3.1

  stroke_loop_mm:
    unit: mm
    internal: true
    when: 2 * stroke_centre_distance_mm > diameter_difference_mm
    formula: >-
      sqrt(4 * stroke_centre_distance_mm ** 2 - diameter_difference_mm ** 2) + pi * touching_distance_mm +
      diameter_difference_mm * asin(diameter_difference_mm / (2 * stroke_centre_distance_mm))

  uncut_length_mm:
    unit: mm
    internal: true
    when: has_axis and not is_closed and (given(travel_mm) or given(centre_distance_mm, pulleys) and not is_omega)
    formula: >-
      travel_mm + slide_length_mm + 2 * end_margin_mm + omega_length_mm + 2 * clamped_length_mm if is_omega else
      required_length_mm if given(centre_distance_mm, pulleys) else stroke_loop_mm - slide_gap_mm

  cut_length_mm:
    label:
      en: Length to cut
      nl: Af te snijden lengte
      de: Zuschnittlänge
      fr: Longueur à couper
      it: Lunghezza di taglio
    unit: mm
    formula: ceil((uncut_length_mm - on_pitch_within_mm) / pitch_mm) * pitch_mm
    source: Angst+Pfister manual 3.1

  # What slide, travel and margins share: the centre distance, or less if the belt is too short for it. An open belt on
  # unnamed pulleys may be an omega.
  axis_room_mm:
    unit: mm
    internal: true
    when: has_stroke
    formula: >-
      longest_path_span_mm if given(pulleys) else
      length_mm - omega_length_mm - 2 * clamped_length_mm if is_omega else least(entered(centre_distance_mm), (length_mm
      + slide_gap_mm - pi * touching_distance_mm) / 2 if given(centre_distance_mm) or not known(centre_distance_mm) else
      fitting_centre_distance_mm) if given(pulley_teeth) else least(entered(centre_distance_mm), (length_mm +
      slide_gap_mm) / 2 if is_closed or given(axis) else length_mm)

  left_margin_mm:
    label:
      en: Margin left at each end
      nl: Resterende marge aan elk einde
      de: Verbleibender Abstand an jedem Ende
      fr: Marge restante à chaque extrémité
      it: Margine residuo a ogni estremità
    unit: mm
    when: has_stroke
    formula: (axis_room_mm - first(travel_mm, 0) - slide_length_mm) / 2
    source: House rule
