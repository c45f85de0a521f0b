"""The XML input of GNU Gama (gama-local), read and written."""
