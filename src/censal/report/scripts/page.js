// The address holds the view. Every picker and link changes the address, and the page follows it.

const pickers = Object.fromEntries(["dataset", "area", "scenario"].map((name) => [name, document.getElementById(name)]));

function showDataset() {
  const { dataset } = view;
  const options = (area) => [new Option("\u2003".repeat(area.level) + area.name, area.id), ...childrenOf(area).flatMap(options)];
  pickers.area.replaceChildren(...(view.children.get(null) ?? []).flatMap(options));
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
    left > 0 && `${fixed(left, 0)} smaller areas are in the warehouse but not in this report.`,
    dataset.warnings > 0 && `Its ${dataset.warnings > 1 ? `${fixed(dataset.warnings, 0)} warnings are` : "one warning is"} under Data quality.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function showSections() {
  const links = [];
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("figure:not([hidden])");
    section.tabIndex = -1;
    const onclick = () => (section.scrollIntoView(), section.focus({ preventScroll: true }));
    if (!section.hidden) links.push(element("button", { type: "button", onclick }, section.dataset.name));
  }
  document.querySelector("nav").replaceChildren(...links);
}

async function follow() {
  const choices = new URLSearchParams(location.hash.slice(1));
  const unknown = [];
  function choose(name, options, key) {
    const found = options.find((option) => option[key] === choices.get(name));
    if (!found && choices.has(name)) unknown.push(`${name} “${choices.get(name)}”`);
    return found ?? options[0];
  }
  const before = { ...view };
  const dataset = choose("dataset", content.datasets, "dataset");
  if (dataset !== view.dataset) {
    await openDataset(dataset);
    showDataset();
  }
  view.area = choose("area", dataset.areas, "id");
  view.scenario = choose("scenario", dataset.scenarios, "scenario");
  pickers.dataset.value = dataset.dataset;
  pickers.area.value = view.area.id;
  pickers.scenario.value = view.scenario?.scenario;
  document.title = `${view.area.name}: ${dataset.title}`;
  const notFound = document.getElementById("not-found");
  notFound.hidden = !unknown.length;
  if (String(choices) === String(new URLSearchParams(location.hash.slice(1)))) history.replaceState(null, "", address({}));
  notFound.textContent = `This report has no ${unknown.join(" or ")}, so the first is shown.`;

  // What the reader is looking at stays where it is, though the findings above it change in length.
  const anchor = document.querySelector("figure:hover, figure:focus-within");
  const top = anchor?.getBoundingClientRect().top;
  await showFindings();
  showMap(choices);
  showTable();
  if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - top);
  showSections();
  if (view.area !== before.area || view.scenario !== before.scenario || isAnotherPick(choices)) await showFigures();
}

// Going back or forward, or pasting an address, may change only a figure's own picker.
const isAnotherPick = (choices) => [...chosen].some(([key, value]) => choices.has(key) && choices.get(key) !== String(value));

async function showFigures() {
  const figures = Object.entries(content.figures);
  // A chart takes its width when it is drawn, so its neighbour must be in place.
  for (const [name, figure] of figures) if (figure.is_half) document.getElementById(name).hidden = !view.area.packs[figure.query];
  for (const [name, figure] of figures) await show(name, figure, view.area);
  showSections();
}

// Legends and labels are laid out for a width, so a new width draws them again.
let width = innerWidth;
addEventListener("resize", () => enqueue(() => width !== innerWidth && ((width = innerWidth), showFigures())));
pickers.dataset.append(...content.datasets.map((row) => new Option(row.dataset, row.dataset)));
pickers.dataset.addEventListener("change", () => {
  history.pushState(null, "", `#${new URLSearchParams({ dataset: pickers.dataset.value })}`);
  enqueue(follow);
});
pickers.area.addEventListener("change", () => go({ area: pickers.area.value }));
pickers.scenario.addEventListener("change", () => go({ scenario: pickers.scenario.value }));
addEventListener("hashchange", () => enqueue(follow));
enqueue(follow);
