"""Census of India tables as published, recognised by their headers."""
