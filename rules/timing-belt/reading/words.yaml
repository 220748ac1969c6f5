# yaml-language-server: $schema=../../rules.schema.json
# Designations: nouns, suffixes and the wording of order texts. The translations are model-written.
reading:
  choices: [construction, material, facing, cord, compound, brand, coating, machining, flight_position,
    flight_source, tracking_guide]

  combinations:
    - {input: facing, of: [PAZ, PAR], gives: PAZ-PAR}
    - {input: construction, of: [endless, welded], gives: welded}
    - {input: cord, of: [steel, stainless], gives: stainless}
    - {input: cord, of: [steel, e-steel], gives: e-steel}
    - {input: brand, of: [breco, brecoflex], gives: brecoflex}

  # "SuperGrip" is a question among the coatings of that name, unless only one comes in the stated thickness.
  families:
    coating: [Linatex, Linard, Linagard, Linaplus, NBR, MiniGrip, SuperGrip, Sylomer, Sylodyn, APSOcork, T-groove]
  prefer:
    - "[coating, coating_thickness_mm] in coating_thickness"
  extras: [coating, machining, flight_count, tracking_guide, antistatic, exposure]

  anchor_prefixes:
    - {say: [D], sets: {double_sided: "true"}}

  words:
    # Other spellings of profiles
    - {say: [T2p5], sets: {profile: T2.5}}
    - say: [3M, HTD3, HTD M3, HTD 3mm, 3mm HTD, HTD 3mm pitch, 3mm pitch HTD, 3mm HTD pitch]
      sets: {profile: HTD3M}
    - say: [5M, HTD5, HTD M5, HTD 5mm, 5mm HTD, HTD 5mm pitch, 5mm pitch HTD, 5mm HTD pitch]
      sets: {profile: HTD5M}
    - say: [8M, HTD8, HTD M8, HTD 8mm, 8mm HTD, HTD 8mm pitch, 8mm pitch HTD, 8mm HTD pitch]
      sets: {profile: HTD8M}
    - say: [14M, HTD14, HTD M14, HTD 14mm, 14mm HTD, HTD 14mm pitch, 14mm pitch HTD, 14mm HTD pitch]
      sets: {profile: HTD14M}
    - {say: ['.080" MXL pitch', '0.080" MXL pitch'], sets: {profile: MXL}}
    - {say: ['T1/5"', '1/5" XL pitch', '.200" XL pitch', '0.200" XL pitch'], sets: {profile: XL}}
    - {say: ['T3/8"', '3/8" L pitch'], sets: {profile: L}}
    - {say: ['T1/2"', '1/2" H pitch'], sets: {profile: H}}
    - {say: ['T7/8"', '7/8" XH pitch'], sets: {profile: XH}}
    - {say: [STD3M, STD3, STS3M], sets: {profile: S3M}}
    - {say: [STD5M, STD5, STS5M], sets: {profile: S5M}}
    - {say: [STD8M, STD8, STS8M], sets: {profile: S8M}}
    - {say: [STD14M, STD14, STS14M], sets: {profile: S14M}}
    - {say: [RPP5M], sets: {profile: RPP5}}
    - {say: [RPP8M], sets: {profile: RPP8}}
    - {say: [RPP14M], sets: {profile: RPP14}}
    # The family alone: a stated pitch settles the profile, and otherwise it is asked.
    - {say: [HTD], sets: {profile: HTD3M}}
    - {say: [HTD], sets: {profile: HTD5M}}
    - {say: [HTD], sets: {profile: HTD8M}}
    - {say: [HTD], sets: {profile: HTD14M}}
    - {say: [HTD], when: "profiles[profile].family == 'HTD'"}
    - {say: [DHTD], when: "profiles[profile].family == 'HTD'", sets: {double_sided: "true"}}
    - {say: [STD, STS], when: "profiles[profile].family == 'STD'"}
    - {say: [RPP], when: "profiles[profile].family == 'RPP'"}
    - {say: [STD, STS, RPP], when: "profiles[profile].family == 'HTD'", effect: refuse}
    - {say: [imperial, inch pitch, Zoll, zöllig], when: "profiles[profile].family == 'inch'"}
    - {say: [extra light], when: "profile == 'XL'"}
    - {say: [light], when: "profile == 'L'"}
    - {say: [heavy], when: "profile == 'H'"}
    - {say: [metric, metrisch, métrique, metrica], when: "profiles[profile].family != 'inch'"}

    # Nouns
    - effect: product
      say: [belt, belts, timing belt, timing belts, timing, toothed belt, tooth belt, synchronous belt,
        synchronous, drive belt, transmission belt, power transmission, belting, riem, riemen, tandriem,
        tandriemen, getande riem, aandrijfriem, synchroonriem, distributieriem, Zahnriemen, Zahnflachriemen,
        Synchronriemen, Antriebsriemen, Hochleistungszahnriemen, courroie, courroies, dentée, dentées, crantée,
        crantées, synchrone, courroie de distribution, courroie de transmission, cinghia, cinghie, dentata,
        dentate, sincrona, cinghia di trasmissione, cinghia di distribuzione]
    # As the French manual prints it, and as stock lists shorten them
    - effect: product
      say: [dentée en, Tandr, riem tand, Riemen Zahn, crant, Zahnr, Z-Riemen, courr, courroie dent, cinghia dent, Zoll-Zahnriemen, TMG, BLT, sync,
        Ersatzriemen, Ersatzzahnriemen]
    # These open with the name of another article.
    - {say: [wheel drive belt, roller drive belt, shaft drive belt], effect: product}
    # The standards that define the profiles
    - say: [DIN 7721, ISO 17396, DIN ISO 17396, ISO 5296, DIN ISO 5296, ISO 13050]
    - say: [type, typ, tipo, size, maat, Grösse, Abmessung, afmeting, dimensions, taille, misura, model, modell,
        series, by, de, da, afm, Gr, BxL, LxB, WxL, LxW, B x L, L x B, W x L, L x W]
    # These introduce a designation as often as an article number.
    - say: [ref, reference, référence, rif, cod, code, codice, part no, part number, P/N, trade no]
    - {say: [or, oder, bzw, ou, o, oppure, to, tot, bis, à], effect: either}
    # Dutch for "or". The English word is understood beside a size.
    - {say: [of], effect: either, beside: [profile, width_mm, length_mm, construction, material]}
    - say: [Polyurethanzahnriemen, PU-Zahnriemen, PU-tandriem, urethane, polyurethanen, poliur, polyur]
      sets: {material: polyurethane}
    - say: [Gummizahnriemen, Neoprenzahnriemen, rubberen, CR, chloroprene, Chloropren, Kautschuk]
      sets: {material: elastomer}

    # Construction
    - say: [Endloser, Endlose, Endloszahnriemen, geschlossen, geschlossener, closed, closed loop, loop, eindloze,
        eindeloze, gesloten, fermée, boucle fermée, chiusa, anello chiuso, ad anello chiuso]
      sets: {construction: endless}
    - say: [Offener, Offene, endlich, offene Länge, open ends, open length, by the metre, by the meter, per metre,
        per meter, met open uiteinden, open einde, open eind, open lengte, meterwaar, à bouts libres, bouts libres,
        par mètre, al metro, a metro, eindige, eindig, endliche, endlicher, linéaire, lineare, roll, roll of, rol,
        rol van, Rolle à, Rollenware, ouvertes, aperte, offenen, rouleau, rouleau de, rotolo, rotolo da]
      sets: {construction: open}
    - say: [spliced, gelaste, verschweisster, geschweisster, verbunden, soudé, soudées, soudés, jonctionné, jonctionnées,
        giuntato, giuntate, saldate, verschweisste, verschweissten, geschweisste, endless jointed, jointed]
      sets: {construction: welded}

    # Suffixes
    - say: [DL, DD, DZ, double-sided, dual sided, double toothed, dubbelzijdig, dubbelzijdige, dubbel vertand,
        dubbelzijdig vertand, doppelt verzahnt, doppelt verzahnter, doppelverzahnt, Doppelverzahnung, doppelseitig, Doppelzahnriemen,
        double denture, double face, doppia dentatura]
      sets: {double_sided: "true"}
    - say: [single-sided, enkelzijdig, einseitig, einfach verzahnt, simple denture]
      sets: {double_sided: "false"}
    - say: [GEN III, GEN 3, G3, G III, Generation III, Generation 3, Generatie III, Generatie 3, Generazione III]
      sets: {generation_3: "true"}
    - {say: [E], suffix: true, sets: {cord: e-steel}}
    - {say: [Flex, BFX], sets: {brand: brecoflex}}
    - {say: [SFX], sets: {brand: synchroflex}}
    - say: [steel cords, steel corded, Stahlkord, steel reinforced, steel core, steel wire, stalen,
        staalkoorden, staaldraad,
        câblée acier, Stahlzugstrang, Stahlzugträgern, Stahlseil, Stahllitze, Stahleinlage]
      sets: {cord: steel}
    - {say: [Aramidzugträger, Kevlarzugträger, Aramidzugstrang, aramidekoord], sets: {cord: aramid}}
    - {say: [Edelstahlzugträger, Edelstahlzugträgern, Edelstahlcord, stainless, SS cord, SS cords], sets: {cord: stainless}}
    - say: [antistatic, anti-static, antistatisch, antistatische, antistatischer, antistatique, antistatica,
        antistatico, ISO 9563]
      sets: {antistatic: "true"}
    # SS is short for both.
    - {say: [SS], sets: {cord: stainless}}
    - {say: [SS], sets: {double_sided: "false"}}
    - say: [fabric on teeth, nylon on teeth, weefsel tandzijde, zahnseitig Polyamidgewebe, Polyamidgewebe zahnseitig,
        Gewebe zahnseitig, tissu sur denture, tissu côté dents, tessuto sui denti]
      sets: {facing: PAZ}
    - say: [fabric on back, nylon on back, weefsel rugzijde, rückenseitig Polyamidgewebe, Polyamidgewebe rückenseitig,
        Gewebe rückenseitig, tissu sur le dos, tissu côté dos, tessuto sul dorso]
      sets: {facing: PAR}

    # Flights
    - say: [with welded flights, with welded flight, with welded profile, with welded profiles, with welded cleats,
        met ingelast profiel, met opgelast profiel, met opgelaste nokken, mit aufgeschweisstem Profil,
        mit aufgeschweissten Nocken, avec profil soudé, avec profils soudés, con tassello saldato,
        con tasselli saldati]
      sets: {flight_fixing: welded}
    - say: [with screwed flights, with screwed flight, met geschroefd profiel, mit aufgeschraubtem Profil,
        avec profil vissé, con tassello avvitato]
      sets: {flight_fixing: screwed}
    - say: [with glued flights, with glued flight, with glued cleats, met gelijmd profiel, met gelijmde nokken,
        mit aufgeklebtem Profil, mit aufgeklebten Nocken, avec profil collé, avec profils collés,
        con tassello incollato, con tasselli incollati]
      sets: {flight_fixing: glued}
    - say: [remove weld bead, lasrups verwijderen, overhang of lasrups verwijderen, Schweisswulst entfernen,
        Gratentfernung, enlever le cordon de soudure, rimuovere il cordone di saldatura, rimuovere la bava]
      sets: {remove_weld_bead: "true"}

    # Words that only introduce a choice. Alone, they say that something is missing, so they stay unread.
    - {say: [profile, profiel, Profil, profilo, section, Zahnprofil, tandprofiel, pitch, steek, Teilung, pas, passo],
       beside: [profile]}
    - say: [with, c/w, met, met een, en een, v.v., voorzien van, mit, avec, con, and, en, und, et, e]
      beside: [facing, cord, compound, coating, machining, flight_count, length_mm, width_mm, double_sided,
        tracking_guide]
    - {say: [material, materiaal, Werkstoff, matière, materiale, in, en, aus, van, made of], beside: [material, cord]}
    - {say: [Ausführung, uitvoering], beside: [construction]}
    - {say: [brand, merk, Marke, Fabrikat, Fabr, marque, marca], beside: [brand]}
    - say: [cord, cords, tension member, tensile member, koord, koorden, trekkoord, trekkoorden, trekdraden, Zugträger,
        Zugträgern, Zugstrang, Zugsträngen, câble, câbles, armature, armée, cavo, cavi, trefoli]
      beside: [cord]
    - {say: [compound, Mischung, mélange, mescola], beside: [compound]}
    - say: [coating, coated, backing, bekleding, rugbekleding, Beschichtung, Rückenbeschichtung, beschichtet,
        revêtement, rivestimento]
      beside: [coating, facing]
    - {say: [fabric, facing, fabric facing, weefsel, Gewebe, tissu, tessuto], beside: [facing]}
    - {say: [machining, bewerking, Bearbeitung, usinage, lavorazione], beside: [machining]}
    - say: [flight position, profielpositie, nokpositie, Nockenposition, Profilposition, position du profil,
        posizione del tassello]
      beside: [flight_position]
    - say: [tracking guide, guide, V-guide, geleidesnaar, Führungskeil, Keilleiste, guide en V, guida, guida a V]
      beside: [tracking_guide]
    - {say: [profiel, Profil, tassello], beside: [flight_source]}
    - say: [flights, cleats, nokken, meenemers, Nocken, Mitnehmer, Mitnehmern, taquets, tasseaux, tasselli]
      about: flight_count
      beside: [flight_count, flight_pitch_mm, flight_thickness_mm, flight_height_mm, flight_source, flight_fixing]
    - say: [on the back, on back, op de rug, op de rugzijde, auf dem Rücken, rückenseitig, sur le dos, au dos, sul dorso]
      beside: [coating]
    - {say: [uncoated, ongecoat, onbekleed, unbeschichtet, non revêtue, non rivestita], denies: coating}

    - say: [without, "no", not, non, none, zonder, geen, niet, nee, ohne, kein, keine, nicht, nein, sans, aucun,
        senza, nessuno]
      effect: negate
    # These hold a choice's word without meaning that choice.
    - say: [rubber coating, rubber backing, rubber coated, rubber cover, rubber back, rubber bekleding,
        Gummi Beschichtung, Gummi Auflage, revêtement caoutchouc, rivestimento in gomma, V-groove, dent, dente,
        tand, Zahn, glass, backside, rug, Rücken, dos, dorso, cover, lug, lugs]
      effect: unread
