"""Districting."""
