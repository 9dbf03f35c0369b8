"""The fields of the outputs. Each is defined once, with its type, alias and values."""
