"""Mathematics of the plugin."""
