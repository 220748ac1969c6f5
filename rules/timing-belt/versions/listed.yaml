# yaml-language-server: $schema=../../rules.schema.json
# Which constructions, guides and facings are made in each profile, and from what width.
checks:
  version-unlisted:
    label:
      en: A listed version
      nl: Een vermelde uitvoering
      de: Eine aufgeführte Ausführung
      fr: Une version répertoriée
      it: Una versione a catalogo
    when: material == 'polyurethane'
    unless: [profile-on-request, brand-construction, generation-3, tracking-guide]
    require: >-
      [profile, construction] in versions and count(listed_least_widths_mm) > 0 and width_mm >= min_listed_width_mm
    severity: review
    ask: supplier
    source: Makers' data, named per row
    about: [construction, profile, width_mm, facing, tracking_guide, brand, generation_3]
    message:
      en: >-
        {{ profile }} ({{ construction }}{% if brand %}, {{ brand }}{% endif %}{% if generation_3 %}, GEN
        III{% endif %}{% if tracking_guide %}, {{ tracking_guide }}{% endif %}{% if has_facing %},
        {{ facing }}{% endif %}) is {% if min_listed_width_mm %}listed only from {{ min_listed_width_mm }} mm
        wide{% else %}not a listed version{% endif %}; have availability confirmed.
      nl: >-
        {{ profile }} ({{ construction }}{% if brand %}, {{ brand }}{% endif %}{% if generation_3 %}, GEN
        III{% endif %}{% if tracking_guide %}, {{ tracking_guide }}{% endif %}{% if has_facing %},
        {{ facing }}{% endif %}) staat {% if min_listed_width_mm %}pas vanaf {{ min_listed_width_mm }} mm
        breed{% else %}niet als uitvoering{% endif %} vermeld; laat de leverbaarheid bevestigen.
      de: >-
        {{ profile }} ({{ construction }}{% if brand %}, {{ brand }}{% endif %}{% if generation_3 %}, GEN
        III{% endif %}{% if tracking_guide %}, {{ tracking_guide }}{% endif %}{% if has_facing %},
        {{ facing }}{% endif %}) ist {% if min_listed_width_mm %}erst ab {{ min_listed_width_mm }} mm
        Breite{% else %}nicht als Ausführung{% endif %} aufgeführt; bitte die Lieferbarkeit bestätigen lassen.
      fr: >-
        {{ profile }} ({{ construction }}{% if brand %}, {{ brand }}{% endif %}{% if generation_3 %}, GEN
        III{% endif %}{% if tracking_guide %}, {{ tracking_guide }}{% endif %}{% if has_facing %},
        {{ facing }}{% endif %}) {% if min_listed_width_mm %}n'est répertorié qu'à partir de {{ min_listed_width_mm }}
        mm de large{% else %}n'est pas une version répertoriée{% endif %} ; faites confirmer sa disponibilité.
      it: >-
        {{ profile }} ({{ construction }}{% if brand %}, {{ brand }}{% endif %}{% if generation_3 %}, GEN
        III{% endif %}{% if tracking_guide %}, {{ tracking_guide }}{% endif %}{% if has_facing %},
        {{ facing }}{% endif %}) {% if min_listed_width_mm %}è a catalogo solo da {{ min_listed_width_mm }} mm di
        larghezza{% else %}non è una versione a catalogo{% endif %}; far confermare la disponibilità.
    examples:
      - passes: {designation: 25 ATN10/5000 V}
      - fails: {designation: 24 ATN10/5000 V}
      - fails: {designation: 4 K1/1000 V}
      - passes: {designation: 25 ATL5/5000-M}
      - fails: {designation: 25 ATL5/5000 V}
      - passes: {designation: 32 AT10/1500-PAZ}
      - fails: {designation: 32 AT10/1500-PAZ-PAR}
      - fails: {designation: 32 AT10/1500-PAZ, brand: synchroflex}
      - passes: {designation: 32 ATK10 K13/3000 V}
      - fails: {designation: 25 ATK10 K13/3000 V}
      - fails: {designation: 50 T10/2000 V, tracking_guide: K6}

  generation-3-compound:
    label:
      en: Compound of GEN III
      nl: Compound van GEN III
      de: Mischung von GEN III
      fr: Mélange de GEN III
      it: Mescola di GEN III
    reported_as: version-unlisted
    when: generation_3
    unless: [version-unlisted]
    require: compound == 'standard'
    severity: review
    ask: supplier
    source: Mulco catalogue p. 40
    about: [compound, generation_3]
    message:
      en: >-
        GEN III is listed only in its own polyurethane, on which its ratings rest. Have the {{ compound }} compound
        confirmed.
      nl: >-
        GEN III staat alleen vermeld in zijn eigen polyurethaan, waarop de belastbaarheid berust. Laat de compound
        ({{ compound }}) bevestigen.
      de: >-
        GEN III ist nur in seinem eigenen Polyurethan aufgeführt, auf dem die Kennwerte beruhen. Bitte die Mischung
        ({{ compound }}) bestätigen lassen.
      fr: >-
        GEN III n'est répertorié que dans son propre polyuréthane, dont dépendent ses valeurs. Faites confirmer le
        mélange {{ compound }}.
      it: >-
        GEN III è a catalogo solo nel proprio poliuretano, su cui si basano i suoi valori. Far confermare la mescola
        {{ compound }}.
    examples:
      - passes: {designation: 32 AT10/1000 GEN III}
      - fails: {designation: 32 AT10/1000 GEN III, compound: fda}

  tracking-guide:
    label:
      en: Belt wider than its guide
      nl: Riem breder dan zijn geleidesnaar
      de: Riemen breiter als sein Führungskeil
      fr: Courroie plus large que son guide
      it: Cinghia più larga della guida
    when: is_self_tracking
    require: width_mm > min_guide_width_mm
    severity: error
    source: Optibelt product range 2014 p. 142
    about: [width_mm, tracking_guide, profile]
    message:
      en: A belt {{ width_mm }} mm wide has no room for teeth beside a guide of {{ min_guide_width_mm }} mm.
      nl: >-
        Een riem van {{ width_mm }} mm breed heeft geen plaats voor tanden naast een geleidesnaar van
        {{ min_guide_width_mm }} mm.
      de: >-
        Ein {{ width_mm }} mm breiter Riemen hat neben einem Führungskeil von {{ min_guide_width_mm }} mm keinen Platz
        für Zähne.
      fr: >-
        Une courroie large de {{ width_mm }} mm n'a pas de place pour des dents à côté d'un guide de
        {{ min_guide_width_mm }} mm.
      it: >-
        Una cinghia larga {{ width_mm }} mm non ha spazio per i denti accanto a una guida di {{ min_guide_width_mm }}
        mm.
    examples:
      - passes: {designation: 7 TK10/2000 V}
        values: {tracking_guide: K6}
      - passes: {designation: 100 ATK20/5000 V}
        values: {tracking_guide: K13}
      - fails: {designation: 6 TK10/2000 V}
      - fails: {designation: 13 TK10 K13/2000 V}

