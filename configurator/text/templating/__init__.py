"""Running a rule folder's Jinja templates without letting them run code or read files."""
