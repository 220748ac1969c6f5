"""Reading each kind of order file into tables."""
