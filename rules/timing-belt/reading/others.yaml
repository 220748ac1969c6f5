# yaml-language-server: $schema=../../rules.schema.json
# Designations: other makers, and articles that are not timing belts of this range.
# The translations are model-written.
reading:
  words:
    - effect: maker
      say: [Angst+Pfister, APSOdrive, Mulco, Conti, ContiTech, Continental, Optibelt, Opti, Alpha, Gates, Synchro-Link,
        Megadyne, Elatech, SIT, Habasit, HabaSYNC,
        Bando, Mitsuboshi, Mitsubishi, Jason, Goodyear, Dayco, Pirelli, Hutchinson, Fenner, SKF, PHG, PIX,
        Texrope, Colmant Cuvelier, Chiaravalli, Mädler, Norelem, Misumi, RS PRO, Ammeraal, Forbo, Walther Flender,
        Strongbelt, ConCar, Poggi, Binder, Binder Magnetic, B&B, SDP/SI, Mectrol, Timken, Carlisle, Browning, Unitta,
        Tsubaki, Dunlop, Stomil, Rubena, Chiorino, Nitta, Challenge, Michaud Chailly]
    - {say: [HTBN], when: "profiles[profile].family in ['HTD', 'STD']", effect: maker}
    - {say: [TBN], when: "profiles[profile].family == 'inch'", effect: maker}
    # Alone, ZR is as often short for Zahnriemen.
    - {say: [ZR], effect: maker}

    # Parts that carry a profile in their name
    - effect: accessory
      say: [sprocket, sprockets, pinion, idler, idlers, tensioner, wheel, gear, gears, bar, bar stock,
        rack, flange, flanged, flanges, bore, hub, clamp, clamps, clamping, clip, plate, plates, connector, taper,
        taper lock, TL, tandwiel, spanrol, keerrol, tandrol, tandriemas, tandheugel, klem, plaat,
        boring, flens, naaf, Zahnrad, Zahnräder, Zahnwelle, Ritzel, Spannrolle, Umlenkrolle, Platte, Bohrung, Nabe,
        Klemme, pignon, galet, tendeur, roue, plaque, plaques, bride, alésage, flasque, moyeu, barreau,
        crémaillère, pignone, ruota, tenditore, tendicinghia, piastra, piastre, piastrina,
        morsetto, flangia, mozzo, barra, barra dentata, cremagliera, Alu, aluminium, aluminum, alluminio]
      stems: [pulley, poelie, schijf, schijven, wiel, plaat, platen, scheibe, riemenrad, riemenräder, synchronrad,
        platte, spanner, schloss, klem, zahnstange, zahnwelle, riemenwelle, umlenk]
    # Other kinds of belt, and what else stands on the same orders
    - effect: accessory
      say: [V-belt, V-belts, wedge belt, ribbed belt, V-snaar, V-riem, poly-V, flat belt, round belt, conveyor belt,
        roller chain, platte riem, vlakriem, ronde riem, transportband, Förderband, Rollenkette, trapézoïdale,
        courroie plate, courroie ronde, courroie striée, trapezoidale, cinghia piatta, cinghia tonda, SPZ, SPA, SPB, SPC,
        XPZ, XPA, XPB, XPC, AVX, PH, PJ, PK, bolt, bolts, screw, screws, nut, nuts, washer, washers, bearing, bearings,
        bush, bushing, shaft, coupling, seal, O-ring, rail, guide rail, chain, tension meter, bout, bouten, moer, moeren,
        Mutter, Muttern, Welle, Buchse, Kette, vis, boulon, écrou, rondelle, roulement, palier, chaîne, vite, viti,
        bullone, dado, rondella, cuscinetto, cuscinetti, boccola, catena]
      stems: [keilriemen, rippenriemen, flachriemen, rundriemen, schraube, kugellager, schiene, kupplung, schroef,
        kogellager, geleiderail]
    # Timing belts of other profiles
    - effect: refuse
      say: [GT, GT2, GT3, GT4, GT5, MGT, GTE, MR, YU, Poly Chain, Synchrochain, CTD, XXL, XXH, S2M, S4.5M, P2M, P3M,
        P5M, P8M, C8M, C14M, HTD2M, HTD20M, TT5, AT15, SLV5, SLV8, SLV14, GLD8, GLD14, 40DP]

  # A pulley's code has its tooth count where a belt's has a length that would be far too short.
  figures:
    pulley_teeth_code:
      when: digits == 2 and 10 <= figure and figure * 2.54 < 17 * profiles[profile].pitch_mm
    metric_pulley_teeth:
      when: 2 <= digits <= 3 and 10 <= figure < min(17 * profiles[profile].pitch_mm, 150)
    # Other width codes may be a belt's length code: 10 XL 100, 25 H 300.
    pulley_width_code:
      when: >-
        profiles[profile].family == 'inch' and [profile, inch_width_codes[written].width_mm] in standard_widths and
        figure <= 100
    pulley_width:
      when: figure <= 170
    flange_count:
      when: figure in [0, 2]
  shapes:
    # 21 T5/20-2
    - {patterns: ["{pulley_width} {profile}/{metric_pulley_teeth}-{flange_count}"], effect: accessory, priority: 3}
    # 20 XL 037
    - {patterns: ["{pulley_teeth_code} {profile} {pulley_width_code}"], effect: accessory, priority: 1}
    # 24-8M-20
    - patterns: ["{metric_pulley_teeth}-{profile}-{pulley_width}"]
      when: profiles[profile].family in ['HTD', 'STD', 'RPP']
      effect: accessory
      priority: -1

