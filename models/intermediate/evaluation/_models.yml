models:
  - name: int_age_accuracy
    description: >-
      One row for each area, census, residence and sex. The age ratio and sex ratio scores of the
      UN's accuracy index, on five-year groups under 75.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_ratio_score, description: 'Mean distance from 100 of each five-year group under 75 over the mean of its neighbours, in per cent.'}
      - {name: sex_ratio_score, description: 'Mean change in males per 100 females from one five-year group under 75 to the next.'}

  - name: int_age_heaping
    description: >-
      One row for each area, census, residence and sex. Whipple's and Myers' indices of the
      preference for last digits in single ages.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: whipple, description: 'Whipple''s index for ages 23-62: 100 is no heaping, 500 is every age on 0 or 5.'}
      - {name: myers_last_age, description: 'Oldest age in Myers'' index.'}
      - {name: myers, description: 'Myers'' blended index: 0 is no preference for any last digit, 90 is all ages on one.'}

  - name: int_age_profile
    description: >-
      One row for each area, census, residence, sex and age group. People by age for every area,
      residence and sex and for their totals, with the ages up to which single years and five-year
      groups run.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: single_below, description: 'The age below which the counts are in single years.'}
      - {name: myers_below, description: 'The age below which Myers'' index is blended.'}
      - {name: five_year_below, description: 'The age below which the counts can be put in five-year groups.'}

  - name: int_rate_doubt
    description: >-
      One row for each rate of the input that failed a check which is not waived.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, is_from_events]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_from_events, description: '{{ doc("is_from_events") }}'}
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
