"""From records to records: stops, districts, depots and rounds on a real street network, by way of the solvers."""
