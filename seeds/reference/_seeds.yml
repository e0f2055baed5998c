seeds:
  - name: area_aliases
    description: >-
      Spellings of countries and states, old and new. Codes such as IND-80 are the Human Life-Table
      Database's regions. Their names are model-inferred, by matching published life expectancies.
    columns:
      - {name: country, description: '{{ doc("country") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: alias, description: 'One spelling of the place.'}

  - name: usual_labels
    description: >-
      The usual words of census tables, which the readers know. The translations are model-written.
    config:
      enabled: false # only the readers use it
    columns:
      - {name: kind, description: 'sex, residence, total, unstated, age word, column, variable, subject, not count, projected, unit or group (of countries).'}
      - {name: meaning, description: 'What the label stands for.'}
      - {name: language, description: 'Its ISO 639-1 code.'}
      - {name: label, description: 'One spelling. Case and accents do not matter.'}

  - name: education_levels
    description: >-
      Education labels and the six levels they belong to, as KC, Speringer and Wurzer (2017) group
      them.
    columns:
      - {name: label, description: 'One spelling of the education level.'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}

  - name: education_transitions
    description: >-
      The cohorts over which each progression ratio is fitted (KC, Speringer and Wurzer 2017,
      section 2.5).
    columns:
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: youngest_age, description: '{{ doc("youngest_age") }}'}
      - {name: oldest_age, description: 'Lower age of the oldest cohort in the fit.'}
      - {name: early_age, description: 'Lower age of the youngest cohort in the early-transition fit.'}

  - name: reference_fertility
    description: >-
      Sample Registration System (SRS) figures of the Registrar General of India, as seen in other
      publications. TFR by state - National Health Profile 2018, table 1.2.12. Rates by age per
      1,000, used as a pattern only - a transcription of SRS Statistical Report 2024. TFR by
      education, used as a gradient only - Times of India on SRS Statistical Report 2023. Sex ratio
      at birth - Deccan Herald, 15 September 2016.
    columns:
      - {name: country, description: '{{ doc("country") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: category, description: 'Lower age or education label that the figure is for.'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: reference_life_expectancy
    description: >-
      SRS life expectancies as first published, kept by the Human Life-Table Database. State names
      are model-inferred from its region codes by matching published values.
    columns:
      - {name: country, description: '{{ doc("country") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}

  - name: standard_life_table
    description: >-
      The built-in standard for relational life tables. India, both sexes, 2006-10 (SRS), from
      Mistri (2015), table 2.
    columns:
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: nlx, description: '{{ doc("nlx") }}'}

  - name: india_district_regions
    description: >-
      India's 593 districts of 2001 and 640 of 2011, in 533 regions whose outer boundary did not
      change. Model-derived, not official. 518 regions are the smallest groups whose men and women
      in C-02 of 2001 equal those that A-2 of 2011 restates on the new boundaries, as compiled by
      Jolad and Singh (doi:10.7910/DVN/ON8CP8). The other 15 are matched by name.
    config:
      enabled: false # only the readers use it
    columns:
      - {name: region, description: 'The state, and the 2001 code of the region''s first district.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: state_code, description: 'The census''s code of the state.'}
      - {name: district_code, description: 'That census''s code of the district.'}
      - {name: share, description: 'For a district of 2011, its share of the region''s people in 2001, from A-2.'}
      - {name: matched_by, description: 'counts or name.'}

  - name: india_uncounted
    description: >-
      People whom the age tables of a census leave out, and whom A-2 includes as an estimate. The
      figures are A-2's for the state less C-02's.
    config:
      enabled: false # only the readers use it
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: male, description: 'Males left out.'}
      - {name: female, description: 'Females left out.'}
      - {name: reason, description: 'Who they are.'}

  - name: model_life_tables
    description: >-
      Abridged life tables at rising levels of life expectancy. fits/model_life_tables.py fits them
      to the UN's World Population Prospects 2024 (CC BY 3.0 IGO).
    columns:
      - {name: sex, description: 'male, female or both.'}
      - {name: life_expectancy, description: 'The level of the table.'}
      - {name: age_from, description: 'Lowest age of the group.'}
      - {name: nqx, description: 'Probability of dying in the group.'}
      - {name: nax, description: 'Years lived in the group by those who die in it.'}
      - {name: child_response, description: 'Change in the group''s log death rate for one in that of ages 0-4, at the same life expectancy.'}
      - {name: reach, description: 'Change in life expectancy over which a table''s own age pattern fades to 1 / e.'}

  - name: world_pathways
    description: >-
      How fertility, its age pattern and life expectancy move. fits/world_pathways.py fits them to the
      medians of the UN's World Population Prospects 2024 (CC BY 3.0 IGO).
    columns:
      - {name: pathway, description: 'tfr, life_expectancy, age_pattern, child_mortality, child_ratio for the forecast, or migrants for the ages that arrivals are drawn from.'}
      - {name: sex, description: 'male, female or both.'}
      - {name: coefficient, description: 'Its name in the formulas of docs/projection.md.'}
      - {name: age_from, description: 'For a share by age, the lowest age of the group.'}
      - {name: value, description: 'The fitted value.'}

  - name: forecast_parameters
    description: >-
      Every parameter of the forecast and its intervals. fits/forecast.py writes the fitted ones.
    columns:
      - {name: parameter, description: 'Its name in the models.'}
      - {name: value, description: 'Its value.'}
      - {name: is_fitted, description: 'Whether it is fitted to the back-tests of seven countries, or else set by reasoning.'}
      - {name: reason, description: 'What it means, and why it is there.'}

  - name: estimate_methods
    description: >-
      Each way of estimating a quantity: its place in the order of preference, and its wording. To add
      a source, write its model and add its row here.
    columns:
      - {name: quantity, description: 'life_table, fertility, age_pattern, sex_ratio_at_birth, or net_migration.'}
      - {name: method, description: 'The code that an estimate carries.'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: evidence, description: '{{ doc("evidence") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: borrows, description: '{{ doc("borrows") }}'}
      - {name: wording, description: 'The method in words. {} stands for its lender, its credit or its number of areas.'}

  - name: bennett_horiuchi
    description: >-
      Life expectancy at old ages by the ratio of younger to older deaths (Bennett and Horiuchi
      1984), from a workbook of Riffe, Lima and Queiroz. Three slips were mended from the West
      tables.
    columns:
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: level, description: 'Level of the model table.'}
      - {name: ratio, description: 'Deaths at 10-39 over those at 40-59, adjusted for growth.'}
      - {name: e65, description: 'Life expectancy at 65.'}
      - {name: e70, description: 'Life expectancy at 70.'}
      - {name: e75, description: 'Life expectancy at 75.'}
      - {name: e80, description: 'Life expectancy at 80.'}
      - {name: e85, description: 'Life expectancy at 85.'}
      - {name: e90, description: 'Life expectancy at 90.'}
      - {name: e95, description: 'Life expectancy at 95.'}

  - name: census_tests
    description: >-
      The limits of the diagnosis. They are Censal's own judgement, but for those of Whipple's
      index, which are the UN's.
    columns:
      - {name: measure, description: 'What is measured.'}
      - {name: test, description: '{{ doc("test") }}'}
      - {name: doubtful, description: 'The excess above which the verdict is doubtful.'}
      - {name: poor, description: 'The excess above which it is poor.'}
      - {name: migration, description: 'What migration may add to the excess in a part of a country with a million people.'}

  - name: coale_demeny_children
    description: >-
      Chances of dying in childhood for both sexes in Coale and Demeny's model life tables (1983),
      from the UN's guide of 1990, as the u5mr package transcribes it. Cells that broke the identity
      between the sexes were mended.
    columns:
      - {name: family, description: '{{ doc("family") }}'}
      - {name: level, description: 'Level of the model table.'}
      - {name: q1, description: 'Chance of dying by age 1.'}
      - {name: q2, description: 'Chance of dying by age 2.'}
      - {name: q3, description: 'Chance of dying by age 3.'}
      - {name: q5, description: 'Chance of dying by age 5.'}
      - {name: q10, description: 'Chance of dying by age 10.'}
      - {name: q15, description: 'Chance of dying by age 15.'}
      - {name: q20, description: 'Chance of dying by age 20.'}

  - name: pf_ratio_coefficients
    description: >-
      Coefficients for the P/F ratio: tables 7 and 8 of the UN's Manual X (1983), as the
      DemoToolsData package transcribes them.
    columns:
      - {name: mothers_age_at, description: 'When the mothers'' age was taken: birth or census.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: a, description: 'Coefficient of the group''s rate in F.'}
      - {name: b, description: 'Coefficient of the next group''s rate in F.'}
      - {name: c, description: 'Coefficient of the TFR in F.'}
      - {name: x, description: 'Coefficient of 1 in the share that is moved back.'}
      - {name: "y", description: 'Coefficient of the group''s rate in that share.'}
      - {name: z, description: 'Coefficient of the next group''s rate in that share.'}

  - name: trussell_coefficients
    description: >-
      Trussell's coefficients for child mortality: tables 47 and 48 of the UN's Manual X (1983), as
      the u5mr package transcribes them.
    columns:
      - {name: family, description: '{{ doc("family") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: child_age, description: '{{ doc("child_age") }}'}
      - {name: a, description: 'Coefficient of 1 in the multiplier.'}
      - {name: b, description: 'Coefficient of P(1)/P(2) in the multiplier.'}
      - {name: c, description: 'Coefficient of P(2)/P(3) in the multiplier.'}
      - {name: e, description: 'Coefficient of 1 in the years before the census.'}
      - {name: f, description: 'Coefficient of P(1)/P(2) in those years.'}
      - {name: g, description: 'Coefficient of P(2)/P(3) in those years.'}
