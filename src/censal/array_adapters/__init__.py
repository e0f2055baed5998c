"""Between dbt's Python models and `censal.methods`: tables to arrays, and arrays to tables."""
