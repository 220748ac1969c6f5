# yaml-language-server: $schema=../table.schema.json
title:
  en: Coating thicknesses and smallest pulleys
  nl: Coatingdiktes en kleinste poelies
  de: Beschichtungsdicken und kleinste Zahnscheiben
  fr: Épaisseurs de revêtement et plus petites poulies
  it: Spessori dei rivestimenti e pulegge minime
source: Angst+Pfister manual 5.9–5.17
keys: [coating, thickness_mm]
columns:
  coating:
    type: text
    of: coatings
    label: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
  thickness_mm:
    type: number
    unit: mm
    minimum: 0.05
    maximum: 50
    stricter: neither
    label: {en: Thickness, nl: Dikte, de: Dicke, fr: Épaisseur, it: Spessore}
  number:
    type: number
    minimum: 1
    maximum: 9999
    whole: true
    stricter: neither
    optional: true
    label: {en: Number, nl: Nummer, de: Nummer, fr: Numéro, it: Numero}
  min_pulley_diameter_mm:
    type: number
    unit: mm
    minimum: 3
    maximum: 1500
    order: rising
    stricter: higher
    optional: true
    label: {en: Smallest pulley, nl: Kleinste poelie, de: Kleinste Zahnscheibe, fr: Plus petite poulie, it: Puleggia minima}
  on_request:
    type: boolean
    stricter: higher
    label: {en: On request, nl: Op aanvraag, de: Auf Anfrage, fr: Sur demande, it: Su richiesta}
conditions:
  number-of-the-coating:
    require: number == coatings[coating].number
    severity: warning
    message:
      en: This should be the coating's own number.
      nl: Dit hoort het eigen nummer van de coating te zijn.
      de: Das sollte die Nummer der Beschichtung sein.
      fr: Ce devrait être le numéro du revêtement.
      it: Dovrebbe essere il numero del rivestimento.
