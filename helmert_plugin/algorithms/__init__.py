"""The Processing algorithms: each reads, calls the core and writes."""
