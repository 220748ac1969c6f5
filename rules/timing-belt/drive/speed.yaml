# yaml-language-server: $schema=../../rules.schema.json
# The highest power and speeds of each profile.
checks:
  max-power:
    label:
      en: Highest power
      nl: Hoogste vermogen
      de: Höchste Leistung
      fr: Puissance maximale
      it: Potenza massima
    # A listed profile with an empty cell has no limit; a profile that is not listed has no data.
    when: has_motor_load and (known(max_power_kw) or selection_profile not in selection)
    require: power_per_belt_kw <= max_power_kw
    severity: error
    source: Angst+Pfister manual 2.2
    about: [power_kw, torque_nm, profile]
    message:
      en: "{{ power_per_belt_kw }} kW is over the {{ max_power_kw }} kW that {{ profile }} is meant for."
      nl: "{{ power_per_belt_kw }} kW is meer dan de {{ max_power_kw }} kW waarvoor {{ profile }} bedoeld is."
      de: "{{ power_per_belt_kw }} kW liegt über den {{ max_power_kw }} kW, für die {{ profile }} vorgesehen ist."
      fr: "{{ power_per_belt_kw }} kW dépasse les {{ max_power_kw }} kW pour lesquels le profil {{ profile }} est prévu."
      it: "{{ power_per_belt_kw }} kW supera i {{ max_power_kw }} kW per cui è previsto il profilo {{ profile }}."
    examples:
      - passes: {designation: 100 T5/1000, pulley_teeth: 40, power_kw: 5, speed_rpm: 3000}
      - fails: {designation: 100 T5/1000, pulley_teeth: 40, power_kw: 5.1, speed_rpm: 3000}
      - fails: {designation: 100 T5/1000, pulley_teeth: 40, torque_nm: 16, speed_rpm: 3000}
      - passes: {designation: 150 AT20/4000, pulley_teeth: 40, power_kw: 250, speed_rpm: 2000}
      - fails: {designation: 100 TK5/1000, pulley_teeth: 40, power_kw: 5.1, speed_rpm: 3000}
      - no_data: {designation: 50 ATN10/1000, pulley_teeth: 40, power_kw: 1, speed_rpm: 3000}

  # The limit is on rated power. A mass takes its power only at the end of accelerating, so it gets a note.
  peak-power:
    label:
      en: Highest power for the mass
      nl: Hoogste vermogen voor de massa
      de: Höchste Leistung für die Masse
      fr: Puissance maximale pour la masse
      it: Potenza massima per la massa
    when: given(mass_kg) and not has_motor_load
    require: required_power_kw <= max_power_kw * sharing_belts
    severity: note
    internal: true
    source: House rule
    about: [mass_kg, acceleration_m_s2, speed_rpm, profile]
    message:
      en: >-
        Moving this mass takes up to {{ required_power_kw }} kW; {{ profile }} is meant for a rated power of
        {{ max_power_kw }} kW at most.
      nl: >-
        Deze massa vraagt tot {{ required_power_kw }} kW; {{ profile }} is bedoeld voor een nominaal vermogen van
        hoogstens {{ max_power_kw }} kW.
      de: >-
        Diese Masse braucht bis zu {{ required_power_kw }} kW; {{ profile }} ist für höchstens {{ max_power_kw }} kW
        Nennleistung vorgesehen.
      fr: >-
        Cette masse demande jusqu'à {{ required_power_kw }} kW ; le profil {{ profile }} est prévu pour une puissance
        nominale de {{ max_power_kw }} kW au plus.
      it: >-
        Questa massa richiede fino a {{ required_power_kw }} kW; il profilo {{ profile }} è previsto per una potenza
        nominale massima di {{ max_power_kw }} kW.
    examples:
      # 10 m/s and 9.81 N of friction a kilogram reach 5 kW at 50.97 kg.
      - passes: {designation: 100 T5/5000-M, pulley_teeth: 40, speed_rpm: 3000, mass_kg: 50.9, acceleration_m_s2: 0,
          friction: 1}
      - fails: {designation: 100 T5/5000-M, pulley_teeth: 40, speed_rpm: 3000, mass_kg: 51, acceleration_m_s2: 0,
          friction: 1}

  max-speed:
    label:
      en: Highest rotational speed
      nl: Hoogste toerental
      de: Höchste Drehzahl
      fr: Vitesse de rotation maximale
      it: Numero di giri massimo
    when: has_speed
    # Without a pulley, the driving speed alone can break the limit, but never pass it.
    require: speed_rpm <= max_speed_rpm and speed_rpm * pulley_teeth / smallest_pulley_teeth <= max_speed_rpm
    severity: error
    source: Angst+Pfister manual 2.2
    about: [speed_rpm, travel_speed_m_s, pulley_teeth, driven_teeth]
    message:
      en: >-
        The small pulley turns at {{ small_pulley_rpm | figure(1) }} rpm; the limit for {{ profile }} is
        {{ max_speed_rpm }} rpm.
      nl: >-
        De kleine poelie draait {{ small_pulley_rpm | figure(1) }} omw/min; de grens voor {{ profile }} is
        {{ max_speed_rpm }} omw/min.
      de: >-
        Die kleine Zahnscheibe dreht mit {{ small_pulley_rpm | figure(1) }} U/min; die Grenze für {{ profile }} ist
        {{ max_speed_rpm }} U/min.
      fr: >-
        La petite poulie tourne à {{ small_pulley_rpm | figure(1) }} tr/min ; la limite en {{ profile }} est de
        {{ max_speed_rpm }} tr/min.
      it: >-
        La puleggia piccola gira a {{ small_pulley_rpm | figure(1) }} giri/min; il limite per {{ profile }} è
        {{ max_speed_rpm }} giri/min.
    examples:
      - passes: {designation: 25 T5/1000, pulley_teeth: 20, speed_rpm: 10000}
      - fails: {designation: 25 T5/1000, speed_rpm: 10001}
      - fails: {designation: 25 T5/1000, pulley_teeth: 40, driven_teeth: 20, speed_rpm: 5001}
      - no_data: {designation: 25 ATN10/1000, pulley_teeth: 20, speed_rpm: 1000}

  max-belt-speed:
    label:
      en: Highest belt speed
      nl: Hoogste riemsnelheid
      de: Höchste Riemengeschwindigkeit
      fr: Vitesse linéaire maximale
      it: Velocità lineare massima
    when: has_speed
    require: belt_speed_m_s <= max_belt_speed_m_s
    severity: error
    source: Angst+Pfister manual 2.2
    about: [speed_rpm, travel_speed_m_s, pulley_teeth]
    message:
      en: The belt runs at {{ belt_speed_m_s }} m/s; the limit for {{ profile }} is {{ max_belt_speed_m_s }} m/s.
      nl: De riem loopt {{ belt_speed_m_s }} m/s; de grens voor {{ profile }} is {{ max_belt_speed_m_s }} m/s.
      de: >-
        Der Riemen läuft mit {{ belt_speed_m_s }} m/s; die Grenze für {{ profile }} ist {{ max_belt_speed_m_s }} m/s.
      fr: >-
        La courroie défile à {{ belt_speed_m_s }} m/s ; la limite en {{ profile }} est de {{ max_belt_speed_m_s }}
        m/s.
      it: La cinghia scorre a {{ belt_speed_m_s }} m/s; il limite per {{ profile }} è {{ max_belt_speed_m_s }} m/s.
    examples:
      - passes: {designation: 50 AT10/2000, pulley_teeth: 60, speed_rpm: 6000}
        values: {belt_speed_m_s: 60}
      - fails: {designation: 50 AT10/2000, pulley_teeth: 60, speed_rpm: 6001}
      - fails: {designation: 50 AT10/2000, travel_speed_m_s: 60.1}
      - no_data: {designation: 25 ATN10/1000, pulley_teeth: 40, speed_rpm: 1000}

  welded-speed:
    label:
      en: Speed of a welded belt
      nl: Snelheid van een gelaste riem
      de: Geschwindigkeit eines verschweissten Riemens
      fr: Vitesse d'une courroie soudée
      it: Velocità di una cinghia saldata
    when: (has_load or given(flight_load_n)) and has_speed and construction == 'welded'
    require: belt_speed_m_s <= max_welded_speed_m_s
    severity: review
    source: Optibelt ZRL p. 38
    about: [construction, speed_rpm, travel_speed_m_s]
    message:
      en: >-
        This welded belt runs at {{ belt_speed_m_s }} m/s under load; its makers go up to {{ max_welded_speed_m_s }}
        m/s. An endless belt has no joint.
      nl: >-
        Deze gelaste riem loopt belast met {{ belt_speed_m_s }} m/s; de fabrikanten gaan tot {{ max_welded_speed_m_s }}
        m/s. Een eindloze riem heeft geen las.
      de: >-
        Dieser verschweisste Riemen läuft unter Last mit {{ belt_speed_m_s }} m/s; die Hersteller gehen bis
        {{ max_welded_speed_m_s }} m/s. Ein endloser Riemen hat keine Verbindungsstelle.
      fr: >-
        Cette courroie soudée tourne en charge à {{ belt_speed_m_s }} m/s ; les fabricants vont jusqu'à
        {{ max_welded_speed_m_s }} m/s. Une courroie sans fin n'a pas de jonction.
      it: >-
        Questa cinghia saldata corre sotto carico a {{ belt_speed_m_s }} m/s; i produttori arrivano a
        {{ max_welded_speed_m_s }} m/s. Una cinghia continua non ha giunzione.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 2, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 2.1, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0}

