"""What rule and catalogue files may hold. The attribute docstrings are the editor's help texts."""
