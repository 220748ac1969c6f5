# yaml-language-server: $schema=../rules.schema.json
# Internal values that a release knew by another name. House rules may go on using that name.
#
# The words in a name:
#   min_, max_            a limit that a check enforces
#   smallest_, largest_   the extreme among what is given or listed
#   lowest_, highest_     the real figure if it is known, else one that it cannot be beyond
#   safe_                 rounded, so that the figure in a message passes when it is typed in
# Public values keep their names, and so does a value that only fetches the table row of its name.
renamed:
  coating_known_diameter_mm: lowest_coating_diameter_mm
  fewest_closed_teeth: min_closed_teeth
  fewest_listed_flight_teeth: smallest_listed_flight_teeth
  flight_known_limit_mm: highest_flight_limit_mm
  flight_limit_on_any_pulley_mm: max_flight_on_any_pulley_mm
  greatest_wrap_deg: max_wrap_deg
  known_mass_kg_m: lowest_span_mass_kg_m
  least_measured_tension_n: lowest_measured_tension_n
  longest_span_mm: max_twisted_span_mm
  longest_travel_mm: max_travel_mm
  most_flights: max_flight_count
  narrowest_width_mm: min_usual_width_mm
  shortest_closed_mm: min_closed_length_mm
  shortest_length_mm: min_length_round_pulleys_mm
  smallest_allowed_teeth: min_allowed_pulley_teeth
  widest_width_mm: max_usual_width_mm
