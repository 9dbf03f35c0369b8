"""Transformations with given numbers."""
