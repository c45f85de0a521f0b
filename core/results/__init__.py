"""A solved and assessed network as tables, map geometry and a summary."""
