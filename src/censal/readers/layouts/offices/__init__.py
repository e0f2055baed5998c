"""Downloads of statistical offices and databases that are recognised by their contents."""
