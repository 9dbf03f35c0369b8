"""Test statistics, their distributions, and confidence ellipses."""
