// What a figure's own rows say of it, so that no caption can contradict what is drawn.

const listed = (names) => new Intl.ListFormat("en-GB").format(names.map(spaced));
const scenariosIn = (rows) => view.dataset.scenarios.filter(({ scenario }) => rows.some((row) => spaced(row.scenario) === spaced(scenario)));

// A sentence for each value that the drawn scenarios have in a column, naming them unless all have it.
function ofScenarios(rows, column, sentences) {
  const drawn = scenariosIn(rows);
  const groups = [...grouped(drawn, column)].filter(([value]) => sentences[value]);
  return groups.map(([value, some]) => `${sentences[value]}${some.length < drawn.length ? ` in ${listed(distinct(some, "scenario"))}` : ""}.`);
}

const acrossScenarios = (rows) => [
  ...ofScenarios(rows, "has_international_migration", { false: "International migration is taken as zero", true: "People move across the border" }),
  ...ofScenarios(rows, "migration_rule", {
    counted_flows: "Moves between areas go on at their counted rates",
    estimated_net_migration: "Moves between areas are estimated, and fade",
    none: "Nobody moves between areas",
  }),
  rows.some((row) => row.published != null) && "Diamonds are the figures of KC, Speringer and Wurzer (2017).",
];

const CAPTIONS = {
  forecast(rows) {
    const ahead = rows.filter((row) => row.forecast != null).slice(1);
    const tested = ahead.findLast((row) => row.is_tested);
    const untested = ahead.find((row) => !row.is_tested);
    return [tested && `Intervals like these have been tested up to ${tested.year}.`, untested && `${tested ? "After that: " : ""}${untested.caveat}`];
  },
  bands: (rows) => [rows.some((row) => row.kind === "controlled") && "Controlled years meet given totals, and a figure that was given has no interval."],
  single_ages: ([row]) => [row && `This year is: ${spaced(row.kind)}.`, row?.is_graduated && "Its single ages were split smoothly from age groups."],
  projected_pyramid: () => [view.scenario?.caveat],
  projected_total: acrossScenarios,
  projected_urban_share: acrossScenarios,
  scenarios: acrossScenarios,
};

const captionOf = (name, rows) => (CAPTIONS[name]?.(rows) ?? []).filter(Boolean).join(" ");