offers: [[coating, coating_thickness_mm], [facing, facing_thickness_mm]]
rows:
  - {coating: Linatex HM, thickness_mm: 2, number: 1, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linatex HM, thickness_mm: 3, number: 1, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linatex HM, thickness_mm: 4, number: 1, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linatex HM, thickness_mm: 5, number: 1, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linatex HM, thickness_mm: 6, number: 1, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linatex HM, thickness_mm: 8, number: 1, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linatex HM, thickness_mm: 10, number: 1, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Linard 60, thickness_mm: 3, number: 2, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linard 60, thickness_mm: 6, number: 2, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linard 60, thickness_mm: 12, number: 2, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Linard 60, thickness_mm: 20, number: 2, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Linatrile, thickness_mm: 1.5, number: 3, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Linatrile, thickness_mm: 3, number: 3, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linatrile, thickness_mm: 5, number: 3, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linatrile, thickness_mm: 6, number: 3, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linatrile, thickness_mm: 10, number: 3, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 1.5, number: 4, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 2, number: 4, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 3, number: 4, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 5, number: 4, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 6, number: 4, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 8, number: 4, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 10, number: 4, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linagard OZ, thickness_mm: 12, number: 4, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 1.5, number: 5, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 2, number: 5, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 3, number: 5, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 5, number: 5, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 6, number: 5, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 8, number: 5, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 10, number: 5, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Linaplus FG FDA, thickness_mm: 12, number: 5, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 1, number: 6, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 2, number: 6, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 3, number: 6, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 4, number: 6, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 5, number: 6, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 6, number: 6, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 8, number: 6, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 10, number: 6, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 12, number: 6, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: NBR 65/EPDM, thickness_mm: 15, number: 6, min_pulley_diameter_mm: 130, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 1, number: 7, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 2, number: 7, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 3, number: 7, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 4, number: 7, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 5, number: 7, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 6, number: 7, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 8, number: 7, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: NBR 60 white FDA, thickness_mm: 10, number: 7, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: RP400, thickness_mm: 2, number: 8, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: RP400, thickness_mm: 3, number: 8, min_pulley_diameter_mm: 50, on_request: false}
  - {coating: RP400, thickness_mm: 4, number: 8, min_pulley_diameter_mm: 50, on_request: false}
  - {coating: RP400, thickness_mm: 5, number: 8, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: RP400, thickness_mm: 6, number: 8, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: CM280, thickness_mm: 2, number: 9, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: CM280, thickness_mm: 3, number: 9, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: CM280, thickness_mm: 4, number: 9, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: CM280, thickness_mm: 5, number: 9, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: CM280, thickness_mm: 6, number: 9, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: CM280, thickness_mm: 7, number: 9, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: CM280, thickness_mm: 8, number: 9, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: CM280, thickness_mm: 9, number: 9, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: CM280, thickness_mm: 10, number: 9, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: RG250, thickness_mm: 10, number: 10, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: RG250, thickness_mm: 15, number: 10, min_pulley_diameter_mm: 150, on_request: false}
  - {coating: Hamid, thickness_mm: 1.4, number: 11, min_pulley_diameter_mm: 20, on_request: false}
  - {coating: Correx, thickness_mm: 6, number: 12, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Correx, thickness_mm: 10, number: 12, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Porol, thickness_mm: 3, number: 13, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Porol, thickness_mm: 5, number: 13, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Porol, thickness_mm: 10, number: 13, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Viton, thickness_mm: 2, number: 14, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Viton, thickness_mm: 4, number: 14, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: MiniGrip blue, thickness_mm: 1.5, number: 15, min_pulley_diameter_mm: 30, on_request: false}
  - {coating: MiniGrip green, thickness_mm: 1.5, number: 16, min_pulley_diameter_mm: 30, on_request: false}
  - {coating: SuperGrip green, thickness_mm: 4, number: 17, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: SuperGrip blue, thickness_mm: 4, number: 18, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: SuperGrip white FDA, thickness_mm: 4, number: 19, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: PVC film blue, thickness_mm: 1, number: 20, min_pulley_diameter_mm: 30, on_request: false}
  - {coating: PVC film blue, thickness_mm: 2, number: 20, on_request: true}
  - {coating: PVC film blue, thickness_mm: 3, number: 20, on_request: true}
  - {coating: PVC film blue, thickness_mm: 4, number: 20, on_request: true}
  - {coating: PVC film blue, thickness_mm: 5, number: 20, on_request: true}
  - {coating: PVC film blue, thickness_mm: 6, number: 20, on_request: true}
  - {coating: PVC dots white FDA, thickness_mm: 1.5, number: 21, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: PVC film white FDA, thickness_mm: 1, number: 22, on_request: true}
  - {coating: PVC film white FDA, thickness_mm: 1.5, number: 22, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: PVC film white FDA, thickness_mm: 3, number: 22, on_request: true}
  - {coating: PVC film white FDA, thickness_mm: 4, number: 22, on_request: true}
  - {coating: PVC film white FDA, thickness_mm: 5, number: 22, on_request: true}
  - {coating: PVC film white FDA, thickness_mm: 6, number: 22, on_request: true}
  - {coating: PVC herringbone FDA, thickness_mm: 3, number: 23, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: T version, thickness_mm: 1.5, number: 24, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: T version, thickness_mm: 2, number: 24, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: PU 385, thickness_mm: 2, number: 25, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: PU 385, thickness_mm: 3, number: 25, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: PU 385, thickness_mm: 4, number: 25, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: PU 385, thickness_mm: 5, number: 25, min_pulley_diameter_mm: 150, on_request: false}
  - {coating: PU 385, thickness_mm: 6, number: 25, min_pulley_diameter_mm: 180, on_request: false}
  - {coating: PU 60, thickness_mm: 2, number: 26, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: PU 60, thickness_mm: 3, number: 26, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: PU 60, thickness_mm: 4, number: 26, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: PU 60, thickness_mm: 5, number: 26, min_pulley_diameter_mm: 150, on_request: false}
  - {coating: PU 60, thickness_mm: 6, number: 26, min_pulley_diameter_mm: 180, on_request: false}
  - {coating: HV film, thickness_mm: 1, number: 27, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: HV film, thickness_mm: 2, number: 27, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: HV film FDA, thickness_mm: 1, number: 28, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: HV film FDA, thickness_mm: 2, number: 28, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: T-groove TR1/TR2, thickness_mm: 2.4, number: 29, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: T-groove TR1/TR2, thickness_mm: 2.5, number: 29, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: WM 385, thickness_mm: 4, number: 30, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: FG 385, thickness_mm: 4, number: 31, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: NP 385, thickness_mm: 4, number: 32, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: PU yellow, thickness_mm: 2, number: 33, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: PU yellow, thickness_mm: 3, number: 33, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: PU yellow, thickness_mm: 4, number: 33, min_pulley_diameter_mm: 90, on_request: false}
  - {coating: PU yellow, thickness_mm: 5, number: 33, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU yellow, thickness_mm: 6, number: 33, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU yellow, thickness_mm: 8, number: 33, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU yellow, thickness_mm: 10, number: 33, min_pulley_diameter_mm: 130, on_request: false}
  - {coating: PU grey, thickness_mm: 2, number: 34, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: PU grey, thickness_mm: 3, number: 34, min_pulley_diameter_mm: 70, on_request: false}
  - {coating: PU grey, thickness_mm: 4, number: 34, min_pulley_diameter_mm: 90, on_request: false}
  - {coating: PU grey, thickness_mm: 5, number: 34, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU grey, thickness_mm: 6, number: 34, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU grey, thickness_mm: 8, number: 34, min_pulley_diameter_mm: 110, on_request: false}
  - {coating: PU grey, thickness_mm: 10, number: 34, min_pulley_diameter_mm: 130, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 2, number: 35, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 3, number: 35, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 4, number: 35, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 5, number: 35, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 6, number: 35, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Polyurethane D15, thickness_mm: 8, number: 35, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Celloflex, thickness_mm: 2, number: 36, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: Celloflex, thickness_mm: 3, number: 36, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Celloflex, thickness_mm: 4, number: 36, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Celloflex, thickness_mm: 5, number: 36, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Celloflex, thickness_mm: 6, number: 36, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Celloflex, thickness_mm: 8, number: 36, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Celloflex, thickness_mm: 10, number: 36, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Sylodyn green, thickness_mm: 6, number: 37, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Sylodyn yellow, thickness_mm: 6, number: 38, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer yellow, thickness_mm: 6, number: 39, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer yellow, thickness_mm: 12, number: 39, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer blue, thickness_mm: 6, number: 40, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Sylomer blue, thickness_mm: 12, number: 40, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer green, thickness_mm: 6, number: 41, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Sylomer green, thickness_mm: 12, number: 41, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer brown, thickness_mm: 6, number: 42, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: Sylomer brown, thickness_mm: 12, number: 42, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer red, thickness_mm: 6, number: 43, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer red, thickness_mm: 12, number: 43, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Sylomer grey, thickness_mm: 6, number: 44, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: Sylomer grey, thickness_mm: 12, number: 44, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 1, number: 45, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 1.5, number: 45, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 2, number: 45, min_pulley_diameter_mm: 40, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 3, number: 45, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 4, number: 45, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 5, number: 45, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: APSOcork HWR, thickness_mm: 6, number: 45, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: ECOVIB, thickness_mm: 3, number: 46, min_pulley_diameter_mm: 60, on_request: false}
  - {coating: ECOVIB, thickness_mm: 6, number: 46, min_pulley_diameter_mm: 80, on_request: false}
  - {coating: ECOVIB, thickness_mm: 8, number: 46, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: ECOVIB, thickness_mm: 10, number: 46, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: ECOVIB, thickness_mm: 12, number: 46, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: ECOVIB, thickness_mm: 15, number: 46, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Chrome leather, thickness_mm: 2, number: 47, min_pulley_diameter_mm: 100, on_request: false}
  - {coating: Chrome leather, thickness_mm: 3, number: 47, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: Teflon, thickness_mm: 0.3, number: 48, min_pulley_diameter_mm: 90, on_request: false}
  - {coating: TT60/Novoflies, thickness_mm: 2, number: 49, min_pulley_diameter_mm: 120, on_request: false}
  - {coating: PAZ, thickness_mm: 0.5, number: 50, min_pulley_diameter_mm: 15, on_request: false}
  - {coating: PAZ, thickness_mm: 0.8, number: 50, min_pulley_diameter_mm: 25, on_request: false}
  - {coating: PAR, thickness_mm: 0.5, number: 51, min_pulley_diameter_mm: 15, on_request: false}
  - {coating: PAR, thickness_mm: 0.8, number: 51, min_pulley_diameter_mm: 25, on_request: false}
  - {coating: PAZ-PAR, thickness_mm: 0.5, number: 52, min_pulley_diameter_mm: 15, on_request: false}
  - {coating: PAZ-PAR, thickness_mm: 0.8, number: 52, min_pulley_diameter_mm: 25, on_request: false}
