# yaml-language-server: $schema=../../rules.schema.json
# What a belt needs to touch food.
checks:
  food-contact:
    label:
      en: Fit for food contact
      nl: Geschikt voor voedselcontact
      de: Für Lebensmittelkontakt geeignet
      fr: Apte au contact alimentaire
      it: Idonea al contatto alimentare
    when: food_contact
    require: not (food_lacks_compound or food_lacks_coating or has_facing)
    severity: error
    source: Angst+Pfister manual 4.1
    about: [food_contact, compound, coating, facing]
    message:
      en: >-
        This belt must not touch food. {%- if food_lacks_compound %} It needs the FDA compound.{% endif %}
        {%- if food_lacks_coating %} The coating {{ coating }} is not FDA-compliant.{% endif %} {%- if has_facing %} A
        {{ facing }} facing is not FDA-compliant.{% endif %}
      nl: >-
        Deze riem mag geen voedsel raken. {%- if food_lacks_compound %} Daarvoor is de FDA-compound nodig.{% endif %}
        {%- if food_lacks_coating %} De coating {{ coating }} is niet FDA-conform.{% endif %} {%- if has_facing %}
        {{ facing }}-weefsel is niet FDA-conform.{% endif %}
      de: >-
        Dieser Riemen darf keine Lebensmittel berühren. {%- if food_lacks_compound %} Dafür braucht es die
        FDA-Mischung.{% endif %} {%- if food_lacks_coating %} Die Beschichtung {{ coating }} ist nicht
        FDA-konform.{% endif %} {%- if has_facing %} {{ facing }}-Gewebe ist nicht FDA-konform.{% endif %}
      fr: >-
        Cette courroie ne doit pas toucher d'aliments. {%- if food_lacks_compound %} Il faut le mélange
        FDA.{% endif %} {%- if food_lacks_coating %} Le revêtement {{ coating }} n'est pas conforme FDA.{% endif %}
        {%- if has_facing %} Le tissu {{ facing }} n'est pas conforme FDA.{% endif %}
      it: >-
        Questa cinghia non deve toccare alimenti. {%- if food_lacks_compound %} Serve la mescola FDA.{% endif %}
        {%- if food_lacks_coating %} Il rivestimento {{ coating }} non è conforme FDA.{% endif %} {%- if has_facing %}
        Il tessuto {{ facing }} non è conforme FDA.{% endif %}
    examples:
      - passes: {designation: 50 T10/2000, food_contact: true, compound: fda, coating: HV film FDA,
          coating_thickness_mm: 1}
      - fails: {designation: 50 T10/2000, food_contact: true}
      - fails: {designation: 50 T10/2000, food_contact: true, compound: fda, coating: HV film,
          coating_thickness_mm: 1}
      - fails: {designation: 50 T10/2000-PAZ, food_contact: true, compound: fda}

values:
  food_lacks_compound:
    internal: true
    when: food_contact
    formula: compound != 'fda'

  food_lacks_coating:
    internal: true
    when: food_contact
    formula: given(coating) and not coating_row.fda
