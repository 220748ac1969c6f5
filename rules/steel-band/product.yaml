# yaml-language-server: $schema=../rules.schema.json
# A flat steel band over rollers, after E.A.G. Reker, "Staalbandoverbrenging voor nauwkeurig positioneren".
# The translations are model-written.
format: 1

product:
  label: {en: Steel band, nl: Staalband, de: Stahlband, fr: Ruban d'acier, it: Nastro d'acciaio}
  languages: [en, nl, de, fr, it]
  order_language: nl
  outputs:
    code: {en: Code, nl: Code, de: Code, fr: Code, it: Codice}
    designation: {en: Designation, nl: Aanduiding, de: Bezeichnung, fr: Désignation, it: Designazione}
    order_text: {en: Order text, nl: Besteltekst, de: Bestelltext, fr: Texte de commande, it: Testo d'ordine}
  designation_aliases: [Description, Item description, Band, Steel band, Omschrijving, Artikelomschrijving,
    Aanduiding, Staalband, Bezeichnung, Artikelbezeichnung, Beschreibung, Stahlband, Libellé, Ruban, Ruban d'acier,
    Descrizione, Designazione, Nastro, Nastro d'acciaio]
  examples:
    - check "10 x 0.08" roller_diameter_mm=40 force_n=300 allowable_stress_n_mm2=800
    - size roller_diameter_mm=40 force_n=300 allowable_stress_n_mm2=800
    - size roller_diameter_mm=40 force_n=80 allowable_stress_n_mm2=800 free_length_mm=100 aim=stiffness

groups:
  band: {en: Band, nl: Band, de: Band, fr: Ruban, it: Nastro}
  drive: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
  clamp: {en: Clamp, nl: Inklemming, de: Einspannung, fr: Serrage, it: Serraggio}
  pins: {en: Pin wheel, nl: Pennenwiel, de: Stiftrad, fr: Roue à picots, it: Ruota a perni}

reading:
  shapes:
    - patterns: ["{width_mm} x {thickness_mm}", "{width_mm} x {thickness_mm} / {length_mm}"]
  words:
    - effect: product
      say: [steel band, band, staalband, Stahlband, ruban d'acier, ruban, nastro d'acciaio, nastro]
  parts:
    - {reads: [width_mm], before: [width, breedte, Breite, largeur, larghezza]}
    - {reads: [thickness_mm], before: [thickness, dikte, Dicke, épaisseur, spessore]}
    - {reads: [length_mm], before: [length, lengte, Länge, longueur, lunghezza]}
  units:
    - {unit: m, say: [m]}
