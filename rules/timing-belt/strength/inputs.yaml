# yaml-language-server: $schema=../../rules.schema.json
# Figures from a data sheet, which replace the catalogue's.
inputs:
  tooth_strength_n_cm:
    label:
      en: Specific tooth strength
      nl: Specifieke tandkracht
      de: Spezifische Zahnkraft
      fr: Effort spécifique par dent
      it: Forza specifica del dente
    help:
      en: At the small pulley's speed. It is used for starting too.
      nl: Bij het toerental van de kleine poelie. Geldt ook voor het aanlopen.
      de: Bei der Drehzahl der kleinen Zahnscheibe. Gilt auch für den Anlauf.
      fr: À la vitesse de la petite poulie. Sert aussi pour le démarrage.
      it: Al numero di giri della puleggia piccola. Vale anche per l'avviamento.
    group: data_sheet
    type: number
    unit: N/cm
    above: 0
    typical_max: 500
    aliases: [Tooth strength, Tandkracht, Zahnkraft, Zahntragfähigkeit]

  cord_limit_n:
    label:
      en: Permitted cord force
      nl: Toelaatbare trekkracht
      de: Zulässige Zugkraft
      fr: Traction admissible
      it: Trazione ammissibile
    help:
      en: For this width and construction.
      nl: Voor deze breedte en uitvoering.
      de: Für diese Breite und Ausführung.
      fr: Pour cette largeur et cette exécution.
      it: Per questa larghezza e questa esecuzione.
    group: data_sheet
    type: number
    unit: N
    above: 0
    typical_max: 200000
    aliases: [Cord limit, Toelaatbare trekbelasting, Zulässige Seilzugkraft]

  belt_mass_kg_m:
    label:
      en: Belt mass per metre
      nl: Riemmassa per meter
      de: Riemenmasse je Meter
      fr: Masse de la courroie par mètre
      it: Massa della cinghia al metro
    help:
      en: Of the finished belt, with any coating and flights.
      nl: Van de complete riem, met eventuele coating en nokken.
      de: Des fertigen Riemens, samt Beschichtung und Nocken.
      fr: De la courroie finie, revêtement et profils compris.
      it: Della cinghia finita, compresi rivestimento e tasselli.
    group: data_sheet
    type: number
    unit: kg/m
    above: 0
    typical_max: 20
    aliases: [Metergewicht]

  max_teeth_in_mesh:
    label:
      en: Most teeth in mesh
      nl: Maximum tanden in ingrijping
      de: Höchstzahl eingreifender Zähne
      fr: Maximum de dents en prise
      it: Massimo di denti in presa
    group: data_sheet
    type: integer
    above: 0
