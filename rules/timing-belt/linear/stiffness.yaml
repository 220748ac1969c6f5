# yaml-language-server: $schema=../../rules.schema.json
# The belt as a spring: softest with the load halfway along it, stiffest at the end of the stroke.
checks:
  resonance:
    label: {en: Resonance, nl: Resonantie, de: Resonanz, fr: Résonance, it: Risonanza}
    when: given(excitation_hz)
    require: >-
      excitation_hz <= (1 - resonance_margin_percent / 100) * natural_frequency_hz or excitation_hz >= (1 +
      resonance_margin_percent / 100) * highest_natural_frequency_hz
    severity: review
    source: Angst+Pfister manual 3.2, 3.3; the margin is a house rule
    about: [excitation_hz, mass_kg, width_mm]
    message:
      en: >-
        As the load moves, the natural frequency runs from {{ natural_frequency_hz | figure(1) }} to
        {{ highest_natural_frequency_hz | figure(1) }} Hz. The excitation of {{ excitation_hz }} Hz lies in that range
        or within {{ resonance_margin_percent }} % of it, so the drive may resonate.
      nl: >-
        Terwijl de last beweegt, loopt de eigenfrequentie van {{ natural_frequency_hz | figure(1) }} tot
        {{ highest_natural_frequency_hz | figure(1) }} Hz. De excitatie van {{ excitation_hz }} Hz ligt in dat bereik of
        binnen {{ resonance_margin_percent }} % ervan; de aandrijving kan resoneren.
      de: >-
        Während die Last fährt, reicht die Eigenfrequenz von {{ natural_frequency_hz | figure(1) }} bis
        {{ highest_natural_frequency_hz | figure(1) }} Hz. Die Erregung von {{ excitation_hz }} Hz liegt in diesem
        Bereich oder höchstens {{ resonance_margin_percent }} % daneben; der Antrieb kann in Resonanz geraten.
      fr: >-
        Pendant le déplacement, la fréquence propre va de {{ natural_frequency_hz | figure(1) }} à
        {{ highest_natural_frequency_hz | figure(1) }} Hz. L'excitation de {{ excitation_hz }} Hz est dans cette plage
        ou à moins de {{ resonance_margin_percent }} % : une résonance est possible.
      it: >-
        Mentre il carico si sposta, la frequenza propria va da {{ natural_frequency_hz | figure(1) }} a
        {{ highest_natural_frequency_hz | figure(1) }} Hz. L'eccitazione di {{ excitation_hz }} Hz cade in questo campo
        o entro il {{ resonance_margin_percent }} %: è possibile una risonanza.
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 19}
        values: {natural_frequency_hz: 24.3, highest_natural_frequency_hz: 106.9}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 20}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 128}
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 129}
      # A welded belt stretches 2 mm/m at its limit. No margin puts the slide past the middle.
      - passes: {designation: 50 T10/4300 V, layout: linear, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30,
          friction: 0.3, acceleration_m_s2: 1, cord_limit_n: 2000, end_margin_mm: 3000, excitation_hz: 1}
        values: {specific_spring_rate_n: 1000000, nearest_position_mm: 2150}

values:
  # At its permitted force a belt stretches 4 mm/m, a welded one 2 mm/m.
  specific_spring_rate_n:
    label:
      en: Specific spring rate
      nl: Specifieke veerconstante
      de: Spezifische Federrate
      fr: Raideur spécifique
      it: Rigidezza specifica
    unit: N
    when: has_linear_load or (has_movable and is_tensioned)
    formula: (500 if construction == 'welded' else 250) * permitted_cord_force_n
    source: Angst+Pfister manual 4.6

  elongation_mm:
    label:
      en: Elongation under pretension
      nl: Rek door de voorspanning
      de: Dehnung durch Vorspannung
      fr: Allongement sous précontrainte
      it: Allungamento da pretensionamento
    unit: mm
    when: has_linear_load or (has_movable and is_tensioned)
    formula: pretension_n * length_mm / specific_spring_rate_n
    source: Angst+Pfister manual 3.2

  lowest_spring_rate_n_mm:
    label:
      en: Lowest spring rate
      nl: Laagste veerconstante
      de: Kleinste Federrate
      fr: Raideur minimale
      it: Rigidezza minima
    unit: N/mm
    when: has_linear_load
    formula: 4 * specific_spring_rate_n / length_mm
    source: Angst+Pfister manual 3.2

  nearest_position_mm:
    unit: mm
    internal: true
    when: has_linear_load
    formula: min(first(end_margin_mm, driving_diameter_mm), length_mm / 2)

  highest_spring_rate_n_mm:
    label:
      en: Highest spring rate
      nl: Hoogste veerconstante
      de: Grösste Federrate
      fr: Raideur maximale
      it: Rigidezza massima
    unit: N/mm
    when: has_linear_load
    formula: specific_spring_rate_n * length_mm / (nearest_position_mm * (length_mm - nearest_position_mm))
    source: Angst+Pfister manual 3.3

  natural_frequency_hz:
    label:
      en: Lowest natural frequency
      nl: Laagste eigenfrequentie
      de: Tiefste Eigenfrequenz
      fr: Fréquence propre la plus basse
      it: Frequenza propria minima
    unit: Hz
    when: given(mass_kg)
    formula: sqrt(lowest_spring_rate_n_mm * 1000 / mass_per_belt_kg) / (2 * pi)
    source: Angst+Pfister manual 3.2

  highest_natural_frequency_hz:
    label:
      en: Highest natural frequency
      nl: Hoogste eigenfrequentie
      de: Höchste Eigenfrequenz
      fr: Fréquence propre la plus haute
      it: Frequenza propria massima
    unit: Hz
    when: given(mass_kg)
    formula: sqrt(highest_spring_rate_n_mm * 1000 / mass_per_belt_kg) / (2 * pi)
    source: Angst+Pfister manual 3.3

  resonance_margin_percent:
    internal: true
    when: given(excitation_hz)
    formula: drive_limits['resonance_margin_percent'].value
