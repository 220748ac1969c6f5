"""Finding the tables of an order, what each column holds, and what each row is."""
