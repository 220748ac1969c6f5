"""Writing a checked list in each format."""
