"""Reads a line as people write it, and gives the canonical inputs that the engine takes.

`Reader` is the way in. Cells go through `values`, a designation through `designation/` or `codes/`, and
remarks and running text through `free_text/`. `language/` has the everyday words. All is entered
into a `Draft`. What cannot be read becomes a `Problem`, and is never guessed.

    reader.read({"designation": "4 pcs 25 T10/1250", "remarks": "stainless cords, week 12"})
    ->  profile T10, width 25, length 1250, cord stainless, quantity 4, and a note that a remark was read
"""
