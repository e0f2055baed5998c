models:
  - name: int_event
    description: >-
      One row for each event, area, period, residence, sex and age group.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: male_events, description: 'The events of males.'}
      - {name: female_events, description: 'The events of females.'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_event_cell
    description: >-
      One row for each cell of the births and deaths tables, with their totals.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_event_census
    description: >-
      One row for each area, period of events and census that gives its people.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: weight, description: 'The census''s weight in the mid-period population.'}

  - name: int_event_fertility
    description: >-
      One row for each age group of each fertility schedule that is made from births.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}

  - name: int_event_life_table
    description: >-
      One row for each age group of each life table that is made from deaths.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: nmx, description: '{{ doc("nmx") }}'}
      - {name: borrowing, description: 'What was borrowed, if anything.'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_event_rate
    description: >-
      One row for each event, area, period, residence, sex and age group of an abridged life table.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: has_no_row, description: 'Whether people of these ages have no row of events.'}
      - {name: place, description: '{{ doc("place") }}'}
