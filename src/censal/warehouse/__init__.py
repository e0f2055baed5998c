"""Building the warehouse file, and reading it."""
