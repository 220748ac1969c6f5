# yaml-language-server: $schema=../rules.schema.json
format: 1

product:
  label: {en: Timing belt, nl: Tandriem, de: Zahnriemen, fr: Courroie dentée, it: Cinghia dentata}
  languages: [en, nl, de, fr, it]
  order_language: nl
  outputs:
    code: {en: Code, nl: Code, de: Code, fr: Code, it: Codice}
    inch_code: {en: Inch code, nl: Inchcode, de: Zollcode, fr: Code en pouces, it: Codice in pollici}
    designation: {en: Designation, nl: Aanduiding, de: Bezeichnung, fr: Désignation, it: Designazione}
    flight_specification:
      en: Flight specification
      nl: Nokspecificatie
      de: Nockenspezifikation
      fr: Spécification des profils
      it: Specifica dei tasselli
    stock_pulley:
      en: Stock pulley
      nl: Standaardpoelie
      de: Standardzahnscheibe
      fr: Poulie standard
      it: Puleggia standard
    driven_stock_pulley:
      en: Stock pulley, driven
      nl: Standaardpoelie, aangedreven
      de: Standardzahnscheibe, Abtrieb
      fr: Poulie standard menée
      it: Puleggia standard condotta
    clamp_plate: {en: Clamp plate, nl: Klemplaat, de: Klemmplatte, fr: Plaque de serrage, it: Piastra di bloccaggio}
    order_text: {en: Order text, nl: Besteltekst, de: Bestelltext, fr: Texte de commande, it: Testo d'ordine}
  designation_aliases: [Description, Item description, Article description, Product description, Belt,
    Belt designation, Timing belt, Omschrijving, Artikelomschrijving, Productomschrijving, Aanduiding, Benaming, Riem,
    Tandriem, Bezeichnung, Artikelbezeichnung, Riemenbezeichnung, Beschreibung, Benennung, Kurztext, Materialkurztext,
    Riemen, Zahnriemen, Libellé, Désignation article, Courroie, Courroie dentée, Descrizione, Descrizione articolo,
    Designazione, Denominazione, Cinghia, Cinghia dentata]
  examples:
    - check "100 AT10/1500"
    - check "100 AT10/1500" pulley_teeth=25 power_kw=10 speed_rpm=800 start_factor=2.5
    - check "50 T10/5000 V-PAZ" flight_count=100 flight_thickness_mm=8 pulley_teeth=20
    - batch orders.csv -o checked.xlsx
    - size power_kw=10 speed_rpm=800 start_factor=2.5 pulley_teeth=25 centre_distance_mm=625
    - identify belt_teeth=98 outside_length_mm=988 measured_width_mm=24.6 measured_thickness_mm=4.4
    - options "50 AT10/2000" pulley_teeth=20 food_contact=yes

groups:
  belt: {en: Belt, nl: Riem, de: Riemen, fr: Courroie, it: Cinghia}
  coating: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
  machining: {en: Machining, nl: Bewerking, de: Bearbeitung, fr: Usinage, it: Lavorazione}
  flights: {en: Flights, nl: Nokken, de: Nocken, fr: Profils d'entraînement, it: Tasselli}
  drive: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
  load: {en: Load, nl: Belasting, de: Belastung, fr: Charge, it: Carico}
  linear_load: {en: Linear load, nl: Lineaire belasting, de: Linearlast, fr: Charge linéaire, it: Carico lineare}
  conveyor: {en: Conveyor, nl: Transporteur, de: Förderer, fr: Convoyeur, it: Trasportatore}
  axis: {en: Linear axis, nl: Lineaire as, de: Linearachse, fr: Axe linéaire, it: Asse lineare}
  data_sheet:
    en: From a data sheet
    nl: Uit een datablad
    de: Aus einem Datenblatt
    fr: D'après une fiche technique
    it: Da una scheda tecnica
  measured:
    en: Measured on a worn belt
    nl: Gemeten aan een versleten riem
    de: Am alten Riemen gemessen
    fr: Mesuré sur une courroie usée
    it: Misurato su una cinghia usurata
  surroundings: {en: Surroundings, nl: Omgeving, de: Umgebung, fr: Environnement, it: Ambiente}
