"""Face gears: teeth on the flat of a disc, for a spur pinion on square axes."""
