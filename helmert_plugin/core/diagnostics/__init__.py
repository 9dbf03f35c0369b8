"""Warnings on a finished fit or search."""
