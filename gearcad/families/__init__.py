"""One folder for each family of gears. Only `kinds` names them, and none imports another."""
