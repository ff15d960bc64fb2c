"""The working geometry of involute gears on parallel and crossed axes."""
