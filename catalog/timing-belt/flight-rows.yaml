# yaml-language-server: $schema=../table.schema.json
# Profiles that take another's rows in flight-thickness. Where the source prints a lower figure, that one counts.
title:
  en: Flight thicknesses of related profiles
  nl: Nokdiktes van verwante profielen
  de: Nockendicken verwandter Profile
  fr: Épaisseurs de profil des dentures apparentées
  it: Spessori dei tasselli dei profili affini
source: Makers' data, named per row
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  flight_thickness_as:
    type: text
    of: profiles
    stricter: neither
    label:
      en: Takes the rows of
      nl: Neemt de rijen van
      de: Übernimmt die Zeilen von
      fr: Reprend les lignes de
      it: Riprende le righe di
  except_at_teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: neither
    optional: true
    label:
      en: Except at these pulley teeth
      nl: Behalve bij dit aantal tanden
      de: Ausser bei dieser Zähnezahl
      fr: Sauf pour ce nombre de dents
      it: Tranne con questo numero di denti
  except_opposite_gap_mm:
    type: number
    unit: mm
    above: 0
    maximum: 100
    stricter: lower
    optional: true
    label:
      en: There, opposite the gap
      nl: Daar, tegenover de tandspleet
      de: Dort, gegenüber der Zahnlücke
      fr: Là, en face du creux
      it: Lì, opposto al vano
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, T2, T2.5, T5, T10, T20, AT3, AT5, AT10, AT20, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20,
  ATP15, ATS15, BAT15, BATK10, BATK15, MXL, XL, L, H, XH, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8,
  RPP14]
rows:
  - {profile: TK5, flight_thickness_as: T5, source: "House rule, after Optibelt product range 2014 p. 137"}
  - {profile: TK10, flight_thickness_as: T10, source: "House rule, after Optibelt product range 2014 p. 137"}
  - {profile: ATK5, flight_thickness_as: AT5, source: "House rule, after Optibelt product range 2014 p. 137"}
  - {profile: ATK10, flight_thickness_as: AT10, source: "House rule, after Optibelt product range 2014 p. 137"}
  - {profile: ATP10, flight_thickness_as: AT10, source: "Transdev"}
  - {profile: BAT10, flight_thickness_as: AT10, source: "Transdev"}
  - {profile: SFAT10, flight_thickness_as: AT10, source: "Transdev"}
  - {profile: SFAT15, flight_thickness_as: AT20, except_at_teeth: 40, except_opposite_gap_mm: 6, source: "Transdev"}
  - {profile: SFAT20, flight_thickness_as: AT20, except_at_teeth: 40, except_opposite_gap_mm: 6, source: "Transdev"}
