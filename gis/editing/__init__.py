"""The planner's own edits of a plan, and the rules for what each puts out of date.

An edit reads what it needs from the file and returns an `Amendment`. It writes nothing itself.
"""
