"""Two plans side by side: their figures, what each carrier gains and loses, and the report."""
