"""How a figure of fct_area_summary was made: `queries` find it out, and `text` words it."""
