// The map: one measure over the areas of one level, within the chosen area or else beside it.

const MAP_WIDTH = 1000;
const NO_FIGURE = "#c4c8ce";
// ColorBrewer's RdBu and YlGnBu, which stay in order under colour blindness.
const RAMPS = {
  diverging: ["#b2182b", "#ef8a62", "#fddbc7", "#f7f7f7", "#d1e5f0", "#67a9cf", "#2166ac"],
  sequential: ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"],
};

function ringsOf(shape) {
  if (!shape.rings) {
    const { type, coordinates } = JSON.parse(shape.geojson);
    shape.rings = type === "Polygon" ? coordinates : coordinates.flat();
  }
  return shape.rings;
}

function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

// Degrees are drawn true to scale in the middle, and in one piece across the date line.
// Other coordinates are already projected.
function projection(shapes) {
  const points = shapes.flatMap(ringsOf).flat();
  const [south, north] = extent(points.map(([, y]) => y));
  const plain = extent(points.map(([x]) => x));
  const isDegrees = plain[0] >= -181 && plain[1] <= 361 && south >= -91 && north <= 91;
  const wrapped = extent(points.map(([x]) => (x + 360) % 360));
  const wraps = isDegrees && wrapped[1] - wrapped[0] < plain[1] - plain[0] - 20;
  const [west, east] = wraps ? wrapped : plain;
  const narrowing = isDegrees ? Math.cos(((south + north) / 360) * Math.PI) : 1;
  const scale = MAP_WIDTH / Math.max((east - west) * narrowing, north - south);
  const place = ([x, y]) =>
    `${(((wraps ? (x + 360) % 360 : x) - west) * narrowing * scale).toFixed(1)} ${((north - y) * scale).toFixed(1)}`;
  return {
    box: `-4 -4 ${(east - west) * narrowing * scale + 8} ${(north - south) * scale + 8}`,
    path: (shape) => ringsOf(shape).map((ring) => `M${ring.map(place).join(" ")}Z`).join(""),
  };
}

// The ends leave out the farthest fiftieth and any value six times the usual, so that a few areas do
// not bleach the rest.
function colours(values, kind) {
  const sorted = values.map((value) => (kind === "diverging" ? Math.abs(value) : value)).sort((a, b) => a - b);
  const skipped = Math.floor(sorted.length / 50);
  const high = Math.min(sorted.at(-1 - skipped), 6 * sorted[sorted.length >> 1] || Infinity);
  const low = kind === "diverging" ? -high : sorted[skipped];
  const ramp = RAMPS[kind].map((colour) => colour.match(/\w\w/g).map((part) => parseInt(part, 16)));
  function blend(share) {
    const position = share * (ramp.length - 1);
    const [below, above] = [ramp[Math.floor(position)], ramp[Math.ceil(position)]];
    return `rgb(${below.map((part, i) => Math.round(part + (position % 1) * (above[i] - part)))})`;
  }
  const of = (value) => blend(high > low ? Math.min(Math.max((value - low) / (high - low), 0), 1) : 0.5);
  return { of, low, high, isCut: high < sorted.at(-1) };
}

function mapKey(measure, scale, hasMarked, hasEmpty) {
  const swatch = (fill, text) =>
    element("span", {}, svg("svg", { viewBox: "0 0 28 18", "aria-hidden": true }, svg("path", { d: "M0 0H28V18H0Z", fill })), text);
  const bar = element("div");
  bar.style.background = `linear-gradient(to right, ${RAMPS[content.measures[measure].scale]})`;
  const ends = [scale.low, (scale.low + scale.high) / 2, scale.high].map((value, i) =>
    element("span", {}, (scale.isCut ? ["≤ ", "", "≥ "][i] : "") + measured(measure, value)),
  );
  return [
    element("div", { className: "ramp" }, bar, element("div", {}, ...ends)),
    hasMarked && swatch("url(#marked)", "Borrowed, adjusted or in doubt"),
    hasEmpty && swatch(NO_FIGURE, "No figure"),
  ].filter(Boolean);
}

let wasPickedOnMap = false;

// Pointing, or the arrow keys, give an area's figure. A click, or Enter, picks it.
function makePointable(node, drawing, cells, measure) {
  const tip = node.querySelector(".tip");
  const outline = drawing.querySelector(".pointed");
  let at = -1;
  function point(index) {
    at = index;
    tip.hidden = at < 0;
    outline.setAttribute("d", cells[at]?.path.getAttribute("d") ?? "");
    if (at < 0) return;
    const { area, row, path } = cells[at];
    const figure = row ? `${measured(measure, row.value)} ${content.measures[measure].unit}, ${years(row)}` : "No figure";
    tip.replaceChildren(element("b", {}, area.name), element("div", {}, figure), element("small", {}, row?.is_marked ? row.note : ""));
    const [shape, frame] = [path.getBoundingClientRect(), node.getBoundingClientRect()];
    tip.style.left = `${Math.max(0, Math.min(shape.left - frame.left, frame.width - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.min(shape.bottom - frame.top + 6, frame.height - tip.offsetHeight)}px`;
  }
  const indexOf = (event) => cells.findIndex(({ path }) => path === event.target);
  const pick = (index) => index >= 0 && ((wasPickedOnMap = true), go({ area: cells[index].area.id }));
  // A mouse that rests on the map must not take the keyboard's place when it is drawn again.
  drawing.addEventListener("pointermove", (event) => indexOf(event) === at || point(indexOf(event)));
  // A finger leaves as soon as it has tapped, and the figure should stay.
  drawing.addEventListener("pointerleave", (event) => event.pointerType === "touch" || point(-1));
  drawing.addEventListener("blur", () => drawing.isConnected && point(-1));
  drawing.addEventListener("click", (event) => pick(indexOf(event)));
  drawing.addEventListener("keydown", (event) => {
    const move = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (move) point(at < 0 ? 0 : (at + move + cells.length) % cells.length);
    else if (event.key === "Enter") pick(at);
    else if (event.key === "Escape") point(-1);
    else return;
    event.preventDefault();
  });
  // The area that was just picked here keeps its figure, and the keys go on from it.
  point(wasPickedOnMap ? cells.findIndex(({ area }) => area === view.area) : -1);
  wasPickedOnMap = false;
}

