# yaml-language-server: $schema=../rules.schema.json
# A pulled band slips over the first stretch of its clamp. The clamp must be longer than that.
checks:
  clamp-slip:
    label:
      en: Length of the clamp
      nl: Lengte van de klem
      de: Länge der Klemme
      fr: Longueur de la mâchoire
      it: Lunghezza del morsetto
    when: known(clamp_length_mm)
    unless: [clamp-pull-out]
    require: clamp_length_mm >= slip_length_mm
    severity: review
    source: Reker, clamping
    about: [clamp_length_mm, clamp_pressure_n_mm2, clamp_friction, force_n]
    message:
      en: >-
        The band slips over {{ safe_slip_length_mm }} mm, and the clamp is {{ clamp_length_mm }} mm long. It may creep;
        take a longer clamp or more pressure.
      nl: >-
        De band slipt over {{ safe_slip_length_mm }} mm en de klem is {{ clamp_length_mm }} mm lang. Hij kan gaan
        kruipen; neem een langere klem of meer druk.
      de: >-
        Das Band gleitet auf {{ safe_slip_length_mm }} mm, die Klemme ist {{ clamp_length_mm }} mm lang. Es kann
        wandern; wählen Sie eine längere Klemme oder mehr Druck.
      fr: >-
        Le ruban glisse sur {{ safe_slip_length_mm }} mm et la mâchoire mesure {{ clamp_length_mm }} mm. Il peut se
        déplacer ; allongez la mâchoire ou serrez davantage.
      it: >-
        Il nastro slitta per {{ safe_slip_length_mm }} mm e il morsetto è lungo {{ clamp_length_mm }} mm. Può spostarsi;
        allungare il morsetto o serrare di più.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          clamp_friction: 0.2, clamp_pressure_n_mm2: 80, clamp_length_mm: 2}
        values: {slip_length_mm: 2}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          clamp_friction: 0.2, clamp_pressure_n_mm2: 80, clamp_length_mm: 1.99}

  # Friction on both faces balances the pull over a quarter of the slip length.
  clamp-pull-out:
    label:
      en: The clamp holds the band
      nl: De klem houdt de band
      de: Die Klemme hält das Band
      fr: La mâchoire retient le ruban
      it: Il morsetto trattiene il nastro
    reported_as: clamp-slip
    when: known(clamp_length_mm)
    require: clamp_length_mm >= slip_length_mm / 4
    severity: error
    source: House rule
    about: [clamp_length_mm, clamp_pressure_n_mm2, clamp_friction, force_n]
    message:
      en: >-
        The band pulls out of a clamp of {{ clamp_length_mm }} mm. At this pressure, make it {{ safe_slip_length_mm }}
        mm long.
      nl: >-
        De band trekt uit een klem van {{ clamp_length_mm }} mm. Maak die bij deze druk {{ safe_slip_length_mm }} mm
        lang.
      de: >-
        Das Band zieht sich aus einer Klemme von {{ clamp_length_mm }} mm. Bei diesem Druck sollte sie
        {{ safe_slip_length_mm }} mm lang sein.
      fr: >-
        Le ruban s'arrache d'une mâchoire de {{ clamp_length_mm }} mm. À cette pression, donnez-lui
        {{ safe_slip_length_mm }} mm.
      it: >-
        Il nastro si sfila da un morsetto di {{ clamp_length_mm }} mm. Con questa pressione servono
        {{ safe_slip_length_mm }} mm.
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          clamp_friction: 0.2, clamp_pressure_n_mm2: 80, clamp_length_mm: 0.5}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 160,
          clamp_friction: 0.2, clamp_pressure_n_mm2: 80, clamp_length_mm: 0.4}

values:
  slip_length_mm:
    label: {en: Slip length, nl: Sliplengte, de: Gleitlänge, fr: Longueur de glissement, it: Lunghezza di slittamento}
    unit: mm
    formula: 2 * thickness_mm * tensile_stress_n_mm2 / (clamp_friction * clamp_pressure_n_mm2)
    source: Reker, clamping

  safe_slip_length_mm:
    unit: mm
    internal: true
    formula: ceil(100 * slip_length_mm) / 100
