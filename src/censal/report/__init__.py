"""One offline HTML page, drawn from the marts alone."""
