# yaml-language-server: $schema=../../rules.schema.json
# The tolerances of the belt's length, width and height.
values:
  # The tables are for the polyurethane brands, so an elastomer belt without a brand gets no figures.
  tolerance_brand:
    internal: true
    when: given(brand) or material == 'polyurethane'
    formula: >-
      brand if given(brand) else 'breco' if construction != 'endless' else
      'synchroflex' if generation_3 or is_synchroflex_only else 'brecoflex'

  is_synchroflex_only:
    internal: true
    formula: "[profile, 'endless', 'synchroflex'] in versions and [profile, 'endless', 'brecoflex'] not in versions"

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

  standard_width_tolerance_mm:
    label:
      en: Standard width tolerance ±
      nl: Standaard breedtetolerantie ±
      de: Übliche Breitentoleranz ±
      fr: Tolérance de largeur standard ±
      it: Tolleranza di larghezza standard ±
    internal: true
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
