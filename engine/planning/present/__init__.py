"""Today's rounds: taking them in as they are, and improving them by a few changes."""
