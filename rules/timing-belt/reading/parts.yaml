# yaml-language-server: $schema=../../rules.schema.json
# Designations: units, and the words that name a number. The translations are model-written.
reading:
  units:
    - {unit: mm, say: [millimeter, millimeters, millimetre, millimetres, millimetri]}
    - {unit: mm, say: [mm], may_lead: true}
    - {unit: m, say: [mt, metri], may_lead: true}
    - {unit: cm, say: [cm, centimeter, centimeters, centimetre, centimetres, centimetri]}
    - {unit: m, say: [meter, meters, metre, metres, metro, mtr]}
    # Running metres are cut from the roll.
    - {unit: m, say: [lfm, lfdm, lm, ml], may_lead: true, at_most: 300, sets: {construction: open}}
    - {unit: ft, say: [ft, feet, foot]}
    # M also marks an open belt: 12 m is a length, 7300 M is open, and 200 M could be either.
    - {unit: m, say: [m], doubtful_above: 100, at_most: 300}
    - {unit: in, say: ['"', inch, inches, Zoll, duim, pouce, pouces, pollice, pollici]}
    - {unit: in, say: [in], doubtful_above: 4, at_most: 200}

  links: [of, is, in, van, von, de, en, di, da, ca, circa, approx, approximately, about, env, environ, ongeveer, etwa,
    "≈", "~"]

  parts:
    - reads: [named_width, width_code, width_in_tenths]
      before: [B, W, Br, width, belt width, top width, wide, breedte, riembreedte, bandbreedte, breed, Breite,
        Riemenbreite, Zahnriemenbreite, Bandbreite, breit, largeur, largeur de, largeur de courroie, larg, large,
        larghezza, larghezza cinghia, largh, larga, brd, wd, wdth, Nennbreite]
      after: [width, wide, wd, in width, belt width, breed, breedte, br, brd, breit, Breite, Riemenbreite, de large,
        de largeur, large, largeur, di larghezza, larghezza]
      attached: [W, B]
    # In French and Italian, L is the width as well.
    - {reads: [named_length, narrow_width], before: [L]}
    - reads: [named_length]
      before: [xL, Lw, Lp, Ld, Lg, len, length, belt length, pitch length, total length, circumference, perimeter,
        long, lengte, riemlengte, steeklengte, werklengte, omtrek, lang, Länge, Riemenlänge, Wirklänge,
        Gesamtlänge, Umfang, longueur, longueur de, longueur primitive, longueur de courroie, développement,
        circonférence, lunghezza, lunghezza primitiva, lunghezza cinghia, lungh, lung, lunga, sv, svil, sviluppo,
        sviluppo primitivo, dév, développé, outer circle, Zuschnitt, Zuschnittlänge, Nennlänge, longueur totale, lunghezza totale,
        totale lengte, overall length]
      after: [Lw, Lp, PL, outer circle, lg, length, long, in length, belt length, pitch length, circumference,
        perimeter, lang, lengte, omtrek, Länge, Wirklänge, Umfang, de long, de longueur, longueur, di lunghezza,
        lunghezza]
      attached: [L]
    - reads: [teeth, teeth_of_pulley]
      before: [Z, teeth, number of teeth, no of teeth, tooth count, tanden, aantal tanden, Zähne, Zähnezahl,
        Zahnzahl, Anzahl Zähne, Anzahl der Zähne, dents, nombre de dents, nb de dents, nb dents, denti, numero denti,
        numero di denti, n° denti]
      after: [Z, teeth, tooth, tanden, tands, Zähne, Zähnen, dents, denti]
      attached: [T]
    - {reads: [likely_length_code], leading: [length, lengte, Länge, longueur, lunghezza, sviluppo]}
    # B80MXL gives the teeth; D270H100 and TP300L050 are double-sided.
    - {reads: [stated_tooth_code], leading: [B]}
    - {reads: [length_code, tooth_code, curvilinear_length], leading: [D, TP], sets: {double_sided: "true"}}
    - reads: [pitch]
      before: [P, t, pitch, tooth pitch, belt pitch, steek, tandsteek, Teilung, Zahnteilung, Zahnabstand, pas, pas de,
        au pas de, passo]
      after: [pitch, steek, Teilung]

    - reads: [flight_number]
      before: [flight no, flight number, profielnr, profielnummer, Profil-Nr, Profilnummer, Nocken-Nr, profil n°,
        profil no, tassello n, tassello n°]
    - reads: [flight_count]
      before: [number of flights, number of cleats, aantal profielen, aantal nokken, aantal meenemers,
        Profilanzahl, Nockenanzahl, Nockenzahl, Anzahl Nocken, nombre de profils, nombre de taquets,
        numero di tasselli, numero tasselli]
      after: [flights, cleats, profielen, nokken, meenemers, Nocken, Mitnehmer, Mitnehmern, taquets, tasseaux,
        tasselli]
    - reads: [flight_pitch]
      # Profiltteilung is the German manual's misprint.
      before: [flight pitch, flight spacing, cleat pitch, cleat spacing, profielafstand, nokafstand,
        nokkenafstand, noksteek, Profilteilung, Profiltteilung, Profilabstand, Nockenteilung, Nockenabstand,
        pas du profil, pas des profils, pas des taquets, passo del tassello, passo dei tasselli, passo tasselli]
    - reads: [flight_thickness_mm]
      before: [flight thickness, cleat thickness, profieldikte, nokdikte, Profildicke, Nockendicke, Nockenstärke,
        épaisseur du profil, spessore del tassello]
    - reads: [flight_height_mm]
      before: [flight height, cleat height, nokhoogte, profielhoogte, Nockenhöhe, Profilhöhe, hauteur du profil,
        hauteur des taquets, altezza del tassello, altezza tassello, altezza tasselli]
    - reads: [flight_width_mm]
      before: [flight width, cleat width, nokbreedte, profielbreedte, Nockenbreite, Profilbreite,
        largeur du profil, largeur des taquets,
        larghezza del tassello, larghezza tassello, larghezza tasselli]
    - reads: [flight_drawing]
      before: [flight drawing, cleat drawing, noktekening, profieltekening, Nockenzeichnung, Profilzeichnung,
        dessin du profil, plan du profil, disegno del tassello]
    - reads: [hole_diameter_mm]
      before: [hole diameter, gatdiameter, Lochdurchmesser, diamètre des trous, diametro dei fori, diametro fori]
    - reads: [hole_pitch]
      before: [hole pitch, hole spacing, gatafstand, gatsteek, Lochteilung, Lochabstand, pas des trous,
        passo dei fori, passo fori]
    - reads: [facing_thickness]
      before: [fabric thickness, weefseldikte, Gewebedicke, épaisseur du tissu, spessore del tessuto]
    - reads: [coating_thickness_mm]
      before: [coating thickness, coatingdikte, laagdikte, Beschichtungsdicke, Beschichtungsstärke, Schichtdicke,
        épaisseur du revêtement, spessore del rivestimento]
    - reads: [thickness_of_flights, coating_thickness]
      before: [thickness, dikte, Dicke, Stärke, épaisseur, ép, spessore, sp]
      after: [thick, dik, dikke, dick, dicke, dicken, stark, d'épaisseur, di spessore]
    - reads: [height_of_flights]
      before: [height, hoogte, Höhe, hauteur, altezza]
      after: [high, tall, hoog, hoch, de haut, di altezza]
    - reads: [spacing_of_flights]
      before: [every, each, spaced, spaced at, spacing, elke, iedere, om de, alle, Abstand, im Abstand, tous les, ogni]

    # Other sizes, and counts or references that are not plain ones.
    # They are named so that they are never taken for width or length.
    - before: [qty, quantity, pack of, set of, aantal, Menge, Anzahl, VPE, quantité, qté, lot de, quantità, qtà,
        pos, position, art nr, art no, artikelnummer, nr, "no", n°, "#", ref,
        cod, codice, code, part no, part number, P/N, trade no, SKU, reference, référence, rif, Bestell-Nr, Mat-Nr,
        artikelnr, DIN, ISO, height, hoogte, Höhe, hauteur, diameter, dia,
        Durchmesser, diamètre, diametro, Ø, Shore, Shore A, "±", price, prijs, Preis, prix, prezzo, year,
        bouwjaar, Baujahr, année, anno]
      after: [pcs, pc, piece, pieces, "off", ea, pack, rolls, st, stk, stuk, stuks, Stck, Stück, Rollen, pièces, pce,
        pces, pz, pezzo, pezzi, high, hoog, hoch, Shore, Sh, ShA, kg, "°", "%", "€", EUR, CHF]
      attached: [x, er]
    # A limit, a travel, or a length that is not measured along the cords
    - before: [max, maximum, maximal, maximaal, massimo, min, minimum, minimal, minimaal, minimo, up to, at least,
        at most, minstens, hoogstens, mind, mindestens, höchstens, au moins, au plus, almeno, "<", ">", "≤",
        "≥", stroke, travel, inside length, inner length, outside length,
        outer length, inner circumference, outer circumference, slag, binnenlengte,
        buitenlengte, binnenomtrek, buitenomtrek, Hub, Verfahrweg, Innenlänge, Aussenlänge, Innenumfang,
        Aussenumfang, Li, course, longueur intérieure, longueur extérieure, corsa,
        sviluppo interno, sviluppo esterno]
      after: [max, min, stroke, travel, inside length, outside length, Innenlänge, Aussenlänge, Li, N, kN]
