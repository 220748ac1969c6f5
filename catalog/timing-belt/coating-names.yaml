# yaml-language-server: $schema=../table.schema.json
# Order texts use the name in the language's column. The aliases, separated by semicolons, are the other
# spellings that the editions print, misprints included.
title:
  en: Coating names
  nl: Namen van coatings
  de: Namen der Beschichtungen
  fr: Noms des revêtements
  it: Nomi dei rivestimenti
source: Angst+Pfister manual 5.9–5.18, Dutch, German, French and Italian editions
keys: [coating]
columns:
  coating:
    type: text
    of: coatings
    label: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
  en:
    type: text
    unique: true
    optional: true
    label: {en: English, nl: Engels, de: Englisch, fr: Anglais, it: Inglese}
  nl:
    type: text
    unique: true
    optional: true
    label: {en: Dutch, nl: Nederlands, de: Niederländisch, fr: Néerlandais, it: Olandese}
  de:
    type: text
    unique: true
    optional: true
    label: {en: German, nl: Duits, de: Deutsch, fr: Allemand, it: Tedesco}
  fr:
    type: text
    unique: true
    optional: true
    label: {en: French, nl: Frans, de: Französisch, fr: Français, it: Francese}
  it:
    type: text
    unique: true
    optional: true
    label: {en: Italian, nl: Italiaans, de: Italienisch, fr: Italien, it: Italiano}
  aliases:
    type: text
    unique: true
    optional: true
    label: {en: Other spellings, nl: Andere schrijfwijzen, de: Andere Schreibweisen, fr: Autres graphies, it: Altre grafie}
