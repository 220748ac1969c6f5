"""What rule and table files may hold, as dataclasses.

`rules` and `tables` have the two kinds of file, and `reading`, `advice` and `sheet` a rule file's larger
sections. They validate the files and make the published schemas, whose help texts are their docstrings.
"""
