models:
  - name: fct_projection_component
    description: >-
      One row for each scenario, five-year step, smallest projected area, residence and sex: the
      account that leads from its start to its end.
    config: {meta: {grain: [dataset, scenario, year, area_id, residence, sex]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: end_year, data_type: integer, description: 'Year in which the five years end.'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: start_population, data_type: double, description: 'People at the start of the five years.'}
      - {name: births, data_type: double, description: 'Births of this sex in the five years.'}
      - {name: deaths, data_type: double, description: 'Deaths in the five years, those of children born in them included.'}
      - {name: in_migrants, data_type: double, description: 'Arrivals from other regions, the area''s own rural or urban part included. From estimated net migration, the gains of the ages that gain. Summed over regions, only the net figure is the whole''s.'}
      - {name: out_migrants, data_type: double, description: 'Departures to other regions, the area''s own rural or urban part included. From estimated net migration, the losses of the ages that lose. Summed over regions, only the net figure is the whole''s.'}
      - {name: international_migrants, data_type: double, description: 'Net arrivals from abroad in the five years.'}
      - {name: reclassified, data_type: double, description: 'People gained (urban) or lost (rural) by reclassification in the five years.'}
      - {name: end_population, data_type: double, description: 'People at the end of the five years.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
