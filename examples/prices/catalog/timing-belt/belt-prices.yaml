# yaml-language-server: $schema=../table.schema.json
# A profile without a row gets no price, and its lines go to sales.
title: {en: Belt prices, nl: Riemprijzen, de: Riemenpreise, fr: Prix des courroies, it: Prezzi delle cinghie}
source: Made-up example
keys: [profile]
columns:
  profile:
    type: text
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  per_piece:
    type: number
    unit: EUR
    minimum: 0
    label: {en: Per endless piece, nl: Per eindloos stuk, de: Je endloses Stück, fr: Par pièce sans fin, it: Per pezzo ad anello}
  per_metre:
    type: number
    unit: EUR/m
    above: 0
    label: {en: Per metre at 10 mm width, nl: Per meter bij 10 mm breedte, de: Je Meter bei 10 mm Breite, fr: Par mètre en largeur 10 mm, it: Al metro per 10 mm di larghezza}
  per_weld:
    type: number
    unit: EUR
    minimum: 0
    label: {en: Per weld, nl: Per las, de: Je Schweissung, fr: Par soudure, it: Per saldatura}
rows:
  - {profile: T2.5, per_piece: 4, per_metre: 2, per_weld: 10}
  - {profile: T5, per_piece: 5, per_metre: 2, per_weld: 10}
  - {profile: T10, per_piece: 10, per_metre: 3, per_weld: 20}
  - {profile: T20, per_piece: 20, per_metre: 6, per_weld: 30}
  - {profile: AT3, per_piece: 4, per_metre: 2, per_weld: 10}
  - {profile: AT5, per_piece: 5, per_metre: 3, per_weld: 10}
  - {profile: AT10, per_piece: 10, per_metre: 4, per_weld: 20}
  - {profile: AT20, per_piece: 20, per_metre: 8, per_weld: 30}
  - {profile: XL, per_piece: 5, per_metre: 2, per_weld: 10}
  - {profile: L, per_piece: 10, per_metre: 3, per_weld: 20}
  - {profile: H, per_piece: 10, per_metre: 4, per_weld: 20}
  - {profile: HTD5M, per_piece: 5, per_metre: 3, per_weld: 10}
  - {profile: HTD8M, per_piece: 10, per_metre: 4, per_weld: 20}
