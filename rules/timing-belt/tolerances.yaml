# yaml-language-server: $schema=../rules.schema.json
# Tolerances of the belt, its coating and its flights, and the coating's friction.
values:
  # The tables are for the polyurethane brands, so an elastomer belt without a brand gets no figures.
  tolerance_brand:
    internal: true
    when: given(brand) or material == 'polyurethane'
    formula: brand if given(brand) else 'brecoflex' if construction == 'endless' else 'breco'
  is_synchroflex:
    internal: true
    formula: tolerance_brand == 'synchroflex'
  length_tolerance_mm:
    label:
      en: Length tolerance ±
      nl: Lengtetolerantie ±
      de: Längentoleranz ±
      fr: Tolérance de longueur ±
      it: Tolleranza di lunghezza ±
    unit: mm
    when: tolerance_brand == 'brecoflex' or (tolerance_brand == 'breco' and profile_row.family != 'ATL')
    formula: >-
      at_or_above(tolerance_length_brecoflex, length_mm).plus_minus_mm if tolerance_brand == 'brecoflex' else
      fitting_limits['breco_length_tolerance_mm_per_m'].value * length_mm / 1000
    source: Angst+Pfister manual 4.11
  centre_distance_tolerance_mm:
    label:
      en: Length tolerance on the centre distance ±
      nl: Lengtetolerantie op de hartafstand ±
      de: Längentoleranz am Achsabstand ±
      fr: Tolérance de longueur sur l'entraxe ±
      it: Tolleranza di lunghezza sull'interasse ±
    unit: mm
    when: is_synchroflex
    formula: at_or_above(tolerance_length_synchroflex, length_mm).centre_distance_plus_minus_mm
    source: Angst+Pfister manual 4.12
  synchroflex_width_row:
    internal: true
    when: is_synchroflex
    formula: tolerance_width_synchroflex[profile, double_sided]
  width_tolerance_mm:
    label:
      en: Width tolerance ±
      nl: Breedtetolerantie ±
      de: Breitentoleranz ±
      fr: Tolérance de largeur ±
      it: Tolleranza di larghezza ±
    unit: mm
    formula: >-
      tolerance_width_breco[profile].plus_minus_mm if not is_synchroflex else
      synchroflex_width_row.up_to_50_plus_minus_mm if width_mm <= 50 else
      synchroflex_width_row.up_to_100_plus_minus_mm if width_mm <= 100 else
      synchroflex_width_row.over_100_plus_minus_percent * width_mm / 100
    source: Angst+Pfister manual 4.11, 4.12
  height_mm:
    label: {en: Belt height, nl: Riemhoogte, de: Riemenhöhe, fr: Hauteur de la courroie, it: Altezza della cinghia}
    unit: mm
    when: is_synchroflex
    formula: tolerance_height_synchroflex[profile, double_sided].height_mm
    source: Angst+Pfister manual 4.12
  height_tolerance_mm:
    label:
      en: Height tolerance ±
      nl: Hoogtetolerantie ±
      de: Höhentoleranz ±
      fr: Tolérance de hauteur ±
      it: Tolleranza di altezza ±
    unit: mm
    when: is_synchroflex
    formula: tolerance_height_synchroflex[profile, double_sided].plus_minus_mm
    source: Angst+Pfister manual 4.12

  flight_position_tolerance_mm:
    label:
      en: Flight position tolerance ±
      nl: Tolerantie nokpositie ±
      de: Toleranz der Nockenposition ±
      fr: Tolérance de position du profil ±
      it: Tolleranza di posizione del tassello ±
    unit: mm
    when: has_flights
    formula: finishing_limits['flight_position_tolerance_mm'].value
    source: Angst+Pfister manual 5.6
  flight_height_tolerance_mm:
    label:
      en: Flight height tolerance ±
      nl: Tolerantie nokhoogte ±
      de: Toleranz der Nockenhöhe ±
      fr: Tolérance de hauteur du profil ±
      it: Tolleranza di altezza del tassello ±
    unit: mm
    when: has_flights
    formula: finishing_limits['flight_height_tolerance_mm'].value
    source: Angst+Pfister manual 5.6

  coating_tolerance_minus_mm:
    label:
      en: Lower coating tolerance
      nl: Ondertolerantie coating
      de: Untere Toleranz der Beschichtung
      fr: Tolérance inférieure du revêtement
      it: Tolleranza inferiore del rivestimento
    unit: mm
    formula: coating_row.tolerance_minus_mm
    source: Angst+Pfister manual 5.9
  coating_tolerance_plus_mm:
    label:
      en: Upper coating tolerance
      nl: Boventolerantie coating
      de: Obere Toleranz der Beschichtung
      fr: Tolérance supérieure du revêtement
      it: Tolleranza superiore del rivestimento
    unit: mm
    formula: coating_row.tolerance_plus_mm
    source: Angst+Pfister manual 5.9
  coating_friction_polyethylene:
    label:
      en: Coating's friction on polyethylene
      nl: Wrijving coating op polyethyleen
      de: Reibwert der Beschichtung auf Polyethylen
      fr: Frottement du revêtement sur polyéthylène
      it: Attrito del rivestimento su polietilene
    formula: coating_row.friction_polyethylene
    source: Angst+Pfister manual 5.18
  coating_friction_aluminium:
    label:
      en: Coating's friction on aluminium
      nl: Wrijving coating op aluminium
      de: Reibwert der Beschichtung auf Aluminium
      fr: Frottement du revêtement sur aluminium
      it: Attrito del rivestimento su alluminio
    formula: coating_row.friction_aluminium
    source: Angst+Pfister manual 5.18
  coating_friction_steel:
    label:
      en: Coating's friction on steel
      nl: Wrijving coating op staal
      de: Reibwert der Beschichtung auf Stahl
      fr: Frottement du revêtement sur acier
      it: Attrito del rivestimento su acciaio
    formula: coating_row.friction_steel
    source: Angst+Pfister manual 5.18
  coating_friction_glass:
    label:
      en: Coating's friction on glass
      nl: Wrijving coating op glas
      de: Reibwert der Beschichtung auf Glas
      fr: Frottement du revêtement sur verre
      it: Attrito del rivestimento su vetro
    formula: coating_row.friction_glass
    source: Angst+Pfister manual 5.18
