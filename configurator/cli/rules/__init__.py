"""`configurator rules`: the product manager's commands."""
