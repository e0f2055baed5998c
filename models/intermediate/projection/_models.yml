models:
  - name: int_assumption_choice
    description: >-
      One row for each run, region, sex and assumption that covers it, with whether that is the one
      chosen.
    config: {meta: {grain: [run_id, region, sex, path_id]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: path_id, description: 'Number of one assumption of one run, over all its years.'}
      - {name: depth, description: '1 for the scenario''s own rows, 2 for those of the one it is based on, and so on.'}
      - {name: combines, description: '{{ doc("combines") }}'}
      - {name: is_chosen, description: 'Whether it is the most specific of those that cover the cell.'}

  - name: int_assumption_path
    description: >-
      One row for each assumption and step: its value, interpolated between the years given.
    config: {meta: {grain: [run_id, path_id, step]}}
    columns:
      - {name: path_id, description: 'Number of one assumption of one run, over all its years.'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: run_id, description: '{{ doc("run_id") }}'}

  - name: int_fertility_start
    description: >-
      One row for each run and region. Each region's TFR in the first step, and the pace at which it
      falls (KC, Speringer and Wurzer 2017, section 2.1).
    config: {meta: {grain: [run_id, region]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: minimum, description: 'The lowest TFR on the pathway.'}
      - {name: ultimate, description: 'The TFR at which the pathway levels off.'}
      - {name: recovery, description: 'Years from the lowest TFR to the ultimate one.'}
      - {name: decline_rate, description: 'Yearly rate at which TFR closes its gap to the minimum.'}
      - {name: known_tfr, description: 'The TFR at the time it was measured.'}
      - {name: years_to_start, description: 'Years from the figure to the middle of the first step.'}
      - {name: start_tfr, description: 'The TFR in the middle of the first step.'}

  - name: int_life_expectancy_gain
    description: >-
      One row for each life expectancy that has a later one at least four years on: the gain per
      five years, and the dataset's regression of gain on level for that sex.
    config: {meta: {grain: [dataset, area_id, residence, sex, mid_year]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: mid_year, description: 'Middle of the period, as a decimal year.'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: gain, description: 'Rise in life expectancy, in years per five years.'}
      - {name: has_line, description: 'Whether the regression of gain on level is usable.'}
      - {name: intercept, description: '{{ doc("intercept") }}'}
      - {name: slope, description: '{{ doc("slope") }}'}

  - name: int_life_expectancy_path
    description: >-
      One row for each run, region, sex and step. Each region's life expectancy step by step. Its
      own recent gain gives way to the general one for its level (KC, Speringer and Wurzer 2017,
      section 2.2).
    config: {meta: {grain: [run_id, region, sex, step]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: table_sex, description: 'The sex that the starting table is for.'}
      - {name: known_e0, description: 'Life expectancy of the starting table.'}
      - {name: years_to_start, description: 'Years from the figure to the middle of the first step.'}
      - {name: e0, description: 'Life expectancy at birth, in years.'}

  - name: int_progression_cohort
    description: >-
      One row for each run, region, sex, education level and cohort still in education: the
      progression ratio it will finish with. A slope below the national one converges to it.
    config: {meta: {grain: [run_id, region, sex, education_rank, age_at_base]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: age_at_base, description: 'Lower age of the cohort at the base census; negative if it was not yet born.'}
      - {name: youngest_age, description: '{{ doc("youngest_age") }}'}
      - {name: is_borrowed, description: '{{ doc("is_borrowed") }}'}
      - {name: final_ratio, description: 'Progression ratio with which the cohort finishes its education.'}
      - {name: base_ratio, description: 'The cohort''s progression ratio so far, at the base census.'}

  - name: int_progression_ratio
    description: >-
      One row for each region, sex, age and level. Of those in each cohort who reached one level of
      education, the share who reached the next (KC, Speringer and Wurzer 2017, section 2.5).
    config: {meta: {grain: [dataset_id, region, residence, sex, age_from, education_rank]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: youngest_age, description: '{{ doc("youngest_age") }}'}
      - {name: oldest_age, description: 'Lower age of the oldest cohort in the fit.'}
      - {name: early_age, description: 'Lower age of the youngest cohort in the early-transition fit.'}
      - {name: ratio, description: 'The share who reached the level, of those who reached the one below.'}

  - name: int_progression_trend
    description: >-
      One row for each region, sex and education level: the line through the logits of its
      progression ratio over the cohorts that have finished it, beside the national slope for the
      same sex and residence.
    config: {meta: {grain: [dataset_id, region, sex, education_rank]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: youngest_age, description: '{{ doc("youngest_age") }}'}
      - {name: last_age, description: 'Lower age of the youngest cohort in the line that is used.'}
      - {name: ratio_by_age, description: 'Progression ratio at the base census, by lower age.'}
      - {name: slope, description: '{{ doc("slope") }}'}
      - {name: intercept, description: '{{ doc("intercept") }}'}
      - {name: national_slope, description: 'Slope of the whole dataset''s line for the same sex and residence.'}
      - {name: is_borrowed, description: '{{ doc("is_borrowed") }}'}

  - name: int_projection_area
    description: >-
      One row for each region. The regions of a projection: the smallest areas that hold everyone at
      the base census, split into rural and urban if all can be.
    config: {meta: {grain: [dataset, area_id, residence]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: base_date, description: '{{ doc("base_date") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: parent_id, description: '{{ doc("parent_id") }}'}
      - {name: country_id, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
      - {name: has_education, description: '{{ doc("has_education") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_projection_base
    description: >-
      One row for each region, sex, five-year age to 100+ and education level of the base
      population. The open group is spread as the life table's person-years; further sex categories
      are shared between males and females.
    config: {meta: {grain: [dataset_id, region, sex, age_from, education_rank]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: is_completed, description: 'Whether people whom the census left out were added.'}

  - name: int_projection_caveat
    description: >-
      One row for each run: where its migration comes from, and how it compares with counted flows.
    config: {meta: {grain: [run_id]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: migration_rule, description: 'counted_flows, estimated_net_migration or none.'}
      - {name: lacks_urban_moves, description: 'Whether it has rural and urban regions, and no estimate of the moves between them.'}
      - {name: has_international_migration, description: '{{ doc("has_international_migration") }}'}
      - {name: is_international_cut, description: 'Whether fewer left the country than was assumed, for want of people.'}
      - {name: areas_of_same_sign, description: 'Areas whose net moves have the sign of the counted ones.'}
      - {name: areas_compared, description: 'Areas with counted flows.'}
      - {name: counted_over_projected, description: 'The size of the counted net moves over that of the first step''s.'}

  - name: int_projection_education
    description: >-
      One row for each region, sex, five-year age and education level: its share of the base
      population. Unclassified education is spread pro rata. A dataset has rows only if every area
      has education in the six levels.
    config: {meta: {grain: [dataset_id, region, sex, age_from, education_rank]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: share, description: 'Share of the region''s people of this sex and age.'}

  - name: int_projection_fertility
    description: >-
      One row for each run, region, education level and step: its TFR on the pathway. The region's
      latest TFR is first moved along the pathway to the middle of the first step, then shared out
      by education.
    config: {meta: {grain: [run_id, region, step, education_rank]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: decline_rate, description: 'Yearly rate at which TFR closes its gap to the minimum.'}
      - {name: rule, description: 'The rule that made the value.'}
      - {name: multiplier, description: 'The scenario''s fertility_multiplier.'}
      - {name: is_reference_gradient, description: 'Whether the gradient by education is the SRS''s.'}
      - {name: gradient_area_id, description: 'The area whose gradient by education is used.'}

  - name: int_projection_fertility_age
    description: >-
      One row for each run, region, step and age of mother: that age's share of the TFR.
    config: {meta: {grain: [run_id, region, step, age_from]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: has_world_fertility, description: 'Whether fertility follows the world pathway.'}
      - {name: share_of_tfr, description: '{{ doc("share_of_tfr") }}'}

  - name: int_projection_gradient
    description: >-
      One row for each region and education level: its TFR over the region's, given the education of
      the region's women at the base.
    config: {meta: {grain: [dataset_id, region, education_rank]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: relative_tfr, description: 'The level''s TFR over the region''s.'}
      - {name: is_reference_gradient, description: 'Whether the gradient by education is the SRS''s.'}
      - {name: gradient_area_id, description: 'The area whose gradient by education is used.'}

  - name: int_projection_indicator
    description: >-
      One row for each scenario, area and year. Summary indicators of each projected area and step.
    config: {meta: {grain: [dataset, area_id, scenario, year]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: base_year, description: '{{ doc("base_year") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: urban_share, description: 'Share, from 0 to 1, of people in urban places.'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: median_age, description: 'Median age in years, interpolated within its five-year group.'}
      - {name: child_dependency_per_100, description: 'People under 15 per 100 aged 15-64.'}
      - {name: old_age_dependency_per_100, description: 'People aged 65+ per 100 aged 15-64.'}
      - {name: women_20_39_lower_secondary_share, description: 'Share, from 0 to 1, of women aged 20-39 with at least lower secondary education.'}
      - {name: aged_15_64_lower_secondary_share, description: 'Share, from 0 to 1, of people aged 15-64 with at least lower secondary education.'}
      - {name: male_life_expectancy, description: 'Men''s life expectancy at birth, in years.'}
      - {name: female_life_expectancy, description: '{{ doc("female_life_expectancy") }}'}

  - name: int_projection_label
    description: >-
      One row for each run and region, with the names that the marts give to the engine's positions.
    config: {meta: {grain: [run_id, region]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: base_year, description: '{{ doc("base_year") }}'}
      - {name: education_names, description: 'Names of the engine''s education levels, in order.'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: count_basis, description: '{{ doc("count_basis") }}'}

  - name: int_projection_migration
    description: >-
      One row for each sex, age to 100+, origin region and destination region: the base census's
      migration rate, held constant. Flows with no residence arrive as the destination's people are
      split.
    config: {meta: {grain: [dataset_id, region, destination, sex, age_from]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: destination, description: 'Position of the destination region.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: rate_per_5_years, description: '{{ doc("rate_per_5_years") }}'}

  - name: int_projection_mortality
    description: >-
      One row for each run, region, sex and step: life expectancy at birth. Each region's recent
      gain converges to the general gain for its level, which has a floor; no gain passes the cap;
      and rural stays at or below urban, by no more than the starting gap.
    config: {meta: {grain: [run_id, region, sex, step]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: standard_id, description: 'life_table_id of the standard that is shifted.'}
      - {name: model_sex, description: 'The family of model tables. Null where the paper''s shift of a standard is used.'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: rule, description: 'The rule that made the value.'}
      - {name: shift, description: 'The scenario''s life_expectancy_shift, in years.'}

  - name: int_projection_move
    description: >-
      One row for each run, region, step and assumption. What each step assumes of moves: out-
      migration, international migrants and reclassification.
    config: {meta: {grain: [run_id, region, assumption, step, sex, age_from]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: assumption, description: 'What the value is: base_population, tfr, share_of_tfr, fertility_decline_rate, sex_ratio_at_birth, life_expectancy, out_migration_per_5_years, international_net_migrants (a year), reclassified_per_5_years or progression_ratio.'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: rule, description: 'The rule that made the value.'}
      - {name: method, description: 'A code for how the value was got.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: is_limited, description: '{{ doc("is_limited") }}'}
      - {name: areas_fitted, description: '{{ doc("areas_fitted") }}'}

  - name: int_projection_net_migration
    description: >-
      One row for each region, sex and age at the end of a step, in datasets with two censuses and
      no usable flows.
    config: {meta: {grain: [dataset_id, region, sex, age_from]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: log_ratio, description: 'Log of the ratio by which migration changes the cohort in five years.'}
      - {name: area_gain, description: 'The gap in growth that the area carries on, if it gains.'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: is_limited, description: '{{ doc("is_limited") }}'}
      - {name: has_urban_moves, description: 'Whether it includes moves between rural and urban.'}

  - name: int_projection_parameter
    description: >-
      One row for each run, region, sex and step, with a map of every parameter's value. The most
      specific assumption wins: the scenario's own, then the dataset's, the smallest area, the
      residence and the sex. Between its years a value is interpolated; beyond them it is held.
    config: {meta: {grain: [run_id, region, sex, step]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: parameters, description: 'Each parameter''s value, by name.'}

  - name: int_projection_progression
    description: >-
      One row for each run, region, sex, education level, step and age at its end, up to 30-34: the
      progression ratio to reach. Before the age of finishing it is the part of the final ratio that
      the base population had reached at that age.
    config: {meta: {grain: [run_id, region, sex, education_rank, step, age_from]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: progression_ratio, description: 'Share with at least this level among those with at least the one below.'}

  - name: int_projection_reclassification
    description: >-
      One row for each run, area and step: the curve that gives its reclassification from its rural
      share, and its own gap to that curve, which it keeps. Outliers, and all areas where no curve
      could be fitted, keep their own share.
    config: {meta: {grain: [run_id, step, rural_region]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: rural_region, description: 'Position of the area''s rural region.'}
      - {name: urban_region, description: 'Position of the area''s urban region.'}
      - {name: scale, description: 'The curve''s value at a rural share of 0.'}
      - {name: slope, description: '{{ doc("slope") }}'}
      - {name: gap, description: 'The area''s own share reclassified, less the curve''s, at the base.'}
      - {name: reclassification_multiplier, description: 'Factor on the share reclassified.'}
      - {name: is_constant, description: 'Whether the share is held, for want of a curve that fits the area.'}
      - {name: areas_fitted, description: '{{ doc("areas_fitted") }}'}

  - name: int_projection_region
    description: >-
      One row for each region that can be projected: the smallest areas that make up their parents
      at the last whole census, each split by residence if all can be. A dataset is left out unless
      every region has a life table and a level of fertility.
    config: {meta: {grain: [dataset, area_id, residence]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: base_date, description: '{{ doc("base_date") }}'}
      - {name: has_education, description: '{{ doc("has_education") }}'}
      - {name: fertility_id, description: '{{ doc("fertility_id") }}'}
      - {name: schedule_id, description: '{{ doc("schedule_id") }}'}
      - {name: male_table_id, description: '{{ doc("male_table_id") }}'}
      - {name: female_table_id, description: '{{ doc("female_table_id") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_projection_run
    description: >-
      One row for each dataset and scenario to project, with the scenarios it builds on, nearest
      first.
    config: {meta: {grain: [dataset_id, scenario]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: description, description: '{{ doc("description") }}'}
      - {name: scenarios, description: 'The scenario and those it builds on, nearest first.'}
      - {name: base_date, description: '{{ doc("base_date") }}'}
      - {name: regions, description: '{{ doc("regions") }}'}
      - {name: has_education, description: '{{ doc("has_education") }}'}
      - {name: steps, description: 'Number of five-year steps.'}
      - {name: has_world_fertility, description: 'Whether fertility follows the world pathway.'}
      - {name: has_world_mortality, description: 'Whether life expectancy follows the world pathway.'}
      - {name: count_basis, description: '{{ doc("count_basis") }}'}

  - name: int_projection_step
    description: >-
      One row for each run, region, sex and step: the parameters that the engine takes as they are.
    config: {meta: {grain: [run_id, region, sex, step]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: country_no, description: 'The country within which estimated net migration sums to zero.'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: is_sex_ratio_assumed, description: 'Whether the scenario sets the sex ratio at birth.'}
      - {name: sex_ratio_id, description: '{{ doc("sex_ratio_id") }}'}
      - {name: migration_multiplier, description: 'Factor on the rates of moving out.'}
      - {name: net_migration_kept, description: 'The part of the estimated net migration that is left by this step.'}
      - {name: net_migration_factor, description: 'Factor on the log ratios of estimated net migration.'}
      - {name: international_net_migrants, description: 'Net arrivals from abroad a year.'}
      - {name: national_tfr, description: 'TFR to which all regions together are scaled.'}
      - {name: multiplier_after_scaling, description: 'Factor on fertility, applied after it is scaled to a national TFR.'}

  - name: int_projection_target
    description: >-
      One row for each region and step in which an assumed TFR or life expectancy of a larger area
      must be met.
    config: {meta: {grain: [run_id, path_id, sex]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: path_id, description: 'Number of one assumption of one run, over all its years.'}
      - {name: depth, description: '1 for the scenario''s own rows, 2 for those of the one it is based on, and so on.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: by_step, description: 'The assumed figure in each step.'}
      - {name: covered, description: 'The regions that are to have it together.'}
      - {name: free, description: 'Those of them that have no more specific figure.'}

  - name: int_reclassification
    description: >-
      One row for each run and area with rural people: the share of them reclassified as urban in
      five years, from the latest period, and whether that makes it an outlier. An area takes the
      figure of the nearest area above it that has one, else none.
    config: {meta: {grain: [run_id, region]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: rural_share, description: 'Rural share of the area''s people at the base.'}
      - {name: reclassified_share, description: 'Share of rural people reclassified as urban in five years.'}
      - {name: is_outlier, description: 'Whether the area is left out of the curve and keeps its own share.'}

  - name: int_world_pathway
    description: >-
      One row for each run, region, sex and step under the world pathways, for the TFR and for life
      expectancy.
    config: {meta: {grain: [run_id, region, pathway, sex, step]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: pathway, description: 'tfr or life_expectancy.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: gap_left, description: 'The part of the region''s starting gap that is left.'}
      - {name: value, description: '{{ doc("value") }}'}

  - name: int_projection_urban_gap
    description: >-
      One row for each projected country that has rural and urban people at its last two counts.
    config: {meta: {grain: [dataset_id, country_no]}}
    columns:
      - {name: dataset_id, description: '{{ doc("dataset_id") }}'}
      - {name: country_no, description: 'The country within which estimated net migration sums to zero.'}
      - {name: urban_gap, description: 'Log of the five-year change in urban cohorts over that in rural ones.'}
