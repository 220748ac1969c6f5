# yaml-language-server: $schema=../../rules.schema.json
# Where the belt runs.
inputs:
  min_temperature_c:
    label:
      en: Lowest temperature
      nl: Laagste temperatuur
      de: Tiefste Temperatur
      fr: Température minimale
      it: Temperatura minima
    group: surroundings
    type: number
    unit: °C
    minimum: -273.15
    typical_max: 500
    default_formula: entered(max_temperature_c)
    aliases: [Min temperature, Minimum temperature, Temperature min, Min temp, Temp min, Tmin, Min temperatuur,
      Minimumtemperatuur, Temperatuur min, Min Temperatur, Temperatur min, Mindesttemperatur, Temperatura min]

  max_temperature_c:
    label:
      en: Highest temperature
      nl: Hoogste temperatuur
      de: Höchste Temperatur
      fr: Température maximale
      it: Temperatura massima
    group: surroundings
    type: number
    unit: °C
    minimum: -273.15
    typical_max: 500
    default_formula: entered(min_temperature_c)
    aliases: [Temperature, Max temperature, Maximum temperature, Temperature max, Max temp, Temp max, Tmax,
      Ambient temperature, Operating temperature, Temperatuur, Max temperatuur, Maximumtemperatuur, Temperatuur max,
      Omgevingstemperatuur, Temperatur, Max Temperatur, Temperatur max, Höchsttemperatur, Umgebungstemperatur,
      Betriebstemperatur, Température ambiante, Temperatura, Temperatura max, Temperatura ambiente,
      Temp]

  food_contact:
    label:
      en: Food contact
      nl: Voedselcontact
      de: Lebensmittelkontakt
      fr: Contact alimentaire
      it: Contatto alimentare
    group: surroundings
    type: boolean
    default: false
    aliases: [Food, Contact met voedsel, Levensmiddelencontact, Lebensmittel, Contatto con alimenti]
