// Every area of a level, to sort and search.

const MOST_ROWS = 4000;
// What the address says of the table. A sort that begins with a minus is downwards.
const listing = {};
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("&", " and ").replaceAll(".", "");
const namesOf = (area) => (area ? `${area.id} ${area.name} ${content.aliases[area.name] ?? ""}` : "");

function listedRows(areas) {
  const words = folded(listing.search).split(/\s+/);
  const key = (area) =>
    listing.sort === "name" ? area.name : listing.sort === "parent" ? view.areas.get(area.parent)?.name : figureOf(area, listing.sort)?.value;
  const order = (a, b) => (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
  return areas
    .filter((area) => words.every((word) => folded(`${namesOf(area)} ${namesOf(view.areas.get(area.parent))}`).includes(word)))
    .map((area) => [key(area), area])
    .sort(([a], [b]) => (a == null) - (b == null) || (a == null ? 0 : listing.direction * order(a, b)))
    .map(([, area]) => area);
}

function paintTable(node) {
  const all = view.dataset.areas.filter((area) => area.level === listing.level && view.figures.has(area.id));
  const areas = listedRows(all);
  const measures = Object.keys(content.measures).filter((name) => content.measures[name].is_listed && all.some((area) => figureOf(area, name)));
  const periods = (name) => distinct(all.flatMap((area) => figureOf(area, name) ?? []), "period");
  const usual = Object.fromEntries(measures.map((name) => [name, periods(name).length === 1 ? periods(name)[0] : null]));
  // A phone has room for the people and one more measure, which has a picker of its own.
  const others = measures.filter((name) => name !== "population");
  const beside = others.includes(listing.sort) ? listing.sort : others[0];
  const classOf = (name) => `number${others.includes(name) && name !== beside ? " aside" : ""}`;
  const options = others.map((name) => [name, `${content.measures[name].title}, ${content.measures[name].unit}`]);
  const sortBy = (name) => (remember({ sort: `-${name}` }), enqueue(showTable));
  node.querySelector(".on-phone").replaceChildren(others.length > 1 ? picker("areas-measure", "Show", options, beside, sortBy) : "");
  function heading(name, title, note) {
    const button = element("button", { type: "button", id: `sort-${name}` }, title, element("small", {}, note ?? ""));
    button.onclick = () => {
      const direction = listing.sort === name ? -listing.direction : note ? -1 : 1;
      remember({ sort: (direction < 0 ? "-" : "") + name });
      enqueue(showTable);
    };
    // Browsers leave a button out of the header that they repeat on each printed page.
    const printed = element("span", { className: "printed" }, title, element("small", {}, note ?? ""));
    const ariaSort = listing.sort === name ? (listing.direction > 0 ? "ascending" : "descending") : null;
    return element("th", { scope: "col", ariaSort, className: note ? classOf(name) : "" }, button, printed);
  }
  function cell(area, name) {
    const row = figureOf(area, name);
    const text = row ? `${row.is_marked ? "†\u00a0" : ""}${measured(name, row.value)}${usual[name] ? "" : ` (${years(row)})`}` : "";
    return element("td", { className: classOf(name), title: row?.is_marked ? row.note : "" }, text);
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
      element("td", {}, link(area, { id: `row-${area.id}` })),
      hasParents ? element("td", {}, view.areas.get(area.parent).name) : "",
      ...measures.map((name) => cell(area, name)),
    ),
  );
  const scroll = node.querySelector(".scroll");
  const { scrollTop, scrollLeft } = scroll;
  scroll.replaceChildren(element("table", {}, element("thead", {}, head), element("tbody", {}, ...body)));
  Object.assign(scroll, { scrollTop, scrollLeft });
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
  const sort = choice("sort") ?? "name";
  const level = levels.find((one) => String(one) === choice("listed")) ?? levels.at(-1);
  Object.assign(listing, { level, sort: sort.replace(/^-/, ""), direction: sort.startsWith("-") ? -1 : 1, search: choice("search") ?? "" });
  const change = (name) => (value) => (remember({ [name]: value || null }), enqueue(showTable));
  if (listing.dataset !== view.dataset) {
    listing.dataset = view.dataset;
    const search = element("input", { type: "search", id: "areas-search" });
    search.addEventListener("input", () => change("search")(search.value));
    node.querySelector("h3").textContent = "All areas";
    node.querySelector(".controls").replaceChildren(
      levels.length > 1 ? picker("areas-level", "By", levels.map((one) => [one, levelName(one)]), level, change("listed")) : "",
      element("label", {}, "Search", search),
      element("span", { className: "on-phone" }),
    );
  }
  node.querySelector("input").value = listing.search;
  if (levels.length > 1) node.querySelector("#areas-level").value = level;
  paintTable(node);
}
