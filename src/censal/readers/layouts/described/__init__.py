"""Tables that layout.yml describes, and the guess at a description from a file's contents."""