function showMap(choices) {
  const node = document.getElementById("map");
  const shapeOf = new Map(view.shapes.map((shape) => [shape.area_id, shape]));
  const drawable = (areas) => areas.filter((area) => shapeOf.has(area.id) && view.figures.has(area.id));
  const frame = lineage(view.area).findLast((area) => drawable(within(area)).length) ?? lineage(view.area)[0];
  const inside = drawable(within(frame).length ? within(frame) : [frame]);
  const levels = distinct(inside, "level").sort((a, b) => a - b);
  const level = levels.find((one) => String(one) === choices.get("level")) ?? levels.at(-1);
  const peers = inside.filter((area) => area.level === level);
  const measures = Object.keys(content.measures).filter(
    (name) => content.measures[name].scale && peers.some((area) => figureOf(area, name)),
  );
  node.hidden = !measures.length;
  if (node.hidden) return;
  const measure = measures.includes(choices.get("map")) ? choices.get("map") : measures[0];
  const { unit, scale: kind } = content.measures[measure];
  const title = spelledOut(content.measures[measure]);
  const scale = colours(peers.flatMap((area) => figureOf(area, measure)?.value ?? []), kind);

  // Where a branch of the tree ends above the level, its last area stands in.
  const areas = [frame, ...within(frame)].filter(
    (area) => shapeOf.has(area.id) && (area.level === level || (area.level < level && !childrenOf(area).length)),
  );
  const strays = frame.level ? [] : view.shapes.filter((shape) => shape.area_id === null);
  const beneath = [...strays, ...(shapeOf.has(frame.id) ? [shapeOf.get(frame.id)] : [])];
  const { box, path } = projection([...beneath, ...areas.map((area) => shapeOf.get(area.id))]);
  const cells = areas.map((area) => {
    const row = figureOf(area, measure);
    const fill = row ? scale.of(row.value) : NO_FIGURE;
    return { area, row, path: svg("path", { d: path(shapeOf.get(area.id)), fill, "data-area": area.id }) };
  });
  const marked = cells.filter(({ row }) => row?.is_marked);
  const outlined = (area, kind) => (shapeOf.has(area.id) ? [svg("path", { d: path(shapeOf.get(area.id)), class: kind })] : []);
  const hatch = svg("rect", { width: 1.2, height: 7, fill: "#1c2430", opacity: 0.55 });
  const drawing = svg(
    "svg",
    { id: "map-drawing", viewBox: box, tabindex: 0, role: "application", "aria-label": `Map of ${title}. Arrow keys go through the areas, and Enter picks one.` },
    svg("pattern", { id: "marked", width: 7, height: 7, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" }, hatch),
    ...beneath.map((shape) => svg("path", { d: path(shape), fill: NO_FIGURE })),
    ...cells.map((cell) => cell.path),
    svg(
      "g",
      { class: "over" },
      ...marked.map((cell) => svg("path", { d: cell.path.getAttribute("d"), fill: "url(#marked)", class: "marked" })),
      ...childrenOf(frame).filter((area) => area.level < level).flatMap((area) => outlined(area, "border")),
      ...(view.area === frame ? [] : outlined(view.area, "chosen")),
      svg("path", { class: "pointed" }),
    ),
  );
  const periods = distinct(cells.flatMap(({ row }) => row ?? []), "period").sort();
  node.querySelector("h3").replaceChildren(title, element("span", { className: "subject" }, `: ${frame.name}`));
  node.querySelector(".detail").textContent = `${[unit[0].toUpperCase() + unit.slice(1), ...periods].join(", ")}.`;
  node.querySelector(".origin").textContent = cells.find(({ row }) => row?.note && !row.is_marked && measure.startsWith("net"))?.row.note ?? "";
  node.querySelector(".controls").replaceChildren(
    picker("map-measure", "Show", measures.map((name) => [name, content.measures[name].title]), measure, (map) => go({ map })),
    levels.length > 1 ? picker("map-level", "By", levels.map((one) => [one, levelName(one)]), level, (level) => go({ level })) : "",
    frame.parent === null ? "" : link(view.areas.get(frame.parent), {}, `Out to ${view.areas.get(frame.parent).name}`),
  );
  const hasEmpty = strays.length || cells.some(({ row }) => !row);
  node.querySelector(".key").replaceChildren(...mapKey(measure, scale, marked.length, hasEmpty));
  node.querySelector(".drawing").replaceChildren(drawing);
  makePointable(node, drawing, cells, measure);
  offerCsv(node, cells.map(({ area, row }) => ({ area_id: area.id, area: area.name, period: row?.period, [measure]: row?.value, is_marked: row?.is_marked, note: row?.note })));
}
