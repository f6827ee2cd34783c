"""The dock's pages: one for each step, and one for notes."""
