# yaml-language-server: $schema=../../rules.schema.json
# What is ground, milled or cut into the belt.
inputs:
  machining:
    label: {en: Machining, nl: Bewerking, de: Bearbeitung, fr: Usinage, it: Lavorazione}
    group: coating
    type: choices
    default_formula: "['perforated']"
    relevant: has_holes
    aliases: [Bewerkingen, Nabewerking, Mechanische bewerking, Mechanische Bearbeitung, Usinages, Lavorazioni]
    choices:
      back-ground:
        label: {en: back ground, nl: rug geslepen, de: Rücken geschliffen, fr: dos rectifié, it: dorso rettificato}
        aliases: [ground back]
      edges-ground:
        label:
          en: edges ground
          nl: randen geslepen
          de: Kanten geschliffen
          fr: bords rectifiés
          it: fianchi rettificati
        aliases: [ground edges]
      cross-grooves:
        label:
          en: cross grooves
          nl: dwarsgroeven
          de: Quernuten
          fr: rainures transversales
          it: scanalature trasversali
      lengthwise-groove:
        label:
          en: lengthwise groove
          nl: langsgroef
          de: Längsnut
          fr: rainure longitudinale
          it: scanalatura longitudinale
        aliases: [longitudinal groove]
      teeth-removed:
        label: {en: teeth removed, nl: tanden verwijderd, de: Zähne entfernt, fr: dents supprimées, it: denti rimossi}
      teeth-milled:
        label: {en: teeth milled, nl: tanden gefreesd, de: Zähne gefräst, fr: dents fraisées, it: denti fresati}
      perforated:
        label: {en: perforated, nl: geperforeerd, de: gelocht, fr: perforée, it: forata}
        aliases: [perforation, perforatie, perforiert, Lochung, foratura]
      water-jet:
        label:
          en: water-jet cut
          nl: waterstraalgesneden
          de: wasserstrahlgeschnitten
          fr: découpe au jet d'eau
          it: taglio a getto d'acqua
        aliases: [waterstraal, Wasserstrahl, jet d'eau, getto d'acqua]

  hole_diameter_mm:
    label: {en: Hole diameter, nl: Gatdiameter, de: Lochdurchmesser, fr: Diamètre des trous, it: Diametro dei fori}
    group: coating
    type: number
    unit: mm
    above: 0
    typical_max: 150
    required: given(hole_pitch_mm)
    aliases: [Diameter gaten, Diamètre trous, Diametro fori]

  hole_pitch_mm:
    label: {en: Hole pitch, nl: Gatafstand, de: Lochteilung, fr: Pas des trous, it: Passo dei fori}
    help:
      en: From centre to centre, along the belt.
      nl: Hart op hart, in de looprichting.
      de: Von Mitte zu Mitte, in Laufrichtung.
      fr: D'axe en axe, dans le sens de marche.
      it: Da centro a centro, nel senso di marcia.
    group: coating
    type: number
    unit: mm
    above: 0
    typical_max: 10000
    required: given(hole_diameter_mm)
    aliases: [Hole spacing, Gatsteek, Lochabstand, Passo fori]
