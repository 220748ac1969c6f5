# yaml-language-server: $schema=../rules.schema.json
# A band that is pulled at an angle bends where it leaves its clamp.
values:
  min_clamp_radius_mm:
    label:
      en: Least clamp radius
      nl: Kleinste afrondingsstraal
      de: Kleinster Radius der Klemme
      fr: Rayon minimal de la mâchoire
      it: Raggio minimo del morsetto
    unit: mm
    when: edge_stress_n_mm2 < allowable_stress_n_mm2
    formula: thickness_mm * modulus_n_mm2 / (2 * (allowable_stress_n_mm2 - edge_stress_n_mm2))
    source: Reker, clamping
  # Rounded up, so that the figure in a message passes when it is typed in.
  safe_clamp_radius_mm: {formula: ceil(100 * min_clamp_radius_mm) / 100, internal: true}
  clamp_bending_stress_n_mm2:
    label:
      en: Bending stress at a sharp clamp
      nl: Buigspanning bij een scherpe klem
      de: Biegespannung an scharfer Klemme
      fr: Contrainte de flexion sur arête vive
      it: Tensione di flessione su spigolo vivo
    unit: N/mm²
    formula: radians(pull_angle_deg) * sqrt(3 * modulus_n_mm2 * tensile_stress_n_mm2)
    source: Reker, clamping
  sharp_clamp_stress_n_mm2:
    label:
      en: Total stress at a sharp clamp
      nl: Totale spanning bij een scherpe klem
      de: Gesamtspannung an scharfer Klemme
      fr: Contrainte totale sur arête vive
      it: Tensione totale su spigolo vivo
    unit: N/mm²
    when: not given(clamp_radius_mm)
    formula: edge_stress_n_mm2 + clamp_bending_stress_n_mm2
    source: Reker, clamping and figure 9
  virtual_play_mm:
    label: {en: Virtual play, nl: Virtuele speling, de: Virtuelles Spiel, fr: Jeu virtuel, it: Gioco virtuale}
    unit: mm
    formula: thickness_mm * tensile_stress_n_mm2 ** 2 / (clamp_friction * modulus_n_mm2 * clamp_pressure_n_mm2)
    source: Reker, clamping

