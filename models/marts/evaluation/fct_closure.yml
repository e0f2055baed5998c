models:
  - name: fct_closure
    description: >-
      One row for each part of a country and pair of censuses whose moves were counted: its
      estimated net migration beside them.
    config: {meta: {grain: [dataset, area_id, start_date, end_date]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: estimated_net_migrants, data_type: double, description: 'Net migrants by survival ratios, the mean of forward and reverse.'}
      - {name: counted_net_migrants, data_type: double, description: 'Counted arrivals less departures. Moves to and from abroad count unless the method is census.'}
      - {name: unexplained, data_type: double, description: 'Estimated less counted net migrants.'}
      - {name: unexplained_per_100, data_type: double, description: 'unexplained per 100 people at the first census.'}
      - {name: tolerance, data_type: double, description: 'The largest gap that is not marked.'}
      - {name: is_scaled, data_type: boolean, description: 'Whether moves of a shorter span were scaled to the interval.'}
      - {name: is_unexplained, data_type: boolean, description: 'Whether the gap is larger than that.'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
