# yaml-language-server: $schema=../../rules.schema.json
# Designations: the belt's colour. A bare colour counts only beside the belt's own size or material, since beside a
# coating or a fabric it is theirs. The translations are model-written.
reading:
  words:
    - say: [colour white, color white, kleur wit, Farbe weiss, couleur blanc, colore bianco]
      sets: {colour: white}
    - say: [white, wit, weiss, blanc, bianco, witte, weisser, blanche, bianca]
      sets: {colour: white}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour black, color black, kleur zwart, Farbe schwarz, couleur noir, colore nero]
      sets: {colour: black}
    - say: [black, zwart, schwarz, noir, nero, zwarte, schwarzer, noire, nera]
      sets: {colour: black}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour grey, color grey, kleur grijs, Farbe grau, couleur gris, colore grigio]
      sets: {colour: grey}
    - say: [grey, grijs, grau, gris, grigio, gray, grijze, grauer, grise, grigia]
      sets: {colour: grey}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour blue, color blue, kleur blauw, Farbe blau, couleur bleu, colore blu]
      sets: {colour: blue}
    - say: [blue, blauw, blau, bleu, blu, blauwe, blauer, bleue]
      sets: {colour: blue}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour green, color green, kleur groen, Farbe grün, couleur vert, colore verde]
      sets: {colour: green}
    - say: [green, groen, grün, vert, verde, groene, grüner, verte]
      sets: {colour: green}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour red, color red, kleur rood, Farbe rot, couleur rouge, colore rosso]
      sets: {colour: red}
    - say: [red, rood, rot, rouge, rosso, rode, roter, rossa]
      sets: {colour: red}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour yellow, color yellow, kleur geel, Farbe gelb, couleur jaune, colore giallo]
      sets: {colour: yellow}
    - say: [yellow, geel, gelb, jaune, giallo, gele, gelber, gialla]
      sets: {colour: yellow}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour orange, color orange, kleur oranje, Farbe orange, couleur orange, colore arancione]
      sets: {colour: orange}
    - say: [orange, oranje, arancione]
      sets: {colour: orange}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour brown, color brown, kleur bruin, Farbe braun, couleur brun, colore marrone]
      sets: {colour: brown}
    - say: [brown, bruin, braun, brun, marrone, bruine, brauner, brune, marron]
      sets: {colour: brown}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
    - say: [colour transparent, color transparent, kleur transparant, Farbe transparent, couleur transparent,
        colore trasparente]
      sets: {colour: transparent}
    - say: [transparent, transparant, trasparente, transparante, transparente]
      sets: {colour: transparent}
      beside: [profile, width_mm, length_mm, construction, material, cord, antistatic, generation_3, brand]
