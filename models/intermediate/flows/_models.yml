models:
  - name: int_flow
    description: >-
      One row for each disjoint flow, from the one table of each census and basis that counts every
      migrant once.
    config: {meta: {grain: [dataset, basis, census_date, origin_id, origin_name, origin_residence, destination_id, destination_name, destination_residence, distance, sex, duration]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_name, description: '{{ doc("origin_name") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_name, description: '{{ doc("destination_name") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: distance, description: '{{ doc("distance") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: duration, description: '{{ doc("duration") }}'}
      - {name: duration_from, description: '{{ doc("duration_from") }}'}
      - {name: duration_to, description: '{{ doc("duration_to") }}'}
      - {name: migrants, description: '{{ doc("migrants") }}'}

  - name: int_flow_balance
    description: >-
      One row for each area, basis, census and span of durations: the migrants who crossed its
      boundary each way.
    config: {meta: {grain: [dataset, area_id, basis, census_date, duration_window]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: duration_window, description: '{{ doc("duration_window") }}'}
      - {name: window_to, description: '{{ doc("window_to") }}'}
      - {name: in_migrants, description: '{{ doc("in_migrants") }}'}
      - {name: out_migrants, description: '{{ doc("out_migrants") }}'}
      - {name: immigrants, description: '{{ doc("immigrants") }}'}
      - {name: emigrants, description: '{{ doc("emigrants") }}'}

  - name: int_flow_cell
    description: >-
      One row for each cell of each table of flows, with its distance and the columns it is split
      by. Tables still overlap here.
    config: {meta: {grain: [dataset, basis, census_date, source_table, origin_id, origin_name, origin_residence, destination_id, destination_name, destination_residence, distance, sex, reason, age_kind, age_from, duration]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_name, description: '{{ doc("origin_name") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_name, description: '{{ doc("destination_name") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: distance, description: '{{ doc("distance") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: duration, description: '{{ doc("duration") }}'}
      - {name: duration_from, description: '{{ doc("duration_from") }}'}
      - {name: duration_to, description: '{{ doc("duration_to") }}'}
      - {name: splits, description: 'The columns by which the row is split.'}
      - {name: migrants, description: '{{ doc("migrants") }}'}

  - name: int_flow_volume
    description: >-
      One row for each pair of areas, residences and sex. Migrants of the last five years, and of
      the five before, between counted areas. Flows of 0-9 years alone are halved (KC, Speringer and
      Wurzer 2017, section 2.3).
    config: {meta: {grain: [dataset, census_date, origin_id, destination_id, from_residence, to_residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: is_halved, description: '{{ doc("is_halved") }}'}
      - {name: is_converted, description: '{{ doc("is_converted") }}'}
      - {name: from_residence, description: 'Residence at the origin, which may be unclassified.'}
      - {name: to_residence, description: 'Residence at the destination, which may be unclassified.'}
      - {name: by_residence, description: 'Whether the census''s regions are split into rural and urban.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: factor, description: 'What the volumes were raised by to spread unstated durations.'}
      - {name: recent, description: 'Migrants of 0-4 years'' duration.'}
      - {name: earlier, description: 'Migrants of 5-9 years'' duration.'}

  - name: int_flow_window
    description: >-
      One row for each span of durations that a census's flows can be added over: 0-4 years, 0-9
      years and all that were counted.
    config: {meta: {grain: [dataset, basis, census_date, duration_window]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: window_to, description: '{{ doc("window_to") }}'}
      - {name: duration_window, description: '{{ doc("duration_window") }}'}

  - name: int_migration_rate
    description: >-
      One row for each pair of regions, sex and age. Five-year migration rates by age: migrants over
      the people who were in their origin before the moves (KC, Speringer and Wurzer 2017, section
      2.3).
    config: {meta: {grain: [dataset, census_date, origin_id, origin_residence, destination_id, destination_residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: migrants, description: '{{ doc("migrants") }}'}
      - {name: age_rule, description: '{{ doc("age_rule") }}'}
      - {name: is_capped, description: '{{ doc("is_capped") }}'}
      - {name: is_halved, description: '{{ doc("is_halved") }}'}
      - {name: is_converted, description: '{{ doc("is_converted") }}'}
      - {name: has_wide_ages, description: '{{ doc("has_wide_ages") }}'}
      - {name: ipf_iterations, description: '{{ doc("ipf_iterations") }}'}
      - {name: ipf_error, description: '{{ doc("ipf_error") }}'}
      - {name: is_denominator_raised, description: 'Whether estimated arrivals outnumber the census count, so that stayers were taken as none.'}
      - {name: pre_migration_population, description: 'People at the origin had nobody moved: those counted, less arrivals, plus departures.'}
      - {name: rate_per_5_years, description: '{{ doc("rate_per_5_years") }}'}

  - name: int_region_flow
    description: >-
      One row for each census, sex and pair of regions: migrants of 0-4 and of 5-9 years' duration.
      A region is an area's rural or urban part where flows and population both have one.
      Unclassified origins are spread pro rata.
    config: {meta: {grain: [dataset, census_date, origin_id, origin_residence, destination_id, destination_residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_halved, description: '{{ doc("is_halved") }}'}
      - {name: is_converted, description: '{{ doc("is_converted") }}'}
      - {name: recent_migrants, description: '{{ doc("recent_migrants") }}'}
      - {name: earlier_migrants, description: '{{ doc("earlier_migrants") }}'}

  - name: int_region_flow_age
    description: >-
      One row for each flow between regions, with lists by five-year age of its origin's people and
      of the migrants in the table of ages that covers it. Moves within a region are kept, because
      the tables of ages include them.
    config: {meta: {grain: [dataset, census_date, origin_id, origin_residence, destination_id, destination_residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_halved, description: '{{ doc("is_halved") }}'}
      - {name: is_converted, description: '{{ doc("is_converted") }}'}
      - {name: recent_migrants, description: '{{ doc("recent_migrants") }}'}
      - {name: earlier_migrants, description: '{{ doc("earlier_migrants") }}'}
      - {name: flow_id, description: '{{ doc("flow_id") }}'}
      - {name: has_recent_ages, description: 'Whether ages are given for 0-4 years'' duration alone.'}
      - {name: has_wide_ages, description: '{{ doc("has_wide_ages") }}'}
      - {name: age_table_id, description: 'Flows with the same value share one table of ages.'}
      - {name: is_small, description: 'Whether under small_flow_migrants moved between the two regions.'}
      - {name: origin_population_by_age, description: 'People at the origin at the census, by five-year group from 0.'}
      - {name: migrants_by_age, description: 'Migrants in the table of ages, by five-year group from 0.'}

  - name: int_transition
    description: >-
      One row for each method, census, origin and other destination: the chance that a migrant from
      the origin goes there.
    config: {meta: {grain: [dataset, census_date, method, origin_id, destination_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: duration_window, description: '{{ doc("duration_window") }}'}
      - {name: method, description: '{{ doc("method__transition") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: probability, description: '{{ doc("probability") }}'}
      - {name: observed_migrants, description: '{{ doc("observed_migrants") }}'}
      - {name: implied_migrants, description: '{{ doc("implied_migrants") }}'}
      - {name: is_approximated, description: 'Whether longer durations stand in for an earlier census.'}
      - {name: is_index_given, description: 'Whether attractiveness is the dataset''s own, or else population.'}

  - name: int_transition_flow
    description: >-
      One row for each census, origin and other destination: the flow to explain, the flow of the
      period before, and the stayers at the destination in each. With no earlier census of flows,
      durations of 10-19 and 20+ years stand in for it.
    config: {meta: {grain: [dataset, census_date, origin_id, destination_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: duration_window, description: '{{ doc("duration_window") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: migrants, description: '{{ doc("migrants") }}'}
      - {name: is_approximated, description: 'Whether longer durations stand in for an earlier census.'}
      - {name: period_years, description: 'Years from the end of the period before to the end of this one.'}
      - {name: base_migrants, description: 'Migrants in the period before.'}
      - {name: stayers, description: 'Migrants at the destination with 10+ years'' duration.'}
      - {name: base_stayers, description: 'Migrants at the destination with 10+ years'' duration, at the end of the period before.'}
