"""From the rows of an order to its lines, each with its quantity and the remarks that reach it."""