rows:
  - {coating: Linatex HM, en: Linatex HM, nl: Linatex HM, de: Linatex HM, fr: Linatex HM, it: Linatex HM}
  - {coating: Linard 60, en: Linard 60, nl: Linard 60, de: Linard 60, fr: Linard 60, it: Linard 60}
  - {coating: Linatrile, en: Linatrile, nl: Linatril, de: Linatril, fr: Linatrile, it: Linatrile, aliases: Linatrilite; Linatrite}
  - {coating: Linagard OZ, en: Linagard OZ, nl: Linagard OZ, de: Linagard OZ, fr: Linagard OZ, it: Linagard OZ, aliases: Linaquard OZ}
  - {coating: Linaplus FG FDA, en: Linaplus FG FDA, nl: Linaplus FG FDA, de: Linaplus FG FDA, fr: Linaplus FG FDA, it: Linaplus FG FDA, aliases: Linaplus FG FDA (natuurrubber); Linaplus FG FDA (Naturkautschuk); Linaplus FG FDA (caoutchouc naturel); Linaplus FG FDA (Gomma naturale)}
  - {coating: NBR 65/EPDM, en: NBR 65/EPDM, nl: NBR 65/EPDM, de: NBR 65/EPDM, fr: NBR 65/EPDM, it: NBR 65/EPDM}
  - {coating: NBR 60 white FDA, en: NBR 60 white FDA, nl: NBR 60 wit FDA, de: NBR 60 weiss FDA, fr: NBR 60 blanc FDA, it: NBR 60 bianco FDA}
  - {coating: RP400, en: RP400, nl: RP400, de: RP400, fr: RP400, it: RP400}
  - {coating: CM280, en: CM280, nl: CM280, de: CM280, fr: CM280, it: CM280}
  - {coating: RG250, en: RG250, nl: RG250, de: RG250, fr: RG250, it: RG250}
  - {coating: Hamid, en: Hamid, nl: Hamid, de: Hamid, fr: Hamid, it: Hamid}
  - {coating: Correx, en: Correx, nl: Correx, de: Correx, fr: Correx, it: Correx}
  - {coating: Porol, en: Porol, nl: Porol, de: Porol, fr: Porol, it: Porol}
  - {coating: Viton, en: Viton, nl: Viton, de: Viton, fr: Viton, it: Viton}
  - {coating: MiniGrip blue, en: MiniGrip blue, nl: MiniGrip blauw, de: MiniGrip blau, fr: MiniGrip bleu, it: MiniGrip blu, aliases: Minigreep blauw}
  - {coating: MiniGrip green, en: MiniGrip green, nl: MiniGrip groen, de: MiniGrip grün, fr: MiniGrip vert, it: MiniGrip verde, aliases: Minigreep groen}
  - {coating: SuperGrip green, en: SuperGrip green, nl: SuperGrip groen, de: SuperGrip grün, fr: SuperGrip vert, it: SuperGrip verde}
  - {coating: SuperGrip blue, en: SuperGrip blue, nl: SuperGrip blauw, de: SuperGrip blau, fr: SuperGrip bleu, it: SuperGrip blu}
  - {coating: SuperGrip white FDA, en: SuperGrip white FDA, nl: SuperGrip wit FDA, de: SuperGrip weiss FDA, fr: SuperGrip blanc FDA, it: SuperGrip bianco FDA}
  - {coating: PVC film blue, en: PVC film blue, nl: PVC-folie blauw, de: PVC-Folie blau, fr: Film PVC bleu, it: Film in PVC blu, aliases: Pellicola in PVC blu}
  - {coating: PVC dots white FDA, en: PVC dots white FDA, nl: PVC stippen wit FDA, de: PVC-Punkte weiss FDA, fr: Points PVC blanc FDA, it: Puntini in PVC bianco FDA}
  - {coating: PVC film white FDA, en: PVC film white FDA, nl: PVC-folie wit FDA, de: PVC-Folie weiss FDA, fr: Film PVC blanc FDA, it: Film in PVC bianco FDA}
  - {coating: PVC herringbone FDA, en: PVC herringbone FDA, nl: PVC visgraat FDA, de: PVC-Fischgrätenmuster FDA, fr: PVC à chevrons FDA, it: PVC a spina di pesce FDA}
  - {coating: T version, en: T version, nl: T-uitvoering, de: T-Version, fr: Version T, it: Versione T, aliases: Tuitvoering (geëxtrudeerd) PU dikke achterkant; Tuitvoering PU dikke achterkant; T-Version (extrudiert) PU dicker Rücken; T-Version PU dicker Rücken; T-Version (stranggepresst) PU-Dickrücken; T-Version PU-Dickrücken; Version T (extrudé) PU dos épais; Version T PU dos épais; Version T (extrudée) Dossier épais en PU; Version T Dossier épais en PU; Versione T (estruso) dorso spesso in PU; Versione T dorso spesso in PU; Versione T (estruso) Schienale spesso in PU; Versione T Schienale spesso in PU}
  - {coating: PU 385, en: PU 385, nl: PU 385, de: PU 385, fr: PU 385, it: PU 385, aliases: PU 385 (85° Shore A); VE 385}
  - {coating: PU 60, en: PU 60, nl: PU 60, de: PU 60, fr: PU 60, it: PU 60, aliases: PU 60 (60° Shore A); VE 60}
  - {coating: HV film, en: HV film, nl: HV-folie, de: HV-Folie, fr: Film HV, it: Pellicola HV}
  - {coating: HV film FDA, en: HV film FDA, nl: HV-folie FDA, de: HV-Folie FDA, fr: Film HV FDA, it: Film HV FDA}
  - {coating: T-groove TR1/TR2, en: T-groove TR1/TR2, nl: T-groef TR1/TR2, de: T-Rille TR1/TR2, fr: Rainure en T TR1/TR2, it: Scanalatura a T TR1/TR2, aliases: T-groef TR1 & TR2 - PU met langsgroeven; T-Rille TR1 & TR2 - PU mit Längsrillen; Rainure en T TR1 & TR2 - PU avec rainures longitudinales; Scanalatura a T TR1 e TR2 - PU con scanalature longitudinali; Scanalatura a T TR1 e TR2}
  - {coating: WM 385, en: WM 385, nl: WM 385, de: WM 385, fr: WM 385, it: WM 385}
  - {coating: FG 385, en: FG 385, nl: FG 385, de: FG 385, fr: FG 385, it: FG 385}
  - {coating: NP 385, en: NP 385, nl: NP 385, de: NP 385, fr: NP 385, it: NP 385}
  - {coating: PU yellow, en: PU yellow, nl: PU geel, de: PU gelb, fr: PU jaune, it: PU giallo, aliases: Giallo PU}
  - {coating: PU grey, en: PU grey, nl: PU grijs, de: PU grau, fr: PU gris, it: PU grigio, aliases: Grigio PU}
  - {coating: Polyurethane D15, en: Polyurethane D15, nl: Polyurethaan D15, de: Polyurethan D15, fr: Polyuréthane D15, it: Poliuretano D15}
  - {coating: Celloflex, en: Celloflex, nl: Celloflex, de: Celloflex, fr: Celloflex, it: Celloflex}
  - {coating: Sylodyn green, en: Sylodyn green, nl: Sylodyn groen, de: Sylodyn grün, fr: Sylodyn vert, it: Sylodyn verde, aliases: Syldodyn verde; Verde Sylodyn}
  - {coating: Sylodyn yellow, en: Sylodyn yellow, nl: Sylodyn geel, de: Sylodyn gelb, fr: Sylodyn jaune, it: Sylodyn giallo, aliases: Giallo Syldodyn; Giallo Sylodyn}
  - {coating: Sylomer yellow, en: Sylomer yellow, nl: Sylomer geel, de: Sylomer gelb, fr: Sylomer jaune, it: Sylomer giallo, aliases: Sylomer geel (schuim); Sylomer gelb (Schaum); Sylomer gelb (Schaumstoff); Sylo-mer jaune (mousse); Sylomer giallo (schiuma)}
  - {coating: Sylomer blue, en: Sylomer blue, nl: Sylomer blauw, de: Sylomer blau, fr: Sylomer bleu, it: Sylomer blu, aliases: Sylomer blauw (schuim); Sylomer blau (Schaumstoff); Sylo-mer bleu (mousse); Sylomer blu (schiuma); Blu Sylomer (schiuma); Blu Sylomer}
  - {coating: Sylomer green, en: Sylomer green, nl: Sylomer groen, de: Sylomer grün, fr: Sylomer vert, it: Sylomer verde, aliases: Sylomer groen (schuim); Sylomer grün (Schaum); Sylomer grün (Schaumstoff); Sylo-mer vert (mousse); Sylomer verde (schiuma)}
  - {coating: Sylomer brown, en: Sylomer brown, nl: Sylomer bruin, de: Sylomer braun, fr: Sylomer brun, it: Sylomer marrone, aliases: Sylomer bruin (schuim); Sylomer braun (Schaum); Sylomer braun (Schaumstoff); Sylo-mer brun (mousse); Sylomer marrone (schiuma)}
  - {coating: Sylomer red, en: Sylomer red, nl: Sylomer rood, de: Sylomer rot, fr: Sylomer rouge, it: Sylomer rosso, aliases: Sylomer rood (schuim); Sylomer rot (Schaum); Sylomer rot (Schaumstoff); Sylomer rouge (mousse); Sylomer rosso (schiuma)}
  - {coating: Sylomer grey, en: Sylomer grey, nl: Sylomer grijs, de: Sylomer grau, fr: Sylomer gris, it: Sylomer grigio, aliases: Sylomer grijs (schuim); Sylomer grau (Schaumstoff); Sylomer Gris (mousse); Sylomer grigio (schiuma); Grigio Sylomer (schiuma); Grigio Sylomer}
  - {coating: APSOcork HWR, en: APSOcork HWR, nl: APSOcork HWR, de: APSOcork HWR, fr: APSOcork HWR, it: APSOcork HWR}
  - {coating: ECOVIB, en: ECOVIB, nl: ECOVIB, de: ECOVIB, fr: ECOVIB, it: ECOVIB, aliases: ECOVID; ECOVB}
  - {coating: Chrome leather, en: Chrome leather, nl: Chroomleer, de: Chromleder, fr: Cuir chromé, it: Pelle cromata, aliases: Chromleer}
  - {coating: Teflon, en: Teflon, nl: Teflon, de: Teflon, fr: Téflon, it: Teflon}
  - {coating: TT60/Novoflies, en: TT60/Novoflies, nl: TT60/Novoflies, de: TT60/Novoflies, fr: TT60/Novoflies, it: TT60/Novoflies}
  - {coating: PAZ, en: PAZ, nl: PAZ, de: PAZ, fr: PAZ, it: PAZ}
  - {coating: PAR, en: PAR, nl: PAR, de: PAR, fr: PAR, it: PAR}
  - {coating: PAZ-PAR, en: PAZ-PAR, nl: PAZ-PAR, de: PAZ-PAR, fr: PAZ-PAR, it: PAZ-PAR}
