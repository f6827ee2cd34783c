"""From a plan's records to a zone's draft, carrying over what still holds."""
