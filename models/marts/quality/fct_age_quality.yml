models:
  - name: fct_age_quality
    description: >-
      One row for each area, census, residence and sex, totals included: indices of age heaping and
      of age-sex accuracy. An index is null where the ages it needs are grouped or lie in the open
      group.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: whipple, data_type: double, description: 'Whipple''s index for ages 23-62: 100 is no heaping, 500 is every age on 0 or 5.'}
      - {name: myers, data_type: double, description: 'Myers'' blended index: 0 is no preference for any last digit, 90 is all ages on one.'}
      - {name: myers_last_age, data_type: integer, description: 'Oldest age in Myers'' index.'}
      - {name: age_ratio_score, data_type: double, description: 'Mean distance from 100 of each five-year group under 75 over the mean of its neighbours, in per cent.'}
      - {name: sex_ratio_score, data_type: double, description: 'Mean change in males per 100 females from one five-year group under 75 to the next.'}
      - {name: un_accuracy_index, data_type: double, description: 'The UN''s index: three times the sex ratio score plus both age ratio scores. Under 20 is accurate; over 40 is highly inaccurate.'}
