// Draws each figure of figures.yml for the chosen dataset, area and scenario.

const MOST_AREAS = 30;
const PREFERRED = { residence: /total/, status: /erratum/, count: /last residence/, band: /^All ages$/ };

const chosen = new Map(); // "figure.column" -> the value of its own picker, as the address has it
const drawn = new Map(); // figure -> its Vega result

// The areas inside one that have rows: the first such level down, or the last.
function inside(area, hasRows, wantsLeaves) {
  return childrenOf(area).flatMap((child) => {
    const own = hasRows.has(child.id) ? [child] : [];
    if (own.length && !wantsLeaves) return own;
    const lower = inside(child, hasRows, wantsLeaves);
    return lower.length ? lower : own;
  });
}

async function rowsFor(figure, area) {
  const owner = figure.areas === "self" ? area.packs : view.dataset.packs;
  const rows = await unpack(owner[figure.query]);
  if (figure.areas === "self") return { rows, subject: area.name };
  if (figure.areas === "all") return { rows };
  const hasRows = new Set(distinct(rows, "area_id"));
  const wantsLeaves = figure.areas === "leaves";
  let whole = area;
  let areas = inside(whole, hasRows, wantsLeaves);
  if (!areas.length && area.parent !== null) {
    whole = view.areas.get(area.parent);
    areas = inside(whole, hasRows, wantsLeaves);
  }
  if (!areas.length) areas = [area];
  const uses = new Map();
  for (const { name } of areas) uses.set(name, (uses.get(name) ?? 0) + 1);
  const labels = new Map(areas.map(({ id, name }) => [id, uses.get(name) > 1 ? id : name]));
  return {
    rows: rows.filter((row) => labels.has(row.area_id)).map((row) => ({ ...row, area: labels.get(row.area_id) })),
    subject: whole.name,
    own: labels.get(area.id),
  };
}

function extremes(rows, column, own) {
  const values = new Map();
  for (const row of rows) values.set(row.area, [...(values.get(row.area) ?? []), row[column]]);
  const mean = (area) => values.get(area).reduce((a, b) => a + b) / values.get(area).length;
  const ranked = [...values.keys()].sort((a, b) => mean(a) - mean(b));
  if (ranked.length <= MOST_AREAS + 10) return { rows, detail: "" };
  const half = MOST_AREAS / 2;
  const kept = new Set([...ranked.slice(0, half), ...ranked.slice(-half), own]);
  return {
    rows: rows.filter((row) => kept.has(row.area)),
    detail: `The ${half} highest and ${half} lowest of ${ranked.length} areas${own ? `, and ${own}` : ""}. The table of all areas and the CSV have every one.`,
  };
}

function control(name, column, values, rows, redraw) {
  const key = `${name}.${column}`;
  const preferred = values.findLast((value) => PREFERRED[column]?.test(value));
  const asked = values.find((value) => String(value) === choice(key));
  chosen.set(key, asked ?? preferred ?? (name === "projected_pyramid" ? values[0] : values.at(-1)));
  const position = values.indexOf(chosen.get(key));
  const shown = element("output", {}, column === "year" ? chosen.get(key) : "");
  const label = (value) =>
    column === "status" ? `${spaced(value)} (${rows.filter((row) => row.status === value).length})` : value;
  const input =
    column === "year"
      ? element("input", { type: "range", min: 0, max: values.length - 1, value: position })
      : element("select", {}, ...values.map((value, i) => new Option(label(value), i, false, i === position)));
  input.id = key;
  input.hidden = column === "year" && values.length === 1;
  input.addEventListener("input", () => {
    chosen.set(key, values[input.value]);
    remember({ [key]: values[input.value] });
    if (column === "year") shown.value = values[input.value];
    redraw();
  });
  return element("label", {}, column[0].toUpperCase() + column.slice(1), input, shown);
}

function table(rows, picked) {
  const columns = Object.keys(rows[0]).filter((column) => !picked.includes(column));
  const cell = (value) =>
    typeof value === "number"
      ? element("td", { className: "number" }, value.toLocaleString("en", { maximumFractionDigits: 6 }))
      : element("td", {}, value ?? "");
  const isNumber = (column) => rows.some((row) => typeof row[column] === "number");
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...columns.map((column) => element("th", { className: isNumber(column) ? "number" : "" }, column)))),
    ...rows.map((row) => element("tr", {}, ...columns.map((column) => Object.assign(cell(row[column]), { title: column })))),
  );
}

function widestBar(rows) {
  const bars = new Map();
  for (const { year, sex, age_from, age_below, people } of rows.filter((row) => row.age_from !== null)) {
    const key = `${year} ${sex} ${age_from}`;
    bars.set(key, (bars.get(key) ?? 0) + (5 * people) / (age_below - age_from));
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
  if (rows.every((row) => row.sex === "both")) Object.assign(spec.encoding.x, { title: "Both sexes", scale: {} });
}

async function paint(name, figure, allRows, columns, own) {
  const node = document.getElementById(name);
  const drawing = node.querySelector(".drawing");
  let rows = allRows.filter((row) => columns.every((column) => row[column] === chosen.get(`${name}.${column}`)));
  let detail = "";
  offerCsv(node, rows);
  if (figure.extremes) ({ rows, detail } = extremes(rows, figure.extremes, own));
  node.querySelector(".of-rows").textContent = captionOf(name, rows);
  node.querySelector(".detail").textContent = detail;
  drawn.get(name)?.finalize();
  if (!rows.length || !figure.spec) {
    drawing.replaceChildren(rows.length ? table(rows, columns) : (figure.empty ?? "Nothing for this choice."));
    return;
  }
  drawing.classList.toggle("many", rows.length > 150);
  const spec = structuredClone(figure.spec);
  spec.datasets = { ...spec.datasets, rows };
  for (const parameter of spec.params ?? []) {
    parameter.value = parameter.name === "limit" ? widestBar(allRows) : ({ chosen: own, picked: view.scenario?.scenario }[parameter.name] ?? "");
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
  let { rows, subject, own } = await rowsFor(figure, area);
  const { dataset, scenario } = view;
  const controls = figure.controls ?? [];
  if (controls.includes("scenario") && scenario) {
    rows = rows.filter((row) => row.scenario === scenario.scenario);
    subject += `, ${spaced(scenario.scenario)}`;
  }
  const size = figure.fewest_rows ? distinct(rows, "area_id").length : rows.length;
  node.hidden = size < (figure.fewest_rows ?? 1) && !figure.empty;
  if (node.hidden) return;
  node.parentElement.hidden = false;
  const notes = [subject, dataset.is_synthetic && "synthetic data"].filter(Boolean);
  node.querySelector(".subject").textContent = notes.length ? `: ${notes.join(", ")}` : "";
  node.querySelector(".origin").textContent = `${dataset.dataset}; `;
  const columns = controls.filter((column) => column !== "scenario");
  const redraw = () => enqueue(() => paint(name, figure, rows, columns, own));
  node
    .querySelector(".controls")
    .replaceChildren(...columns.map((column) => control(name, column, column === "band" ? distinct(rows, column) : distinct(rows, column).sort(), rows, redraw)));
  await paint(name, figure, rows, columns, own);
}
