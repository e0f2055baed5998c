# The measures of fct_area_summary that the table and the maps show.
# scale: `diverging` centres on zero. A measure with none is not mapped.
population: {title: Population, unit: people, places: 0}
net_migration_per_100: {title: Net migration, unit: per 100 people, places: 1, scale: diverging}
growth_percent: {title: Growth, unit: "% a year", places: 2, scale: diverging}
tfr: {title: TFR, unit: births per woman, places: 2, scale: sequential}
nrr: {title: NRR, unit: daughters per woman, places: 2}
nrr_star: {title: NRR*, unit: with migration, places: 2, scale: sequential}
whipple: {title: Age heaping, unit: Whipple's index, places: 0, scale: sequential}
forecast_change_percent: {title: Forecast change, unit: "% in 20 years", places: 1, scale: diverging}
