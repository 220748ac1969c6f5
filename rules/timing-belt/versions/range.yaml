# yaml-language-server: $schema=../../rules.schema.json
# What is made: profiles, widths and cords.
checks:
  profile-on-request:
    label:
      en: Profile on request
      nl: Profiel op aanvraag
      de: Profil auf Anfrage
      fr: Profil sur demande
      it: Profilo su richiesta
    require: not profile_row.on_request
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.3
    about: [profile]
    message:
      en: "{{ profile }} is supplied on request only; have availability confirmed."
      nl: "{{ profile }} wordt alleen op aanvraag geleverd; laat de leverbaarheid bevestigen."
      de: "{{ profile }} wird nur auf Anfrage geliefert; bitte die Lieferbarkeit bestätigen lassen."
      fr: Le profil {{ profile }} n'est livré que sur demande ; faites confirmer sa disponibilité.
      it: Il profilo {{ profile }} è fornito solo su richiesta; far confermare la disponibilità.
    examples:
      - passes: {designation: 25 T10/960}
      - fails: {profile: HTD8M, width_mm: 20, length_mm: 960}

  width-range:
    label: {en: Width range, nl: Breedtebereik, de: Breitenbereich, fr: Plage de largeurs, it: Gamma di larghezze}
    when: not is_standard_width
    require: min_usual_width_mm <= width_mm <= max_usual_width_mm
    severity: review
    ask: supplier
    source: House rule
    about: [width_mm]
    message:
      en: >-
        A width of {{ width_mm }} mm is outside the usual {{ min_usual_width_mm }} to {{ max_usual_width_mm }} mm for
        {{ profile }}.
      nl: >-
        Een breedte van {{ width_mm }} mm valt buiten de gebruikelijke {{ min_usual_width_mm }} tot
        {{ max_usual_width_mm }} mm voor {{ profile }}.
      de: >-
        Die Breite {{ width_mm }} mm liegt ausserhalb der für {{ profile }} üblichen {{ min_usual_width_mm }} bis
        {{ max_usual_width_mm }} mm.
      fr: >-
        Une largeur de {{ width_mm }} mm sort de la plage habituelle de {{ min_usual_width_mm }} à
        {{ max_usual_width_mm }} mm en {{ profile }}.
      it: >-
        La larghezza di {{ width_mm }} mm è fuori dalla gamma abituale da {{ min_usual_width_mm }} a
        {{ max_usual_width_mm }} mm per {{ profile }}.
    examples:
      - passes: {designation: 150 AT10/1500}
      - fails: {designation: 151 AT10/1500}
      - fails: {designation: 15 AT10/1500}
      - passes: {designation: 150 ATN10/1500 V}
      - fails: {designation: 151 ATN10/1500 V}
      # No widths are listed for ATN10, so the usual series is offered.
      - passes: {designation: 50 ATN10/2000 V}
        values: {offered_widths_mm: "6, 10, 16, 25, 32, 50, 75, 100, 150"}

  width-standard:
    label:
      en: Standard width
      nl: Standaardbreedte
      de: Standardbreite
      fr: Largeur standard
      it: Larghezza standard
    when: not is_standard_width
    require: not min_usual_width_mm <= width_mm <= max_usual_width_mm
    severity: note
    source: House rule
    about: [width_mm]
    message:
      en: >-
        {{ width_mm }} mm is not a listed width for {{ profile }}. {% if standard_widths_mm %}The standard widths are
        {{ standard_widths_mm }} mm.{% else %}The catalogue has no standard widths for this profile.{% endif %}
      nl: >-
        {{ width_mm }} mm is geen vermelde breedte voor {{ profile }}. {% if standard_widths_mm %}De standaardbreedtes
        zijn {{ standard_widths_mm }} mm.{% else %}De catalogus heeft voor dit profiel geen
        standaardbreedtes.{% endif %}
      de: >-
        {{ width_mm }} mm ist für {{ profile }} nicht als Breite aufgeführt. {% if standard_widths_mm %}Die
        Standardbreiten sind {{ standard_widths_mm }} mm.{% else %}Der Katalog nennt für dieses Profil keine
        Standardbreiten.{% endif %}
      fr: >-
        {{ width_mm }} mm n'est pas une largeur répertoriée en {{ profile }}. {% if standard_widths_mm %}Les largeurs
        standard sont {{ standard_widths_mm }} mm.{% else %}Le catalogue ne donne pas de largeurs standard pour ce
        profil.{% endif %}
      it: >-
        {{ width_mm }} mm non è una larghezza a catalogo per {{ profile }}. {% if standard_widths_mm %}Le larghezze
        standard sono {{ standard_widths_mm }} mm.{% else %}Il catalogo non riporta larghezze standard per questo
        profilo.{% endif %}
    examples:
      - passes: {designation: 50 AT10/1500}
      - fails: {designation: 51 AT10/1500}

  double-sided:
    label:
      en: Double-sided belt
      nl: Dubbel vertande riem
      de: Doppelt verzahnter Riemen
      fr: Courroie à double denture
      it: Cinghia a doppia dentatura
    when: double_sided
    require: profile_row.double_sided_listed
    severity: review
    ask: supplier
    source: Angst+Pfister manual 4.12
    about: [double_sided, profile]
    message:
      en: "{{ profile }} is not listed as a double-sided belt; have availability confirmed."
      nl: "{{ profile }} staat niet als dubbel vertande riem vermeld; laat de leverbaarheid bevestigen."
      de: >-
        {{ profile }} ist nicht als doppelt verzahnter Riemen aufgeführt; bitte die Lieferbarkeit bestätigen lassen.
      fr: Le profil {{ profile }} n'est pas répertorié en double denture ; faites confirmer sa disponibilité.
      it: Il profilo {{ profile }} non è a catalogo con doppia dentatura; far confermare la disponibilità.
    examples:
      - passes: {designation: 25 T10/980, double_sided: true}
      - fails: {designation: 25 AT20/2000, double_sided: true}

  e-cord-profile:
    label:
      en: E cord for this profile
      nl: E-koord voor dit profiel
      de: E-Zugträger für dieses Profil
      fr: Câble E pour ce profil
      it: Cavo E per questo profilo
    when: cord == 'e-steel'
    require: profile in e_cord
    severity: review
    ask: supplier
    source: Angst+Pfister manual 4.2
    about: [cord, profile]
    message:
      en: "{{ profile }} is not listed with E cord; have availability confirmed."
      nl: "{{ profile }} staat niet met E-koord vermeld; laat de leverbaarheid bevestigen."
      de: "{{ profile }} ist nicht mit E-Zugträger aufgeführt; bitte die Lieferbarkeit bestätigen lassen."
      fr: Le profil {{ profile }} n'est pas répertorié avec câble E ; faites confirmer sa disponibilité.
      it: Il profilo {{ profile }} non è a catalogo con cavo E; far confermare la disponibilità.
    examples:
      - passes: {designation: 50 T20/2000, cord: e-steel}
      - fails: {designation: 50 AT20/2000, cord: e-steel}

  generation-3:
    label:
      en: Made as GEN III
      nl: Leverbaar als GEN III
      de: Als GEN III lieferbar
      fr: Disponible en GEN III
      it: Disponibile come GEN III
    when: generation_3
    require: has_gen3_ratings and first(brand, 'synchroflex') == 'synchroflex'
    severity: review
    ask: supplier
    source: Mulco catalogue
    about: [generation_3, profile, construction, brand]
    message:
      en: GEN III is listed only as an endless SYNCHROFLEX belt in {{ gen3_profiles }}; have availability confirmed.
      nl: >-
        GEN III staat alleen vermeld als eindloze SYNCHROFLEX-riem in {{ gen3_profiles }}; laat de leverbaarheid
        bevestigen.
      de: >-
        GEN III ist nur als endloser SYNCHROFLEX-Riemen in {{ gen3_profiles }} aufgeführt; bitte die Lieferbarkeit
        bestätigen lassen.
      fr: >-
        GEN III n'est répertorié qu'en courroie SYNCHROFLEX sans fin, en {{ gen3_profiles }} ; faites confirmer sa
        disponibilité.
      it: >-
        GEN III è a catalogo solo come cinghia SYNCHROFLEX ad anello, in {{ gen3_profiles }}; far confermare la
        disponibilità.
    examples:
      - passes: {designation: 50 AT10/1940 GEN III}
      - fails: {designation: 50 T10/1250, generation_3: true}
      - fails: {designation: 50 AT10/1940 V, generation_3: true}
      - fails: {designation: 50 AT10/1500, generation_3: true, brand: brecoflex}

