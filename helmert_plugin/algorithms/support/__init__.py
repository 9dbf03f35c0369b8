"""What the algorithms share: their base class, parameters and dialogs."""
