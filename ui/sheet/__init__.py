"""The map sheet: a print layout of an adjusted network."""
