"""Layers to arrays: points, IDs and their join, sigmas and dates. Nothing here computes a result or writes."""
