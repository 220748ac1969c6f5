# yaml-language-server: $schema=../../rules.schema.json
# Enquiries that describe a belt without naming its profile: "steek 10 mm, 25 mm breed, 125 tanden".
# The translations are model-written.
reading:
  figures:
    pitch_of_unknown_profile:
      input: measured_pitch_mm
      unit: mm
      when: not given(profile) and 1 <= figure <= 25
      thousands: "false"
    teeth_of_unknown_profile:
      input: counted_teeth
      when: not given(profile) and figure >= 17
      beside: [measured_pitch_mm, width_mm, length_mm]
      named: true

  parts:
    - reads: [pitch_of_unknown_profile]
      before: [pitch, tooth pitch, belt pitch, steek, tandsteek, Teilung, Zahnteilung, Zahnabstand, pas, pas de,
        au pas de, passo]
      after: [pitch, steek, Teilung]
    - reads: [teeth_of_unknown_profile]
      before: [Z, teeth, number of teeth, tanden, aantal tanden, Zähne, Zähnezahl, dents, nombre de dents, denti,
        numero denti, numero di denti]
      after: [teeth, tanden, Zähne, Zähnen, dents, denti]
