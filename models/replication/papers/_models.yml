models:
  - name: int_replication_kc
    description: >-
      One row for each cell of the two appendix tables of KC, Speringer and Wurzer (2017), beside
      the projection of a dataset of that country and base year.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}

  - name: int_replication_mistri
    description: >-
      One row for each figure of Mistri (2015), recomputed from the inputs that the paper prints.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}

  - name: int_replication_north_east
    description: >-
      One row for each figure of the North-East India paper, recomputed where its tables allow.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}

  - name: int_replication_perveen
    description: >-
      One row for each figure of Perveen's paper, recomputed from the inputs that it prints.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}

  - name: int_replication_singh
    description: >-
      One row for each figure of table 6 of Singh et al. (2011), recomputed from tables 4 and 5.
    columns:
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}
