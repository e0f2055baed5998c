// What was found for the chosen area, in a few figures and sentences.

const WARNINGS_SHOWN = 3;
const ROUGH_AGES = 175;
const years = (row) => row.period.replace("-", "–");

// The residual of a whole country is mostly a change in how fully it was counted.
const isResidual = (area, net) => area.level === 0 && net?.method !== "vital";

function tiles(area, of) {
  const tile = (row, title, text, unit) =>
    row && element("div", {}, element("dt", {}, title), element("dd", {}, text(row.value) + (row.is_marked ? "†" : ""), element("small", {}, unit), element("small", {}, years(row))));
  const [forecast, nrr] = [of("forecast"), of("nrr")];
  const standard = (name, more = "") => tile(of(name), content.measures[name].title, (value) => measured(name, value), content.measures[name].unit + more);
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
  const replaces = nrr && `, and the NRR ${fixed(nrr.value, 2)}${nrr.period === tfr?.period ? "" : ` in ${years(nrr)}`}, ${nrr.value < 1 ? "below" : "above"} replacement`;
  const withMoves = star && `With migration, the NRR* was ${fixed(star.value, 2)} in ${years(star)}.`;
  const moved = change && `, ${fixed(Math.abs(change.value), 1)} % ${change.value < 0 ? "fewer" : "more"} than in ${change.period.slice(0, 4)}`;
  return [
    people && [`${area.name === "All areas" ? "The whole" : area.name} had ${fixed(people.value, 0)} people in ${people.period}.${pace ?? ""}`, growth?.note],
    net && [
      isResidual(area, net)
        ? `The count of ${net.period.slice(-4)} found ${about(Math.abs(net.value))} ${net.value < 0 ? "fewer" : "more"} people than survival since ${net.period.slice(0, 4)} would give.`
        : `${net.is_relative ? "Relative to the whole, it" : "It"} ${net.value < 0 ? "lost" : "gained"} about ${about(Math.abs(net.value))} people by migration in ${years(net)}.`,
      net.note,
    ],
    tfr && [`The TFR was ${fixed(tfr.value, 2)} in ${years(tfr)}${replaces ?? ""}. ${withMoves ?? ""}`, (nrr ?? tfr).note],
    !tfr && star && [withMoves, star.note],
    forecast && [
      `The forecast for ${forecast.period} is ${about(forecast.value)}${moved ?? ""}, with four chances in five of ${about(forecast.lower_80)} to ${about(forecast.upper_80)}.`,
      [forecast.note, view.dataset.track_record].filter(Boolean).join(" "),
    ],
  ].filter(Boolean);
}

// Those on the area itself come first, then those on the areas that it lies in, then on no one area.
// Each rule is shown once, and none for dates before those of the figures.
async function warnings(area, of) {
  const rows = await unpack(view.dataset.packs.warnings);
  const ids = [...lineage(area).map(({ id }) => id).reverse(), null];
  const since = Math.min(...(view.figures.get(area.id) ?? []).map((row) => parseInt(row.period)));
  const isRecent = ({ year }) => !year || year >= since - 1;
  const related = ids.flatMap((id) => rows.filter((row) => row.area_id === id && isRecent(row)));
  const bearing = [...grouped(related, "check_name").values()].map(([first]) => first);
  const texts = bearing.slice(0, WARNINGS_SHOWN).map((row) => row.message);
  if (of("whipple")?.value > ROUGH_AGES) {
    texts.unshift(`Ages are very rough: Whipple's index is ${fixed(of("whipple").value, 0)}. Read results by age with care.`);
  }
  const others = rows.length - Math.min(bearing.length, WARNINGS_SHOWN);
  if (others) texts.push(`The dataset has ${fixed(others, 0)}${others < rows.length ? " more" : ""} warning${others > 1 ? "s" : ""}, listed under Data quality.`);
  return texts;
}

async function showFindings() {
  const { area } = view;
  const node = document.getElementById("found");
  const of = (measure) => figureOf(area, measure);
  node.hidden = !view.figures.has(area.id);
  const above = lineage(area).slice(0, -1).flatMap((one) => [areaLink(one), " › "]);
  document.getElementById("above").replaceChildren(...above);
  node.querySelector("h2").textContent = area.name;
  node.querySelector("dl").replaceChildren(...tiles(area, of));
  node.querySelector(".sentences").replaceChildren(
    ...sentences(area, of).map(([text, note]) => element("p", {}, `${text} `, element("small", {}, note ?? ""))),
  );
  const list = node.querySelector(".warnings");
  list.replaceChildren(...(await warnings(area, of)).map((text) => element("li", {}, text)));
  list.hidden = !list.children.length;
}
