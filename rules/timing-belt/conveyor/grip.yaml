# yaml-language-server: $schema=../../rules.schema.json
# Whether goods without flights stay in place on the belt.
checks:
  goods-slip:
    label:
      en: Goods stay on the belt
      nl: Goederen blijven op de riem
      de: Fördergut bleibt auf dem Riemen
      fr: Tenue des produits sur la courroie
      it: Tenuta dei prodotti sulla cinghia
    when: needs_grip
    require: abs(incline_deg) < 90 and needed_grip <= goods_friction_high
    severity: error
    source: Angst+Pfister manual 3.5, 5.18
    about: [incline_deg, acceleration_m_s2, deceleration_m_s2, coating, facing, goods_material, goods_friction, layout]
    message:
      en: >-
        The goods will slide{% if needed_grip and goods_friction_high is not none %}: incline and acceleration take a
        friction of {{ needed_grip }}, and this back gives {{ goods_friction_high }} at most{% endif %}. They need
        flights or a coating with more grip. If the load is clamped to the belt, choose the layout “linear”.
      nl: >-
        De goederen gaan glijden{% if needed_grip and goods_friction_high is not none %}: helling en versnelling vragen
        een wrijving van {{ needed_grip }}, en deze rug geeft hoogstens {{ goods_friction_high }}{% endif %}. Er zijn
        nokken nodig of een coating met meer grip. Is de last aan de riem geklemd, kies dan de opstelling “lineair”.
      de: >-
        Das Fördergut rutscht{% if needed_grip and goods_friction_high is not none %}: Neigung und Beschleunigung
        erfordern einen Reibwert von {{ needed_grip }}, dieser Rücken bietet höchstens
        {{ goods_friction_high }}{% endif %}. Es braucht Nocken oder eine griffigere Beschichtung. Ist die Last am
        Riemen geklemmt, wählen Sie die Anordnung „linear“.
      fr: >-
        Les produits vont glisser{% if needed_grip and goods_friction_high is not none %} : la pente et l'accélération
        demandent un frottement de {{ needed_grip }}, et ce dos en donne {{ goods_friction_high }} au plus{% endif %}.
        Il faut des profils ou un revêtement plus adhérent. Si la charge est bridée sur la courroie, choisissez la
        disposition « linéaire ».
      it: >-
        I prodotti scivoleranno{% if needed_grip and goods_friction_high is not none %}: pendenza e accelerazione
        richiedono un attrito di {{ needed_grip }}, e questo dorso ne offre al massimo
        {{ goods_friction_high }}{% endif %}. Servono tasselli o un rivestimento con più presa. Se il carico è fissato
        alla cinghia, scegliere la disposizione «lineare».
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_friction: 1, incline_deg: 45}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_friction: 1, incline_deg: -46}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, incline_deg: 90}
        values: {needed_grip: not given}
      # tan 75° + 1 / (9.81 × cos 75°)
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 1, goods_friction: 4.2, incline_deg: 75}
        values: {needed_grip: 4.126}

  goods-grip:
    label:
      en: Reserve in the grip
      nl: Reserve in de grip
      de: Reserve der Haftung
      fr: Réserve d'adhérence
      it: Riserva di presa
    when: needs_grip
    unless: [goods-slip]
    require: needed_grip <= usable_grip
    severity: review
    source: Angst+Pfister manual 3.5, 5.18; the margin is a house rule
    about: [incline_deg, acceleration_m_s2, deceleration_m_s2, coating, facing, goods_material, goods_friction, layout]
    message:
      en: >-
        Incline and acceleration take a friction of {{ needed_grip }}. With dust, wear or wet, this back can be relied
        on for {{ usable_grip }}; have it tried with the goods.
      nl: >-
        Helling en versnelling vragen een wrijving van {{ needed_grip }}. Bij stof, slijtage of vocht is op deze rug
        {{ usable_grip }} betrouwbaar; laat het met de goederen beproeven.
      de: >-
        Neigung und Beschleunigung erfordern einen Reibwert von {{ needed_grip }}. Bei Staub, Verschleiss oder Nässe ist
        auf diesem Rücken nur {{ usable_grip }} sicher; lassen Sie es mit dem Fördergut erproben.
      fr: >-
        La pente et l'accélération demandent un frottement de {{ needed_grip }}. Avec poussière, usure ou humidité, ce
        dos n'assure que {{ usable_grip }} ; faites un essai avec les produits.
      it: >-
        Pendenza e accelerazione richiedono un attrito di {{ needed_grip }}. Con polvere, usura o umidità questo dorso
        garantisce {{ usable_grip }}; far eseguire una prova con i prodotti.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_material: steel, incline_deg: 21}
        values: {goods_friction_low: 0.8, goods_friction_high: 1.3}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_material: steel, incline_deg: 22}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_material: glass, incline_deg: 9}
        values: {goods_friction_low: 0.3, goods_friction_high: 1.3}

  material-beside-friction:
    label:
      en: Friction of the goods given twice
      nl: Wrijving van de goederen dubbel opgegeven
      de: Reibwert des Förderguts doppelt angegeben
      fr: Frottement des produits indiqué deux fois
      it: Attrito dei prodotti indicato due volte
    reported_as: input-not-used
    when: given(goods_material) and carries_goods
    require: not given(goods_friction)
    severity: note
    internal: true
    source: House rule
    about: [goods_material, goods_friction]
    message:
      en: Your friction of the goods is used, not the catalogue's for their material.
      nl: Uw wrijving van de goederen wordt gebruikt, niet die van de catalogus voor hun materiaal.
      de: Es gilt Ihr Reibwert des Förderguts, nicht der des Katalogs für dessen Werkstoff.
      fr: Votre frottement des produits est utilisé, et non celui du catalogue pour leur matière.
      it: Si usa l'attrito dei prodotti indicato, non quello del catalogo per il loro materiale.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_material: steel}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, goods_material: steel, goods_friction: 0.5}

  goods-friction-doubt:
    label:
      en: Plausible friction of the goods
      nl: Aannemelijke wrijving van de goederen
      de: Plausibler Reibwert des Förderguts
      fr: Frottement plausible des produits
      it: Attrito plausibile dei prodotti
    reported_as: goods-grip
    when: needs_grip and given(goods_friction)
    unless: [goods-slip, goods-grip]
    require: goods_friction <= application_limits['max_goods_friction'].value
    severity: review
    source: House rule
    about: [goods_friction]
    message:
      en: >-
        A friction of {{ goods_friction }} is more than any listed coating gives. Have it confirmed, since nothing else
        holds the goods.
      nl: >-
        Een wrijving van {{ goods_friction }} is meer dan enige coating uit de catalogus geeft. Laat dit bevestigen,
        want niets anders houdt de goederen vast.
      de: >-
        Ein Reibwert von {{ goods_friction }} liegt über dem jeder gelisteten Beschichtung. Lassen Sie ihn bestätigen,
        denn nichts anderes hält das Fördergut.
      fr: >-
        Un frottement de {{ goods_friction }} dépasse celui de tout revêtement du catalogue. Faites-le confirmer, car
        rien d'autre ne retient les produits.
      it: >-
        Un attrito di {{ goods_friction }} supera quello di ogni rivestimento a catalogo. Farlo confermare, perché
        nient'altro trattiene i prodotti.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 5,
          friction: 0.3, incline_deg: 40, goods_friction: 2}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 5,
          friction: 0.3, incline_deg: 70, goods_friction: 30}

