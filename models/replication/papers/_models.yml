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
      - {name: has_other_inputs, description: 'Whether Censal''s inputs are not the paper''s own.'}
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
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: table_name, description: '{{ doc("table_name") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: published, description: '{{ doc("published") }}'}
      - {name: computed, description: '{{ doc("computed") }}'}
      - {name: tolerance, description: '{{ doc("tolerance") }}'}
      - {name: is_erratum, description: '{{ doc("is_erratum") }}'}
      - {name: note, description: '{{ doc("note") }}'}

  - name: int_replication_mistri_cohort
    description: >-
      One row for each cohort of Mistri's India, and of each state and sex that a dataset has the
      inputs for.
    config: {meta: {grain: [dataset, state, sex, age]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: state, description: 'The state as the paper spells it; null for the paper''s own figures of India.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age, description: 'Lower age of the cohort at the first census.'}
      - {name: ten_year_ratio, description: 'Ten-year survival ratio of the first life table.'}
      - {name: five_year_ratio, description: 'Five-year survival ratio of the second life table.'}
      - {name: average_ratio, description: 'The paper''s ratio: the mean of a ten-year and a five-year one.'}
      - {name: chained_ratio, description: 'The product of two five-year ratios.'}
      - {name: first_census, description: 'The cohort at the first census.'}
      - {name: second_census, description: 'The cohort at the second census.'}
      - {name: expected_survivors, description: 'Those expected at the second census by the paper''s ratio.'}
      - {name: reverse_survivors, description: 'Those implied at the first census by the second.'}
      - {name: net_forward, description: '{{ doc("net_forward") }}'}
      - {name: net_reverse, description: '{{ doc("net_reverse") }}'}
      - {name: net_average, description: '{{ doc("net_average") }}'}
      - {name: chained_average, description: 'The average estimate with the chained ratio.'}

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
