# yaml-language-server: $schema=../../rules.schema.json
# For the fitter: aligning and guiding the belt.
values:
  max_misalignment_mm:
    label:
      en: Largest offset between the pulleys
      nl: Grootste uitlijnfout van de poelies
      de: Grösster Versatz der Zahnscheiben
      fr: Désalignement maximal des poulies
      it: Disallineamento massimo delle pulegge
    unit: mm
    formula: fitting_limits['misalignment_percent'].value * centre_distance_mm / 100
    source: Angst+Pfister manual 4.7

  max_shaft_angle_deg:
    label:
      en: Largest angle between the shafts
      nl: Grootste hoek tussen de assen
      de: Grösster Winkel zwischen den Wellen
      fr: Angle maximal entre les arbres
      it: Angolo massimo tra gli alberi
    unit: °
    formula: fitting_limits['shaft_angle_deg_per_m'].value * centre_distance_mm / 1000
    source: Angst+Pfister manual 4.7

  # Flanges on the smaller pulley are the usual way to keep the belt on; a self-tracking belt has its guide.
  flanges_on_driving_pulley:
    label:
      en: Flanges on the driving pulley
      nl: Flenzen op de aandrijfpoelie
      de: Bordscheiben an der Antriebsscheibe
      fr: Flasques sur la poulie motrice
      it: Flange sulla puleggia motrice
    when: given(pulley_teeth)
    formula: pulley_teeth <= driven_teeth and not is_self_tracking
    source: Angst+Pfister manual 4.8

  flanges_on_driven_pulley:
    label:
      en: Flanges on the driven pulley
      nl: Flenzen op de aangedreven poelie
      de: Bordscheiben an der Abtriebsscheibe
      fr: Flasques sur la poulie menée
      it: Flange sulla puleggia condotta
    when: given(pulley_teeth) and not is_omega
    formula: driven_teeth < pulley_teeth and not is_self_tracking
    source: Angst+Pfister manual 4.8

  min_guide_length_mm:
    label:
      en: Shortest side guide
      nl: Kortste zijgeleiding
      de: Kürzeste Seitenführung
      fr: Longueur minimale du guidage latéral
      it: Lunghezza minima della guida laterale
    unit: mm
    when: given(pulley_teeth, centre_distance_mm) and not is_self_tracking
    formula: fitting_limits['side_guide_in_widths'].value * width_mm
    source: Angst+Pfister manual 4.9
