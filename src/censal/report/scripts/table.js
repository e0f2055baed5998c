// Every area of a level, to sort and search.

const MOST_ROWS = 4000;
const listing = { dataset: null };
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function listedRows(areas) {
  const words = folded(listing.search).split(/\s+/);
  const key = (area) =>
    listing.sort === "name" ? area.name : listing.sort === "parent" ? view.areas.get(area.parent)?.name : figureOf(area, listing.sort)?.value;
  const order = (a, b) => (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
  return areas
    .filter((area) => words.every((word) => folded(`${area.id} ${area.name} ${view.areas.get(area.parent)?.name}`).includes(word)))
    .map((area) => [key(area), area])
    .sort(([a], [b]) => (a == null) - (b == null) || (a == null ? 0 : listing.direction * order(a, b)))
    .map(([, area]) => area);
}

function paintTable(node) {
  const all = view.dataset.areas.filter((area) => area.level === listing.level && view.figures.has(area.id));
  const areas = listedRows(all);
  const measures = Object.keys(content.measures).filter((name) => all.some((area) => figureOf(area, name)));
  const periods = (name) => distinct(all.flatMap((area) => figureOf(area, name) ?? []), "period");
  const usual = Object.fromEntries(measures.map((name) => [name, periods(name).length === 1 ? periods(name)[0] : null]));
  function heading(name, title, note) {
    const button = element("button", { type: "button", id: `sort-${name}` }, title, element("small", {}, note ?? ""));
    button.onclick = () => {
      listing.direction = listing.sort === name ? -listing.direction : note ? -1 : 1;
      listing.sort = name;
      enqueue(() => paintTable(node));
    };
    const ariaSort = listing.sort === name ? (listing.direction > 0 ? "ascending" : "descending") : null;
    return element("th", { scope: "col", ariaSort, className: note ? "number" : "" }, button);
  }
  function cell(area, name) {
    const row = figureOf(area, name);
    const text = row ? `${row.is_marked ? "† " : ""}${measured(name, row.value)}${usual[name] ? "" : ` (${years(row)})`}` : "";
    return element("td", { className: "number", title: row?.is_marked ? row.note : "" }, text);
  }
  const hasParents = listing.level > 1;
  const head = element(
    "tr",
    {},
    heading("name", "Area"),
    hasParents ? heading("parent", "In") : "",
    ...measures.map((name) => heading(name, content.measures[name].title, [content.measures[name].unit, usual[name]].filter(Boolean).join(", "))),
  );
  const body = areas.slice(0, MOST_ROWS).map((area) =>
    element(
      "tr",
      { ariaCurrent: area === view.area ? "true" : null },
      element("td", {}, areaLink(area)),
      hasParents ? element("td", {}, view.areas.get(area.parent).name) : "",
      ...measures.map((name) => cell(area, name)),
    ),
  );
  node.querySelector(".scroll").replaceChildren(element("table", {}, element("thead", {}, head), element("tbody", {}, ...body)));
  node.querySelector(".detail").textContent =
    `${fixed(body.length, 0)} of ${fixed(all.length, 0)} areas.` + (body.length < areas.length ? " Search or sort for the rest; the CSV has them all." : "");
  const columns = (area, name) => {
    const row = figureOf(area, name);
    return [[name, row?.value], [`${name}_period`, row?.period], [`${name}_note`, row?.note]];
  };
  offerCsv(
    node,
    areas.map((area) => ({ area_id: area.id, area: area.name, parent: area.parent, ...Object.fromEntries(measures.flatMap((name) => columns(area, name))) })),
  );
}

function showTable() {
  const node = document.getElementById("areas");
  const levels = distinct(view.dataset.areas.filter((area) => area.level && view.figures.has(area.id)), "level");
  node.hidden = !levels.length;
  if (node.hidden) return;
  if (listing.dataset !== view.dataset) {
    Object.assign(listing, { dataset: view.dataset, level: levels.at(-1), sort: "name", direction: 1, search: "" });
    const change = (name) => (value) => enqueue(() => ((listing[name] = value), paintTable(node)));
    const search = element("input", { type: "search", id: "areas-search" });
    search.addEventListener("input", () => change("search")(search.value));
    node.querySelector("h3").textContent = "All areas";
    node.querySelector(".controls").replaceChildren(
      levels.length > 1 ? picker("areas-level", "By", levels.map((level) => [level, levelName(level)]), listing.level, change("level")) : "",
      element("label", {}, "Search", search),
    );
  }
  paintTable(node);
}
