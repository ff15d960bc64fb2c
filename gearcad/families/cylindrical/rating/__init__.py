"""The loads and strength of cylindrical gears and racks."""
