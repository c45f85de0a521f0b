"""From layers to tables, and from tables to layers."""
