// The rows that the page holds, and the tree of the chosen dataset's areas.

const content = JSON.parse(document.getElementById("content").textContent);
// What is chosen, and what follows from the dataset.
const view = { dataset: null, area: null, scenario: null, areas: null, children: null, figures: null, shapes: null, doubts: null };

const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];
const spaced = (name) => String(name).replaceAll("_", " ");

async function column(position) {
  const packed = content.columns[position];
  if (Array.isArray(packed)) return packed;
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function unpack(pack) {
  if (!pack) return [];
  const names = Object.keys(pack);
  const columns = await Promise.all(Object.values(pack).map(column));
  return columns[0].map((_, i) => Object.fromEntries(names.map((name, c) => [name, columns[c][i]])));
}

function grouped(rows, key) {
  const groups = new Map();
  for (const row of rows) groups.get(row[key])?.push(row) ?? groups.set(row[key], [row]);
  return groups;
}

async function openDataset(dataset) {
  view.dataset = dataset;
  view.areas = new Map(dataset.areas.map((area) => [area.id, area]));
  view.children = grouped(dataset.areas, "parent");
  view.figures = grouped(await unpack(dataset.packs.summary), "area_id");
  view.doubts = grouped(await unpack(dataset.packs.doubts), "area_id");
  view.shapes = await unpack(dataset.packs.shapes);
}

const childrenOf = (area) => view.children.get(area.id) ?? [];
const within = (area) => childrenOf(area).flatMap((child) => [child, ...within(child)]);
const lineage = (area) => (area ? [...lineage(view.areas.get(area.parent)), area] : []);
const figureOf = (area, measure) => view.figures.get(area?.id)?.find((row) => row.measure === measure);
const levelName = (level) => spaced(view.dataset.areas.find((area) => area.level === level && area.level_name)?.level_name ?? `level ${level}`);

const choice = (name) => new URLSearchParams(location.hash.slice(1)).get(name);

// The address of this view with some choices changed.
function address(changes) {
  const now = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const choices = { ...now, dataset: view.dataset.dataset, area: view.area?.id, scenario: view.scenario?.scenario, ...changes };
  return `#${new URLSearchParams(Object.entries(choices).filter(([, value]) => value != null))}`;
}

// A choice that only its own figure follows is kept in the address, but is no step of the history.
const remember = (changes) => history.replaceState(null, "", address(changes));

function go(changes) {
  history.pushState(null, "", address(changes));
  enqueue(follow);
}
