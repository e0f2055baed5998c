models:
  - name: int_cohort
    description: >-
      One row for each pair of censuses, area, sex and cohort, with the first census moved at its
      own growth rate to a whole cohort interval before the second. An area that its parts make up
      is their sum, so every level adds up.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: start_population, description: '{{ doc("start_population") }}'}
      - {name: end_population, description: '{{ doc("end_population") }}'}

  - name: int_cohort_age
    description: >-
      One row for each pair of censuses and cohort, by its ages at the second. A cohort starts
      wherever both censuses can be cut, so the open cohort starts at the lower of the two open
      ages.
    config: {meta: {grain: [pair_id, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: is_child_estimate, description: '{{ doc("is_child_estimate") }}'}

  - name: int_cohort_count
    description: >-
      One row for each pair of censuses, area, sex and cohort: its size at each census on the
      boundaries of the second, with unstated ages spread pro rata. People in no cohort have no age.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: start_population, description: 'People at the first census, before any shift.'}
      - {name: end_population, description: '{{ doc("end_population") }}'}

  - name: int_net_migration
    description: >-
      One row for each pair of censuses, method, area, sex and cohort, with its net migration.
      Children born between the censuses follow their mothers' by the child-woman ratio.
    config: {meta: {grain: [pair_id, method, area_id, sex, age_from]}}
    columns:
      - {name: method, description: '{{ doc("method") }}'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: start_population, description: '{{ doc("start_population") }}'}
      - {name: end_population, description: '{{ doc("end_population") }}'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}
      - {name: net_forward, description: '{{ doc("net_forward") }}'}
      - {name: net_reverse, description: '{{ doc("net_reverse") }}'}
      - {name: is_child_estimate, description: '{{ doc("is_child_estimate") }}'}
      - {name: net_average, description: '{{ doc("net_average") }}'}

  - name: int_pair_caveat
    description: >-
      One row for each pair of censuses and area: how its boundaries were adjusted, and whom a
      census left out.
    config: {meta: {grain: [pair_id, area_id]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: boundary_adjustment, description: '{{ doc("boundary_adjustment") }}'}
      - {name: start_uncounted, description: 'People whom the first census left out.'}
      - {name: end_uncounted, description: 'People whom the second census left out.'}
      - {name: start_to_complete, description: 'The factor that adds the people whom the first census left out.'}
      - {name: end_to_complete, description: 'The same for the second census.'}
      - {name: has_uncounted, description: '{{ doc("has_uncounted") }}'}
      - {name: has_split_ages, description: '{{ doc("has_split_ages") }}'}

  - name: int_pair_event
    description: >-
      The births and deaths between each pair of censuses, on the later borders. One row for each
      area, event and period.
    config: {meta: {grain: [pair_id, area_id, event, first_year]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: years, description: 'Years of the period that lie between the two censuses.'}
      - {name: yearly_events, description: 'Births or deaths a year.'}

  - name: int_survival_census
    description: >-
      One row for each pair of censuses, sex and cohort: the root area's census survival ratio,
      which every area shares.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}

  - name: int_survival_chain
    description: >-
      One row for each pair of censuses, area and sex: the life table that serves each year of the
      interval.
    config: {meta: {grain: [pair_id, area_id, sex]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_table_ids, description: '{{ doc("life_table_ids") }}'}
      - {name: life_table_method, description: '{{ doc("life_table_method") }}'}
      - {name: life_table_lender_id, description: '{{ doc("life_table_lender_id") }}'}
      - {name: is_life_table_borrowed, description: '{{ doc("is_life_table_borrowed") }}'}
      - {name: life_table_doubt, description: '{{ doc("life_table_doubt") }}'}

  - name: int_survival_given
    description: >-
      One row for each pair of censuses, area, sex and cohort that the supplied survival ratios
      cover. Cohorts inside one supplied group are pooled; a cohort that spans several takes their
      mean, weighted by the root area's first census.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: pooled_from, description: 'First age of the cohorts that share this ratio.'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}

  - name: int_survival_given_ratio
    description: >-
      One row for each pair of censuses, area, sex and supplied ratio. The supplied survival ratios
      that serve each pair of censuses, by age at the second. Dated ratios come before undated ones.
    config: {meta: {grain: [pair_id, area_id, sex, ratio_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: ratio_from, description: 'First age, at the second census, that the ratio covers.'}
      - {name: ratio_to, description: 'Last such age; null if open.'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}
      - {name: is_undated, description: 'Whether the ratio was given with no years.'}
      - {name: age_step_years, description: 'Width of the age groups that both censuses allow: 1, 5 or 10.'}
      - {name: cohort_years, description: '{{ doc("cohort_years") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_survival_life_table
    description: >-
      One row for each chain of life tables and cohort. The ratio is the product of one-year ratios,
      each from its year's table; within one table the product collapses to the usual L(x+n) / L(x),
      or T(x+n) / T(x) for the open cohort.
    config: {meta: {grain: [pair_id, life_table_ids, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: life_table_ids, description: '{{ doc("life_table_ids") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}

  - name: int_survival_ratio
    description: >-
      One row for each pair of censuses, method, area, sex and cohort that has a survival ratio. An
      area with no ratios of its own or above it takes the one implied by its children's.
    config: {meta: {grain: [pair_id, method, area_id, sex, age_from]}}
    columns:
      - {name: method, description: '{{ doc("method") }}'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from__cohort") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: start_population, description: '{{ doc("start_population") }}'}
      - {name: end_population, description: '{{ doc("end_population") }}'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: is_from_parts, description: '{{ doc("is_from_parts") }}'}

  - name: int_closure
    description: >-
      One row for each pair of censuses and part of a country that has both counted and estimated
      migration.
    config: {meta: {grain: [pair_id, area_id]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: estimated, description: 'Estimated net migrants.'}
      - {name: counted, description: 'Counted net migrants.'}
      - {name: unexplained, description: 'Estimated less counted net migrants.'}
      - {name: people, description: 'People at the first census.'}
      - {name: is_scaled, description: 'Whether moves of a shorter span were scaled to the interval.'}
      - {name: tolerance, description: 'The largest gap that is not marked.'}
      - {name: is_unexplained, description: 'Whether the gap is larger than that.'}
