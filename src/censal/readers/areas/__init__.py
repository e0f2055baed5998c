"""Stage 4: the names in all the tables become one tree of areas."""
