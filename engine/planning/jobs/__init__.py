"""One job for each algorithm. Their options and results are in `engine.messages.jobs`."""
