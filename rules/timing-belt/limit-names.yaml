# yaml-language-server: $schema=../rules.schema.json
# What the rows of the tables of limits are, for the catalogue's pages. The translations are model-written.
glossary:
  conveyor_tooth_factor:
    en: Safety factor on the teeth of a conveyor
    nl: Veiligheidsfactor op de tanden bij transport
    de: Sicherheitsfaktor der Zähne beim Fördern
    fr: Coefficient de sécurité des dents en convoyage
    it: Fattore di sicurezza dei denti nel trasporto
  max_welded_speed_m_s:
    en: Highest speed of a welded belt (m/s)
    nl: Hoogste snelheid van een gelaste riem (m/s)
    de: Höchste Geschwindigkeit eines verschweissten Riemens (m/s)
    fr: Vitesse maximale d'une courroie soudée (m/s)
    it: Velocità massima di una cinghia saldata (m/s)
  usable_grip_percent:
    en: Usable share of the grip (%)
    nl: Bruikbaar deel van de grip (%)
    de: Nutzbarer Anteil der Haftung (%)
    fr: Part utilisable de l'adhérence (%)
    it: Quota utilizzabile dell'aderenza (%)
  weld_shear_n_mm2:
    en: Permitted shear in a flight's weld (N/mm²)
    nl: Toelaatbare afschuiving in de noklas (N/mm²)
    de: Zulässiger Schub in der Nockenschweissung (N/mm²)
    fr: Cisaillement admissible de la soudure d'un profil (N/mm²)
    it: Taglio ammissibile nella saldatura di un tassello (N/mm²)
  weld_tension_n_mm2:
    en: Permitted tension in a flight's weld (N/mm²)
    nl: Toelaatbare trek in de noklas (N/mm²)
    de: Zulässiger Zug in der Nockenschweissung (N/mm²)
    fr: Traction admissible de la soudure d'un profil (N/mm²)
    it: Trazione ammissibile nella saldatura di un tassello (N/mm²)
  flight_density_kg_m3:
    en: Density of flights (kg/m³)
    nl: Dichtheid van nokken (kg/m³)
    de: Dichte der Nocken (kg/m³)
    fr: Masse volumique des profils (kg/m³)
    it: Densità dei tasselli (kg/m³)
  sharing_flights_percent:
    en: Share of the flights that carry the load (%)
    nl: Deel van de nokken dat de last draagt (%)
    de: Anteil der tragenden Nocken (%)
    fr: Part des profils qui portent la charge (%)
    it: Quota dei tasselli che portano il carico (%)
  max_flight_height_in_thicknesses:
    en: Highest flight, in flight thicknesses
    nl: Hoogste nok, in nokdiktes
    de: Höchster Nocken, in Nockendicken
    fr: Profil le plus haut, en épaisseurs de profil
    it: Tassello più alto, in spessori del tassello
  min_flight_thickness_mm:
    en: Thinnest flight (mm)
    nl: Dunste nok (mm)
    de: Dünnster Nocken (mm)
    fr: Profil le plus mince (mm)
    it: Tassello più sottile (mm)
  min_flight_gap_mm:
    en: Smallest gap between flights (mm)
    nl: Kleinste ruimte tussen nokken (mm)
    de: Kleinste Lücke zwischen Nocken (mm)
    fr: Plus petit espace entre profils (mm)
    it: Spazio minimo tra i tasselli (mm)
  clamped_teeth:
    en: Teeth in a clamp
    nl: Tanden in een klem
    de: Zähne in einer Klemmung
    fr: Dents dans un serrage
    it: Denti in un bloccaggio
  clamped_teeth_atl:
    en: Teeth in a clamp, ATL
    nl: Tanden in een klem, ATL
    de: Zähne in einer Klemmung, ATL
    fr: Dents dans un serrage, ATL
    it: Denti in un bloccaggio, ATL
  omega_span_in_widths:
    en: Shortest span of an omega drive, in belt widths
    nl: Kortste part van een omega-aandrijving, in riembreedtes
    de: Kürzestes Trum eines Omega-Antriebs, in Riemenbreiten
    fr: Brin le plus court d'un entraînement oméga, en largeurs
    it: Ramo più corto di una trasmissione omega, in larghezze
  standard_backlash_in_pitches:
    en: Standard backlash, in pitches
    nl: Standaard tandspeling, in steken
    de: Normales Flankenspiel, in Teilungen
    fr: Jeu standard, en pas
    it: Gioco standard, in passi
  reduced_backlash_in_pitches:
    en: Reduced backlash, in pitches
    nl: Verkleinde tandspeling, in steken
    de: Verringertes Flankenspiel, in Teilungen
    fr: Jeu réduit, en pas
    it: Gioco ridotto, in passi
  lifting_over_deg:
    en: Incline above which a belt lifts (°)
    nl: Helling waarboven een riem heft (°)
    de: Neigung, über der ein Riemen hebt (°)
    fr: Pente au-delà de laquelle il y a levage (°)
    it: Pendenza oltre la quale la cinghia solleva (°)
  max_stretch_mm_per_m:
    en: Most stretch (mm/m)
    nl: Grootste rek (mm/m)
    de: Grösste Dehnung (mm/m)
    fr: Allongement maximal (mm/m)
    it: Allungamento massimo (mm/m)
  min_teeth_in_mesh:
    en: Fewest teeth in mesh
    nl: Minste tanden in ingrijping
    de: Wenigste eingreifende Zähne
    fr: Minimum de dents en prise
    it: Minimo di denti in presa
  length_on_pitch_within_mm:
    en: Leeway of a length from whole teeth (mm)
    nl: Afwijking van een lengte van hele tanden (mm)
    de: Abweichung einer Länge von ganzen Zähnen (mm)
    fr: Écart d'une longueur aux dents entières (mm)
    it: Scarto di una lunghezza dai denti interi (mm)
  fewest_belt_teeth:
    en: Fewest teeth on a belt
    nl: Minste tanden op een riem
    de: Wenigste Zähne eines Riemens
    fr: Minimum de dents d'une courroie
    it: Minimo di denti di una cinghia
  longest_endless_belt_mm:
    en: Longest endless belt (mm)
    nl: Langste eindloze riem (mm)
    de: Längster Endlosriemen (mm)
    fr: Courroie sans fin la plus longue (mm)
    it: Cinghia continua più lunga (mm)
  shortest_welded_belt_mm:
    en: Shortest welded belt (mm)
    nl: Kortste gelaste riem (mm)
    de: Kürzester verschweisster Riemen (mm)
    fr: Courroie soudée la plus courte (mm)
    it: Cinghia saldata più corta (mm)
  longest_welded_belt_mm:
    en: Longest welded belt (mm)
    nl: Langste gelaste riem (mm)
    de: Längster verschweisster Riemen (mm)
    fr: Courroie soudée la plus longue (mm)
    it: Cinghia saldata più lunga (mm)
  made_to_order_wide_over_mm:
    en: "Made to order: wide above (mm)"
    nl: "Op bestelling: breed boven (mm)"
    de: "Auf Bestellung: breit über (mm)"
    fr: Sur commande, large au-delà de (mm)
    it: "Su ordinazione: larga oltre (mm)"
  made_to_order_wide_from_mm:
    en: "Made to order: shortest wide belt (mm)"
    nl: "Op bestelling: kortste brede riem (mm)"
    de: "Auf Bestellung: kürzester breiter Riemen (mm)"
    fr: Sur commande, courroie large la plus courte (mm)
    it: "Su ordinazione: cinghia larga più corta (mm)"
  made_to_order_wide_to_mm:
    en: "Made to order: longest wide belt (mm)"
    nl: "Op bestelling: langste brede riem (mm)"
    de: "Auf Bestellung: längster breiter Riemen (mm)"
    fr: Sur commande, courroie large la plus longue (mm)
    it: "Su ordinazione: cinghia larga più lunga (mm)"
  made_to_order_double_sided_from_mm:
    en: "Made to order: shortest double-sided belt (mm)"
    nl: "Op bestelling: kortste dubbel vertande riem (mm)"
    de: "Auf Bestellung: kürzester doppelt verzahnter Riemen (mm)"
    fr: Sur commande, double denture la plus courte (mm)
    it: "Su ordinazione: doppia dentatura più corta (mm)"
  narrowest_unlisted_width_mm:
    en: Narrowest width that is not listed (mm)
    nl: Smalste niet-vermelde breedte (mm)
    de: Schmalste nicht geführte Breite (mm)
    fr: Plus petite largeur hors liste (mm)
    it: Larghezza minima fuori elenco (mm)
  widest_unlisted_width_mm:
    en: Widest width that is not listed (mm)
    nl: Grootste niet-vermelde breedte (mm)
    de: Grösste nicht geführte Breite (mm)
    fr: Plus grande largeur hors liste (mm)
    it: Larghezza massima fuori elenco (mm)
  fewest_teeth_on_any_pulley:
    en: Fewest teeth on any pulley
    nl: Minste tanden op welke poelie ook
    de: Wenigste Zähne jeder Zahnscheibe
    fr: Minimum de dents de toute poulie
    it: Minimo di denti di ogni puleggia
  k13_guide_fewest_teeth:
    en: "K13 guide: fewest pulley teeth"
    nl: "Geleidesnaar K13: minste poelietanden"
    de: "Führungskeil K13: wenigste Scheibenzähne"
    fr: Guide K13, minimum de dents de poulie
    it: "Guida K13: minimo di denti della puleggia"
  k13_guide_inner_idler_mm:
    en: "K13 guide: smallest inner idler (mm)"
    nl: "Geleidesnaar K13: kleinste binnenrol (mm)"
    de: "Führungskeil K13: kleinste Innenrolle (mm)"
    fr: Guide K13, plus petit galet intérieur (mm)
    it: "Guida K13: rullo interno minimo (mm)"
  k13_guide_back_idler_mm:
    en: "K13 guide: smallest back idler (mm)"
    nl: "Geleidesnaar K13: kleinste rugrol (mm)"
    de: "Führungskeil K13: kleinste Rückenrolle (mm)"
    fr: Guide K13, plus petit galet dorsal (mm)
    it: "Guida K13: rullo dorsale minimo (mm)"
  inner_idler_in_pulley_diameters:
    en: Smallest inner idler, in pulley diameters
    nl: Kleinste binnenrol, in poeliediameters
    de: Kleinste Innenrolle, in Scheibendurchmessern
    fr: Plus petit galet intérieur, en diamètres de poulie
    it: Rullo interno minimo, in diametri della puleggia
  back_idler_in_pulley_diameters:
    en: Smallest back idler, in pulley diameters
    nl: Kleinste rugrol, in poeliediameters
    de: Kleinste Rückenrolle, in Scheibendurchmessern
    fr: Plus petit galet dorsal, en diamètres de poulie
    it: Rullo dorsale minimo, in diametri della puleggia
  twisted_span_in_widths:
    en: Shortest twisted span, in belt widths
    nl: Kortste gedraaide part, in riembreedtes
    de: Kürzestes verdrehtes Trum, in Riemenbreiten
    fr: Brin torsadé le plus court, en largeurs
    it: Ramo ritorto più corto, in larghezze
  most_teeth_in_mesh:
    en: Most teeth in mesh that count
    nl: Meeste meetellende tanden in ingrijping
    de: Höchstens gerechnete eingreifende Zähne
    fr: Maximum de dents en prise comptées
    it: Massimo di denti in presa conteggiati
  most_teeth_in_mesh_welded:
    en: Most teeth in mesh that count, welded
    nl: Meeste meetellende tanden in ingrijping, gelast
    de: Höchstens gerechnete eingreifende Zähne, verschweisst
    fr: Maximum de dents en prise comptées, soudée
    it: Massimo di denti in presa conteggiati, saldata
  most_teeth_in_mesh_gen3:
    en: Most teeth in mesh that count, GEN III
    nl: Meeste meetellende tanden in ingrijping, GEN III
    de: Höchstens gerechnete eingreifende Zähne, GEN III
    fr: Maximum de dents en prise comptées, GEN III
    it: Massimo di denti in presa conteggiati, GEN III
  welded_share_of_cord_limit:
    en: Share of the cord limit left in a welded belt
    nl: Deel van de koordgrens bij een gelaste riem
    de: Anteil der Zugträgergrenze beim verschweissten Riemen
    fr: Part de la limite des câbles d'une courroie soudée
    it: Quota del limite dei cavi in una cinghia saldata
  unconfirmed_rating_usable_percent:
    en: Usable share of an unconfirmed rating (%)
    nl: Bruikbaar deel van een onbevestigde waarde (%)
    de: Nutzbarer Anteil eines unbestätigten Kennwerts (%)
    fr: Part utilisable d'une valeur non confirmée (%)
    it: Quota utilizzabile di un valore non confermato (%)
  usual_start_factor:
    en: Usual start factor
    nl: Gebruikelijke aanloopfactor
    de: Üblicher Anlauffaktor
    fr: Facteur de démarrage usuel
    it: Fattore di avviamento usuale
  hot_load_over_c:
    en: Temperature above which a loaded belt is hot (°C)
    nl: Temperatuur waarboven een belaste riem heet is (°C)
    de: Temperatur, über der ein belasteter Riemen heiss ist (°C)
    fr: Température au-delà de laquelle une courroie chargée est chaude (°C)
    it: Temperatura oltre la quale una cinghia carica è calda (°C)
  hot_load_usable_percent:
    en: Usable share of the strength when hot (%)
    nl: Bruikbaar deel van de sterkte bij hitte (%)
    de: Nutzbarer Anteil der Festigkeit bei Hitze (%)
    fr: Part utilisable de la résistance à chaud (%)
    it: Quota utilizzabile della resistenza a caldo (%)
  data_sheet_times_catalogue:
    en: "Believable data sheet: times the catalogue's figure"
    nl: "Geloofwaardig datablad: maal de cataloguswaarde"
    de: "Glaubhaftes Datenblatt: Vielfaches des Katalogwerts"
    fr: Fiche crédible, multiple de la valeur du catalogue
    it: "Scheda credibile: multiplo del valore di catalogo"
  data_sheet_n_cm_per_mm_pitch:
    en: "Believable data sheet: tooth strength per mm of pitch (N/cm)"
    nl: "Geloofwaardig datablad: tandkracht per mm steek (N/cm)"
    de: "Glaubhaftes Datenblatt: Zahnkraft je mm Teilung (N/cm)"
    fr: Fiche crédible, effort par dent par mm de pas (N/cm)
    it: "Scheda credibile: forza del dente per mm di passo (N/cm)"
  data_sheet_n_per_mm_width:
    en: "Believable data sheet: cord limit per mm of width (N)"
    nl: "Geloofwaardig datablad: koordgrens per mm breedte (N)"
    de: "Glaubhaftes Datenblatt: Zugträgergrenze je mm Breite (N)"
    fr: Fiche crédible, limite des câbles par mm de largeur (N)
    it: "Scheda credibile: limite dei cavi per mm di larghezza (N)"
  data_sheet_teeth_in_mesh:
    en: "Believable data sheet: teeth in mesh"
    nl: "Geloofwaardig datablad: tanden in ingrijping"
    de: "Glaubhaftes Datenblatt: eingreifende Zähne"
    fr: Fiche crédible, dents en prise
    it: "Scheda credibile: denti in presa"
  fewest_linear_teeth:
    en: Fewest pulley teeth of a linear drive
    nl: Minste poelietanden van een lineaire aandrijving
    de: Wenigste Scheibenzähne eines Linearantriebs
    fr: Minimum de dents d'un entraînement linéaire
    it: Minimo di denti di una trasmissione lineare
  fewest_linear_teeth_atl10:
    en: Fewest pulley teeth of a linear drive, ATL10
    nl: Minste poelietanden van een lineaire aandrijving, ATL10
    de: Wenigste Scheibenzähne eines Linearantriebs, ATL10
    fr: Minimum de dents d'un entraînement linéaire, ATL10
    it: Minimo di denti di una trasmissione lineare, ATL10
  resonance_margin_percent:
    en: Margin to resonance (%)
    nl: Marge tot resonantie (%)
    de: Abstand zur Resonanz (%)
    fr: Marge par rapport à la résonance (%)
    it: Margine dalla risonanza (%)
  speeds_agree_within_percent:
    en: Leeway between two given speeds (%)
    nl: Afwijking tussen twee opgegeven snelheden (%)
    de: Abweichung zweier angegebener Geschwindigkeiten (%)
    fr: Écart entre deux vitesses indiquées (%)
    it: Scarto tra due velocità indicate (%)
  pulley_outside_within_pitches:
    en: Leeway of a pulley's outside diameter, in pitches
    nl: Afwijking van de buitendiameter van een poelie, in steken
    de: Abweichung des Aussendurchmessers, in Teilungen
    fr: Écart du diamètre extérieur d'une poulie, en pas
    it: Scarto del diametro esterno della puleggia, in passi
  sized_width_in_pulley_diameters:
    en: Widest proposed belt, in pulley diameters
    nl: Breedste voorgestelde riem, in poeliediameters
    de: Breitester vorgeschlagener Riemen, in Scheibendurchmessern
    fr: Courroie proposée la plus large, en diamètres de poulie
    it: Cinghia proposta più larga, in diametri della puleggia
  sized_centre_distance_within_percent:
    en: Leeway of a proposed centre distance (%)
    nl: Afwijking van een voorgestelde hartafstand (%)
    de: Abweichung eines vorgeschlagenen Achsabstands (%)
    fr: Écart d'un entraxe proposé (%)
    it: Scarto di un interasse proposto (%)
  coating_diameters_hold_at_c:
    en: Temperature for which a coating's diameters hold (°C)
    nl: Temperatuur waarvoor de coatingdiameters gelden (°C)
    de: Temperatur, für die die Beschichtungsdurchmesser gelten (°C)
    fr: Température de validité des diamètres d'un revêtement (°C)
    it: Temperatura di validità dei diametri di un rivestimento (°C)
  coating_cold_under_c:
    en: Temperature under which a coating is cold (°C)
    nl: Temperatuur waaronder een coating koud is (°C)
    de: Temperatur, unter der eine Beschichtung kalt ist (°C)
    fr: Température sous laquelle un revêtement est froid (°C)
    it: Temperatura sotto la quale un rivestimento è freddo (°C)
  coating_diameters_hold_at_m_s:
    en: Speed for which a coating's diameters hold (m/s)
    nl: Snelheid waarvoor de coatingdiameters gelden (m/s)
    de: Geschwindigkeit, für die die Beschichtungsdurchmesser gelten (m/s)
    fr: Vitesse de validité des diamètres d'un revêtement (m/s)
    it: Velocità di validità dei diametri di un rivestimento (m/s)
  coating_fastest_m_s:
    en: Highest speed of a coated belt (m/s)
    nl: Hoogste snelheid van een gecoate riem (m/s)
    de: Höchste Geschwindigkeit eines beschichteten Riemens (m/s)
    fr: Vitesse maximale d'une courroie revêtue (m/s)
    it: Velocità massima di una cinghia rivestita (m/s)
  fast_coating_in_smallest_diameters:
    en: Pulley for a fast coated belt, in smallest diameters
    nl: Poelie voor een snelle gecoate riem, in kleinste diameters
    de: Scheibe für schnelle beschichtete Riemen, in Mindestdurchmessern
    fr: Poulie d'une courroie revêtue rapide, en diamètres minimaux
    it: Puleggia per cinghia rivestita veloce, in diametri minimi
  coating_wide_over_mm:
    en: Width above which a coated belt is wide (mm)
    nl: Breedte waarboven een gecoate riem breed is (mm)
    de: Breite, über der ein beschichteter Riemen breit ist (mm)
    fr: Largeur au-delà de laquelle une courroie revêtue est large (mm)
    it: Larghezza oltre la quale una cinghia rivestita è larga (mm)
  coating_thick_from_mm:
    en: Thickness from which a coating is thick (mm)
    nl: Dikte vanaf welke een coating dik is (mm)
    de: Dicke, ab der eine Beschichtung dick ist (mm)
    fr: Épaisseur dès laquelle un revêtement est épais (mm)
    it: Spessore da cui un rivestimento è spesso (mm)
  thin_extruded_back_at_pitch_mm:
    en: Pitch that takes the thin extruded back (mm)
    nl: Steek met de dunne geëxtrudeerde rug (mm)
    de: Teilung mit dem dünnen extrudierten Rücken (mm)
    fr: Pas qui reçoit le dos extrudé mince (mm)
    it: Passo con il dorso estruso sottile (mm)
  most_flight_drift_mm:
    en: Most drift of flights against the teeth (mm)
    nl: Grootste verloop van nokken ten opzichte van de tanden (mm)
    de: Grösster Versatz der Nocken zu den Zähnen (mm)
    fr: Dérive maximale des profils par rapport aux dents (mm)
    it: Deriva massima dei tasselli rispetto ai denti (mm)
  flights_fit_within_mm:
    en: Leeway of the flights' fit on the length (mm)
    nl: Afwijking van de nokverdeling over de lengte (mm)
    de: Abweichung der Nockenverteilung auf der Länge (mm)
    fr: Écart de répartition des profils sur la longueur (mm)
    it: Scarto di ripartizione dei tasselli sulla lunghezza (mm)
  flight_position_tolerance_mm:
    en: Tolerance of a flight's position (mm)
    nl: Tolerantie van de nokpositie (mm)
    de: Toleranz der Nockenposition (mm)
    fr: Tolérance de position d'un profil (mm)
    it: Tolleranza di posizione di un tassello (mm)
  flight_height_tolerance_mm:
    en: Tolerance of a flight's height (mm)
    nl: Tolerantie van de nokhoogte (mm)
    de: Toleranz der Nockenhöhe (mm)
    fr: Tolérance de hauteur d'un profil (mm)
    it: Tolleranza di altezza di un tassello (mm)
  misalignment_percent:
    en: Most offset of the pulleys (%)
    nl: Grootste verspringing van de poelies (%)
    de: Grösster Versatz der Scheiben (%)
    fr: Décalage maximal des poulies (%)
    it: Disallineamento massimo delle pulegge (%)
  shaft_angle_deg_per_m:
    en: Most angle between the shafts (°/m)
    nl: Grootste hoek tussen de assen (°/m)
    de: Grösster Winkel zwischen den Wellen (°/m)
    fr: Angle maximal entre les arbres (°/m)
    it: Angolo massimo tra gli alberi (°/m)
  side_guide_in_widths:
    en: Length of a side guide, in belt widths
    nl: Lengte van een zijgeleiding, in riembreedtes
    de: Länge einer Seitenführung, in Riemenbreiten
    fr: Longueur d'un guidage latéral, en largeurs
    it: Lunghezza di una guida laterale, in larghezze
  breco_length_tolerance_mm_per_m:
    en: Length tolerance of BRECO (mm/m)
    nl: Lengtetolerantie van BRECO (mm/m)
    de: Längentoleranz von BRECO (mm/m)
    fr: Tolérance de longueur BRECO (mm/m)
    it: Tolleranza di lunghezza BRECO (mm/m)
  least_measured_tension_percent:
    en: Least measured tension, as a share of the needed one (%)
    nl: Laagste gemeten spanning, als deel van de vereiste (%)
    de: Kleinste gemessene Spannung, als Anteil der nötigen (%)
    fr: Tension mesurée minimale, en part de la tension requise (%)
    it: Tensione misurata minima, come quota di quella richiesta (%)
  k6_guide_width_mm:
    en: "K6 guide: width (mm)"
    nl: "Geleidesnaar K6: breedte (mm)"
    de: "Führungskeil K6: Breite (mm)"
    fr: Guide K6, largeur (mm)
    it: "Guida K6: larghezza (mm)"
  k13_guide_width_mm:
    en: "K13 guide: width (mm)"
    nl: "Geleidesnaar K13: breedte (mm)"
    de: "Führungskeil K13: Breite (mm)"
    fr: Guide K13, largeur (mm)
    it: "Guida K13: larghezza (mm)"
  longest_elastomer_belt_mm:
    en: Longest elastomer belt (mm)
    nl: Langste elastomeerriem (mm)
    de: Längster Elastomerriemen (mm)
    fr: Courroie en élastomère la plus longue (mm)
    it: Cinghia in elastomero più lunga (mm)
  special_cord_usable_percent:
    en: Usable share of the strength with a special cord (%)
    nl: Bruikbaar deel van de sterkte met speciaal koord (%)
    de: Nutzbarer Anteil der Festigkeit mit Sonderzugträger (%)
    fr: Part utilisable de la résistance avec un câble spécial (%)
    it: Quota utilizzabile della resistenza con cavo speciale (%)
  thinnest_ground_coating_mm:
    en: Thinnest coating after grinding (mm)
    nl: Dunste coating na het slijpen (mm)
    de: Dünnste Beschichtung nach dem Schleifen (mm)
    fr: Revêtement le plus mince après rectification (mm)
    it: Rivestimento più sottile dopo la rettifica (mm)
  finest_width_tolerance_mm:
    en: Finest width tolerance (mm)
    nl: Nauwste breedtetolerantie (mm)
    de: Engste Breitentoleranz (mm)
    fr: Tolérance de largeur la plus serrée (mm)
    it: Tolleranza di larghezza più stretta (mm)
  measured_pitch_within_percent:
    en: Leeway of a measured pitch (%)
    nl: Afwijking van een gemeten steek (%)
    de: Abweichung einer gemessenen Teilung (%)
    fr: Écart d'un pas mesuré (%)
    it: Scarto di un passo misurato (%)
  rough_pitch_within_percent:
    en: Leeway of a roughly measured pitch (%)
    nl: Afwijking van een grof gemeten steek (%)
    de: Abweichung einer grob gemessenen Teilung (%)
    fr: Écart d'un pas mesuré grossièrement (%)
    it: Scarto di un passo misurato all'incirca (%)
  measured_length_within_percent:
    en: Leeway of a measured length (%)
    nl: Afwijking van een gemeten lengte (%)
    de: Abweichung einer gemessenen Länge (%)
    fr: Écart d'une longueur mesurée (%)
    it: Scarto di una lunghezza misurata (%)
  measured_thickness_within_percent:
    en: Leeway of a measured thickness (%)
    nl: Afwijking van een gemeten dikte (%)
    de: Abweichung einer gemessenen Dicke (%)
    fr: Écart d'une épaisseur mesurée (%)
    it: Scarto di uno spessore misurato (%)
  tooth_worn_by_percent:
    en: How much lower a worn tooth may be (%)
    nl: Hoeveel lager een versleten tand mag zijn (%)
    de: Um wie viel ein abgenutzter Zahn niedriger sein darf (%)
    fr: De combien une dent usée peut être plus basse (%)
    it: Di quanto un dente usurato può essere più basso (%)
  tooth_higher_by_percent:
    en: How much higher a measured tooth may be (%)
    nl: Hoeveel hoger een gemeten tand mag zijn (%)
    de: Um wie viel ein gemessener Zahn höher sein darf (%)
    fr: De combien une dent mesurée peut être plus haute (%)
    it: Di quanto un dente misurato può essere più alto (%)
  tooth_tip_within_percent:
    en: Leeway of a measured tooth tip (%)
    nl: Afwijking van een gemeten tandkop (%)
    de: Abweichung eines gemessenen Zahnkopfs (%)
    fr: Écart d'un sommet de dent mesuré (%)
    it: Scarto di una testa del dente misurata (%)
  measured_width_within_mm:
    en: Leeway of a measured width (mm)
    nl: Afwijking van een gemeten breedte (mm)
    de: Abweichung einer gemessenen Breite (mm)
    fr: Écart d'une largeur mesurée (mm)
    it: Scarto di una larghezza misurata (mm)
  kept_cord_cover_percent:
    en: Share of the cover over the cords that machining leaves (%)
    nl: Deel van de dekking op de koorden dat na bewerking blijft (%)
    de: Anteil der Überdeckung der Zugträger, der nach der Bearbeitung bleibt (%)
    fr: Part de la couverture des câbles restant après l'usinage (%)
    it: Quota della copertura dei cavi che resta dopo la lavorazione (%)
  most_teeth_cut_percent:
    en: Largest share of the teeth that is cut away without a review (%)
    nl: Grootste deel van de tanden dat zonder beoordeling wordt weggenomen (%)
    de: Grösster Anteil der Zähne, der ohne Prüfung entfernt wird (%)
    fr: Part maximale des dents enlevée sans examen (%)
    it: Quota massima dei denti asportata senza verifica (%)
  least_conveyor_friction:
    en: Lowest plausible friction on a conveyor
    nl: Laagste aannemelijke wrijving bij transport
    de: Kleinster plausibler Reibwert beim Fördern
    fr: Frottement minimal plausible en convoyage
    it: Attrito minimo plausibile nel trasporto
  most_sharing_belts:
    en: Most belts that share a load without a review
    nl: Meeste riemen die zonder beoordeling een last delen
    de: Höchstzahl der Riemen, die sich ohne Prüfung eine Last teilen
    fr: Nombre maximal de courroies partageant une charge sans examen
    it: Numero massimo di cinghie che dividono un carico senza verifica
  min_flight_height_mm:
    en: Lowest plausible flight (mm)
    nl: Laagste aannemelijke nok (mm)
    de: Niedrigster plausibler Nocken (mm)
    fr: Hauteur minimale plausible des profils (mm)
    it: Altezza minima plausibile dei tasselli (mm)
  hanging_over_deg:
    en: Incline over which a conveyor's goods hang from the belt (°)
    nl: Helling waarboven de goederen aan de transportriem hangen (°)
    de: Neigung, ab der das Fördergut am Riemen hängt (°)
    fr: Pente au-delà de laquelle les produits pendent à la courroie (°)
    it: Pendenza oltre la quale i prodotti sono appesi alla cinghia (°)
