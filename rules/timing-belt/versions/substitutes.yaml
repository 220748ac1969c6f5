# yaml-language-server: $schema=../../rules.schema.json
# What the customer may take for granted, and is not what we offer: another maker's line, or rubber.
checks:
  product-line:
    label:
      en: Another maker's line
      nl: Lijn van een andere fabrikant
      de: Linie eines anderen Herstellers
      fr: Gamme d'un autre fabricant
      it: Linea di un altro produttore
    when: known(product_line)
    require: product_line_row.against_standard == 'equal' or (product_line == 'SYNCHROFLEX GEN III' and generation_3)
    severity: review
    source: House rule
    about: [product_line]
    message:
      en: >-
        {{ product_line }} by {{ product_line_maker }} is {% if is_stronger_line %}stronger than{% else %}not comparable
        with{% endif %} our standard belt. Do not offer ours in its place until it has been checked for the drive.
      nl: >-
        {{ product_line }} van {{ product_line_maker }} is {% if is_stronger_line %}sterker dan{% else %}niet
        vergelijkbaar met{% endif %} onze standaardriem. Bied de onze pas als vervanging aan als die voor de aandrijving
        is gecontroleerd.
      de: >-
        {{ product_line }} von {{ product_line_maker }} ist {% if is_stronger_line %}stärker als unser
        Standardriemen{% else %}mit unserem Standardriemen nicht vergleichbar{% endif %}. Unseren erst als Ersatz
        anbieten, wenn er für den Antrieb geprüft ist.
      fr: >-
        {{ product_line }} de {{ product_line_maker }} {% if is_stronger_line %}est plus résistante que{% else %}n'est
        pas comparable à{% endif %} notre courroie standard. Ne proposez la nôtre qu'après l'avoir vérifiée pour la
        transmission.
      it: >-
        {{ product_line }} di {{ product_line_maker }} {% if is_stronger_line %}è più resistente della{% else %}non è
        paragonabile alla{% endif %} nostra cinghia standard. Offrire la nostra solo dopo averla verificata per la
        trasmissione.
    examples:
      - passes: {designation: Optibelt Alpha Torque 16 T5/500}
      - fails: {designation: Optibelt Alpha Power 16 T5/500}
      - fails: {designation: 16 T5/500, product_line: ALPHA SRP}
      - fails: {designation: Optibelt OMEGA 800 8M HP 20}

  own-equivalent:
    label:
      en: Our equivalent
      nl: Ons equivalent
      de: Unser Gegenstück
      fr: Notre équivalent
      it: Il nostro equivalente
    when: given(product_line)
    require: not known(product_line) or product_line == 'SYNCHROFLEX GEN III'
    severity: note
    source: House rule
    about: [product_line]
    message:
      en: >-
        This is a belt of our own range, with the sizes of the {{ product_line }} by {{ product_line_maker }} that was
        asked for.
      nl: >-
        Dit is een riem uit ons eigen assortiment, met de maten van de gevraagde {{ product_line }} van
        {{ product_line_maker }}.
      de: >-
        Dies ist ein Riemen aus unserem Sortiment, mit den Massen des angefragten {{ product_line }} von
        {{ product_line_maker }}.
      fr: >-
        Il s'agit d'une courroie de notre gamme, aux dimensions de la {{ product_line }} de {{ product_line_maker }}
        demandée.
      it: >-
        Si tratta di una cinghia della nostra gamma, con le misure della {{ product_line }} di {{ product_line_maker }}
        richiesta.
    examples:
      - passes: {designation: 16 T5/500}
      - fails: {designation: Megapower 16 T5/500}

  product-line-kind:
    label:
      en: The line is made like this
      nl: De lijn wordt zo gemaakt
      de: Die Linie wird so gefertigt
      fr: La gamme existe ainsi
      it: La linea esiste così
    reported_as: conflicting-input
    when: known(product_line)
    require: >-
      first(product_line_row.material == material, true) and (construction != 'endless' or
      first(product_line_row.construction == 'endless', true))
    severity: question
    source: Makers' data, named per row
    about: [product_line, material, construction]
    message:
      en: >-
        {{ product_line }} is not made like this belt ({{ material }}, {{ construction }}). Which is meant?
      nl: >-
        {{ product_line }} wordt niet gemaakt zoals deze riem ({{ material }}, {{ construction }}). Wat is bedoeld?
      de: >-
        {{ product_line }} wird nicht wie dieser Riemen gefertigt ({{ material }}, {{ construction }}). Was ist gemeint?
      fr: >-
        {{ product_line }} n'est pas fabriquée comme cette courroie ({{ material }}, {{ construction }}). Que faut-il
        retenir ?
      it: >-
        {{ product_line }} non è prodotta come questa cinghia ({{ material }}, {{ construction }}). Che cosa si intende?
    examples:
      - passes: {designation: 270 H 100, product_line: ZR}
        values: {material: elastomer}
      - fails: {designation: 270 H 100, product_line: ZR, material: polyurethane}
      - fails: {designation: 25 T10/2000, product_line: ALPHA LINEAR}

  offered-material:
    label:
      en: Offered in polyurethane
      nl: Aangeboden in polyurethaan
      de: In Polyurethan angeboten
      fr: Proposée en polyuréthane
      it: Offerta in poliuretano
    when: profile_row.in_elastomer
    require: material == 'elastomer' or construction == 'welded' or given(material, brand, product_line)
    severity: note
    source: House rule
    about: [material, profile]
    message:
      en: >-
        This {{ profile }} belt is offered in polyurethane. The same code is also used for rubber belts; please say if
        you need one of those.
      nl: >-
        Deze {{ profile }}-riem wordt in polyurethaan aangeboden. Dezelfde code wordt ook voor rubberen riemen gebruikt;
        laat het weten als u er zo een nodig hebt.
      de: >-
        Dieser {{ profile }}-Riemen wird in Polyurethan angeboten. Derselbe Code steht auch für Gummiriemen; bitte
        melden Sie sich, falls Sie einen solchen brauchen.
      fr: >-
        Cette courroie {{ profile }} est proposée en polyuréthane. Le même code désigne aussi des courroies en
        caoutchouc ; signalez-nous s'il vous en faut une.
      it: >-
        Questa cinghia {{ profile }} è offerta in poliuretano. Lo stesso codice indica anche cinghie in gomma;
        segnalateci se ve ne serve una.
    examples:
      - passes: {designation: 270 H 100, material: polyurethane}
      - passes: {designation: 25 T10/1000}
      - fails: {designation: 270 H 100}
      - fails: {designation: 960-8M-20}

values:
  product_line_row:
    internal: true
    when: given(product_line)
    formula: product_lines[product_line]

  product_line_maker:
    internal: true
    formula: product_line_row.maker

  is_stronger_line:
    internal: true
    formula: product_line_row.against_standard == 'stronger'

  is_rubber_line:
    internal: true
    formula: given(product_line) and first(product_line_row.material == 'elastomer', false)
