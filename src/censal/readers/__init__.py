"""Files to frames. Nothing here estimates anything."""
