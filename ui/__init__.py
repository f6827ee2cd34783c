"""The dock and its map tools. They run the algorithms and hold no planning logic."""
