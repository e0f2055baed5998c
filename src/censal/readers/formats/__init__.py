"""Stage 1: a file of any supported format becomes sheets of text."""
