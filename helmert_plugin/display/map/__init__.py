"""The styles of the output layers."""
