# yaml-language-server: $schema=../../rules.schema.json
# The belt itself.
inputs:
  profile:
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
    group: belt
    type: choice
    choices_from: {table: profiles}
    required: true
    main: true
    aliases: [Belt profile, Tooth profile, Riemprofiel, Tandprofiel, Riemenprofil, Zahnprofil, Profil de denture,
      Profil de courroie, Profilo cinghia, Profilo dente]

  width_mm:
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
    group: belt
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    required: true
    main: true
    aliases: [B, Belt width, Riembreedte, Bandbreedte, Riemenbreite, Largeur courroie, Largeur de courroie,
      Largeur de la courroie, Larghezza cinghia, Larghezza della cinghia]

  length_mm:
    label: {en: Length, nl: Lengte, de: Länge, fr: Longueur, it: Lunghezza}
    help:
      en: Measured along the cords.
      nl: Gemeten langs de koorden.
      de: Entlang der Zugträger gemessen.
      fr: Mesurée le long des câbles.
      it: Misurata lungo i cavi.
    group: belt
    type: number
    unit: mm
    above: 0
    typical_max: 100000
    sold_by_measure: {construction: open}
    required: true
    main: true
    aliases: [L, Belt length, Pitch length, Riemlengte, Bandlengte, Steeklengte, Laenge, Riemenlänge, Riemenlaenge,
      Wirklänge, Longueur courroie, Longueur de courroie, Longueur de la courroie, Longueur primitive,
      Lunghezza cinghia, Lunghezza della cinghia, Lunghezza primitiva, Sviluppo]

  construction:
    label: {en: Construction, nl: Uitvoering, de: Ausführung, fr: Exécution, it: Esecuzione}
    group: belt
    type: choice
    default: endless
    main: true
    aliases: [Belt construction, Constructie, Riemuitvoering, Ausfuehrung, Bauart, Riemenausführung, Costruzione]
    choices:
      endless:
        label: {en: endless, nl: eindloos, de: endlos, fr: sans fin, it: ad anello}
        aliases: [truly endless, eindeloos, senza fine, senza giunzione]
      welded:
        label: {en: welded, nl: gelast, de: verschweisst, fr: soudée, it: saldata}
        aliases: [V, joined, endless welded, eindloos gelast, geschweisst, endlos verschweisst, jonctionnée, saldato,
          giuntata]
      open:
        label: {en: open, nl: open, de: offen, fr: ouverte, it: aperta}
        aliases: [M, open-ended, open end, open uiteinden, Meterware, ouvert, au mètre, aperto, a metraggio]

  material:
    label:
      en: Belt material
      nl: Riemmateriaal
      de: Riemenwerkstoff
      fr: Matière de la courroie
      it: Materiale della cinghia
    group: belt
    type: choice
    default_formula: "'elastomer' if compound == 'hnbr' or is_rubber_line else 'polyurethane'"
    aliases: [Materiaal, Werkstoff, Riemenmaterial, Matière, Matériau, Materiale]
    choices:
      polyurethane:
        label: {en: polyurethane, nl: polyurethaan, de: Polyurethan, fr: polyuréthane, it: poliuretano}
        aliases: [PU, PUR, TPU]
      elastomer:
        label: {en: elastomer, nl: elastomeer, de: Elastomer, fr: élastomère, it: elastomero}
        aliases: [rubber, neoprene, neopreen, Neopren, Gummi, caoutchouc, gomma]

  facing:
    label: {en: Fabric facing, nl: Weefsellaag, de: Gewebeauflage, fr: Tissu polyamide, it: Tessuto in poliammide}
    help:
      en: Polyamide fabric on the teeth (PAZ), on the back (PAR) or on both.
      nl: Polyamideweefsel op de tanden (PAZ), op de rug (PAR) of op beide.
      de: Polyamidgewebe auf den Zähnen (PAZ), auf dem Rücken (PAR) oder auf beiden.
      fr: Tissu sur la denture (PAZ), sur le dos (PAR) ou sur les deux.
      it: Tessuto sui denti (PAZ), sul dorso (PAR) o su entrambi.
    group: belt
    type: choice
    default: none
    aliases: [Fabric, Weefsel, Gewebe, Tissu, Tessuto]
    choices:
      none:
        label: {en: none, nl: geen, de: keine, fr: aucun, it: nessuno}
        aliases: [no, without, nee, zonder, nein, kein, ohne, non, sans, senza]
      PAZ: {aliases: [NFT]}
      PAR: {aliases: [NFB]}
      PAZ-PAR: {aliases: [PAZ+PAR, PAR-PAZ, NFT-NFB, NFB-NFT]}

  cord:
    label: {en: Cord, nl: Koord, de: Zugträger, fr: Câble, it: Cavo}
    group: belt
    type: choice
    default_formula: usual_cord
    aliases: [Cords, Tension member, Tensile member, Trekkoord, Trekelement, Zugtraeger, Zugstrang, Câbles,
      Câble de traction, Armature, Cavi, Trefolo, Trefoli]
    choices:
      steel:
        label: {en: steel, nl: staal, de: Stahl, fr: acier, it: acciaio}
        aliases: [steel cord, staalkoord, Stahlcord, Stahlzugträger]
      e-steel:
        label: {en: E steel, nl: E-staal, de: E-Stahl, fr: acier E, it: acciaio E}
        aliases: [E, E cord, E-koord, E-staalkoord, E-Zugträger, E-Stahlzugträger, câble E, cavo E]
      stainless:
        label:
          en: stainless steel
          nl: roestvast staal
          de: Edelstahl
          fr: acier inoxydable
          it: acciaio inossidabile
        aliases: [RVS, roestvrij staal, rostfrei, Niro, VA, inox, acier inox, acciaio inox]
      aramid:
        label: {en: aramid, nl: aramide, de: Aramid, fr: aramide, it: aramide}
        aliases: [Kevlar]
      glass:
        label: {en: glass fibre, nl: glasvezel, de: Glasfaser, fr: fibre de verre, it: fibra di vetro}
        aliases: [glass fiber, fibreglass, fiberglass, glass cord, glaskoord, glasvezelkoord, Glascord,
          Glasfaserzugträger, Glasfaserzugstrang]
      carbon:
        label: {en: carbon, nl: carbon, de: Carbon, fr: carbone, it: carbonio}
        aliases: [carbon fibre, carbon fiber, koolstofvezel, Kohlefaser, Carbonzugträger, fibre de carbone,
          fibra di carbonio]

  compound:
    label: {en: Compound, nl: Compound, de: Mischung, fr: Mélange, it: Mescola}
    group: belt
    type: choice
    default: standard
    aliases: [PU compound, Mengsel, PU-Mischung, Materialmischung]
    choices:
      standard:
        label: {en: standard, nl: standaard, de: Standard, fr: standard, it: standard}
      low-temperature:
        label:
          en: low-temperature
          nl: lage temperatuur
          de: Tieftemperatur
          fr: basse température
          it: bassa temperatura
        aliases: [koudebestendig, kältebeständig]
      high-temperature:
        label:
          en: high-temperature
          nl: hoge temperatuur
          de: Hochtemperatur
          fr: haute température
          it: alta temperatura
        aliases: [hittebestendig, hitzebeständig]
      fda:
        label: {en: FDA, nl: FDA, de: FDA, fr: FDA, it: FDA}
        aliases: [food grade, voedselveilig, lebensmittelecht, alimentaire, alimentare]
      hnbr:
        label: {en: HNBR, nl: HNBR, de: HNBR, fr: HNBR, it: HNBR}

  double_sided:
    label: {en: Double-sided, nl: Dubbel vertand, de: Doppelt verzahnt, fr: Double denture, it: Doppia dentatura}
    group: belt
    type: boolean
    default: false
    aliases: [DL, Dubbelzijdig, Dubbelzijdig vertand, Doppelverzahnung, Doppelverzahnt, Doppelseitig, Double face]

  generation_3:
    label: {en: Generation III, nl: Generatie III, de: Generation III, fr: Génération III, it: Generazione III}
    group: belt
    type: boolean
    default: false
    aliases: [GEN III, Gen 3]

  brand:
    label: {en: Brand, nl: Merk, de: Marke, fr: Marque, it: Marca}
    group: belt
    type: choice
    aliases: [Fabrikat, Marchio]
    choices:
      breco: {label: {en: BRECO, nl: BRECO, de: BRECO, fr: BRECO, it: BRECO}}
      brecoflex: {label: {en: BRECOFLEX, nl: BRECOFLEX, de: BRECOFLEX, fr: BRECOFLEX, it: BRECOFLEX}}
      synchroflex: {label: {en: SYNCHROFLEX, nl: SYNCHROFLEX, de: SYNCHROFLEX, fr: SYNCHROFLEX, it: SYNCHROFLEX}, aliases: [CONTI SYNCHROFLEX]}

  product_line:
    label:
      en: Product line to replace
      nl: Te vervangen productlijn
      de: Zu ersetzende Produktlinie
      fr: Gamme à remplacer
      it: Linea da sostituire
    help:
      en: Another maker's line that the customer names.
      nl: De lijn van een andere fabrikant die de klant noemt.
      de: Die Linie eines anderen Herstellers, die der Kunde nennt.
      fr: La gamme d'un autre fabricant que cite le client.
      it: La linea di un altro produttore citata dal cliente.
    group: belt
    type: choice
    choices_from: {table: product-lines}

  colour:
    label: {en: Belt colour, nl: Riemkleur, de: Riemenfarbe, fr: Couleur de la courroie, it: Colore della cinghia}
    help:
      en: Of the belt itself. A coating or a fabric has its own colour.
      nl: Van de riem zelf. Een coating of weefsel heeft een eigen kleur.
      de: Des Riemens selbst. Beschichtung und Gewebe haben ihre eigene Farbe.
      fr: Celle de la courroie elle-même. Un revêtement ou un tissu a sa propre couleur.
      it: Della cinghia stessa. Rivestimento e tessuto hanno un colore proprio.
    group: belt
    type: choice
    aliases: [Color, Belt color, Kleur, Farbe, Couleur, Colore]
    choices:
      white:
        label: {en: white, nl: wit, de: weiss, fr: blanc, it: bianco}
        aliases: [witte, weisser, blanche, bianca]
      black:
        label: {en: black, nl: zwart, de: schwarz, fr: noir, it: nero}
        aliases: [zwarte, schwarzer, noire, nera]
      grey:
        label: {en: grey, nl: grijs, de: grau, fr: gris, it: grigio}
        aliases: [gray, grijze, grauer, grise, grigia]
      blue:
        label: {en: blue, nl: blauw, de: blau, fr: bleu, it: blu}
        aliases: [blauwe, blauer, bleue]
      green:
        label: {en: green, nl: groen, de: grün, fr: vert, it: verde}
        aliases: [groene, grüner, verte]
      red:
        label: {en: red, nl: rood, de: rot, fr: rouge, it: rosso}
        aliases: [rode, roter, rossa]
      yellow:
        label: {en: yellow, nl: geel, de: gelb, fr: jaune, it: giallo}
        aliases: [gele, gelber, gialla]
      orange:
        label: {en: orange, nl: oranje, de: orange, fr: orange, it: arancione}
      brown:
        label: {en: brown, nl: bruin, de: braun, fr: brun, it: marrone}
        aliases: [bruine, brauner, brune, marron]
      transparent:
        label: {en: transparent, nl: transparant, de: transparent, fr: transparent, it: trasparente}
        aliases: [transparante, transparente]

  antistatic:
    label: {en: Antistatic, nl: Antistatisch, de: Antistatisch, fr: Antistatique, it: Antistatica}
    group: belt
    type: boolean
    aliases: [Antistatico, ISO 9563]

  tracking_guide:
    label: {en: Tracking guide, nl: Geleidesnaar, de: Führungskeil, fr: Guide en V, it: Guida a V}
    help:
      en: The V-guide on the toothed side of a self-tracking belt.
      nl: Het V-profiel aan de tandzijde van een zelfgeleidende riem.
      de: Der Keil auf der Zahnseite eines selbstführenden Riemens.
      fr: Le guide côté denture d'une courroie autoguidée.
      it: La guida sul lato dei denti di una cinghia autoguidante.
    group: belt
    type: choice
    default_formula: usual_guide
    relevant: has_v_guide
    aliases: [V-guide, Keilleiste, Spurführung]
    choices:
      K6: {}
      K13: {}
