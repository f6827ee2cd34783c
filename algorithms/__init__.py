"""The Processing provider, one thin algorithm in each file."""
