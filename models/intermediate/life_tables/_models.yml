models:
  - name: int_child_mortality
    description: >-
      One row for each area, residence, sex and period with infant or under-five mortality, outside
      the country of the papers.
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

  - name: int_life_expectancy
    description: >-
      One row for each life expectancy that needs a relational life table, with the standard to
      shift: the nearest full table of the dataset, else the built-in one.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: how, description: '{{ doc("how") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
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
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: how, description: '{{ doc("how") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}

  - name: int_life_expectancy_known
    description: >-
      One row for each life expectancy that is known: from a life table, from the mortality table or
      from a reference figure.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: how, description: '{{ doc("how") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}

  - name: int_life_expectancy_modelled
    description: >-
      One row for each life expectancy that is estimated from child mortality.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: how, description: '{{ doc("how") }}'}

  - name: int_life_expectancy_pooled
    description: >-
      One row for each area with no life expectancy of its own whose rural and urban people have
      one, or whose parts do and hold nine tenths of its people: their mean, weighted by population.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: how, description: '{{ doc("how") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}

  - name: int_life_table
    description: >-
      One row for each life table and single year of age from 0 to 100, on a radix of 1.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_given
    description: >-
      One row for each age group of each life table supplied, completed from whichever of nLx, lx,
      nqx and nmx it has, on a radix of 1. Table 0 is the built-in standard.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: given_column, description: 'The column from which the table was completed.'}
      - {name: how, description: 'How a table from deaths was made.'}
      - {name: closed_by, description: 'Where the open group''s person-years come from: given, life expectancy, extrapolated, or too few deaths (extrapolated from younger ages or the standard).'}
      - {name: old_age_slope, description: 'The var old_age_mortality_slope, for the model that extends the table.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_group
    description: >-
      One row for each life table and five-year age. Person-years that one birth lives in each five-
      year age group, and from age 100.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: years, description: 'Person-years that one birth lives in the group.'}

  - name: int_life_table_interval
    description: >-
      One row for each age interval of each supplied life table, as given but on a radix of 1.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: nlx, description: 'Given person-years, of one birth.'}
      - {name: lx, description: 'Given survivors, of one birth.'}
      - {name: nqx, description: '{{ doc("nqx") }}'}
      - {name: nmx, description: '{{ doc("nmx") }}'}
      - {name: nax, description: 'Years lived in the interval by those who die in it.'}
      - {name: is_from_deaths, description: 'Whether the table is from deaths and years lived.'}
      - {name: how, description: 'How a table from deaths was made.'}
      - {name: width, description: 'Years in the interval; null for the open group.'}
      - {name: has_nlx, description: 'Whether the table gives nLx at every age.'}
      - {name: survival_column, description: 'The column that survivors are worked out from.'}
      - {name: radix, description: 'Births that the table starts from.'}

  - name: int_life_table_source
    description: >-
      One row for each life table that a method may use. Where there are only male and female
      tables, one for both sexes is made from them.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: how, description: '{{ doc("how") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: male_table_id, description: '{{ doc("male_table_id") }}'}
      - {name: female_table_id, description: '{{ doc("female_table_id") }}'}
      - {name: is_pooled, description: 'Whether the table is made from those of the area''s parts.'}
      - {name: description, description: '{{ doc("description") }}'}

  - name: int_life_table_survival
    description: >-
      One row for each age interval of each supplied life table: its survivors and deaths.
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: alive, description: 'Survivors to the start of the interval, of one birth.'}
      - {name: dying, description: 'Probability of dying in the interval.'}
      - {name: years_if_dying, description: 'Years lived in the interval by those who die in it.'}
      - {name: rate, description: 'Death rate in the interval, as given or approximated.'}

  - name: int_mortality_indicator
    description: >-
      One row for each area, residence, sex and period with a death rate. What is known of mortality
      where an infant or crude death rate is given: those rates, the share aged 65+, and any life
      expectancy of the time.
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
