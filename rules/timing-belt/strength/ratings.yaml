# yaml-language-server: $schema=../../rules.schema.json
# What teeth and cords can carry: from the catalogue, estimated from it, or from the user's data sheet.
values:
  # A profile without ratings of its own takes those of the one with the same tooth form, as indicative.
  tooth_profile:
    internal: true
    when: has_load or given(tooth_strength_n_cm)
    formula: profile if profile in tooth_strength else first(profile_row.rated_as, profile)

  # The next listed speed up, never a value in between: the curve is convex, so a chord would overrate the belt.
  listed_strength_at_speed_n_cm:
    label:
      en: Catalogue's tooth strength at speed
      nl: Tandkracht bij toerental volgens de catalogus
      de: Zahnkraft bei Drehzahl laut Katalog
      fr: Effort par dent en marche au catalogue
      it: Forza del dente in esercizio a catalogo
    unit: N/cm
    internal: true
    when: has_load or given(tooth_strength_n_cm)
    formula: >-
      rubber_strength_n_cm if is_rated_rubber else
      at_or_above(tooth_strength_gen3[profile], tooth_rating_rpm).tooth_strength_n_cm if has_gen3_ratings else
      at_or_above(tooth_strength[tooth_profile], tooth_rating_rpm).tooth_strength_n_cm

  listed_strength_at_rest_n_cm:
    label:
      en: Catalogue's tooth strength at rest
      nl: Tandkracht bij stilstand volgens de catalogus
      de: Zahnkraft im Stillstand laut Katalog
      fr: Effort par dent à l'arrêt au catalogue
      it: Forza del dente da fermo a catalogo
    unit: N/cm
    internal: true
    when: has_load or given(tooth_strength_n_cm)
    formula: >-
      rubber_strength_n_cm if is_rated_rubber else
      at_or_above(tooth_strength_gen3[profile], 0).tooth_strength_n_cm if has_gen3_ratings else
      at_or_above(tooth_strength[tooth_profile], 0).tooth_strength_n_cm

  strength_at_speed_n_cm:
    label:
      en: Tooth strength at speed
      nl: Tandkracht bij toerental
      de: Zahnkraft bei Drehzahl
      fr: Effort par dent en marche
      it: Forza del dente in esercizio
    unit: N/cm
    when: has_load
    formula: first(tooth_strength_n_cm, listed_strength_at_speed_n_cm)

  strength_at_rest_n_cm:
    label:
      en: Tooth strength at rest
      nl: Tandkracht bij stilstand
      de: Zahnkraft im Stillstand
      fr: Effort par dent à l'arrêt
      it: Forza del dente da fermo
    unit: N/cm
    when: has_load and not has_linear_load
    formula: first(tooth_strength_n_cm, listed_strength_at_rest_n_cm)

  # A rating counts only where its check could be carried out.
  tooth_rating_is_indicative:
    internal: true
    when: is_tensioned
    formula: >-
      not given(tooth_strength_n_cm) and known(tooth_usage_percent) and first(pulleys_are_apart, true) and
      (is_rated_rubber or tooth_profile != profile or
      (at_or_above(tooth_strength_gen3[profile], small_pulley_rpm).rating if
      has_gen3_ratings else at_or_above(tooth_strength[tooth_profile], small_pulley_rpm).rating) == 'indicative' or
      (not has_linear_load and (at_or_above(tooth_strength_gen3[profile], 0).rating if has_gen3_ratings else
      at_or_above(tooth_strength[tooth_profile], 0).rating) == 'indicative'))

  is_tensioned:
    internal: true
    formula: has_load or given(pretension_n, measured_frequency_hz)

  has_cord_check:
    internal: true
    formula: not is_rated_rubber or given(cord_limit_n)

  cord_profile:
    internal: true
    when: (is_tensioned or given(cord_limit_n, belt_mass_kg_m)) and not is_rated_rubber
    formula: profile if profile in cord_limit else first(profile_row.rated_as, profile)

  # The row for this width, or else for the next narrower one.
  cord_row:
    internal: true
    when: known(cord_profile) and not has_gen3_ratings
    formula: at_or_below(cord_limit[cord_profile, construction], width_mm)

  gen3_cord_row:
    internal: true
    when: known(cord_profile) and has_gen3_ratings
    formula: at_or_below(cord_limit_gen3[profile], width_mm)

  has_cord_row:
    internal: true
    when: known(cord_profile)
    formula: first((gen3_cord_row.width_mm if has_gen3_ratings else cord_row.width_mm) == width_mm, false)

  row_cord_force_n:
    label:
      en: Catalogue's permitted cord force
      nl: Toelaatbare trekkracht volgens de catalogus
      de: Zulässige Zugkraft laut Katalog
      fr: Traction admissible au catalogue
      it: Trazione ammissibile a catalogo
    unit: N
    internal: true
    formula: gen3_cord_row.cord_limit_n if has_gen3_ratings else cord_row.cord_limit_n

  scaled_cord_force_n:
    label:
      en: Cord force in proportion to the width
      nl: Trekkracht naar rato van de breedte
      de: Zugkraft im Verhältnis zur Breite
      fr: Traction au prorata de la largeur
      it: Trazione in proporzione alla larghezza
    unit: N
    internal: true
    when: known(cord_profile) and not has_cord_row
    formula: >-
      width_mm * (min(row.cord_limit_n / row.width_mm for row in cord_limit_gen3[profile]) if has_gen3_ratings else
      min(row.cord_limit_n / row.width_mm for row in cord_limit[cord_profile] if row.construction != 'welded')) *
      (drive_limits['welded_share_of_cord_limit'].value if construction == 'welded' else 1)
    source: House rule

  # A wider belt carries no less than a narrower one.
  cord_row_holds:
    internal: true
    formula: has_cord_row or first(row_cord_force_n >= scaled_cord_force_n, false)

  catalogue_cord_force_n:
    label:
      en: Listed or estimated cord force
      nl: Vermelde of geschatte trekkracht
      de: Aufgeführte oder geschätzte Zugkraft
      fr: Traction répertoriée ou estimée
      it: Trazione a catalogo o stimata
    unit: N
    internal: true
    formula: row_cord_force_n if cord_row_holds else scaled_cord_force_n

  estimated_cord_force_n:
    label:
      en: Estimated permitted cord force
      nl: Geschatte toelaatbare trekkracht
      de: Geschätzte zulässige Zugkraft
      fr: Traction admissible estimée
      it: Trazione ammissibile stimata
    unit: N
    when: is_tensioned and not given(cord_limit_n) and not cord_row_holds
    formula: scaled_cord_force_n
    source: House rule

  permitted_cord_force_n:
    label:
      en: Force that the cords may carry
      nl: Kracht die de koorden mogen dragen
      de: Kraft, die die Zugträger tragen dürfen
      fr: Force admise par les câbles
      it: Forza ammessa dai cavi
    unit: N
    when: is_tensioned
    formula: first(cord_limit_n, catalogue_cord_force_n)

  cord_rating_is_indicative:
    internal: true
    when: is_tensioned
    formula: >-
      not given(cord_limit_n) and known(cord_usage_percent) and (not cord_row_holds or cord_profile != profile or
      (gen3_cord_row.rating if has_gen3_ratings else cord_row.rating) == 'indicative')

  row_mass_kg_m:
    label:
      en: Catalogue's mass per metre
      nl: Massa per meter volgens de catalogus
      de: Masse je Meter laut Katalog
      fr: Masse par mètre au catalogue
      it: Massa al metro a catalogo
    unit: kg/m
    internal: true
    when: has_cord_row
    formula: gen3_cord_row.mass_kg_m if has_gen3_ratings else cord_row.mass_kg_m

  scaled_mass_kg_m:
    label:
      en: Mass in proportion to the width
      nl: Massa naar rato van de breedte
      de: Masse im Verhältnis zur Breite
      fr: Masse au prorata de la largeur
      it: Massa in proporzione alla larghezza
    unit: kg/m
    internal: true
    when: known(cord_profile) and not known(row_mass_kg_m)
    formula: >-
      width_mm * (max(row.mass_kg_m / row.width_mm for row in cord_limit_gen3[profile] if known(row.mass_kg_m)) if
      has_gen3_ratings else max(row.mass_kg_m / row.width_mm for row in cord_limit[cord_profile] if
      known(row.mass_kg_m)))
    source: House rule

  estimated_mass_kg_m:
    label:
      en: Estimated mass per metre
      nl: Geschatte massa per meter
      de: Geschätzte Masse je Meter
      fr: Masse par mètre estimée
      it: Massa al metro stimata
    unit: kg/m
    when: is_tensioned and not given(belt_mass_kg_m)
    formula: scaled_mass_kg_m
    source: House rule

  specific_mass_kg_m:
    label: {en: Mass per metre, nl: Massa per meter, de: Masse je Meter, fr: Masse par mètre, it: Massa al metro}
    unit: kg/m
    when: is_tensioned
    formula: first(belt_mass_kg_m, rubber_mass_kg_m, row_mass_kg_m, scaled_mass_kg_m)
