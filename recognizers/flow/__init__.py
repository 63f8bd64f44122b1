"""A field's reader as data: operators, and the wiring that joins them."""
