# yaml-language-server: $schema=../rules.schema.json
# Inputs that cannot be meant as they are given.
values:
  lowest_modulus_n_mm2:
    unit: N/mm²
    internal: true
    formula: steel_ranges['modulus'].lowest_n_mm2
  highest_modulus_n_mm2:
    unit: N/mm²
    internal: true
    formula: steel_ranges['modulus'].highest_n_mm2
  lowest_allowable_n_mm2:
    unit: N/mm²
    internal: true
    formula: steel_ranges['allowable stress'].lowest_n_mm2
  highest_allowable_n_mm2:
    unit: N/mm²
    internal: true
    formula: steel_ranges['allowable stress'].highest_n_mm2
  torque_force_n:
    label:
      en: Force that the torque needs
      nl: Kracht die het koppel vraagt
      de: Für das Drehmoment nötige Kraft
      fr: Force requise par le couple
      it: Forza richiesta dalla coppia
    unit: N
    internal: true
    formula: 1000 * torque_nm / roller_radius_mm

checks:
  band-modulus:
    label:
      en: A modulus of steel
      nl: Een modulus van staal
      de: Ein Modul von Stahl
      fr: Un module d'acier
      it: Un modulo da acciaio
    require: lowest_modulus_n_mm2 <= modulus_n_mm2 <= highest_modulus_n_mm2
    severity: question
    source: House rule
    about: [modulus_n_mm2]
    message:
      en: >-
        A modulus of {{ modulus_n_mm2 }} N/mm² is far from any steel's ({{ lowest_modulus_n_mm2 }} to
        {{ highest_modulus_n_mm2 }} N/mm²). Is it in another unit? 1 GPa is 1000 N/mm².
      nl: >-
        Een elasticiteitsmodulus van {{ modulus_n_mm2 }} N/mm² past bij geen enkel staal ({{ lowest_modulus_n_mm2 }}
        tot {{ highest_modulus_n_mm2 }} N/mm²). Is het een andere eenheid? 1 GPa is 1000 N/mm².
      de: >-
        Ein Elastizitätsmodul von {{ modulus_n_mm2 }} N/mm² passt zu keinem Stahl ({{ lowest_modulus_n_mm2 }} bis
        {{ highest_modulus_n_mm2 }} N/mm²). Ist eine andere Einheit gemeint? 1 GPa sind 1000 N/mm².
      fr: >-
        Un module de {{ modulus_n_mm2 }} N/mm² ne correspond à aucun acier ({{ lowest_modulus_n_mm2 }} à
        {{ highest_modulus_n_mm2 }} N/mm²). Est-ce une autre unité ? 1 GPa vaut 1000 N/mm².
      it: >-
        Un modulo di {{ modulus_n_mm2 }} N/mm² non corrisponde a nessun acciaio (da {{ lowest_modulus_n_mm2 }} a
        {{ highest_modulus_n_mm2 }} N/mm²). È in un'altra unità? 1 GPa vale 1000 N/mm².
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          modulus_n_mm2: 210000}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          modulus_n_mm2: 210}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          modulus_n_mm2: 2100000}

  band-allowable-stress:
    label:
      en: An allowable stress of steel
      nl: Een toelaatbare spanning van staal
      de: Eine zulässige Spannung von Stahl
      fr: Une contrainte admissible d'acier
      it: Una tensione ammissibile da acciaio
    require: lowest_allowable_n_mm2 <= allowable_stress_n_mm2 <= highest_allowable_n_mm2
    severity: question
    source: House rule
    about: [allowable_stress_n_mm2]
    message:
      en: >-
        An allowable stress of {{ allowable_stress_n_mm2 }} N/mm² is far from any steel's
        ({{ lowest_allowable_n_mm2 }} to {{ highest_allowable_n_mm2 }} N/mm²). Is it in another unit? 1 GPa is 1000
        N/mm².
      nl: >-
        Een toelaatbare spanning van {{ allowable_stress_n_mm2 }} N/mm² past bij geen enkel staal
        ({{ lowest_allowable_n_mm2 }} tot {{ highest_allowable_n_mm2 }} N/mm²). Is het een andere eenheid? 1 GPa is
        1000 N/mm².
      de: >-
        Eine zulässige Spannung von {{ allowable_stress_n_mm2 }} N/mm² passt zu keinem Stahl
        ({{ lowest_allowable_n_mm2 }} bis {{ highest_allowable_n_mm2 }} N/mm²). Ist eine andere Einheit gemeint? 1 GPa
        sind 1000 N/mm².
      fr: >-
        Une contrainte admissible de {{ allowable_stress_n_mm2 }} N/mm² ne correspond à aucun acier
        ({{ lowest_allowable_n_mm2 }} à {{ highest_allowable_n_mm2 }} N/mm²). Est-ce une autre unité ? 1 GPa vaut 1000
        N/mm².
      it: >-
        Una tensione ammissibile di {{ allowable_stress_n_mm2 }} N/mm² non corrisponde a nessun acciaio (da
        {{ lowest_allowable_n_mm2 }} a {{ highest_allowable_n_mm2 }} N/mm²). È in un'altra unità? 1 GPa vale 1000
        N/mm².
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 0.8, force_n: 100}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 116000, force_n: 100}

  band-section:
    label:
      en: Wider than thick
      nl: Breder dan dik
      de: Breiter als dick
      fr: Plus large qu'épais
      it: Più largo che spesso
    reported_as: conflicting-input
    require: thickness_mm <= width_mm
    severity: question
    source: House rule
    about: [thickness_mm, width_mm]
    message:
      en: The band is {{ thickness_mm }} mm thick and only {{ width_mm }} mm wide. Were the two swapped?
      nl: De band is {{ thickness_mm }} mm dik en maar {{ width_mm }} mm breed. Zijn de twee verwisseld?
      de: Das Band ist {{ thickness_mm }} mm dick und nur {{ width_mm }} mm breit. Wurden die Masse vertauscht?
      fr: >-
        Le ruban est épais de {{ thickness_mm }} mm et large de {{ width_mm }} mm seulement. Les deux ont-ils été
        inversés ?
      it: Il nastro è spesso {{ thickness_mm }} mm e largo solo {{ width_mm }} mm. Le due misure sono state scambiate?
    examples:
      - passes: {width_mm: 1, thickness_mm: 1, roller_diameter_mm: 400, allowable_stress_n_mm2: 800,
          force_n: 100}
      - fails: {width_mm: 0.9, thickness_mm: 1, roller_diameter_mm: 400, allowable_stress_n_mm2: 800,
          force_n: 100}

  band-torque:
    label:
      en: Force for the torque
      nl: Kracht voor het koppel
      de: Kraft für das Drehmoment
      fr: Force pour le couple
      it: Forza per la coppia
    reported_as: conflicting-input
    when: given(torque_nm)
    require: torque_force_n <= force_n
    severity: question
    source: House rule
    about: [torque_nm, force_n, roller_diameter_mm]
    message:
      en: >-
        A torque of {{ torque_nm }} Nm on this roller takes a pull of {{ torque_force_n }} N, but the highest band
        force is given as {{ force_n }} N. Which is right?
      nl: >-
        Een koppel van {{ torque_nm }} Nm op deze rol vraagt een trekkracht van {{ torque_force_n }} N, maar als
        hoogste bandkracht is {{ force_n }} N opgegeven. Wat klopt?
      de: >-
        Ein Drehmoment von {{ torque_nm }} Nm an dieser Rolle braucht {{ torque_force_n }} N Zug, als höchste
        Bandkraft sind aber {{ force_n }} N angegeben. Was stimmt?
      fr: >-
        Un couple de {{ torque_nm }} Nm sur ce rouleau demande une traction de {{ torque_force_n }} N, mais la force
        maximale indiquée est de {{ force_n }} N. Quelle valeur est juste ?
      it: >-
        Una coppia di {{ torque_nm }} Nm su questo rullo richiede una trazione di {{ torque_force_n }} N, ma la forza
        massima indicata è {{ force_n }} N. Quale valore è giusto?
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          torque_nm: 2}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          torque_nm: 2.01}

  band-length:
    label:
      en: Free length within the band
      nl: Vrije lengte binnen de band
      de: Freie Länge innerhalb des Bandes
      fr: Longueur libre dans le ruban
      it: Lunghezza libera entro il nastro
    reported_as: conflicting-input
    when: given(free_length_mm) and given(length_mm)
    require: free_length_mm <= length_mm
    severity: question
    source: House rule
    about: [free_length_mm, length_mm]
    message:
      en: >-
        The free length of {{ free_length_mm }} mm is more than the whole band of {{ length_mm }} mm. Which is right?
      nl: De vrije lengte van {{ free_length_mm }} mm is groter dan de hele band van {{ length_mm }} mm. Wat klopt?
      de: >-
        Die freie Länge von {{ free_length_mm }} mm ist grösser als das ganze Band mit {{ length_mm }} mm. Was stimmt?
      fr: >-
        La longueur libre de {{ free_length_mm }} mm dépasse celle du ruban entier, {{ length_mm }} mm. Quelle valeur
        est juste ?
      it: >-
        La lunghezza libera di {{ free_length_mm }} mm supera l'intero nastro di {{ length_mm }} mm. Quale valore è
        giusto?
    examples:
      - passes: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          length_mm: 500, free_length_mm: 500}
      - fails: {designation: 10 x 0.08, roller_diameter_mm: 40, allowable_stress_n_mm2: 800, force_n: 100,
          length_mm: 500, free_length_mm: 501}
