# yaml-language-server: $schema=../table.schema.json
title: {en: Quantity breaks, nl: Staffels, de: Mengenstaffel, fr: Paliers de quantité, it: Scaglioni di quantità}
source: Made-up example
keys: [from_pieces]
columns:
  from_pieces:
    type: number
    minimum: 1
    whole: true
    label: {en: From pieces, nl: Vanaf stuks, de: Ab Stück, fr: À partir de pièces, it: Da pezzi}
  factor:
    type: number
    above: 0
    maximum: 10
    order: falling
    label: {en: Factor on the price, nl: Factor op de prijs, de: Faktor auf den Preis, fr: Facteur sur le prix, it: Fattore sul prezzo}
rows:
  - {from_pieces: 1, factor: 1}
  - {from_pieces: 5, factor: 0.95}
  - {from_pieces: 10, factor: 0.9}
  - {from_pieces: 25, factor: 0.85}
  - {from_pieces: 50, factor: 0.8}
