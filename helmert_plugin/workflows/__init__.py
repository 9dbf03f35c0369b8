"""Whole jobs, from plain settings to a finished result: read, compute, write."""
