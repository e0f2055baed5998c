models:
  - name: fct_reproduction
    description: >-
      One row for each area, residence and period: reproduction without migration (NRR, the
      intrinsic rate) and with it (NRR*, r*), from the best source there is. Rates cannot be added;
      the total residence has its own rows.
    config: {meta: {grain: [dataset, area_id, residence, first_year, last_year]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: tfr, data_type: double, description: '{{ doc("tfr") }}'}
      - {name: sex_ratio_at_birth, data_type: double, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: grr, data_type: double, description: 'Gross reproduction rate: daughters per woman, with no deaths.'}
      - {name: nrr, data_type: double, description: 'Net reproduction rate: daughters per woman, from the life table.'}
      - {name: nrr_from_mean_age, data_type: double, description: 'NRR as GRR times survival to the mean age of childbearing.'}
      - {name: mean_age_of_childbearing, data_type: double, description: '{{ doc("mean_age_of_childbearing") }}'}
      - {name: female_life_expectancy, data_type: double, description: '{{ doc("female_life_expectancy") }}'}
      - {name: intrinsic_rate, data_type: double, description: '{{ doc("intrinsic_rate") }}'}
      - {name: nrr_star, data_type: double, description: 'NRR with migration, by the variable-r method.'}
      - {name: r_star, data_type: double, description: '{{ doc("r_star") }}'}
      - {name: observed_growth_rate, data_type: double, description: 'Women''s growth between the censuses, per person per year.'}
      - {name: nrr_difference, data_type: double, description: 'NRR* less NRR.'}
      - {name: migration_class, data_type: varchar, description: 'net in-migration, net out-migration or negligible, by NRR* less NRR.'}
      - {name: intrinsic_rate_iterations, data_type: integer, description: '{{ doc("intrinsic_rate_iterations") }}'}
      - {name: intrinsic_rate_residual, data_type: double, description: '{{ doc("intrinsic_rate_residual") }}'}
      - {name: intrinsic_rate_reason, data_type: varchar, description: '{{ doc("intrinsic_rate_reason") }}'}
      - {name: r_star_iterations, data_type: integer, description: '{{ doc("r_star_iterations") }}'}
      - {name: r_star_residual, data_type: double, description: '{{ doc("r_star_residual") }}'}
      - {name: r_star_reason, data_type: varchar, description: '{{ doc("r_star_reason") }}'}
      - {name: fertility_method, data_type: varchar, description: '{{ doc("fertility_method") }}'}
      - {name: fertility_source, data_type: varchar, description: '{{ doc("fertility_source") }}'}
      - {name: life_table_source, data_type: varchar, description: '{{ doc("life_table_source") }}'}
      - {name: sex_ratio_source, data_type: varchar, description: '{{ doc("sex_ratio_source") }}'}
      - {name: growth_source, data_type: varchar, description: '{{ doc("growth_source") }}'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: relative_nrr_difference, data_type: double, description: 'NRR* less NRR, less the same gap of the whole country (the root area, rural and urban together).'}
      - {name: relative_migration_class, data_type: varchar, description: 'net in-migration, net out-migration or negligible, by relative_nrr_difference.'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: is_from_children, data_type: boolean, description: '{{ doc("is_from_children") }}'}
      - {name: fertility_lender_id, data_type: varchar, description: '{{ doc("fertility_lender_id") }}'}
      - {name: life_table_method, data_type: varchar, description: '{{ doc("life_table_method") }}'}
      - {name: life_table_lender_id, data_type: varchar, description: '{{ doc("life_table_lender_id") }}'}
      - {name: is_life_table_borrowed, data_type: boolean, description: '{{ doc("is_life_table_borrowed") }}'}
      - {name: fertility_doubt, data_type: varchar, description: '{{ doc("fertility_doubt") }}'}
      - {name: life_table_doubt, data_type: varchar, description: '{{ doc("life_table_doubt") }}'}
      - {name: has_split_ages, data_type: boolean, description: '{{ doc("has_split_ages") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
