// What was found for the chosen area, in a few figures and sentences.

const DOUBTS_SHOWN = 4;
const TRUST = ["", "Rough", "Do not rely on it"];
const years = (row) => row.period.replace("-", "–");

// The residual of a whole country is mostly a change in how fully it was counted.
const isResidual = (area, net) => area.level === 0 && net?.method !== "vital";

// The gravest doubt about a measure: 0, 1 or 2.
const weightOf = (area, measure) =>
  Math.max(0, ...(view.doubts.get(area.id) ?? []).map((row) => Number(row.measures.match(`\\b${measure}:(\\d)`)?.[1] ?? 0)));

function tiles(area, of) {
  function tile(row, title, text, unit) {
    if (!row) return null;
    const weight = weightOf(area, row.measure);
    const trust = weight ? element("small", { className: `trust weight-${weight}` }, TRUST[weight]) : "";
    const figure = element("dd", {}, text(row.value) + (row.is_marked ? "†" : ""), element("small", {}, unit), element("small", {}, years(row)), trust);
    return element("div", {}, element("dt", {}, title), figure);
  }
  const [forecast, nrr] = [of("forecast"), of("nrr")];
  const standard = (name, more = "") => tile(of(name), spelledOut(content.measures[name]), (value) => measured(name, value), content.measures[name].unit + more);
  return [
    tile(of("population"), "Population", about, "people"),
    standard("growth_percent"),
    !isResidual(area, of("net_migrants")) && standard("net_migration_per_100", of("net_migrants")?.is_relative ? ", relative to the whole" : ""),
    standard("tfr"),
    !of("tfr") && standard(nrr ? "nrr" : "nrr_star"),
    tile(forecast, "Forecast", about, forecast && `80 %: ${about(forecast.lower_80)} to ${about(forecast.upper_80)}`),
  ].filter(Boolean);
}

// Each is a sentence, and what to say with it.
function sentences(area, of) {
  const [people, growth, net, tfr, nrr, star, forecast, change] = [
    "population", "growth_percent", "net_migrants", "tfr", "nrr", "nrr_star", "forecast", "forecast_change_percent",
  ].map(of);
  const pace = growth && ` It ${growth.value < 0 ? "shrank" : "grew"} by ${fixed(Math.abs(growth.value), 2)} % a year in ${years(growth)}.`;
  const replaces = nrr && `, and the net reproduction rate (NRR) ${fixed(nrr.value, 2)}${nrr.period === tfr?.period ? "" : ` in ${years(nrr)}`}, ${nrr.value < 1 ? "below" : "above"} replacement`;
  const withMoves = star && `With migration, the net reproduction rate (NRR*) was ${fixed(star.value, 2)} in ${years(star)}.`;
  const moved = change && `, ${fixed(Math.abs(change.value), 1)} % ${change.value < 0 ? "fewer" : "more"} than in ${change.period.slice(0, 4)}`;
  return [
    people && [`${area.name === "All areas" ? "The whole" : area.name} had ${fixed(people.value, 0)} people in ${people.period}.${pace ?? ""}`, growth?.note],
    net && [
      isResidual(area, net)
        ? `The count of ${net.period.slice(-4)} found ${about(Math.abs(net.value))} ${net.value < 0 ? "fewer" : "more"} people than survival since ${net.period.slice(0, 4)} would give.`
        : `${net.is_relative ? "Relative to the whole, it" : "It"} ${net.value < 0 ? "lost" : "gained"} about ${about(Math.abs(net.value))} people by migration in ${years(net)}.`,
      net.note,
    ],
    tfr && [`The total fertility rate (TFR) was ${fixed(tfr.value, 2)} in ${years(tfr)}${replaces ?? ""}. ${withMoves ?? ""}`, (nrr ?? tfr).note],
    !tfr && star && [withMoves, star.note],
    forecast && [
      `The forecast for ${forecast.period} is ${about(forecast.value)}${moved ?? ""}, with four chances in five of ${about(forecast.lower_80)} to ${about(forecast.upper_80)}.`,
      [forecast.note, view.dataset.track_record].filter(Boolean).join(" "),
    ],
  ].filter(Boolean);
}

