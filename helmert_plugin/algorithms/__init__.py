"""The Processing algorithms, one a file. Each declares its parameters and hands their values to a workflow."""
