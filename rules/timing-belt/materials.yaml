# yaml-language-server: $schema=../rules.schema.json
# What each material is made with: profiles, cords, compounds and brands.
values:
  usual_cord:
    internal: true
    formula: "'glass' if material == 'elastomer' else 'steel'"
  elastomer_lacks_profile:
    internal: true
    when: material == 'elastomer'
    formula: not profile_row.in_elastomer
  elastomer_is_welded:
    internal: true
    when: material == 'elastomer'
    formula: construction == 'welded' or (has_flights and flight_fixing == 'welded')
  elastomer_has_compound:
    internal: true
    when: material == 'elastomer'
    formula: compound not in ['standard', 'hnbr']

checks:
  elastomer:
    label:
      en: Made in elastomer
      nl: Leverbaar in elastomeer
      de: In Elastomer lieferbar
      fr: Disponible en élastomère
      it: Disponibile in elastomero
    when: material == 'elastomer'
    require: not (elastomer_lacks_profile or elastomer_is_welded or elastomer_has_compound)
    severity: error
    source: Angst+Pfister manual 1.4
    about: [material, profile, construction, flight_count, flight_fixing, compound]
    message:
      en: >-
        This belt needs polyurethane. {%- if elastomer_lacks_profile %} {{ profile }} is not made in
        elastomer.{% endif %} {%- if elastomer_is_welded %} Elastomer cannot be welded, at a joint or under a
        flight.{% endif %} {%- if elastomer_has_compound %} The {{ compound }} compound is a polyurethane.{% endif %}
      nl: >-
        Deze riem vraagt polyurethaan. {%- if elastomer_lacks_profile %} {{ profile }} wordt niet in elastomeer
        gemaakt.{% endif %} {%- if elastomer_is_welded %} Elastomeer is niet lasbaar, niet als verbinding en niet
        onder een nok.{% endif %} {%- if elastomer_has_compound %} De compound ({{ compound }}) is een
        polyurethaan.{% endif %}
      de: >-
        Dieser Riemen braucht Polyurethan. {%- if elastomer_lacks_profile %} {{ profile }} wird nicht in Elastomer
        gefertigt.{% endif %} {%- if elastomer_is_welded %} Elastomer lässt sich nicht schweissen, weder am Stoss noch
        unter Nocken.{% endif %} {%- if elastomer_has_compound %} Die Mischung ({{ compound }}) ist ein
        Polyurethan.{% endif %}
      fr: >-
        Cette courroie exige du polyuréthane. {%- if elastomer_lacks_profile %} Le profil {{ profile }} n'existe pas
        en élastomère.{% endif %} {%- if elastomer_is_welded %} L'élastomère ne se soude pas, ni à la jonction ni sous
        un profil.{% endif %} {%- if elastomer_has_compound %} Le mélange {{ compound }} est un
        polyuréthane.{% endif %}
      it: >-
        Questa cinghia richiede il poliuretano. {%- if elastomer_lacks_profile %} Il profilo {{ profile }} non esiste
        in elastomero.{% endif %} {%- if elastomer_is_welded %} L'elastomero non si salda, né alla giunzione né sotto
        un tassello.{% endif %} {%- if elastomer_has_compound %} La mescola {{ compound }} è un
        poliuretano.{% endif %}
    examples:
      - passes: {designation: 25.4 L/762, material: elastomer}
      - fails: {designation: 25 T10/760, material: elastomer}
      - fails: {designation: 25.4 L/762 V, material: elastomer}
      - fails: {designation: 25.4 L/762, material: elastomer, flight_count: 10}
      - fails: {designation: 25.4 L/762, material: elastomer, compound: fda}
