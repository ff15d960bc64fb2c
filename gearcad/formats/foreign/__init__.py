"""The shapes in files that any program wrote. Each format's module has `read(data) -> Contents`."""
