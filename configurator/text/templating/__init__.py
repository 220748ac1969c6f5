"""Runs the templates that rule authors write, so that none can run code or hang the process.

    "{{ width_mm }} x {{ depth_mm }}" with a line's values  ->  "1200 x 400"

`whitelist` refuses at load whatever `sandbox` does not offer, and `unknown_values` warns of a variable that
is printed although it may not be known.
"""
