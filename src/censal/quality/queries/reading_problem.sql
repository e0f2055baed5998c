select dataset, file, sheet, source_row, 1 as value, message from problems where kind = '{{ kind }}'
