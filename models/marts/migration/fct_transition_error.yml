models:
  - name: fct_transition_error
    description: >-
      One row for each census and model of transition probabilities: how many migrants it sends to
      the wrong destination, beside the forecast of no change for the same origins.
    config: {meta: {grain: [dataset, census_date, method]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method__transition") }}'}
      - {name: observed_migrants, data_type: double, description: '{{ doc("observed_migrants") }}'}
      - {name: mean_absolute_error_migrants, data_type: double, description: 'Mean distance of the implied from the observed flows.'}
      - {name: misplaced_percent, data_type: double, description: 'Per cent of migrants that the model sends to the wrong destination.'}
      - {name: no_change_misplaced_percent, data_type: double, description: 'misplaced_percent of the forecast that nothing changes.'}
