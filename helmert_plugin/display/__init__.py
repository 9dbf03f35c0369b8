"""Layer styles and the HTML report."""
