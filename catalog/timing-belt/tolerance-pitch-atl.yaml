# yaml-language-server: $schema=../table.schema.json
# The manual exempts ATL from BRECO's tolerance and gives no other. Fill in the supplier's figure.
title:
  en: Pitch tolerances of ATL belts
  nl: Steektoleranties van ATL-riemen
  de: Teilungstoleranzen der ATL-Riemen
  fr: Tolérances de pas des courroies ATL
  it: Tolleranze di passo delle cinghie ATL
source: Angst+Pfister manual 4.11
keys: [profile]
columns:
  profile:
    type: text
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  plus_minus_mm_per_m:
    type: number
    minimum: 0.01
    maximum: 10
    stricter: neither
    optional: true
    label:
      en: Tolerance ± in mm/m
      nl: Tolerantie ± in mm/m
      de: Toleranz ± in mm/m
      fr: Tolérance ± en mm/m
      it: Tolleranza ± in mm/m
rows:
  - {profile: ATL5}
  - {profile: ATL10}
  - {profile: ATL20}
