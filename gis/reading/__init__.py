"""Read the planner's layers and files into plain records. docs/inputs.md states the rules."""
