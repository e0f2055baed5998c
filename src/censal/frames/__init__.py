"""Between dbt Python models and `censal.methods`: tables in, arrays through, a table out."""
