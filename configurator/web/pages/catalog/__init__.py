"""The pages that show the tables and change them."""