// What bears on the area's own figures, the gravest first, each with the figures that it touches.
function doubts(area) {
  const item = ({ weight, doubt, measures }) => {
    const names = measures.split(" ").map((one) => content.measures[one.split(":")[0]]?.title.replace(/ change$/, "").replace("migrants", "migration"));
    const touched = [...new Set(names)].filter(Boolean).join(", ");
    return element("li", { className: `weight-${weight}` }, touched && element("b", {}, `${touched}: `), doubt);
  };
  const items = (view.doubts.get(area.id) ?? []).map(item);
  const more = items.splice(DOUBTS_SHOWN);
  const rest = element("details", {}, element("summary", {}, `${more.length} more`), element("ul", {}, ...more));
  return [
    element("h3", {}, "How far to trust these figures"),
    items.length ? element("ul", {}, ...items) : element("p", {}, "No check found anything against them. They are still estimates."),
    more.length ? rest : "",
  ];
}

// The lines of `censal explain`. They are many, and so are unpacked only when they are asked for.
async function showWorkings() {
  const node = document.getElementById("workings");
  const own = view.figures.get(view.area.id) ?? [];
  node.hidden = !own.length || !view.dataset.packs.workings;
  node.open = choice("explain") !== null;
  if (node.hidden || !node.open) return;
  view.dataset.workings ??= grouped(await unpack(view.dataset.packs.workings), "area_id");
  const names = Object.keys(content.measures).filter((name) => figureOf(view.area, name));
  const measure = names.includes(choice("explain")) ? choice("explain") : names[0];
  const lines = (view.dataset.workings.get(view.area.id) ?? []).filter((row) => row.measure === measure);
  const row = ({ label, working, number }) =>
    element("tr", {}, ...(number ? [element("td", {}, label), element("td", { className: "number" }, number), element("td", {}, working)] : [element("td", { colSpan: 3, className: working.startsWith(" ") ? "source" : "" }, working)]));
  const sections = [...grouped(lines, "section")].flatMap(([title, rows]) => [element("h4", {}, title), element("table", {}, ...rows.map(row))]);
  const options = names.map((name) => [name, `${spelledOut(content.measures[name])}, ${content.measures[name].unit}`]);
  const elsewhere = element("p", {}, "The report has room for this only for the larger areas. Run: ", element("code", {}, `censal explain ${measure} "${view.area.id}"`));
  node.querySelector("div").replaceChildren(
    picker("explained", "Figure ", options, measure, (explain) => (remember({ explain }), enqueue(showWorkings))),
    ...(lines.length ? sections : [elsewhere]),
  );
}

document.getElementById("workings").addEventListener("toggle", ({ target }) => {
  if (target.open === (choice("explain") !== null)) return;
  remember({ explain: target.open ? "" : null });
  enqueue(showWorkings);
});

async function showFindings() {
  const { area } = view;
  const node = document.getElementById("found");
  const of = (measure) => figureOf(area, measure);
  node.hidden = !view.figures.has(area.id);
  const above = lineage(area).slice(0, -1).flatMap((one) => [link(one), " › "]);
  document.getElementById("above").replaceChildren(...above);
  node.querySelector("h2").textContent = area.name;
  node.querySelector("dl").replaceChildren(...tiles(area, of));
  const unsaid = (note) => (view.doubts.get(area.id) ?? []).reduce((text, { doubt }) => text.replace(doubt, ""), note);
  node.querySelector(".sentences").replaceChildren(
    ...sentences(area, of).map(([text, note]) => element("p", {}, `${text} `, element("small", {}, unsaid(note ?? "")))),
  );
  node.querySelector(".warnings").replaceChildren(...doubts(area));
  await showWorkings();
}