checks:
  clamp-radius:
    label:
      en: Rounding of the clamp
      nl: Afronding van de klem
      de: Rundung der Klemme
      fr: Arrondi de la mâchoire
      it: Raccordo del morsetto
    when: known(clamp_radius_mm)
    require: edge_stress_n_mm2 < allowable_stress_n_mm2 and clamp_radius_mm >= min_clamp_radius_mm
    severity: error
    source: Reker, clamping
    about: [clamp_radius_mm, thickness_mm, force_n, eccentricity_mm]
    message:
      en: >-
        A clamp radius of {{ clamp_radius_mm }} mm bends the band too sharply. {% if min_clamp_radius_mm %}It
        takes at least {{ safe_clamp_radius_mm }} mm.{% else %}The pull alone leaves no stress for
        bending.{% endif %}
      nl: >-
        Een afrondingsstraal van {{ clamp_radius_mm }} mm buigt de band te scherp. {% if min_clamp_radius_mm %}Er
        is minstens {{ safe_clamp_radius_mm }} mm nodig.{% else %}De trek alleen laat geen spanning over voor
        buiging.{% endif %}
      de: >-
        Ein Klemmenradius von {{ clamp_radius_mm }} mm biegt das Band zu scharf. {% if min_clamp_radius_mm %}Nötig
        sind mindestens {{ safe_clamp_radius_mm }} mm.{% else %}Schon der Zug lässt keine Spannung für die Biegung
        übrig.{% endif %}
      fr: >-
        Un rayon de mâchoire de {{ clamp_radius_mm }} mm plie trop le ruban. {% if min_clamp_radius_mm %}Il faut
        au moins {{ safe_clamp_radius_mm }} mm.{% else %}La traction seule ne laisse aucune marge pour la
        flexion.{% endif %}
      it: >-
        Un raggio del morsetto di {{ clamp_radius_mm }} mm piega troppo il nastro.
        {% if min_clamp_radius_mm %}Servono almeno {{ safe_clamp_radius_mm }} mm.{% else %}La sola trazione non
        lascia margine per la flessione.{% endif %}
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 240, clamp_radius_mm: 16}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 240, clamp_radius_mm: 15.9}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 640, clamp_radius_mm: 1000}
      # 2 mm off centre doubles the pull at the edge to 625 N/mm², so 0.08 × 200000 / (2 × 175) = 45.71 mm.
      - passes: {designation: 12 x 0.08, roller_diameter_mm: 400, allowable_stress_n_mm2: 800, force_n: 300,
          eccentricity_mm: 2, clamp_radius_mm: 45.72}
      - fails: {designation: 12 x 0.08, roller_diameter_mm: 400, allowable_stress_n_mm2: 800, force_n: 300,
          eccentricity_mm: 2, clamp_radius_mm: 45.71}

  clamp-angle:
    label:
      en: Pull angle at a sharp clamp
      nl: Trekhoek bij een scherpe klem
      de: Zugwinkel an scharfer Klemme
      fr: Angle de traction sur arête vive
      it: Angolo di trazione su spigolo vivo
    when: not given(clamp_radius_mm)
    require: sharp_clamp_stress_n_mm2 <= allowable_stress_n_mm2
    severity: error
    source: Reker, clamping
    about: [pull_angle_deg, force_n, eccentricity_mm]
    message:
      en: >-
        Pulled at {{ pull_angle_deg }}° over a sharp clamp, the band sees {{ sharp_clamp_stress_n_mm2 }} N/mm²,
        and {{ allowable_stress_n_mm2 }} N/mm² is allowed. {% if min_clamp_radius_mm %}Round the clamp to a radius
        of at least {{ safe_clamp_radius_mm }} mm.{% endif %}
      nl: >-
        Onder {{ pull_angle_deg }}° over een scherpe klem getrokken krijgt de band {{ sharp_clamp_stress_n_mm2 }}
        N/mm²; toelaatbaar is {{ allowable_stress_n_mm2 }} N/mm². {% if min_clamp_radius_mm %}Rond de klem af met
        een straal van minstens {{ safe_clamp_radius_mm }} mm.{% endif %}
      de: >-
        Unter {{ pull_angle_deg }}° über eine scharfe Klemme gezogen erfährt das Band
        {{ sharp_clamp_stress_n_mm2 }} N/mm²; zulässig sind {{ allowable_stress_n_mm2 }} N/mm².
        {% if min_clamp_radius_mm %}Runden Sie die Klemme mit mindestens {{ safe_clamp_radius_mm }} mm
        Radius.{% endif %}
      fr: >-
        Tiré à {{ pull_angle_deg }}° sur une arête vive, le ruban subit {{ sharp_clamp_stress_n_mm2 }} N/mm², pour
        {{ allowable_stress_n_mm2 }} N/mm² admissibles. {% if min_clamp_radius_mm %}Arrondissez la mâchoire à un
        rayon d'au moins {{ safe_clamp_radius_mm }} mm.{% endif %}
      it: >-
        Tirato a {{ pull_angle_deg }}° su uno spigolo vivo, il nastro subisce {{ sharp_clamp_stress_n_mm2 }}
        N/mm²; ne sono ammessi {{ allowable_stress_n_mm2 }}. {% if min_clamp_radius_mm %}Raccordare il morsetto
        con un raggio di almeno {{ safe_clamp_radius_mm }} mm.{% endif %}
    examples:
      # At a pull of 150 N/mm², the 650 that remain are used up at 650 / √(3 × 200000 × 150) rad = 3.926°.
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 120, pull_angle_deg: 3.92}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 120, pull_angle_deg: 3.93}
      # 2 mm off centre doubles the pull at the edge to 250 N/mm²; 550 / √(3 × 200000 × 125) rad = 3.639°.
      - passes: {designation: 12 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 120,
          eccentricity_mm: 2, pull_angle_deg: 3.63}
      - fails: {designation: 12 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 120,
          eccentricity_mm: 2, pull_angle_deg: 4.2}
        values: {sharp_clamp_stress_n_mm2: 884.8}

  clamp-play:
    label:
      en: Figures for the play in the clamp
      nl: Gegevens voor de speling in de klem
      de: Angaben für das Spiel in der Klemme
      fr: Données pour le jeu dans la mâchoire
      it: Dati per il gioco nel morsetto
    reported_as: input-not-used
    when: given(clamp_friction, clamp_pressure_n_mm2)
    require: given(clamp_friction) and given(clamp_pressure_n_mm2)
    severity: note
    source: House rule
    about: [clamp_friction, clamp_pressure_n_mm2]
    message:
      en: >-
        The play in the clamp is not calculated: that needs the
        {% if clamp_friction %}pressure{% else %}friction{% endif %} in the clamp as well.
      nl: >-
        De speling in de klem is niet berekend: daarvoor is ook de {% if clamp_friction %}klemdruk{% else %}wrijving
        in de klem{% endif %} nodig.
      de: >-
        Das Spiel in der Klemme ist nicht berechnet: Dazu braucht es auch {% if clamp_friction %}den
        Klemmdruck{% else %}die Reibung in der Klemme{% endif %}.
      fr: >-
        Le jeu dans la mâchoire n'est pas calculé : il faut aussi {% if clamp_friction %}la pression de
        serrage{% else %}le frottement dans la mâchoire{% endif %}.
      it: >-
        Il gioco nel morsetto non è calcolato: serve anche {% if clamp_friction %}la pressione di
        serraggio{% else %}l'attrito nel morsetto{% endif %}.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          clamp_friction: 0.2, clamp_pressure_n_mm2: 80}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          clamp_friction: 0.2}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          clamp_pressure_n_mm2: 80}