values:
  listed_least_widths_mm:
    unit: mm
    internal: true
    when: material == 'polyurethane'
    formula: >-
      [row.least_width_mm for row in versions[profile, construction] if row.tracking_guide == wanted_guide and
      (facing == 'none' or (row.paz or facing == 'PAR') and (row.par or facing == 'PAZ')) and (wanted_brand == 'any' or
      row.brand in ['any', wanted_brand])]

  min_listed_width_mm:
    unit: mm
    internal: true
    formula: min(listed_least_widths_mm)

  wanted_brand:
    internal: true
    formula: brand if given(brand) else 'synchroflex' if generation_3 else 'any'

  wanted_guide:
    internal: true
    formula: first(tracking_guide, 'none')

  has_v_guide:
    internal: true
    formula: profile_row.family in ['TK', 'ATK']

  # BATK has a guide of its own, which is not ordered by size.
  is_self_tracking:
    internal: true
    formula: given(tracking_guide) or profile_row.family in ['TK', 'ATK', 'BATK']

  usual_guide:
    internal: true
    when: has_v_guide
    formula: >-
      'K13' if first(all([row.tracking_guide == 'K13' for row in versions[profile]]), false) else 'K6'

  guide_width_mm:
    unit: mm
    internal: true
    when: known(tracking_guide)
    formula: version_limits['k13_guide_width_mm' if tracking_guide == 'K13' else 'k6_guide_width_mm'].value

  min_guide_width_mm:
    unit: mm
    internal: true
    when: is_self_tracking
    formula: guide_width_mm if given(tracking_guide) else version_limits['k6_guide_width_mm'].value
