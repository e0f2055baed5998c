// Draws each figure of figures.yml for the picked dataset, area and scenario.
// Names come from users' files, so they reach the page only as text nodes.
"use strict";

const MOST_AREAS = 30;
const PREFERRED = { residence: /total/, status: /erratum/, count: /last residence/ };

const content = JSON.parse(document.getElementById("content").textContent);
const pickers = Object.fromEntries(
  ["dataset", "area", "scenario"].map((name) => [name, document.getElementById(name)]),
);
const chosen = new Map(); // "figure column" -> the value of its own picker
const drawn = new Map(); // figure -> its Vega result
let dataset, areasById, childrenOf;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];
const spaced = (name) => String(name).replaceAll("_", " ");

async function unpack(packed) {
  if (!packed) return [];
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const columns = Object.entries(await new Response(stream).json());
  return columns[0][1].map((_, i) => Object.fromEntries(columns.map(([name, all]) => [name, all[i]])));
}

// The areas inside one that have rows: the first such level down, or the last.
function inside(area, hasRows, wantsLeaves) {
  return (childrenOf.get(area.id) ?? []).flatMap((child) => {
    const own = hasRows.has(child.id) ? [child] : [];
    if (own.length && !wantsLeaves) return own;
    const lower = inside(child, hasRows, wantsLeaves);
    return lower.length ? lower : own;
  });
}

async function rowsFor(figure, area) {
  const owner = figure.areas === "self" ? area.packs : { ...content.shared, ...dataset.packs };
  const rows = await unpack(owner[figure.query]);
  if (figure.areas === "self") return { rows, subject: area.name };
  if (figure.areas === "all") return { rows };
  const hasRows = new Set(distinct(rows, "area_id"));
  const wantsLeaves = figure.areas === "leaves";
  let whole = area;
  let areas = inside(whole, hasRows, wantsLeaves);
  if (!areas.length && area.parent !== null) {
    whole = areasById.get(area.parent);
    areas = inside(whole, hasRows, wantsLeaves);
  }
  if (!areas.length) areas = [area];
  const uses = new Map();
  for (const { name } of areas) uses.set(name, (uses.get(name) ?? 0) + 1);
  const labels = new Map(areas.map(({ id, name }) => [id, uses.get(name) > 1 ? id : name]));
  return {
    rows: rows.filter((row) => labels.has(row.area_id)).map((row) => ({ ...row, area: labels.get(row.area_id) })),
    subject: whole.name,
  };
}

function extremes(rows, column) {
  const values = new Map();
  for (const row of rows) values.set(row.area, [...(values.get(row.area) ?? []), row[column]]);
  const mean = (area) => values.get(area).reduce((a, b) => a + b) / values.get(area).length;
  const ranked = [...values.keys()].sort((a, b) => mean(a) - mean(b));
  if (ranked.length <= MOST_AREAS + 10) return { rows, detail: "" };
  const half = MOST_AREAS / 2;
  const kept = new Set([...ranked.slice(0, half), ...ranked.slice(-half)]);
  return {
    rows: rows.filter((row) => kept.has(row.area)),
    detail: `The ${half} highest and ${half} lowest of ${ranked.length} areas; pick a smaller area to see all of it.`,
  };
}

function control(name, column, values, rows, redraw) {
  const key = `${name} ${column}`;
  if (!values.includes(chosen.get(key))) {
    const preferred = values.findLast((value) => PREFERRED[column]?.test(value));
    chosen.set(key, preferred ?? (name === "projected_pyramid" ? values[0] : values.at(-1)));
  }
  const position = values.indexOf(chosen.get(key));
  const shown = element("output", {}, column === "year" ? chosen.get(key) : "");
  const label = (value) =>
    column === "status" ? `${spaced(value)} (${rows.filter((row) => row.status === value).length})` : value;
  const input =
    column === "year"
      ? element("input", { type: "range", min: 0, max: values.length - 1, value: position })
      : element("select", {}, ...values.map((value, i) => new Option(label(value), i, false, i === position)));
  input.hidden = column === "year" && values.length === 1;
  input.addEventListener("input", () => {
    chosen.set(key, values[input.value]);
    if (column === "year") shown.value = values[input.value];
    redraw();
  });
  return element("label", {}, column[0].toUpperCase() + column.slice(1), input, shown);
}

function table(rows) {
  const columns = Object.keys(rows[0]);
  const cell = (value) =>
    typeof value === "number"
      ? element("td", { className: "number" }, value.toLocaleString("en", { maximumFractionDigits: 6 }))
      : element("td", {}, value ?? "");
  return element(
    "table",
    {},
    element("tr", {}, ...columns.map((column) => element("th", {}, column))),
    ...rows.map((row) => element("tr", {}, ...columns.map((column) => cell(row[column])))),
  );
}

function widestBar(rows) {
  const bars = new Map();
  for (const { year, sex, age_from, people } of rows) {
    const key = `${year} ${sex} ${age_from}`;
    bars.set(key, (bars.get(key) ?? 0) + people);
  }
  return Math.max(1, ...bars.values());
}

// Each education level keeps its colour, whichever levels a dataset has.
function fitPyramid(spec, rows) {
  const levels = [...new Map(rows.map((row) => [row.education, row.rank]))].sort((a, b) => a[1] - b[1]);
  if (new Set(levels.map(([, rank]) => rank)).size === levels.length) {
    const range = levels.map(([, rank]) => spec.usermeta.levelColours[rank - 1]);
    spec.encoding.color.scale = { domain: levels.map(([name]) => name), range };
  }
  if (levels.length === 1) spec.encoding.color.legend = null;
  if (rows[0].sex === "both") Object.assign(spec.encoding.x, { title: "Both sexes", scale: {} });
}

