"""What goes on inside a plan's file. Other folders reach it through `gis/plan_file.py`."""