values:
  has_speed:
    internal: true
    formula: given(speed_rpm, travel_speed_m_s)

  small_pulley_rpm:
    label:
      en: Speed of the small pulley
      nl: Toerental van de kleine poelie
      de: Drehzahl der kleinen Zahnscheibe
      fr: Vitesse de la petite poulie
      it: Giri della puleggia piccola
    unit: rpm
    when: has_speed
    formula: speed_rpm * pulley_teeth / smallest_pulley_teeth if given(pulley_teeth) else speed_rpm

  belt_speed_m_s:
    label:
      en: Belt speed
      nl: Riemsnelheid
      de: Riemengeschwindigkeit
      fr: Vitesse de la courroie
      it: Velocità della cinghia
    unit: m/s
    when: has_speed
    formula: >-
      travel_speed_m_s if given(travel_speed_m_s) and not given(pulley_teeth)
      else pulley_teeth * pitch_mm * speed_rpm / 60000
    source: Angst+Pfister manual 2.3

  rated_power_kw:
    label:
      en: Rated power of the drive
      nl: Nominaal vermogen van de aandrijving
      de: Nennleistung des Antriebs
      fr: Puissance nominale de la transmission
      it: Potenza nominale della trasmissione
    unit: kW
    when: has_motor_load
    formula: greatest(power_kw, entered(torque_nm) * speed_rpm / 9550)
    source: Angst+Pfister manual 2.3

  power_per_belt_kw:
    unit: kW
    internal: true
    formula: rated_power_kw / sharing_belts

  # A profile without limits of its own takes those of the one with the same tooth form.
  selection_profile:
    internal: true
    formula: profile if profile in selection else first(profile_row.rated_as, profile)

  max_power_kw:
    internal: true
    when: has_load
    formula: selection[selection_profile].max_power_kw

  max_speed_rpm:
    internal: true
    when: has_speed
    formula: selection[selection_profile].max_speed_rpm

  max_belt_speed_m_s:
    internal: true
    when: has_speed
    formula: selection[selection_profile].max_belt_speed_m_s

  max_welded_speed_m_s:
    unit: m/s
    internal: true
    when: has_speed
    formula: application_limits['max_welded_speed_m_s'].value
