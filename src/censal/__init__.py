"""Censal: census files in; migration, reproduction and projection tables out."""
