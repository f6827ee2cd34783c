"""One zone while a job works on it: the draft, with its stops, stretches and rounds."""