values:
  needs_grip:
    internal: true
    formula: carries_goods and not has_flights and (incline_deg != 0 or largest_acceleration_m_s2 > 0)

  needed_grip:
    label:
      en: Friction that the goods need
      nl: Wrijving die de goederen nodig hebben
      de: Nötiger Reibwert des Förderguts
      fr: Frottement nécessaire aux produits
      it: Attrito necessario ai prodotti
    when: carries_goods and not has_flights and abs(incline_deg) < 90
    formula: tan(radians(abs(incline_deg))) + largest_acceleration_m_s2 / (9.81 * cos(radians(incline_deg)))
    source: House rule

  back_cover:
    internal: true
    when: carries_goods and (given(coating) or facing in ['PAR', 'PAZ-PAR'])
    formula: coatings[coating] if given(coating) else coatings['PAR']

  has_bare_back:
    internal: true
    when: carries_goods
    formula: not given(coating) and facing not in ['PAR', 'PAZ-PAR']

  cover_frictions:
    internal: true
    when: not has_bare_back
    formula: >-
      [back_cover.friction_polyethylene, back_cover.friction_aluminium, back_cover.friction_steel,
      back_cover.friction_glass] if not given(goods_material) else [back_cover.friction_polyethylene] if goods_material
      == 'polyethylene' else [back_cover.friction_aluminium] if goods_material == 'aluminium' else
      [back_cover.friction_steel] if goods_material == 'steel' else [back_cover.friction_glass]

  # A bare back has the friction of bare teeth on a guide. Without a figure for the goods, the extremes count.
  goods_like_guides:
    internal: true
    when: has_bare_back
    formula: >-
      [row.guide for row in guide_friction['PUR'] if row.guide != 'PTFE'] if not given(goods_material) or goods_material
      == 'glass' else ['PE-UHMW'] if goods_material == 'polyethylene' else ['aluminium'] if goods_material ==
      'aluminium' else ['steel']

  goods_friction_low:
    label:
      en: Lowest friction of the goods
      nl: Laagste wrijving van de goederen
      de: Kleinster Reibwert des Förderguts
      fr: Frottement minimal des produits
      it: Attrito minimo dei prodotti
    when: carries_goods
    formula: >-
      goods_friction if given(goods_friction) else min(row.friction_low for row in guide_friction['PUR'] if row.guide in
      goods_like_guides) if has_bare_back else min(cover_frictions)
    source: Angst+Pfister manual 3.5, 5.18

  goods_friction_high:
    label:
      en: Highest friction of the goods
      nl: Hoogste wrijving van de goederen
      de: Grösster Reibwert des Förderguts
      fr: Frottement maximal des produits
      it: Attrito massimo dei prodotti
    when: carries_goods
    formula: >-
      goods_friction if given(goods_friction) else max(row.friction_high for row in guide_friction['PUR'] if row.guide
      in goods_like_guides) if has_bare_back else max(cover_frictions)
    source: Angst+Pfister manual 3.5, 5.18

  usable_grip:
    internal: true
    when: needs_grip
    formula: goods_friction_low * application_limits['usable_grip_percent'].value / 100
