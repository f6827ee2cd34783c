"""What goes on inside a plan's file. `gis/plan_file.py` opens it, and holds the transactions."""
