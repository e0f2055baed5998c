// Small parts of the page. Names come from users' files, so they reach it only as text nodes.

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function svg(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const formats = new Map();
function shown(value, options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat("en", options));
  return formats.get(key).format(value);
}

const fixed = (value, places, isSigned) =>
  shown(value, { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: isSigned ? "exceptZero" : "auto" });
const about = (people) =>
  shown(people, Math.abs(people) < 1e6 ? { maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: "lessPrecision" } : { notation: "compact", compactDisplay: "long", maximumSignificantDigits: 3 });
const measured = (name, value) => fixed(value, content.measures[name].places, content.measures[name].is_signed);
const spelledOut = ({ title, meaning }) => (meaning ? `${title} (${meaning})` : title);
// A link keeps whatever else has been chosen by the time that it is followed.
function link(area, properties = {}, text = area.name) {
  const node = element("a", { href: address({ area: area.id }), ...properties }, text);
  node.onfocus = node.onpointerenter = node.onclick = () => void (node.href = address({ area: area.id }));
  return node;
}

// `options` are pairs of value and label.
function picker(id, label, options, value, onPick) {
  const select = element("select", { id }, ...options.map(([one, text]) => new Option(text, one, false, one === value)));
  select.addEventListener("change", () => onPick(options[select.selectedIndex][0]));
  return element("label", {}, label, select);
}

// As in `censal export`: a spreadsheet must take no text for a formula or a date.
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const safe = value.replace(/^([=+@\t\r-])/, "'$1").replace(/^(\d+)-(\d+)$/, "$1 to $2");
  return `"${safe.replaceAll('"', '""')}"`;
}

function offerCsv(figure, rows) {
  const button = figure.querySelector(".csv");
  button.hidden = !rows.length;
  button.onclick = () => {
    const columns = Object.keys(rows[0]);
    const lines = [columns, ...rows.map((row) => columns.map((name) => row[name]))];
    const text = lines.map((line) => `${line.map(csvCell).join(",")}\r\n`).join("");
    const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
    element("a", { href, download: `${figure.id}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };
}

// One drawing at a time, in the order asked for. A control that is drawn again keeps the focus.
let queue = Promise.resolve();
let waiting = 0;
function enqueue(work) {
  const main = document.querySelector("main");
  main.ariaBusy = ++waiting > 0;
  queue = queue
    .then(async () => {
      const focused = document.activeElement;
      await work();
      if (focused.id && !focused.isConnected) document.getElementById(focused.id)?.focus({ preventScroll: true });
    })
    .catch(console.error)
    .then(() => (main.ariaBusy = --waiting > 0));
}