wording:
  designation.accessory:
    en: >-
      “{word}” points to a pulley, a clamp plate or another article; only timing belts are checked here. If a belt is
      meant, give just its profile, width and length.
    nl: >-
      “{word}” wijst op een poelie, een klemplaat of een ander artikel; hier worden alleen tandriemen gecontroleerd.
      Is een riem bedoeld, geef dan alleen profiel, breedte en lengte.
    de: >-
      „{word}“ deutet auf eine Zahnscheibe, eine Klemmplatte oder einen anderen Artikel hin; geprüft werden hier
      nur Zahnriemen. Ist ein Riemen gemeint, geben Sie nur Profil, Breite und Länge an.
    fr: >-
      « {word} » désigne une poulie, une plaque de serrage ou un autre article ; seules les courroies dentées
      sont vérifiées ici. S'il s'agit d'une courroie, indiquez seulement son profil, sa largeur et sa longueur.
    it: >-
      “{word}” indica una puleggia, una piastra di bloccaggio o un altro articolo; qui si verificano
      solo le cinghie dentate. Se si intende una cinghia, indicarne solo profilo, larghezza e lunghezza.
  designation.not_in_range:
    en: >-
      “{word}” points to a profile or kind of belt that is not in this range. Another profile may not fit the same
      pulleys, so ask the customer before offering one.
    nl: >-
      “{word}” wijst op een profiel of soort riem buiten dit assortiment. Een ander profiel past mogelijk niet op
      dezelfde poelies; overleg met de klant voordat u er een aanbiedt.
    de: >-
      „{word}“ deutet auf ein Profil oder eine Riemenart ausserhalb dieses Sortiments hin. Ein anderes Profil passt
      womöglich nicht auf dieselben Scheiben; fragen Sie den Kunden, bevor Sie eines anbieten.
    fr: >-
      « {word} » désigne un profil ou un type de courroie absent de cette gamme. Un autre profil risque de ne pas
      aller sur les mêmes poulies : consultez le client avant d'en proposer un.
    it: >-
      “{word}” indica un profilo o un tipo di cinghia che non fa parte di questa gamma. Un altro profilo potrebbe non
      adattarsi alle stesse pulegge: sentire il cliente prima di offrirne uno.
