seeds:
  - name: scenario_parameters
    description: >-
      Every parameter that a scenario may set.
    columns:
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: default_value, description: 'The value where no assumption sets one. Null if it is then estimated or unused.'}
      - {name: minimum, description: 'Lowest value allowed.'}
      - {name: maximum, description: 'Highest value allowed.'}
      - {name: varies_by, description: 'The columns by which an assumption may set it.'}
      - {name: description, description: '{{ doc("description") }}'}
      - {name: only_under, description: '{{ doc("only_under") }}'}
      - {name: only_for, description: '{{ doc("only_for") }}'}
      - {name: combines, description: '{{ doc("combines") }}'}
      - {name: acts_on, description: '{{ doc("acts_on") }}'}

  - name: shipped_assumptions
    description: >-
      What each shipped scenario changes. The national TFR path is the one KC, Speringer and Wurzer
      (2017) state, with 'under 2.1' and 'under 2.0' read as 2.09 and 1.99.
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: country, description: '{{ doc("country") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: years_from_base, description: '{{ doc("years_from_base") }}'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: shipped_scenarios
    description: >-
      The scenarios that ship with Censal.
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: based_on, description: '{{ doc("based_on") }}'}
      - {name: requires, description: 'A parameter without which the scenario is not run.'}
      - {name: description, description: '{{ doc("description") }}'}
