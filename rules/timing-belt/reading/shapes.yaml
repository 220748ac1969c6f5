# yaml-language-server: $schema=../../rules.schema.json
# Designations: what a number can stand for, and how numbers without a name are told apart.
# A number without a name is a width from 3 to 150 mm and a length from 17 teeth (house rule).
reading:
  anchor: profile

  figures:
    width:
      input: width_mm
      unit: mm
      # On an inch profile three bare digits are a code, never millimetres.
      when: >-
        3 <= figure <= 150 and written_unit != 'm' and not (digits == 3 and profiles[profile].family == 'inch')
      # 3/4" is sold as 19.1 mm.
      value: round(figure + 0.001, 1) if written_unit == 'in' else figure
    named_width:
      input: width_mm
      unit: mm
      when: >-
        (1 <= figure or written_unit != '') and (figure < 1000 or digits > 0) and
        not (digits == 3 and figure < 100 and given(profile) and profiles[profile].family == 'inch')
      value: round(figure + 0.001, 1) if written_unit == 'in' else figure
    # Too short to be the length.
    narrow_width:
      input: width_mm
      unit: mm
      when: >-
        3 <= figure < min(17 * profiles[profile].pitch_mm, 151) and written_unit != 'm' and
        not (digits == 3 and profiles[profile].family == 'inch')
    # From 10 mm: a smaller size in millimetres is more often a coating's thickness.
    width_in_mm:
      input: width_mm
      unit: mm
      when: 10 <= figure <= 150 and written_unit == 'mm'
    width_in_inches:
      input: width_mm
      unit: mm
      when: 3 <= figure <= 153 and written_unit == 'in'
      value: round(figure + 0.001, 1)
    width_code:
      input: width_mm
      when: profiles[profile].family == 'inch'
      value: inch_width_codes[written].width_mm
    # 240XL37: a code that lost its zero, if that gives a standard width.
    short_width_code:
      input: width_mm
      when: digits == 2 and profiles[profile].family == 'inch'
      value: >-
        only([r.width_mm for r in inch_width_codes
        if number(r.code) == figure and [profile, r.width_mm] in standard_widths])
    # Japanese makers give the width of S profiles in tenths of a millimetre: 150 S5M 500.
    width_in_tenths:
      input: width_mm
      when: profiles[profile].family == 'STD' and 60 <= figure <= 600 and multiple_of(figure, 10)
      value: figure / 10

    length:
      input: length_mm
      unit: mm
      when: figure >= 17 * profiles[profile].pitch_mm and digits <= 5
      thousands: written_unit in ['', 'mm'] and profiles[profile].family != 'inch'
    named_length:
      input: length_mm
      unit: mm
      thousands: written_unit in ['', 'mm'] and profiles[profile].family != 'inch'
    metres:
      input: length_mm
      unit: mm
      when: written_unit == 'm'
    # T10-50: too short for a belt, yet that does not prove it to be the width.
    short_length:
      input: length_mm
      unit: mm
      when: figure < 17 * profiles[profile].pitch_mm and written_unit == '' and not (digits == 3 and figure < 100)
    # Next to a width code, a length is in millimetres only if it says so or makes whole teeth.
    exact_length:
      input: length_mm
      unit: mm
      when: >-
        figure >= 17 * profiles[profile].pitch_mm and (digits == 0 or
        abs(figure - round(figure / profiles[profile].pitch_mm) * profiles[profile].pitch_mm) <= 0.5)
      thousands: "false"
    # Tenths of an inch, rounded: the nearest whole tooth, unless two are equally near.
    length_code:
      input: length_mm
      when: >-
        profiles[profile].family == 'inch' and 2 <= digits <= 4 and
        (profile == 'MXL' or figure * 2.54 >= 17 * profiles[profile].pitch_mm and
        not multiple_of(figure * 2.54 / profiles[profile].pitch_mm + 0.5, 1))
      value: round(figure * 2.54 / profiles[profile].pitch_mm) * profiles[profile].pitch_mm
    # 25 H 450: as millimetres it would not make whole teeth, and as a code it does.
    likely_length_code:
      input: length_mm
      when: >-
        profiles[profile].family == 'inch' and 2 <= digits <= 4 and figure * 2.54 >= 17 * profiles[profile].pitch_mm and
        abs(figure - round(figure / profiles[profile].pitch_mm) * profiles[profile].pitch_mm) > 0.5 and
        abs(figure * 2.54 - round(figure * 2.54 / profiles[profile].pitch_mm) * profiles[profile].pitch_mm) <= 1.3
      value: round(figure * 2.54 / profiles[profile].pitch_mm) * profiles[profile].pitch_mm
    curvilinear_length:
      input: length_mm
      unit: mm
      when: profiles[profile].family in ['HTD', 'STD', 'RPP'] and figure >= 17 * profiles[profile].pitch_mm
    # Some makers put the tooth count in an MXL code, so both readings are offered.
    tooth_code:
      input: length_mm
      when: profile == 'MXL' and 2 <= digits <= 4
      value: figure * profiles[profile].pitch_mm
    stated_tooth_code:
      input: length_mm
      when: profile == 'MXL' and figure >= 17
      value: figure * profiles[profile].pitch_mm
    teeth:
      input: length_mm
      value: figure * profiles[profile].pitch_mm

    pitch:
      unit: mm
      when: abs(figure - profiles[profile].pitch_mm) <= 0.05
      thousands: "false"
    pitch_with_unit:
      unit: mm
      when: abs(figure - profiles[profile].pitch_mm) <= 0.05 and written_unit != ''
      thousands: "false"
    flight_pitch:
      input: flight_pitch_mm
      unit: mm
      # 1.250 is 1250 mm, and 9.525 one tooth of an L belt.
      thousands: written_unit in ['', 'mm'] and (figure < 2 or multiple_of(figure, 0.01))
    hole_pitch:
      input: hole_pitch_mm
      unit: mm
      thousands: written_unit in ['', 'mm'] and (figure < 2 or multiple_of(figure, 0.01))
    facing_thickness:
      input: coating_thickness_mm
      unit: mm
      when: figure in coating_thickness['PAZ'].thickness_mm
    coating_thickness:
      input: coating_thickness_mm
      unit: mm
      when: figure <= 25 and written_unit == 'mm'
      beside: [coating]

  repeats: [named_width, named_length, width_code, length_code]
  tolerances: {width_mm: 0.1, length_mm: 0.5}

  shapes:
    # The manual's form, 100 AT10/1500, is read whatever its figures, so that the checks can name what is
    # wrong. The exceptions are other ranges' own forms: 960-8M/20, 600 H/100, 100 XL/037.
    - patterns: ["{named_width} {profile}/{named_length}"]
      priority: 3
      when: >-
        (width_mm <= 1000 or length_mm <= 150) and
        (width_mm <= 150 or length_mm >= 17 * profiles[profile].pitch_mm or
        profiles[profile].family not in ['inch', 'HTD', 'STD', 'RPP']) and
        not (profiles[profile].family == 'inch' and any([number(r.code) == length_mm for r in inch_width_codes]) and
        (width_mm > 150 or width_mm >= 50 and length_mm < max(100, 17 * profiles[profile].pitch_mm)))
    # In 4 T5/500 16 mm the first number may be a quantity: offer both.
    - patterns: ["{profile}/{length} {width_in_mm}"]
      priority: 3
    # 1" H/450: a width in inches makes a length code likely.
    - patterns: ["{width_in_inches} {profile}/{length_code|tooth_code}"]
      priority: 3
    # 1500 AT10/25 may be that form back to front: offer both.
    - patterns: ["{length} {profile}/{width}"]
      priority: 3
      when: >-
        length_mm > 150 and width_mm < 17 * profiles[profile].pitch_mm and
        profiles[profile].family not in ['inch', 'HTD', 'STD', 'RPP']

    # 300 L 075, 600 H 30mm, 240 XL
    - patterns:
        - "{length_code|tooth_code} {profile} {width_code|short_width_code|width}"
        - "{length_code|tooth_code} {profile}"
      priority: 1
    # AT10/1500, 32 AT10
    - patterns: ["{profile}/{length}"]
      priority: 1
    - patterns: ["{width} {profile}"]
      priority: 1
      when: profiles[profile].family != 'inch'
    # 20XL037 is a pulley's code, so on an inch profile this is the last resort.
    - patterns: ["{width} {profile}"]
      priority: -1

    # Any order, wherever the sizes tell width from length: AT5-780-25, T5 x 16 x 720, 960-8M-20.
    - patterns:
        - "{profile} {width} {length|length_code|tooth_code}"
        - "{profile} {length|length_code|tooth_code} {width}"
        - "{profile} {width_code} {exact_length|length_code|tooth_code}"
        - "{profile} {exact_length|length_code|tooth_code} {width_code}"
        - "{length} {profile} {width|width_in_tenths}"
        - "{exact_length} {profile} {width_code}"
        - "{width_in_tenths} {profile} {length}"
        - "{width} {length|length_code|tooth_code} {profile}"
        - "{length} {width} {profile}"
        - "{profile} {width|width_code|length|length_code|tooth_code}"
        - "{length} {profile}"
        - "{width_in_inches} {profile} {length|length_code|tooth_code}"
        - "{profile} {pitch_with_unit} {width} {length}"
        - "{profile} {pitch_with_unit} {length} {width}"
        - "{pitch_with_unit} {profile} {width} {length}"
    - patterns: ["{width} {profile} {likely_length_code}"]
      when: profile != 'L' and not (given(construction) and construction == 'open')
    # 16 T5 630. In 16mm L525 the L is a profile only if the length makes whole teeth.
    - patterns: ["{width} {profile} {length}"]
      when: profile != 'L' or construction == 'open' or abs(length_mm - round(length_mm / 9.525) * 9.525) <= 0.5
    - patterns: ["{profile} {short_length}"]
      when: not given(width_mm)
    # Wider than usual: 200 AT10 5000, AT10 200 x 5000.
    - patterns: ["{named_width} {profile} {length}", "{profile} {named_width} x {length}"]
      priority: -1
      when: >-
        100 <= width_mm <= (102 if profiles[profile].family == 'inch' else 600) and length_mm >= 5 * width_mm

    # The profile stands in another column.
    - patterns: ["{width} {length}", "{length} {width}", "{width|length}"]
      priority: -1
      when: given(profile)
    # No profile at all. These keep the L of 16mm L525 and the 5m of 10mm 5m from being taken for one.
    - patterns: ["{width}"]
      priority: -1
      when: given(length_mm)
    - patterns: ["{width} {metres}"]
      priority: 1
    - patterns: ["{metres} {width}", "{metres}"]
