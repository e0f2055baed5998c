"""The methods that iterate, on NumPy arrays. They know nothing of dbt, files or countries."""
