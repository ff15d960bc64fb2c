"""The other names and spellings that people use. Options, table headers and suggestions all read them here."""
