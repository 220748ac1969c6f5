# yaml-language-server: $schema=../../rules.schema.json
# An axis or a conveyor that holds its load up.
checks:
  lifting:
    label:
      en: Holding the load
      nl: De last vasthouden
      de: Halten der Last
      fr: Maintien de la charge
      it: Tenuta del carico
    when: given(incline_deg) and known(holding_torque_nm)
    require: not is_steep
    severity: note
    source: House rule
    about: [incline_deg, mass_kg]
    message:
      en: >-
        At rest, a brake must hold {{ holding_torque_nm | figure(1) }} Nm at the driving pulley. If the belt breaks, the
        load drops: where that can do harm, it needs a separate safeguard.
      nl: >-
        In stilstand moet een rem {{ holding_torque_nm | figure(1) }} Nm aan de aandrijfpoelie houden. Bij riembreuk
        valt de last: waar dat schade kan geven, is een aparte beveiliging nodig.
      de: >-
        Im Stillstand muss eine Bremse {{ holding_torque_nm | figure(1) }} Nm an der Antriebsscheibe halten. Reisst der
        Riemen, fällt die Last: Wo das Schaden anrichten kann, braucht es eine eigene Sicherung.
      fr: >-
        À l'arrêt, un frein doit retenir {{ holding_torque_nm | figure(1) }} Nm à la poulie motrice. Si la courroie
        casse, la charge tombe : là où c'est dangereux, il faut une sécurité distincte.
      it: >-
        Da fermo, un freno deve tenere {{ holding_torque_nm | figure(1) }} Nm alla puleggia motrice. Se la cinghia si
        rompe, il carico cade: dove può causare danni serve una sicurezza separata.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 100,
          acceleration_m_s2: 1, friction: 0, incline_deg: 30}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 100,
          acceleration_m_s2: 1, friction: 0, incline_deg: -90}
        values: {holding_torque_nm: 46.8}

  lifting-reserve:
    label:
      en: Reserve in the teeth for lifting
      nl: Reserve in de tanden bij heffen
      de: Reserve der Zähne beim Heben
      fr: Réserve des dents en levage
      it: Riserva dei denti nel sollevamento
    reported_as: tooth-reserve
    when: has_axis and is_steep
    unless: [pulley-clearance, tooth-shear, tooth-shear-no-mesh]
    require: has_tooth_reserve
    no_data: ignore
    severity: error
    source: Optibelt rubber manual p. 40
    about: [width_mm, mass_kg, incline_deg, power_kw, torque_nm, inertia_kg_m2, external_force_n, pretension_n,
      pulley_teeth, belt_count]
    message:
      en: >-
        A belt that lifts needs the full reserve in its teeth: a width of {{ safe_width_mm }} mm, not {{ width_mm }} mm.
      nl: >-
        Een riem die heft, heeft de volle reserve in de tanden nodig: {{ safe_width_mm }} mm breedte, niet
        {{ width_mm }} mm.
      de: >-
        Ein Riemen, der hebt, braucht die volle Reserve der Zähne: {{ safe_width_mm }} mm Breite statt {{ width_mm }}
        mm.
      fr: >-
        Une courroie de levage demande toute la réserve des dents : une largeur de {{ safe_width_mm }} mm, et non
        {{ width_mm }} mm.
      it: >-
        Una cinghia che solleva richiede tutta la riserva dei denti: una larghezza di {{ safe_width_mm }} mm, non
        {{ width_mm }} mm.
    examples:
      - passes: {designation: 32 AT10/7300-M, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 100,
          acceleration_m_s2: 1, friction: 0, incline_deg: 90}
      - fails: {designation: 25 AT10/7300-M, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 100,
          acceleration_m_s2: 1, friction: 0, incline_deg: 90}

  welded-lift:
    label:
      en: Hanging load on a welded belt
      nl: Hangende last aan een gelaste riem
      de: Hängende Last an einem verschweissten Riemen
      fr: Charge suspendue à une courroie soudée
      it: Carico sospeso a una cinghia saldata
    when: given(incline_deg) and given(mass_kg) and construction == 'welded'
    unless: [goods-slip]
    require: not is_steep if has_axis else abs(incline_deg) <= application_limits['hanging_over_deg'].value
    severity: review
    source: House rule
    about: [construction, incline_deg, mass_kg]
    message:
      en: >-
        The load hangs from a welded belt, whose cords are cut at the joint: if the weld fails, the load drops. Have
        this approved, or take an endless belt or a clamped open one.
      nl: >-
        De last hangt aan een gelaste riem, waarvan de koorden bij de las onderbroken zijn: begeeft de las het, dan valt
        de last. Laat dit goedkeuren, of neem een eindloze riem of een geklemde open riem.
      de: >-
        Die Last hängt an einem verschweissten Riemen, dessen Zugträger an der Schweissstelle unterbrochen sind: Versagt
        sie, fällt die Last. Lassen Sie dies freigeben, oder nehmen Sie einen endlosen Riemen oder geklemmte Meterware.
      fr: >-
        La charge pend à une courroie soudée, dont les câbles sont coupés à la jonction : si la soudure cède, la charge
        tombe. Faites-le approuver, ou prenez une courroie sans fin ou une courroie ouverte bridée.
      it: >-
        Il carico è appeso a una cinghia saldata, i cui cavi sono interrotti nella giunzione: se la saldatura cede, il
        carico cade. Farlo approvare, oppure scegliere una cinghia continua o una aperta fissata con piastre.
    examples:
      - passes: {designation: 50 AT10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 20,
          acceleration_m_s2: 1, friction: 0.1, travel_mm: 1000, incline_deg: 30}
      - fails: {designation: 50 AT10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 20, acceleration_m_s2: 1,
          friction: 0.1, travel_mm: 1000, incline_deg: -31}
      - passes: {designation: 50 AT10/4300, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 20, acceleration_m_s2: 1,
          friction: 0.1, travel_mm: 1000, incline_deg: 90}
      # On a conveyor, the bed bears much of the goods until it is nearly upright.
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, incline_deg: 60, flight_count: 43, flight_thickness_mm: 8, flight_height_mm: 20}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, incline_deg: 61, flight_count: 43, flight_thickness_mm: 8, flight_height_mm: 20}

values:
  is_steep:
    internal: true
    formula: given(incline_deg) and has_linear_load and abs(incline_deg) > application_limits['lifting_over_deg'].value

  holding_torque_nm:
    label: {en: Holding torque, nl: Houdkoppel, de: Haltemoment, fr: Couple de maintien, it: Coppia di tenuta}
    unit: Nm
    when: given(mass_kg) and is_steep
    formula: sharing_belts * lifting_force_n * driving_diameter_mm / 2000
    source: House rule
