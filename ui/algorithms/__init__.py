"""Processing algorithms. One that is no command is listed in its module's ``ALGORITHMS``."""
