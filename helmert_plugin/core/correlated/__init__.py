"""Points that are not independent of each other, or are fixed: the same analysis with whole matrices."""
