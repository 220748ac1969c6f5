# What stands on quotations, order confirmations and orders to suppliers. All of it is made up.
# The logo is the file logo.svg, logo.png or logo.jpg beside this one.
company: Example Drives Ltd
address: |
  1 Sample Street
  1234 AB Exampletown
  sales@drives.example
footer: Example Drives Ltd · VAT XX000000000 · IBAN XX00 0000 0000 0000 00
valid_days: 30
terms:
  en: Prices are ex works, without VAT. Payment within 30 days. Items that are made to order cannot be returned.
  nl: Prijzen af fabriek, exclusief btw. Betaling binnen 30 dagen. Maatwerk wordt niet teruggenomen.
  de: Preise ab Werk, ohne MwSt. Zahlung innerhalb von 30 Tagen. Sonderanfertigungen werden nicht zurückgenommen.
  fr: Prix départ usine, hors TVA. Paiement à 30 jours. Les articles sur mesure ne sont pas repris.
  it: Prezzi franco fabbrica, IVA esclusa. Pagamento entro 30 giorni. Gli articoli su misura non si possono rendere.
suppliers:
  timing-belt:
    name: Musterriemen GmbH
    address: |
      Musterweg 2
      12345 Musterstadt
    language: de
