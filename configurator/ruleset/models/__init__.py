"""What rule and table files may hold, as dataclasses.

They validate the files and make the published schemas, in which their attribute docstrings are the help
texts.
"""
