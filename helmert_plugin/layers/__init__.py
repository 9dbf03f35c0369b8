"""Features to arrays and back."""
