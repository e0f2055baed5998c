models:
  - name: fct_transition_probability
    description: >-
      One row for each method, census, origin and other destination: the chance that a migrant
      leaving the origin goes there, and the flow that implies. Each origin's row sums to 1. The
      area is the origin.
    config: {meta: {grain: [dataset, census_date, method, origin_id, destination_id]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: duration_window, data_type: varchar, description: '{{ doc("duration_window") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method__transition") }}'}
      - {name: origin_id, data_type: varchar, description: '{{ doc("origin_id") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: destination_id, data_type: varchar, description: '{{ doc("destination_id") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: probability, data_type: double, description: '{{ doc("probability") }}'}
      - {name: implied_migrants, data_type: double, description: '{{ doc("implied_migrants") }}'}
      - {name: observed_migrants, data_type: double, description: '{{ doc("observed_migrants") }}'}
      - {name: error_migrants, data_type: double, description: 'Implied less observed migrants.'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: is_approximated, data_type: boolean, description: 'Whether longer durations stand in for an earlier census.'}
