models:
  - name: stg_areas
    description: >-
      One row for each area, from the areas table, the official tables or the names used.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: parent_id, description: '{{ doc("parent_id") }}'}
      - {name: level_name, description: '{{ doc("level_name") }}'}
      - {name: reference_country, description: '{{ doc("reference_country") }}'}
      - {name: reference_name, description: '{{ doc("reference_name") }}'}
      - {name: country_id, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_country, description: 'Whether it is a country, by its name or its level.'}

  - name: stg_assumptions
    description: >-
      One row for each value of the assumptions input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: years_from_base, description: '{{ doc("years_from_base") }}'}

  - name: stg_attractiveness
    description: >-
      One row for each value of the attractiveness input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: attractiveness, description: 'An index of the area''s pull, such as employment.'}

  - name: stg_births
    description: >-
      One row for each value of the births input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: births, description: 'Live births in the whole period.'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: mothers_age_at, description: 'When the mothers'' age was taken: birth or census.'}

  - name: stg_boundaries
    description: >-
      The shapes of the maps, each with its area.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: geometry, description: 'The shape as GeoJSON.'}
      - {name: is_merged, description: 'Whether it is merged from its parts.'}

  - name: stg_boundary_changes
    description: >-
      One row for each value of the boundary_changes input table, with the file, sheet and row it
      came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: former_area_id, description: 'The area before the change.'}
      - {name: share, description: 'Share of the former area''s people that the area took.'}
      - {name: census_date, description: 'Date of the change.'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: region, description: 'For a bundled change, the group of areas whose outer boundary held.'}

  - name: stg_datasets
    description: >-
      One row for each dataset folder in the build.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: title, description: '{{ doc("title") }}'}
      - {name: source, description: '{{ doc("source__dataset") }}'}
      - {name: expectations, description: 'Text of the dataset''s expectations.yml.'}
      - {name: patterns, description: '{{ doc("patterns") }}'}
      - {name: is_synthetic, description: '{{ doc("is_synthetic") }}'}
      - {name: is_bundled, description: '{{ doc("is_bundled") }}'}
      - {name: leave_out_faulty, description: 'Whether its about table asks that series with errors be left out.'}
      - {name: basis, description: '{{ doc("count_basis") }}'}

  - name: stg_deaths
    description: >-
      One row for each value of the deaths input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: deaths, description: 'Deaths in the whole period.'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}

  - name: stg_exposures
    description: >-
      One row for each value of the exposures input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}

  - name: stg_fertility
    description: >-
      One row for each value of the fertility input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: credit, description: 'Who published the figure.'}

  - name: stg_flows
    description: >-
      One row for each value of the flows input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: origin_id, description: '{{ doc("origin_id") }}'}
      - {name: origin_kind, description: 'area, abroad, unknown or all.'}
      - {name: origin_label, description: 'The origin as written.'}
      - {name: destination_id, description: '{{ doc("destination_id") }}'}
      - {name: destination_kind, description: 'area, abroad, unknown or all.'}
      - {name: destination_label, description: 'The destination as written.'}
      - {name: migrants, description: '{{ doc("migrants") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: duration_kind, description: 'group, all or unstated.'}
      - {name: duration_from, description: '{{ doc("duration_from") }}'}
      - {name: duration_to, description: '{{ doc("duration_to") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: origin_residence, description: '{{ doc("origin_residence") }}'}
      - {name: destination_residence, description: '{{ doc("destination_residence") }}'}
      - {name: distance, description: '{{ doc("distance") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}

  - name: stg_left_out
    description: >-
      One row for each series that was left out, with the first of its errors.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}

  - name: stg_life_tables
    description: >-
      One row for each value of the life_tables input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: nlx, description: '{{ doc("nlx") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: nqx, description: '{{ doc("nqx") }}'}
      - {name: nmx, description: '{{ doc("nmx") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: nax, description: 'Years lived in the interval by those who die in it.'}
      - {name: credit, description: 'Who published the figure.'}

  - name: stg_mortality
    description: >-
      One row for each value of the mortality input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: infant_mortality_rate, description: 'Deaths under age 1 per 1,000 births.'}
      - {name: crude_death_rate, description: 'Yearly deaths per 1,000 people.'}
      - {name: under_five_mortality_rate, description: 'Deaths by age 5 per 1,000 births.'}
      - {name: residence, description: '{{ doc("residence") }}'}

  - name: stg_parities
    description: >-
      One row for each value of the parities input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: women, description: '{{ doc("women") }}'}
      - {name: children_ever_born, description: 'Children ever born to the women.'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: children_surviving, description: 'Children ever born who are still alive.'}

  - name: stg_population
    description: >-
      One row for each value of the population input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}

  - name: stg_printed_totals
    description: >-
      One row for each subtotal of an official table, beside the sum of its parts.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: cell, description: 'The parts that were added, and the column in which they differ most from the total.'}
      - {name: printed, description: 'The total as printed.'}
      - {name: parts, description: 'The sum of the parts.'}
      - {name: cells, description: 'The number of cells compared, the total included.'}

  - name: stg_problems
    description: >-
      One row for each thing that could not be read, or had to be assumed.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: kind, description: 'unreadable, unknown_area or assumed.'}
      - {name: message, description: '{{ doc("message") }}'}

  - name: stg_reclassification
    description: >-
      One row for each value of the reclassification input table, with the file, sheet and row it
      came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: town, description: 'The town that was reclassified.'}

  - name: stg_scenarios
    description: >-
      One row for each value of the scenarios input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: based_on, description: '{{ doc("based_on") }}'}
      - {name: horizon, description: '{{ doc("horizon") }}'}
      - {name: description, description: '{{ doc("description") }}'}

  - name: stg_source_files
    description: >-
      One row for each file or sheet found, read or not.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: kind, description: '{{ doc("kind") }}'}
      - {name: note, description: '{{ doc("note") }}'}
      - {name: sha256, description: '{{ doc("sha256") }}'}
      - {name: understood, description: '{{ doc("understood") }}'}
      - {name: is_read, description: '{{ doc("is_read") }}'}
      - {name: totals_include_unstated, description: 'Whether its totals hold people of unstated age who have no row.'}
      - {name: rows_read, description: '{{ doc("rows_read") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: rounded_to, description: '{{ doc("rounded_to") }}'}
      - {name: seems_rounded_to, description: 'The largest usual step of which every count is a multiple.'}

  - name: stg_survival_ratios
    description: >-
      One row for each value of the survival_ratios input table, with the file, sheet and row it
      came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: survival_ratio, description: '{{ doc("survival_ratio") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}

  - name: stg_uncounted
    description: >-
      One row for each value of the uncounted input table, with the file, sheet and row it came
      from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: population, description: 'People whom the census left out.'}
      - {name: reason, description: 'Who they are.'}

  - name: stg_waivers
    description: >-
      One row for each value of the waivers input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: reason, description: 'Why the finding is accepted.'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: in_file, description: 'The file whose findings are waived; null for any.'}
      - {name: row, description: 'The row whose findings are waived; null for any.'}

  - name: stg_coverage
    description: >-
      One row for each value of the coverage input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: undercount, description: 'Share of the true population that was missed.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}

  - name: stg_exceptional_periods
    description: >-
      One row for each row of the exceptional_periods input table, with the file, sheet and row it
      came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: reason, description: 'What happened.'}

  - name: stg_controls
    description: >-
      One row for each row of the controls input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: year, description: 'The year, on the day of the last census.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: credit, description: 'Whose figure it is.'}

  - name: stg_age_bands
    description: >-
      One row for each row of the age_bands input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: band, description: '{{ doc("band") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}

  - name: stg_groups
    description: >-
      One row for each row of the groups input table, with the file, sheet and row it came from.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: group, description: 'The name of the group.'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: share, description: 'The share of the area that it has; null for all.'}

  - name: stg_later_changes
    description: >-
      One row for each boundary change that has a share, and a date after the last count.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: former_area_id, description: 'The area before the change.'}
      - {name: share, description: 'Share of the former area''s people that the area took.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, description: '{{ doc("is_year_only") }}'}
      - {name: region, description: '{{ doc("region") }}'}
