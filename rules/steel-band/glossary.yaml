# yaml-language-server: $schema=../rules.schema.json
# Words of the catalogue and of sources. The translations are model-written.
glossary:
  House rule: {nl: Huisregel, de: Hausregel, fr: Règle interne, it: Regola interna}
  allowable stress: {nl: toelaatbare spanning, de: zulässige Spannung, fr: contrainte admissible, it: tensione ammissibile}
  modulus: {nl: elasticiteitsmodulus, de: Elastizitätsmodul, fr: module d'élasticité, it: modulo di elasticità}
  Reker, clamping: {nl: "Reker, inklemming", de: "Reker, Einspannung", fr: "Reker, serrage", it: "Reker, serraggio"}
  Reker, microslip and creep:
    nl: Reker, microslip en kruip
    de: Reker, Mikroschlupf und Kriechen
    fr: Reker, microglissement et fluage
    it: Reker, microslittamento e scorrimento
  Reker, off-centre load:
    nl: Reker, excentrische belasting
    de: Reker, aussermittige Last
    fr: Reker, charge excentrée
    it: Reker, carico eccentrico
  Reker, straightening stiffness:
    nl: Reker, straktrekstijfheid
    de: Reker, Straffzugsteifigkeit
    fr: Reker, raideur de redressement
    it: Reker, rigidezza di raddrizzamento
  Reker, straightening stiffness and off-centre load:
    nl: Reker, straktrekstijfheid en excentrische belasting
    de: Reker, Straffzugsteifigkeit und aussermittige Last
    fr: Reker, raideur de redressement et charge excentrée
    it: Reker, rigidezza di raddrizzamento e carico eccentrico
  Reker, strength: {nl: "Reker, sterkte", de: "Reker, Festigkeit", fr: "Reker, résistance", it: "Reker, resistenza"}
  Reker, strength and off-centre load:
    nl: Reker, sterkte en excentrische belasting
    de: Reker, Festigkeit und aussermittige Last
    fr: Reker, résistance et charge excentrée
    it: Reker, resistenza e carico eccentrico
  Sample figures, not a supplier's range:
    nl: Voorbeeldwaarden, geen assortiment van een leverancier
    de: Beispielwerte, kein Sortiment eines Lieferanten
    fr: Valeurs d'exemple, pas la gamme d'un fournisseur
    it: Valori di esempio, non la gamma di un fornitore
  Reker, clamping and figure 9:
    nl: Reker, inklemming en figuur 9
    de: Reker, Einspannung und Bild 9
    fr: Reker, serrage et figure 9
    it: Reker, serraggio e figura 9
  Reker, figure 22: {nl: "Reker, figuur 22", de: "Reker, Bild 22", fr: "Reker, figure 22", it: "Reker, figura 22"}
  Reker, pin wheel: {nl: "Reker, pennenwiel", de: "Reker, Stiftrad", fr: "Reker, roue à picots", it: "Reker, ruota a perni"}
  the threshold is a house rule:
    nl: de grens is een huisregel
    de: die Schwelle ist eine Hausregel
    fr: le seuil est une règle interne
    it: la soglia è una regola interna
