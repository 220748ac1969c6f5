"""The pages with a live form: Configure, Size, Identify and the finder.

    POST /shelf/?width_mm=1400  with the body  material=oak  ->  the whole page, for both inputs

`live` applies the posted edits, with `items` for a repeated input. `fields` lays the inputs out, and
`configure` and `finder` have the routes.
"""
