# yaml-language-server: $schema=../../rules.schema.json
# An omega axis: one pulley, wrapped by half, between two rollers on the back of a belt that stands still.
checks:
  omega-span:
    label:
      en: Spans in the omega
      nl: Vrije lengten in de omega
      de: Trumlängen im Omega
      fr: Brins de l'oméga
      it: Rami dell'omega
    when: is_omega and given(omega_span_mm)
    require: omega_span_mm >= min_omega_span_mm
    severity: review
    source: Elatech drive calculation 2016
    about: [omega_span_mm, width_mm]
    message:
      en: >-
        The spans of {{ omega_span_mm }} mm between pulley and rollers are short for this width; at least
        {{ min_omega_span_mm }} mm is advised.
      nl: >-
        De vrije lengten van {{ omega_span_mm }} mm tussen poelie en rollen zijn kort voor deze breedte; minstens
        {{ min_omega_span_mm }} mm wordt aangeraden.
      de: >-
        Die Trumlängen von {{ omega_span_mm }} mm zwischen Scheibe und Rollen sind für diese Breite kurz; empfohlen sind
        mindestens {{ min_omega_span_mm }} mm.
      fr: >-
        Les brins de {{ omega_span_mm }} mm entre poulie et galets sont courts pour cette largeur ; au moins
        {{ min_omega_span_mm }} mm sont conseillés.
      it: >-
        I rami di {{ omega_span_mm }} mm tra puleggia e rulli sono corti per questa larghezza; se ne consigliano almeno
        {{ min_omega_span_mm }} mm.
    examples:
      - passes: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120, omega_span_mm: 150}
        values: {omega_length_mm: 424.22}
      - fails: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120, omega_span_mm: 149}

  omega-construction:
    label:
      en: An open belt for the omega
      nl: Een open riem voor de omega
      de: Ein offener Riemen für das Omega
      fr: Une courroie ouverte pour l'oméga
      it: Una cinghia aperta per l'omega
    reported_as: conflicting-input
    when: is_omega
    require: not is_closed
    severity: question
    source: Angst+Pfister manual 3.1
    about: [construction, axis, omega_span_mm]
    message:
      en: An omega axis has an open belt, clamped at both ends, but this belt is closed. Which is meant?
      nl: Een omega-as heeft een open riem die aan beide einden is geklemd, maar deze riem is gesloten. Wat is bedoeld?
      de: >-
        Eine Omega-Achse hat einen offenen, an beiden Enden geklemmten Riemen; dieser ist aber geschlossen. Was ist
        gemeint?
      fr: >-
        Un axe oméga a une courroie ouverte, bridée aux deux bouts, mais celle-ci est fermée. Qu'est-ce qui est voulu ?
      it: Un asse a omega ha una cinghia aperta, fissata ai due capi, ma questa è chiusa. Che cosa si intende?
    examples:
      - passes: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120}
      - fails: {designation: 50 AT10/5200, axis: omega, pulley_teeth: 30, back_idler_mm: 120}

  omega-second-shaft:
    label:
      en: A second shaft beside the omega
      nl: Een tweede as naast de omega
      de: Eine zweite Welle neben dem Omega
      fr: Un second arbre avec l'oméga
      it: Un secondo albero con l'omega
    reported_as: conflicting-input
    when: is_omega
    require: not given(centre_distance_mm, driven_teeth, ratio, output_speed_rpm)
    severity: question
    source: Angst+Pfister manual 3.1
    about: [axis, centre_distance_mm, driven_teeth, ratio, output_speed_rpm]
    message:
      en: >-
        An omega axis has one toothed pulley, so no driven pulley and no centre distance. Is the travel meant, or an
        axis with a fixed motor?
      nl: >-
        Een omega-as heeft één getande poelie, dus geen gedreven poelie en geen hartafstand. Is de slag bedoeld, of een
        as met vaste motor?
      de: >-
        Eine Omega-Achse hat eine einzige Zahnscheibe, also keine Abtriebsscheibe und keinen Achsabstand. Ist der Hub
        gemeint oder eine Achse mit festem Motor?
      fr: >-
        Un axe oméga n'a qu'une poulie dentée, donc ni poulie menée ni entraxe. S'agit-il de la course, ou d'un axe à
        moteur fixe ?
      it: >-
        Un asse a omega ha una sola puleggia dentata, quindi né puleggia condotta né interasse. Si intende la corsa o un
        asse a motore fisso?
    examples:
      - passes: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120}
      - fails: {designation: 50 AT10/5200-M, axis: omega, pulley_teeth: 30, back_idler_mm: 120,
          centre_distance_mm: 4000}

values:
  is_omega:
    label:
      en: It is an omega drive
      nl: Het is een omega-aandrijving
      de: Es ist ein Omega-Antrieb
      fr: C'est un entraînement oméga
      it: È una trasmissione a omega
    internal: true
    formula: given(axis, omega_span_mm) and has_axis and axis == 'omega'

  min_omega_span_mm:
    unit: mm
    internal: true
    when: is_omega
    formula: application_limits['omega_span_in_widths'].value * width_mm

  # Where the catalogue has no section of the belt, the roller counts as it is, which is a millimetre or two short.
  back_to_cords_mm:
    unit: mm
    internal: true
    when: is_omega
    formula: >-
      first(belt_geometry[tooth_form].thickness_mm - belt_geometry[tooth_form].tooth_height_mm - cords_to_root_mm, 0)

  idler_path_mm:
    label:
      en: Diameter of the cords round a roller
      nl: Diameter van de koorden om een rol
      de: Durchmesser der Zugträger um eine Rolle
      fr: Diamètre des câbles autour d'un galet
      it: Diametro dei cavi attorno a un rullo
    unit: mm
    when: is_omega
    formula: back_idler_mm + 2 * (back_to_cords_mm + (coating_thickness_mm if given(coating) else 0))
    source: House rule

  omega_length_mm:
    label:
      en: Length that the omega adds
      nl: Lengte die de omega toevoegt
      de: Mehrlänge durch das Omega
      fr: Longueur ajoutée par l'oméga
      it: Lunghezza aggiunta dall'omega
    unit: mm
    when: is_omega
    formula: (pi / 2 - 1) * (driving_diameter_mm + idler_path_mm) + 2 * omega_span_mm
    source: House rule
