models:
  - name: int_child_mortality
    description: >-
      One row for each area, residence, sex and period with infant or under-five mortality, outside
      the country of the papers.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: infant_q, description: 'Probability of dying by age 1.'}
      - {name: under_five_q, description: 'Probability of dying by age 5.'}
      - {name: given_q, description: 'The probability of dying by 5, else by 1.'}
      - {name: model_e0, description: 'Life expectancy of the model table with that child mortality.'}
      - {name: is_indirect, description: 'Whether it comes from children surviving.'}

  - name: int_death_rate
    description: >-
      One row for each age group of each life table that is made from deaths.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: rate, description: 'Yearly deaths per person.'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}

  - name: int_life_expectancy
    description: >-
      One row for each life expectancy that needs a relational life table, with the standard to
      shift: the nearest full table of the dataset, else the built-in one.
    config: {meta: {grain: [life_table_id]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: evidence, description: '{{ doc("evidence") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: borrows, description: '{{ doc("borrows") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: areas_fitted, description: '{{ doc("areas_fitted") }}'}
      - {name: standard_id, description: 'life_table_id of the standard that is shifted.'}
      - {name: model_sex, description: 'The family of model tables. Null where the paper''s shift of a standard is used.'}
      - {name: infant_q, description: 'Probability of dying by age 1.'}
      - {name: under_five_q, description: 'Probability of dying by age 5.'}
      - {name: e0_of_child_mortality, description: 'Life expectancy of the model table with its child mortality.'}

  - name: int_life_expectancy_estimated
    description: >-
      One row for each area that has a death rate but no life expectancy. Life expectancy is
      regressed on infant mortality and the share aged 65+ over the areas that have both; with only
      a crude death rate, the area with the nearest one stands in.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: areas_fitted, description: '{{ doc("areas_fitted") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}

  - name: int_life_expectancy_known
    description: >-
      One row for each life expectancy that is known: from a life table, from the mortality table or
      from a reference figure.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: evidence, description: '{{ doc("evidence") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: borrows, description: '{{ doc("borrows") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}

  - name: int_life_expectancy_modelled
    description: >-
      One row for each life expectancy that is estimated from child mortality.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}

  - name: int_life_expectancy_pooled
    description: >-
      One row for each area with no life expectancy of its own whose rural and urban people have
      one, or whose parts do and hold nine tenths of its people: their mean, weighted by population.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex, method]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}

  - name: int_life_table
    description: >-
      One row for each life table and single year of age from 0 to 100, on a radix of 1.
    config: {meta: {grain: [life_table_id, age]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_abridged
    description: >-
      One row for each age group of each life table that has ages of its own: as supplied, or else
      from death rates.
    config: {meta: {grain: [life_table_id, age_from]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: given_column, description: 'The column from which the table was completed.'}
      - {name: closed_by, description: 'Where the open group''s person-years come from: given, life expectancy, extrapolated, or too few deaths (extrapolated from younger ages or the standard).'}
      - {name: old_age_level, description: 'The death rate at age 0 on the line along which those of old age rise.'}
      - {name: old_age_slope, description: 'The var old_age_mortality_slope, for the model that extends the table.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_group
    description: >-
      One row for each life table and five-year age. Person-years that one birth lives in each five-
      year age group, and from age 100.
    config: {meta: {grain: [life_table_id, age]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: years, description: 'Person-years that one birth lives in the group.'}

  - name: int_life_table_source
    description: >-
      One row for each life table that a method may use. Where there are only male and female
      tables, one for both sexes is made from them.
    config: {meta: {grain: [life_table_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: evidence, description: '{{ doc("evidence") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: borrows, description: '{{ doc("borrows") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: areas_fitted, description: '{{ doc("areas_fitted") }}'}
      - {name: male_table_id, description: '{{ doc("male_table_id") }}'}
      - {name: female_table_id, description: '{{ doc("female_table_id") }}'}

  - name: int_mortality_indicator
    description: >-
      One row for each area, residence, sex and period with a death rate. What is known of mortality
      where an infant or crude death rate is given: those rates, the share aged 65+, and any life
      expectancy of the time.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: imr, description: 'Deaths under age 1 per 1,000 births.'}
      - {name: cdr, description: 'Yearly deaths per 1,000 people.'}
      - {name: old, description: 'Share of people aged 65+.'}
      - {name: e0, description: 'Life expectancy at birth, in years.'}

  - name: int_children_surviving
    description: >-
      One row for each area, census, residence, family of model tables and mothers' age.
    config: {meta: {grain: [dataset, area_id, census_date, residence, family, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: family, description: '{{ doc("family") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: child_age, description: '{{ doc("child_age") }}'}
      - {name: parity, description: '{{ doc("parity") }}'}
      - {name: dead_children, description: 'Children ever born who have died.'}
      - {name: q, description: 'Chance of dying by child_age.'}
      - {name: years_before_census, description: 'Years before the census that the estimate is for.'}
      - {name: reference_year, description: 'The time that it is for, as a year with its fraction.'}
      - {name: infant_q, description: 'Chance of dying by age 1.'}
      - {name: under_five_q, description: 'Chance of dying by age 5.'}
      - {name: refusal, description: '{{ doc("refusal") }}'}
      - {name: is_headline, description: 'Whether life tables rest on it: the chosen family, and mothers of 25-34.'}

  - name: int_completeness
    description: >-
      One row for each pair of censuses, area, sex, method and range of ages.
    config: {meta: {grain: [pair_id, area_id, sex, method, first_age, last_age]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: method, description: '{{ doc("method__completeness") }}'}
      - {name: first_age, description: 'First age of the first group that it rests on.'}
      - {name: last_age, description: 'First age of the last group that it rests on.'}
      - {name: refusal, description: '{{ doc("refusal") }}'}
      - {name: adult_deaths, description: 'Deaths from age 15 in the whole interval.'}
      - {name: completeness, description: '{{ doc("completeness") }}'}
      - {name: relative_coverage, description: 'k, the first census''s coverage over the second''s. Null for seg.'}
      - {name: open_life_expectancy, description: 'Life expectancy at the open age, as extinct generations took it.'}
      - {name: q_15_to_60, description: 'Chance of dying from 15 to 60 by the corrected death rates.'}
      - {name: by_age, description: 'The points behind it, for the chosen range.'}
      - {name: is_chosen, description: 'Whether the ages are those of the vars, which life tables go by.'}

  - name: int_death_distribution
    description: >-
      One row for each pair of censuses, area, sex and five-year age with deaths between them.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: years, description: 'Years between the censuses.'}
      - {name: start_population, description: 'People at the first census.'}
      - {name: end_population, description: '{{ doc("end_population") }}'}
      - {name: deaths, description: 'Mean deaths a year.'}
      - {name: refusal, description: '{{ doc("refusal") }}'}

  - name: int_death_rate_corrected
    description: >-
      One row for each age group of each table of death rates whose registration fell short.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: rate, description: '{{ doc("nmx") }}'}
      - {name: method, description: '{{ doc("method__life_table") }}'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: completeness, description: '{{ doc("completeness") }}'}

  - name: int_death_registration
    description: >-
      One row for each pair of censuses, area and sex whose registration of deaths can be judged.
    config: {meta: {grain: [pair_id, area_id, sex]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: completeness, description: '{{ doc("completeness") }}'}
      - {name: is_deficient, description: 'Whether all three methods find deaths to be short.'}
      - {name: lender_id, description: 'The larger area whose estimate it takes, if any.'}
