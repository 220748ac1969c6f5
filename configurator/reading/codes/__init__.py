"""Writes and reads positional order codes. One pattern does both.

`patterns` turns the rules' `codes` section into a `code`, which is made of `segments`. `reader` reads a
designation that holds one.

    pattern "B{width_mm:3}[-{finish}]", width 40, finish polished  <->  "B040-P"
"""
