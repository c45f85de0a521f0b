"""How result layers look. Each module here may name its styles in a dictionary ``STYLES``."""
