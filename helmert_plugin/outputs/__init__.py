"""Results to features and files."""
