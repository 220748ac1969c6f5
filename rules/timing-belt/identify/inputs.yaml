# yaml-language-server: $schema=../../rules.schema.json
# What can be counted and measured on a belt whose print has worn off.
inputs:
  counted_teeth:
    label:
      en: Teeth counted on the belt
      nl: Getelde tanden op de riem
      de: Am Riemen gezählte Zähne
      fr: Dents comptées sur la courroie
      it: Denti contati sulla cinghia
    group: measured
    type: integer
    above: 0
    aliases: [belt_teeth]

  measured_pitch_mm:
    label: {en: Measured pitch, nl: Gemeten steek, de: Gemessene Teilung, fr: Pas mesuré, it: Passo misurato}
    help:
      en: Measure over ten teeth, and divide by ten.
      nl: Meet over tien tanden en deel door tien.
      de: Über zehn Zähne messen und durch zehn teilen.
      fr: Mesurez sur dix dents et divisez par dix.
      it: Misurare su dieci denti e dividere per dieci.
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100

  measured_width_mm:
    label: {en: Measured width, nl: Gemeten breedte, de: Gemessene Breite, fr: Largeur mesurée, it: Larghezza misurata}
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 1000

  measured_thickness_mm:
    label:
      en: Measured thickness
      nl: Gemeten dikte
      de: Gemessene Dicke
      fr: Épaisseur mesurée
      it: Spessore misurato
    help:
      en: Over the teeth, and any coating.
      nl: Over de tanden en een eventuele coating.
      de: Über die Zähne und eine allfällige Beschichtung.
      fr: Dents et revêtement éventuel compris.
      it: Compresi i denti e l'eventuale rivestimento.
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100

  tooth_height_mm:
    label: {en: Tooth height, nl: Tandhoogte, de: Zahnhöhe, fr: Hauteur de dent, it: Altezza del dente}
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100

  tooth_tip_mm:
    label:
      en: Width of the tooth tip
      nl: Breedte van de tandkop
      de: Zahnkopfbreite
      fr: Largeur de la tête de dent
      it: Larghezza della testa del dente
    help:
      en: The flat on top of a tooth, along the belt.
      nl: Het vlak boven op een tand, in de looprichting.
      de: Die Fläche oben auf dem Zahn, in Laufrichtung.
      fr: Le plat au sommet d'une dent, dans le sens de marche.
      it: Il piano in cima al dente, nel senso di marcia.
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100

  inside_length_mm:
    label:
      en: Measured inside length
      nl: Gemeten binnenlengte
      de: Gemessene Innenlänge
      fr: Longueur intérieure mesurée
      it: Sviluppo interno misurato
    help:
      en: Round the loop, over the tooth tips.
      nl: Rondom, over de tandkoppen.
      de: Rundum, über die Zahnköpfe.
      fr: Sur tout le tour, sur les têtes de dent.
      it: Tutto intorno, sulle teste dei denti.
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100000

  outside_length_mm:
    label:
      en: Measured outside length
      nl: Gemeten buitenlengte
      de: Gemessene Aussenlänge
      fr: Longueur extérieure mesurée
      it: Sviluppo esterno misurato
    help:
      en: Round the loop, over the back.
      nl: Rondom, over de rug.
      de: Rundum, über den Rücken.
      fr: Sur tout le tour, sur le dos.
      it: Tutto intorno, sul dorso.
    group: measured
    type: number
    unit: mm
    above: 0
    typical_max: 100000
