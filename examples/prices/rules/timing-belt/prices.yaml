# yaml-language-server: $schema=../rules.schema.json
# Every figure is made up, and stands in a table under catalog/, where the browser can change it.
product:
  pricing:
    currency: EUR
    unit_price: unit_price
    lead_time_days: lead_time_days
    minimum_quantity: minimum_quantity

values:
  unit_price:
    label: {en: Unit price, nl: Stuksprijs, de: Stückpreis, fr: Prix unitaire, it: Prezzo unitario}
    unit: EUR
    when: is_on_price_list
    formula: (belt_price + version_price + coating_price + flights_price) * quantity_factor

  # What the tables do not cover gets no price, so that it is never sold at the plain belt's.
  is_on_price_list:
    internal: true
    formula: >-
      material == 'polyurethane' and cord in ['steel', 'stainless'] and compound == 'standard'
      and not (double_sided or generation_3 or known(machining) or known(colour) or known(tracking_guide))
      and not (known(antistatic) and antistatic) and not (known(flight_fixing) and flight_fixing != 'welded')

  priced_area_m2:
    internal: true
    formula: width_mm * length_mm / 1000000

  belt_price:
    label: {en: Price of the belt, nl: Prijs van de riem, de: Preis des Riemens, fr: Prix de la courroie, it: Prezzo della cinghia}
    unit: EUR
    formula: >-
      belt_prices[profile].per_metre * (length_mm / 1000) * (width_mm / 10)
      + (belt_prices[profile].per_piece if construction == 'endless' else 0)
      + (belt_prices[profile].per_weld if construction == 'welded' else 0)

  version_price:
    label: {en: Price of fabric and cord, nl: Prijs van weefsel en trekkoord, de: Preis für Gewebe und Zugträger, fr: Prix du tissu et des câbles, it: Prezzo di tessuto e trefoli}
    unit: EUR
    formula: >-
      priced_area_m2 * (
      surcharges['fabric per square metre'].amount * (2 if facing == 'PAZ-PAR' else 0 if facing == 'none' else 1)
      + (surcharges['stainless cord per square metre'].amount if cord == 'stainless' else 0))

  coating_price:
    label: {en: Price of the coating, nl: Prijs van de coating, de: Preis der Beschichtung, fr: Prix du revêtement, it: Prezzo del rivestimento}
    unit: EUR
    formula: >-
      surcharges['coating set-up'].amount
      + coating_prices[coating].per_square_metre * priced_area_m2 * coating_thickness_mm if known(coating) else 0

  flights_price:
    label: {en: Price of the flights, nl: Prijs van de nokken, de: Preis der Nocken, fr: Prix des profils, it: Prezzo dei tasselli}
    unit: EUR
    formula: surcharges['each flight'].amount * flight_count if has_flights else 0

  quantity_factor:
    label: {en: Factor for the quantity, nl: Staffelfactor, de: Mengenfaktor, fr: Facteur de quantité, it: Fattore di quantità}
    formula: at_or_below(quantity_breaks, quantity).factor

  delivery:
    internal: true
    formula: delivery_terms['flights' if has_flights else 'coating' if known(coating) else construction]

  lead_time_days:
    internal: true
    formula: delivery.working_days

  minimum_quantity:
    internal: true
    formula: delivery.least_pieces
