"""What a user sees of a result: the map, the report and the log's figures."""