async function paint(name, figure, allRows, columns) {
  const node = document.getElementById(name);
  const drawing = node.querySelector(".drawing");
  let rows = allRows.filter((row) => columns.every((column) => row[column] === chosen.get(`${name} ${column}`)));
  let detail = "";
  if (figure.extremes) ({ rows, detail } = extremes(rows, figure.extremes));
  node.querySelector(".detail").textContent = detail;
  drawn.get(name)?.finalize();
  if (!rows.length || !figure.spec) {
    drawing.replaceChildren(rows.length ? table(rows) : (figure.empty ?? "Nothing for this choice."));
    return;
  }
  drawing.classList.toggle("many", rows.length > 150);
  const spec = structuredClone(figure.spec);
  spec.datasets = { ...spec.datasets, rows };
  for (const parameter of spec.params ?? []) {
    parameter.value = parameter.name === "limit" ? widestBar(allRows) : pickers.scenario.value;
  }
  if (drawing.clientWidth < 600) {
    spec.config.legend.columns = 2;
    spec.config.axis.labelLimit = 105;
  }
  if (spec.height.step) spec.height = spec.height.step * distinct(rows, (spec.layer?.[0] ?? spec).encoding.y.field).length;
  if (spec.usermeta?.levelColours) fitPyramid(spec, rows);
  drawn.set(name, await vegaEmbed(drawing, spec, { actions: false, renderer: "svg" }));
}

async function show(name, figure, area) {
  const node = document.getElementById(name);
  let { rows, subject } = await rowsFor(figure, area);
  const scenario = dataset.scenarios.find((row) => row.scenario === pickers.scenario.value);
  const controls = figure.controls ?? [];
  if (controls.includes("scenario") && scenario) {
    rows = rows.filter((row) => row.scenario === scenario.scenario);
    subject += `, ${spaced(scenario.scenario)}`;
  }
  const size = figure.fewest_rows ? distinct(rows, "area_id").length : rows.length;
  node.hidden = size < (figure.fewest_rows ?? 1) && !figure.empty;
  if (node.hidden) return;
  node.parentElement.hidden = false;
  const isOfDataset = name !== "replication";
  const notes = [subject, dataset.is_synthetic && isOfDataset && "synthetic data"].filter(Boolean);
  node.querySelector(".subject").textContent = notes.length ? `: ${notes.join(", ")}` : "";
  node.querySelector(".origin").textContent = isOfDataset ? `${dataset.dataset}; ` : "";
  node.querySelector(".scenario-caveat").textContent = name.startsWith("projected") ? scenario.caveat : "";
  const columns = controls.filter((column) => column !== "scenario");
  const redraw = () => enqueue(() => paint(name, figure, rows, columns));
  node
    .querySelector(".controls")
    .replaceChildren(...columns.map((column) => control(name, column, distinct(rows, column).sort(), rows, redraw)));
  await paint(name, figure, rows, columns);
}

async function showAll() {
  const area = areasById.get(pickers.area.value);
  for (const [name, figure] of Object.entries(content.figures)) await show(name, figure, area);
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("figure:not([hidden])");
    document.querySelector(`nav a[href="#${section.id}"]`).hidden = section.hidden;
  }
}

function pickDataset() {
  dataset = content.datasets[pickers.dataset.selectedIndex];
  areasById = new Map(dataset.areas.map((area) => [area.id, area]));
  childrenOf = new Map();
  for (const area of dataset.areas) childrenOf.set(area.parent, [...(childrenOf.get(area.parent) ?? []), area]);
  const options = (parent, depth) =>
    (childrenOf.get(parent) ?? []).flatMap((area) => [
      new Option("\u2003".repeat(depth) + area.name, area.id),
      ...options(area.id, depth + 1),
    ]);
  pickers.area.replaceChildren(...options(null, 0));
  pickers.scenario.replaceChildren(
    ...dataset.scenarios.map(({ scenario, description }) =>
      Object.assign(new Option(spaced(scenario), scenario), { title: description ?? "" }),
    ),
  );
  pickers.scenario.disabled = !dataset.scenarios.length;
  const left = dataset.area_count - dataset.areas.length;
  document.getElementById("title").textContent = dataset.title;
  document.getElementById("synthetic").hidden = !dataset.is_synthetic;
  document.getElementById("about").textContent = [
    dataset.source && `From: ${dataset.source}`,
    left > 0 && `${left.toLocaleString("en")} smaller areas are in the warehouse but not in this report.`,
  ]
    .filter(Boolean)
    .join(" ");
}

// One drawing at a time, in the order asked for.
let queue = Promise.resolve();
let waiting = 0;
function enqueue(work) {
  const main = document.querySelector("main");
  main.ariaBusy = ++waiting > 0;
  queue = queue
    .then(work)
    .catch(console.error)
    .then(() => (main.ariaBusy = --waiting > 0));
}

const start = () => (pickDataset(), showAll());
pickers.dataset.append(...content.datasets.map((row) => new Option(row.dataset, row.dataset)));
pickers.dataset.addEventListener("change", () => enqueue(start));
pickers.area.addEventListener("change", () => enqueue(showAll));
pickers.scenario.addEventListener("change", () => enqueue(showAll));
enqueue(start);
