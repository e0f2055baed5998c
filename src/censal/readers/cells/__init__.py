"""Stage 2: the text of a cell becomes a number, a date, an age or a label."""
