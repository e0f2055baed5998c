"""One spreadsheet for a planner: `choice`, then `figures` and `notes`, laid out by `sheets`."""
