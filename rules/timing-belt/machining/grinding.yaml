# yaml-language-server: $schema=../../rules.schema.json
# Grinding the back to a thickness, and the edges to a tolerance.
checks:
  back-grinding:
    label:
      en: A back that can be ground
      nl: Een slijpbare rug
      de: Ein schleifbarer Rücken
      fr: Un dos rectifiable
      it: Un dorso rettificabile
    when: is_back_ground
    require: not double_sided and facing not in ['PAR', 'PAZ-PAR']
    severity: error
    source: House rule
    about: [machining, double_sided, facing]
    message:
      en: >-
        The back of this belt cannot be ground: it carries {% if double_sided %}teeth{% else %}{{ facing }}
        fabric{% endif %}.
      nl: >-
        De rug van deze riem kan niet worden geslepen: er {% if double_sided %}zitten tanden{% else %}zit
        {{ facing }}-weefsel{% endif %} op.
      de: >-
        Der Rücken dieses Riemens lässt sich nicht schleifen: Er trägt
        {% if double_sided %}Zähne{% else %}{{ facing }}-Gewebe{% endif %}.
      fr: >-
        Le dos de cette courroie ne peut pas être rectifié : il porte {% if double_sided %}des dents{% else %}du tissu
        {{ facing }}{% endif %}.
      it: >-
        Il dorso di questa cinghia non si può rettificare: porta {% if double_sided %}dei denti{% else %}il tessuto
        {{ facing }}{% endif %}.
    examples:
      - passes: {designation: 25 T10/1250-PAZ, machining: back-ground}
      - passes: {designation: 25 T10/1250-PAR, machining: edges-ground}
      - fails: {designation: 25 T10/1250-PAR, machining: back-ground}
      - fails: {designation: 25 T10-DL/1250, machining: back-ground}

  ground-coating:
    label:
      en: A coating that can be ground
      nl: Een slijpbare coating
      de: Eine schleifbare Beschichtung
      fr: Un revêtement rectifiable
      it: Un rivestimento rettificabile
    reported_as: back-grinding
    when: is_back_ground and known(coating)
    require: coating_thickness_mm >= thinnest_ground_coating_mm and first(finished_coating_mm > 0, true)
    severity: error
    source: House rule
    about: [machining, coating, coating_thickness_mm, total_thickness_mm]
    message:
      en: >-
        Grinding would leave nothing of {{ coating }}. It takes a layer of at least {{ thinnest_ground_coating_mm }} mm,
        and a total thickness over that of the bare belt.
      nl: >-
        Slijpen zou niets van {{ coating }} overlaten. Het vraagt een laag van minstens {{ thinnest_ground_coating_mm }}
        mm en een totale dikte boven die van de kale riem.
      de: >-
        Schleifen liesse von {{ coating }} nichts übrig. Es braucht eine Schicht ab {{ thinnest_ground_coating_mm }} mm
        und eine Gesamtdicke über der des nackten Riemens.
      fr: >-
        La rectification ne laisserait rien de {{ coating }}. Il faut une couche d'au moins
        {{ thinnest_ground_coating_mm }} mm et une épaisseur totale supérieure à celle de la courroie nue.
      it: >-
        La rettifica non lascerebbe nulla di {{ coating }}. Servono uno strato di almeno
        {{ thinnest_ground_coating_mm }} mm e uno spessore totale maggiore di quello della cinghia nuda.
    examples:
      - passes: {designation: 50 T10/2000 V, coating: PU yellow, machining: back-ground, coating_thickness_mm: 2}
      - fails: {designation: 50 T10/2000 V, coating: PU yellow, machining: back-ground, coating_thickness_mm: 2,
          total_thickness_mm: 4.5}
      - fails: {designation: 50 T10/2000 V, coating: Teflon, machining: back-ground}

  ground-to-size:
    label:
      en: Coating ground to size
      nl: Coating op maat geslepen
      de: Auf Mass geschliffene Beschichtung
      fr: Revêtement rectifié à la cote
      it: Rivestimento rettificato a misura
    reported_as: coating-thickness
    when: is_back_ground and known(coating)
    unless: [coating-thickness, ground-coating, ground-thicker]
    require: >-
      coating_thickness_mm in coating_thicknesses_mm and first(finished_coating_mm in coating_thicknesses_mm, true)
    severity: review
    ask: supplier
    source: Angst+Pfister manual 5.3
    about: [coating_thickness_mm, coating, total_thickness_mm]
    message:
      en: >-
        {{ coating }} comes in {{ coating_thicknesses_mm }} mm, so this layer is ground from a thicker one. Have that
        confirmed.
      nl: >-
        {{ coating }} is leverbaar in {{ coating_thicknesses_mm }} mm; deze laag wordt dus uit een dikkere geslepen.
        Laat dat bevestigen.
      de: >-
        {{ coating }} gibt es in {{ coating_thicknesses_mm }} mm; diese Schicht wird also aus einer dickeren
        geschliffen. Bitte bestätigen lassen.
      fr: >-
        {{ coating }} existe en {{ coating_thicknesses_mm }} mm ; cette couche est donc rectifiée dans une plus épaisse.
        Faites-le confirmer.
      it: >-
        {{ coating }} esiste da {{ coating_thicknesses_mm }} mm; questo strato è quindi rettificato da uno più spesso.
        Farlo confermare.
    examples:
      - passes: {designation: 50 T10/2000 V, coating: PU yellow, machining: back-ground, coating_thickness_mm: 8}
      - fails: {designation: 50 T10/2000 V, coating: PU yellow, machining: back-ground, coating_thickness_mm: 7}
      - fails: {designation: 50 T10/2000 V, coating: PU yellow, machining: back-ground, coating_thickness_mm: 8,
          total_thickness_mm: 11.5}

  ground-thicker:
    label:
      en: Thickness that grinding can give
      nl: Dikte die slijpen kan geven
      de: Durch Schleifen erreichbare Dicke
      fr: Épaisseur que donne la rectification
      it: Spessore ottenibile con la rettifica
    reported_as: conflicting-input
    when: is_back_ground and given(total_thickness_mm)
    require: first(total_thickness_mm <= nominal_thickness_mm, true)
    severity: question
    source: House rule
    about: [total_thickness_mm, coating_thickness_mm]
    message:
      en: >-
        This belt is {{ nominal_thickness_mm }} mm thick, so grinding cannot give {{ total_thickness_mm }} mm. Is a
        coating meant, or a thicker one?
      nl: >-
        Deze riem is {{ nominal_thickness_mm }} mm dik; slijpen geeft dus geen {{ total_thickness_mm }} mm. Is een
        coating bedoeld, of een dikkere?
      de: >-
        Dieser Riemen ist {{ nominal_thickness_mm }} mm dick; Schleifen ergibt also keine {{ total_thickness_mm }} mm.
        Ist eine Beschichtung gemeint, oder eine dickere?
      fr: >-
        Cette courroie fait {{ nominal_thickness_mm }} mm ; la rectification ne peut donner {{ total_thickness_mm }} mm.
        Faut-il un revêtement, ou un plus épais ?
      it: >-
        Questa cinghia è spessa {{ nominal_thickness_mm }} mm; la rettifica non può dare {{ total_thickness_mm }} mm. Si
        intende un rivestimento, o uno più spesso?
    examples:
      - passes: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 4.5}
      - fails: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 4.6}

  ground-to-cords:
    label:
      en: Grinding spares the cords
      nl: Slijpen spaart de koorden
      de: Schleifen schont die Zugträger
      fr: La rectification épargne les câbles
      it: La rettifica risparmia i cavi
    reported_as: machining-depth
    when: is_back_ground and given(total_thickness_mm)
    unless: [back-grinding, ground-coating]
    require: total_thickness_mm > cord_line_mm
    severity: error
    source: House rule
    about: [total_thickness_mm]
    message:
      en: >-
        Grinding to {{ total_thickness_mm }} mm reaches the cords, which lie {{ cord_line_mm }} mm above the tooth tips.
      nl: >-
        Slijpen tot {{ total_thickness_mm }} mm raakt de koorden, die {{ cord_line_mm }} mm boven de tandkoppen liggen.
      de: >-
        Schleifen auf {{ total_thickness_mm }} mm erreicht die Zugträger, die {{ cord_line_mm }} mm über den Zahnköpfen
        liegen.
      fr: Rectifier à {{ total_thickness_mm }} mm atteint les câbles, situés à {{ cord_line_mm }} mm des têtes de dent.
      it: >-
        Rettificare a {{ total_thickness_mm }} mm raggiunge i cavi, posti a {{ cord_line_mm }} mm dalle teste dei denti.
    examples:
      # 2.5 mm of tooth, and 0.93 mm from its root to the cords
      - passes: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 3.44}
      - fails: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 3.43}
      - no_data: {designation: 50 ATN10/2000 V, machining: back-ground, total_thickness_mm: 4}

  edge-tolerance:
    label:
      en: Tolerance of ground edges
      nl: Tolerantie van geslepen randen
      de: Toleranz geschliffener Kanten
      fr: Tolérance des bords rectifiés
      it: Tolleranza dei fianchi rettificati
    when: has_ground_edges and given(width_tolerance_mm)
    require: width_tolerance_mm >= version_limits['finest_width_tolerance_mm'].value
    severity: review
    ask: supplier
    source: House rule
    about: [width_tolerance_mm]
    message:
      en: ±{{ width_tolerance_mm }} mm is very fine for a belt's width; have it confirmed.
      nl: ±{{ width_tolerance_mm }} mm is zeer nauw voor een riembreedte; laat het bevestigen.
      de: ±{{ width_tolerance_mm }} mm ist für eine Riemenbreite sehr eng; bitte bestätigen lassen.
      fr: ±{{ width_tolerance_mm }} mm est très serré pour une largeur de courroie ; faites-le confirmer.
      it: ±{{ width_tolerance_mm }} mm è molto stretto per la larghezza di una cinghia; farlo confermare.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: edges-ground, width_tolerance_mm: 0.1}
      - fails: {designation: 50 T10/2000 V, machining: edges-ground, width_tolerance_mm: 0.05}

  ground-near-cords:
    label:
      en: Cover left after grinding
      nl: Dekking na het slijpen
      de: Überdeckung nach dem Schleifen
      fr: Couverture après rectification
      it: Copertura dopo la rettifica
    reported_as: machining-depth
    when: is_back_ground and given(total_thickness_mm)
    unless: [back-grinding, ground-coating, ground-to-cords]
    require: total_thickness_mm >= min_ground_thickness_mm
    no_data: ignore
    severity: review
    ask: supplier
    source: House rule
    about: [total_thickness_mm]
    message:
      en: >-
        Grinding to {{ total_thickness_mm }} mm leaves little over the cords, and may lay them bare. Have the supplier
        confirm it, or keep at least {{ min_ground_thickness_mm }} mm.
      nl: >-
        Slijpen tot {{ total_thickness_mm }} mm laat weinig op de koorden over en kan ze blootleggen. Laat de
        leverancier dit bevestigen, of houd minstens {{ min_ground_thickness_mm }} mm aan.
      de: >-
        Schleifen auf {{ total_thickness_mm }} mm lässt wenig über den Zugträgern stehen und kann sie freilegen. Lassen
        Sie es vom Lieferanten bestätigen, oder bleiben Sie bei mindestens {{ min_ground_thickness_mm }} mm.
      fr: >-
        Rectifier à {{ total_thickness_mm }} mm laisse peu de matière sur les câbles et peut les mettre à nu. Faites-le
        confirmer par le fournisseur, ou gardez au moins {{ min_ground_thickness_mm }} mm.
      it: >-
        La rettifica a {{ total_thickness_mm }} mm lascia poco materiale sui cavi e può scoprirli. Farla confermare dal
        fornitore, oppure mantenere almeno {{ min_ground_thickness_mm }} mm.
    examples:
      # The middle of the cords lies at 3.43 mm, and half of the 1.07 mm over it must stay.
      - passes: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 3.97}
      - fails: {designation: 50 T10/2000 V, machining: back-ground, total_thickness_mm: 3.96}

values:
  thinnest_ground_coating_mm:
    unit: mm
    internal: true
    when: is_back_ground
    formula: version_limits['thinnest_ground_coating_mm'].value

  finished_coating_mm:
    unit: mm
    internal: true
    when: given(coating)
    formula: finished_thickness_mm - belt_thickness_mm
  kept_cover_share:
    when: is_machined
    formula: version_limits['kept_cord_cover_percent'].value / 100
    internal: true
  # Rounded up, so that the figure in a message passes when it is typed in.
  min_ground_thickness_mm:
    when: is_machined
    formula: ceil(100 * (cord_line_mm + kept_cover_share * (belt_thickness_mm - cord_line_mm))) / 100
    internal: true
