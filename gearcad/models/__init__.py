"""What every public gear, set and train can do. The kinds themselves are in `families`."""
