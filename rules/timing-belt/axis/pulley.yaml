# yaml-language-server: $schema=../../rules.schema.json
# The smallest pulley that is advised for an axis.
checks:
  linear-pulley:
    label:
      en: Pulley for a linear drive
      nl: Poelie voor een lineaire aandrijving
      de: Zahnscheibe für einen Linearantrieb
      fr: Poulie d'un entraînement linéaire
      it: Puleggia per un azionamento lineare
    when: known(min_linear_teeth)
    require: smallest_pulley_teeth >= min_linear_teeth
    severity: review
    source: Angst+Pfister manual 3.4
    about: [pulley_teeth, driven_teeth, speed_rpm, power_kw, torque_nm, mass_kg, acceleration_m_s2]
    message:
      en: >-
        The small pulley has {{ smallest_pulley_teeth }} teeth; for a linear drive with {{ profile }}, at least
        {{ min_linear_teeth }} are advised.
      nl: >-
        De kleine poelie heeft {{ smallest_pulley_teeth }} tanden; voor een lineaire aandrijving met {{ profile }}
        worden er minstens {{ min_linear_teeth }} aangeraden.
      de: >-
        Die kleine Zahnscheibe hat {{ smallest_pulley_teeth }} Zähne; für einen Linearantrieb mit {{ profile }} sind
        mindestens {{ min_linear_teeth }} empfohlen.
      fr: >-
        La petite poulie a {{ smallest_pulley_teeth }} dents ; pour un entraînement linéaire en {{ profile }}, il en
        est conseillé au moins {{ min_linear_teeth }}.
      it: >-
        La puleggia piccola ha {{ smallest_pulley_teeth }} denti; per un azionamento lineare con {{ profile }} se ne
        consigliano almeno {{ min_linear_teeth }}.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 20, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          guide: PTFE}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 19, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          guide: PTFE}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 19, speed_rpm: 800, torque_nm: 10}
      - fails: {designation: 50 ATL10/7300-M, pulley_teeth: 24, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          guide: PTFE}

values:
  min_linear_teeth:
    label:
      en: Fewest teeth for a linear drive
      nl: Minste tanden voor een lineaire aandrijving
      de: Mindestzähnezahl im Linearantrieb
      fr: Minimum de dents en entraînement linéaire
      it: Minimo di denti per un azionamento lineare
    internal: true
    when: has_load and has_axis and profile_row.family in ['AT', 'ATL']
    formula: >-
      drive_limits['fewest_linear_teeth_atl10'].value if profile == 'ATL10' else
      drive_limits['fewest_linear_teeth'].value
