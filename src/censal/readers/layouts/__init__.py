"""Stage 3: a sheet whose layout is recognised becomes rows of the input tables."""
