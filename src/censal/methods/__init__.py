"""The methods that iterate, on NumPy arrays. They know nothing of dbt, files or countries.

A docstring gives an array's axes in brackets, as [area, sex, age]. `...` stands for any others.
"""
