seeds:
  - name: published_kc
    description: >-
      The appendix tables of KC, Speringer and Wurzer (2017), IIASA working paper WP-17-004.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: published_mistri
    description: >-
      Tables 2 to 4 of Mistri (2015), MPRA paper 61577. Rows are lower ages, at the first census in
      table 3.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: row_label, description: '{{ doc("row_label") }}'}
      - {name: column_label, description: '{{ doc("column_label") }}'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: published_north_east
    description: >-
      Tables 1 to 3 of Reproduction and Speed of Population Growth in Presence of Migration, a
      district level study in three border states of North-East India.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: row_label, description: '{{ doc("row_label") }}'}
      - {name: column_label, description: '{{ doc("column_label") }}'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: published_perveen
    description: >-
      Tables 1 to 5 of Perveen, Inter-Provincial Migration in Pakistan 1971-1981. The shift in years
      is the one that the paper's table 1 implies.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: row_label, description: '{{ doc("row_label") }}'}
      - {name: column_label, description: '{{ doc("column_label") }}'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: published_singh
    description: >-
      Tables 4 to 6 of Singh, Kumar, Singh and Yadava (2011), International Journal of Current
      Research 3(4).
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: row_label, description: '{{ doc("row_label") }}'}
      - {name: column_label, description: '{{ doc("column_label") }}'}
      - {name: value, description: '{{ doc("value") }}'}
