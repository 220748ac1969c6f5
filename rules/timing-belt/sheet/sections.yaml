# yaml-language-server: $schema=../../rules.schema.json
# The specification sheet. Its sections' `show` lists name inputs, values and order texts.
sheet:
  working: [belt_teeth, driving_diameter_mm, driven_diameter_mm, required_length_mm, centre_distance_mm,
    movable_shift_mm, teeth_in_mesh, peak_force_n, required_pretension_n, required_width_mm, tooth_usage_percent, highest_span_force_n,
    cord_usage_percent, belt_speed_m_s, rated_power_kw, required_power_kw, max_flight_thickness_mm,
    needed_grip, flight_shear_n_mm2, cut_length_mm, accuracy_budget_mm]

  sections:
    belt:
      title: {en: Belt, nl: Riem, de: Riemen, fr: Courroie, it: Cinghia}
      show: [profile, width_mm, length_mm, belt_teeth, height_mm, construction, material, compound, cord,
        facing, facing_thickness_mm, double_sided, generation_3, brand, colour, antistatic, tracking_guide,
        product_line]
    coating:
      title:
        en: Coating and machining
        nl: Coating en bewerking
        de: Beschichtung und Bearbeitung
        fr: Revêtement et usinage
        it: Rivestimento e lavorazione
      show: [coating, coating_version, coating_thickness_mm, finished_thickness_mm, machining, total_thickness_mm,
        groove_width_mm, groove_depth_mm, groove_pitch_mm, groove_offset_mm, removed_teeth, removal_pitch_mm,
        hole_diameter_mm, hole_pitch_mm, hole_offset_mm, hole_rows, hole_rows.diameter_mm, hole_rows.pitch_mm,
        hole_rows.offset_mm, cord_free_zones, machining_drawing, coating_friction_steel,
        coating_friction_aluminium, coating_friction_polyethylene, coating_friction_glass]
    flights:
      title: {en: Flights, nl: Nokken, de: Nocken, fr: Profils d'entraînement, it: Tasselli}
      show: [flight_specification, flight_number, flight_drawing, flight_count, flight_pitch_mm, last_flight_gap_mm,
        flight_thickness_mm, flight_height_mm, flight_width_mm, flight_offset_mm, flight_position, flight_source,
        flight_fixing, remove_weld_bead]
    tolerances:
      title: {en: Tolerances, nl: Toleranties, de: Toleranzen, fr: Tolérances, it: Tolleranze}
      show: [length_tolerance_mm, centre_distance_tolerance_mm, width_tolerance_mm, height_tolerance_mm,
        coating_tolerance_minus_mm, coating_tolerance_plus_mm, flight_position_tolerance_mm, flight_height_tolerance_mm]
      notes:
        - when: not given(brand) and known(tolerance_brand)
          text:
            en: No brand was named; the belt's tolerances are those of {{ tolerance_brand | upper }}.
            nl: Er is geen merk genoemd; de toleranties van de riem zijn die van {{ tolerance_brand | upper }}.
            de: Es ist keine Marke genannt; die Toleranzen des Riemens sind die von {{ tolerance_brand | upper }}.
            fr: >-
              Aucune marque n'est indiquée ; les tolérances de la courroie sont celles de
              {{ tolerance_brand | upper }}.
            it: >-
              Non è indicata una marca; le tolleranze della cinghia sono quelle di {{ tolerance_brand | upper }}.
    drive:
      title: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
      show: [layout, pulley_teeth, driven_teeth, pulley_outside_mm, ratio, centre_distance_mm, wrap_angle_deg,
        teeth_in_mesh, reverse_bending, inner_idler_mm, back_idler_mm, twisted_span_mm, stock_pulley,
        driven_stock_pulley, clamp_plate]
      notes:
        - when: known(pulley_outside_mm) and not given(pulley_outside_mm)
          text:
            en: The assumed outside diameter is the pitch diameter, taken for the pulley's mass. Do not machine to it.
            nl: De aangenomen buitendiameter is de steekdiameter, voor de massa van de poelie. Het is geen maakmaat.
            de: Als Kopfkreis ist der Wirkkreis angenommen, für die Masse der Scheibe. Er ist kein Fertigungsmass.
            fr: Le diamètre extérieur supposé est le diamètre primitif, pris pour la masse. Ne pas usiner à cette cote.
            it: Il diametro esterno ipotizzato è quello primitivo, preso per la massa. Non è una quota di lavorazione.
    path:
      title: {en: Pulleys, nl: Poelies, de: Scheiben, fr: Poulies, it: Pulegge}
      when: given(pulleys)
      show: [pulleys, pulleys.x_mm, pulleys.y_mm, pulleys.teeth, pulleys.diameter_mm, pulleys.side, pulleys.move_angle_deg,
        pulleys.shaft_load_n, path_length_mm, movable_x_mm, movable_y_mm, tightening_deg, take_up_mm]
    load:
      title: {en: Load, nl: Belasting, de: Belastung, fr: Charge, it: Carico}
      show: [power_kw, torque_nm, speed_rpm, output_speed_rpm, driven_speed_rpm, belt_speed_m_s, start_factor,
        shock_factor, belt_count, inertia_kg_m2, run_up_time_s, stopping_time_s, run_up_force_n, braking_force_n,
        peak_force_n, highest_span_force_n, least_width_mm, required_width_mm, tooth_usage_percent, cord_usage_percent,
        permitted_torque_nm, required_power_kw]
      notes:
        - when: has_load and sharing_belts > 1
          text:
            en: Forces, total mass and shaft load are for one of {{ belt_count }} belts; the required power is for all.
            nl: >-
              Krachten, totale massa en asbelasting gelden voor één van {{ belt_count }} riemen; het benodigde vermogen
              voor alle.
            de: >-
              Kräfte, Gesamtmasse und Wellenbelastung gelten für einen von {{ belt_count }} Riemen, die nötige Leistung
              für alle.
            fr: >-
              Forces, masse totale et charge sur l'arbre valent pour une des {{ belt_count }} courroies ; la puissance
              requise, pour toutes.
            it: >-
              Forze, massa totale e carico sull'albero valgono per una delle {{ belt_count }} cinghie; la potenza
              richiesta per tutte.
    motion:
      title:
        en: Linear motion
        nl: Lineaire beweging
        de: Linearbewegung
        fr: Mouvement linéaire
        it: Moto lineare
      show: [mass_kg, total_mass_kg, travel_speed_m_s, acceleration_m_s2, deceleration_m_s2, incline_deg, friction, guide,
        external_force_n, travel_mm, cycle_time_s, positioning_accuracy_mm, position_error_mm, accuracy_budget_mm,
        natural_frequency_hz, highest_natural_frequency_hz, excitation_hz, holding_torque_nm, pulley_count, pulley_bore_mm, pulley_width_mm, pulley_density_kg_dm3]
    conveyor:
      title: {en: Conveyor, nl: Transporteur, de: Förderer, fr: Convoyeur, it: Trasportatore}
      when: is_conveyor
      show: [drive_position, goods_material, goods_friction, needed_grip, goods_friction_low, goods_friction_high,
        accumulated_mass_kg, back_pressure_n]
    flight_strength:
      title:
        en: Load on the flights
        nl: Belasting van de nokken
        de: Belastung der Nocken
        fr: Charge sur les profils
        it: Carico sui tasselli
      when: has_flights
      show: [loaded_flights, flight_load_n, flight_shear_n_mm2, flight_bending_n_mm2, centrifugal_stress_n_mm2]
    axis:
      title: {en: Linear axis, nl: Lineaire as, de: Linearachse, fr: Axe linéaire, it: Asse lineare}
      when: has_axis
      show: [axis, slide_length_mm, clamped_length_mm, end_margin_mm, left_margin_mm, omega_span_mm, cut_length_mm,
        least_acceleration_m_s2, pulley_gap, backlash_mm, calibrated]
    fitting:
      title: {en: Fitting, nl: Montage, de: Montage, fr: Montage, it: Montaggio}
      show: [pretension_n, span_frequency_hz, span_length_mm, elongation_mm, static_shaft_load_n,
        measured_frequency_hz, measured_tension_n, max_misalignment_mm, max_shaft_angle_deg,
        flanges_on_driving_pulley, flanges_on_driven_pulley, min_guide_length_mm]
      notes:
        - when: is_self_tracking
          text:
            en: The belt tracks on its guide. The pulleys need a matching groove, and no flanges.
            nl: De riem spoort op zijn geleidesnaar. De poelies hebben een passende groef nodig, en geen flenzen.
            de: >-
              Der Riemen läuft auf seinem Führungskeil. Die Zahnscheiben brauchen eine passende Nut und keine
              Bordscheiben.
            fr: La courroie suit son guide. Les poulies doivent avoir une gorge assortie, et pas de flasques.
            it: La cinghia segue la sua guida. Le pulegge richiedono una gola corrispondente e nessuna flangia.
        - when: known(span_frequency_hz)
          text:
            en: >-
              With the drive at rest, pluck the free span of {{ span_length_mm | figure(0) }} mm and tension it
              until the meter reads {{ span_frequency_hz | figure(1) }} Hz.
            nl: >-
              Tik bij stilstand het vrije part van {{ span_length_mm | figure(0) }} mm aan en span tot de meter
              {{ span_frequency_hz | figure(1) }} Hz aangeeft.
            de: >-
              Im Stillstand das freie Trum von {{ span_length_mm | figure(0) }} mm anschlagen und spannen, bis das
              Messgerät {{ span_frequency_hz | figure(1) }} Hz zeigt.
            fr: >-
              À l'arrêt, faire vibrer le brin libre de {{ span_length_mm | figure(0) }} mm et tendre jusqu'à lire
              {{ span_frequency_hz | figure(1) }} Hz sur l'appareil.
            it: >-
              A trasmissione ferma, far vibrare il ramo libero di {{ span_length_mm | figure(0) }} mm e tendere
              finché lo strumento indica {{ span_frequency_hz | figure(1) }} Hz.
        - when: known(span_frequency_hz) and known(estimated_mass_kg_m)
          text:
            en: The frequency rests on an estimated mass of {{ estimated_mass_kg_m }} kg/m.
            nl: De frequentie berust op een geschatte massa van {{ estimated_mass_kg_m }} kg/m.
            de: Die Frequenz beruht auf einer geschätzten Masse von {{ estimated_mass_kg_m }} kg/m.
            fr: La fréquence repose sur une masse estimée de {{ estimated_mass_kg_m }} kg/m.
            it: La frequenza si basa su una massa stimata di {{ estimated_mass_kg_m }} kg/m.
        - when: known(span_frequency_hz) and double_sided and not given(belt_mass_kg_m)
          text:
            en: >-
              The mass is that of a belt with teeth on one side, so this frequency sets the tension too high. Weigh
              the belt and give its mass per metre.
            nl: >-
              De massa is die van een enkelzijdig vertande riem, zodat deze frequentie een te hoge spanning geeft.
              Weeg de riem en geef de massa per meter op.
            de: >-
              Die Masse gilt für einen einseitig verzahnten Riemen, diese Frequenz spannt ihn daher zu stark. Riemen
              wiegen und Masse je Meter angeben.
            fr: >-
              La masse est celle d'une courroie à simple denture : cette fréquence donne une tension trop forte. Peser
              la courroie et indiquer sa masse par mètre.
            it: >-
              La massa è quella di una cinghia a dentatura singola: questa frequenza dà una tensione eccessiva. Pesare
              la cinghia e indicarne la massa al metro.
    conditions:
      title:
        en: Conditions of use
        nl: Gebruiksvoorwaarden
        de: Einsatzbedingungen
        fr: Conditions d'utilisation
        it: Condizioni d'impiego
      show: [min_temperature_c, max_temperature_c, food_contact, exposure, resistant_up_to_c,
        usable_min_temperature_c, usable_max_temperature_c, usable_pulley_teeth, smallest_suitable_teeth,
        min_inner_idler_mm, min_back_idler_mm, coating_min_diameter_mm]
      notes:
        - when: not has_temperature
          text:
            en: No temperature was given. Near the ends of this range, have the use checked.
            nl: Er is geen temperatuur opgegeven. Laat gebruik nabij de grenzen van dit bereik controleren.
            de: Es ist keine Temperatur angegeben. Nahe den Grenzen dieses Bereichs den Einsatz prüfen lassen.
            fr: Aucune température n'est indiquée. Près des limites de cette plage, faire vérifier l'emploi.
            it: >-
              Non è indicata una temperatura. Vicino ai limiti di questo intervallo, far verificare l'impiego.
        - when: given(pulley_teeth) and (given(coating) or has_flights)
          text:
            en: Checked for the pulleys on this sheet. A smaller pulley needs a new check.
            nl: Gecontroleerd voor de poelies op dit blad. Een kleinere poelie vraagt een nieuwe controle.
            de: Geprüft für die Zahnscheiben auf diesem Blatt. Eine kleinere Scheibe erfordert eine neue Prüfung.
            fr: Contrôlé pour les poulies de cette fiche. Une poulie plus petite exige un nouveau contrôle.
            it: Verificato per le pulegge di questa scheda. Una puleggia più piccola richiede una nuova verifica.
    data_sheet:
      title:
        en: From a data sheet
        nl: Uit een datablad
        de: Aus einem Datenblatt
        fr: D'après une fiche technique
        it: Da una scheda tecnica
      show: [tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m, max_teeth_in_mesh]

# The range that belt, facing and coating all stand; the sheet states it even if no temperature was given.
values:
  usable_range:
    formula: temperature_ranges[temperature_grade]
    internal: true

  usable_min_temperature_c:
    label:
      en: Usable from
      nl: Bruikbaar vanaf
      de: Einsetzbar ab
      fr: Utilisable à partir de
      it: Utilizzabile da
    unit: °C
    formula: greatest(usable_range.min_temperature_c, facing_min_temperature_c, coating_min_temperature_c)
    internal: true

  usable_max_temperature_c:
    label:
      en: Usable up to
      nl: Bruikbaar tot
      de: Einsetzbar bis
      fr: Utilisable jusqu'à
      it: Utilizzabile fino a
    unit: °C
    formula: least(usable_range.max_temperature_c, facing_max_temperature_c, coating_max_temperature_c)
    internal: true

  # With a coating or flights, those decide; see smallest_suitable_teeth.
  usable_pulley_teeth:
    label:
      en: Fewest teeth on a pulley
      nl: Minste tanden op een poelie
      de: Mindestzähnezahl der Zahnscheiben
      fr: Minimum de dents par poulie
      it: Minimo di denti per puleggia
    when: not (given(coating) or has_flights)
    formula: greatest(min_pulley_teeth, min_reverse_teeth, min_linear_teeth, ceil(pi * facing_min_diameter_mm / pitch_mm))
    internal: true
