models:
  - name: fct_area_summary
    description: >-
      One row for each area and headline measure: its latest figure, by the method that is best to
      publish. The maps and the summaries show these.
    config: {meta: {grain: [dataset, area_id, measure]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: measure, data_type: varchar, description: 'population, growth_percent (a year), net_migrants, net_migration_per_100, tfr, nrr, nrr_star, whipple, forecast (20 years on) or forecast_change_percent.'}
      - {name: period, data_type: varchar, description: 'The year or years that the figure is for.'}
      - {name: value, data_type: double, description: 'The figure.'}
      - {name: lower_80, data_type: double, description: 'For a forecast, the lower bound of its 80 % interval.'}
      - {name: upper_80, data_type: double, description: 'For a forecast, the upper bound of its 80 % interval.'}
      - {name: is_marked, data_type: boolean, description: 'Whether the figure is borrowed, adjusted for boundaries, or known to be spoiled by people left out.'}
      - {name: note, data_type: varchar, description: 'How it was got, and what to say with it.'}
      - {name: method, data_type: varchar, description: 'For net migration, the TFR and the NRR, the method of the estimate.'}
      - {name: lender_id, data_type: varchar, description: '{{ doc("lender_id") }}'}
      - {name: is_relative, data_type: boolean, description: '{{ doc("is_relative") }}'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: doubt, data_type: varchar, description: '{{ doc("doubt") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
