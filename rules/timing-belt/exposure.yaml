# yaml-language-server: $schema=../rules.schema.json
# Chemicals and other media that reach the belt.
inputs:
  exposure:
    label: {en: Exposed to, nl: Blootgesteld aan, de: Einwirkende Medien, fr: Exposée à, it: Esposta a}
    group: surroundings
    type: choices
    aliases: [Chemicals, Exposed, Blootstelling, Chemicaliën, Chemikalien, Medien, Produits chimiques, Exposition,
      Agenti chimici, Esposizione]
    choices:
      oil:
        label: {en: oil, nl: olie, de: Öl, fr: huile, it: olio}
        aliases: [oils, grease, vet, Öle, Fett, huiles, graisse, oli, grasso]
      petrol:
        label: {en: petrol, nl: benzine, de: Benzin, fr: essence, it: benzina}
        aliases: [gasoline]
      ozone:
        label: {en: ozone, nl: ozon, de: Ozon, fr: ozone, it: ozono}
      water:
        label: {en: water, nl: water, de: Wasser, fr: eau, it: acqua}
      acids:
        label: {en: acids, nl: zuren, de: Säuren, fr: acides, it: acidi}
        aliases: [acid, zuur, Säure, acide, acido]
      alkalis:
        label: {en: alkalis, nl: logen, de: Laugen, fr: lessives, it: alcali}
        aliases: [alkali, lye, loog, Lauge, lessive, alcalis, liscivia, soda caustica]
