"""House rules: a folder that holds only its differences from the built-in rules."""
