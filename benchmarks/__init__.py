"""Detection and speed, measured beside other programs. Run `make benchmark`."""