values:
  is_standard_width:
    internal: true
    formula: >-
      [profile, width_mm] in standard_widths

  standard_widths_mm:
    internal: true
    when: not is_standard_width and profile in standard_widths
    formula: standard_widths[profile].width_mm

  min_usual_width_mm:
    label:
      en: Narrowest usual width
      nl: Smalste gangbare breedte
      de: Kleinste übliche Breite
      fr: Plus petite largeur usuelle
      it: Larghezza usuale minima
    unit: mm
    internal: true
    when: not is_standard_width
    formula: first(min(standard_widths_mm), drive_limits['narrowest_unlisted_width_mm'].value)

  max_usual_width_mm:
    label:
      en: Widest usual width
      nl: Breedste gangbare breedte
      de: Grösste übliche Breite
      fr: Plus grande largeur usuelle
      it: Larghezza usuale massima
    unit: mm
    internal: true
    when: not is_standard_width
    formula: first(max(standard_widths_mm), drive_limits['widest_unlisted_width_mm'].value)

  has_gen3_ratings:
    label:
      en: Rated as GEN III
      nl: Belastbaar als GEN III
      de: Kennwerte von GEN III
      fr: Valeurs de GEN III
      it: Valori di GEN III
    internal: true
    formula: generation_3 and construction == 'endless' and profile in tooth_strength_gen3

  gen3_profiles:
    internal: true
    when: generation_3
    formula: >-
      [row.profile for row in profiles if row.profile in tooth_strength_gen3]
