"""The least-squares fit of a model to common points."""
