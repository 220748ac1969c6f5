# yaml-language-server: $schema=../rules.schema.json
sheet:
  working: [highest_stress_n_mm2, stress_usage_percent, max_force_n, strongest_thickness_mm,
    min_radius_times_width_mm2, stiffness_n_mm, stiffest_thickness_mm, lift_off_angle_deg, creep_ratio]

  drawings:
    band:
      title:
        en: Band on its roller
        nl: Band op de rol
        de: Band auf der Rolle
        fr: Ruban sur son rouleau
        it: Nastro sul rullo
      when: known(roller_diameter_mm) and known(width_mm)
      note:
        en: >-
          From the side and from above. Dimensioned sizes are to scale, except the thickness. The wrap and the
          roller's width are schematic.
        nl: >-
          Zij- en bovenaanzicht. Bemate afmetingen zijn op schaal, behalve de dikte. De omspanning en de
          rolbreedte zijn schematisch.
        de: >-
          Von der Seite und von oben. Bemasste Grössen sind massstäblich, ausser der Dicke. Umschlingung und
          Rollenbreite sind schematisch.
        fr: >-
          Vues de côté et de dessus. Les dimensions cotées sont à l'échelle, sauf l'épaisseur. L'enroulement et la
          largeur du rouleau sont schématiques.
        it: >-
          Viste di lato e dall'alto. Le misure quotate sono in scala, salvo lo spessore. Avvolgimento e larghezza
          del rullo sono schematici.

  sections:
    band:
      title: {en: Band, nl: Band, de: Band, fr: Ruban, it: Nastro}
      show: [width_mm, thickness_mm, length_mm, allowable_stress_n_mm2, modulus_n_mm2, aim, best_thickness_mm]
    drive:
      title: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
      show: [roller_diameter_mm, force_n, eccentricity_mm, free_length_mm, travel_mm, torque_nm]
    strength:
      title: {en: Strength, nl: Sterkte, de: Festigkeit, fr: Résistance, it: Resistenza}
      show: [bending_stress_n_mm2, tensile_stress_n_mm2, highest_stress_n_mm2, stress_usage_percent, max_force_n,
        strongest_thickness_mm]
    stiffness:
      title:
        en: Stiffness and accuracy
        nl: Stijfheid en nauwkeurigheid
        de: Steifigkeit und Genauigkeit
        fr: Raideur et précision
        it: Rigidezza e precisione
      show: [tensile_stiffness_n_mm, straightening_stiffness_n_mm, stiffness_n_mm, stiffest_thickness_mm,
        lift_off_angle_deg, creep_ratio]
    clamp:
      title: {en: Clamp, nl: Inklemming, de: Einspannung, fr: Serrage, it: Serraggio}
      show: [pull_angle_deg, clamp_radius_mm, min_clamp_radius_mm, sharp_clamp_stress_n_mm2, clamp_friction,
        clamp_pressure_n_mm2, clamp_length_mm, slip_length_mm, virtual_play_mm]
    pins:
      title: {en: Pin wheel, nl: Pennenwiel, de: Stiftrad, fr: Roue à picots, it: Ruota a perni}
      show: [pin_count, pin_stiffness_n_mm, wheel_friction, wrap_angle_deg, pin_play_mm]
