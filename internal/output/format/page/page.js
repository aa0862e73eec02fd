const rows = JSON.parse(document.getElementById("rows").textContent);
const svg = document.getElementById("diagram");
const detail = document.getElementById("detail");
const nodes = rows.flatMap((row) => row.nodes);

for (const node of nodes) {
  node.below = node.covers.map((number) => nodes[number - 1]);
  node.above = [];
}
for (const node of nodes) node.below.forEach((other) => other.above.push(node));
for (const row of rows) row.nodes.forEach((node) => { node.row = row; });

// Content only ever enters the page as a text node.
function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

function reach(start, side) {
  const found = new Set(start[side]);
  for (const node of found) node[side].forEach((other) => found.add(other));
  return [...found].sort((a, b) => a.number - b.number);
}

function edge(small, large) {
  const from = small.y + small.height / 2, to = large.y - large.height / 2, middle = (from + to) / 2;
  return `M${small.x} ${from}C${small.x} ${middle} ${large.x} ${middle} ${large.x} ${to}`;
}

const edgesBelow = (list) => list.flatMap((node) => node.below.map((other) => edge(other, node))).join("");
const edgesAbove = (list) => list.flatMap((node) => node.above.map((other) => edge(node, other))).join("");

function draw() {
  const { clientWidth: width, clientHeight } = svg.parentElement;
  const { size, height } = arrange(rows, width, clientHeight);
  svg.replaceChildren();
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  for (const row of rows) {
    add(svg, "rect", { class: "band", y: row.top, width, height: row.height });
    add(svg, "text", { class: "row", x: 10, y: row.top + row.height / 2 }, row.label);
  }
  // The more edges there are, the fainter each must be for the nodes to stand out.
  const edges = nodes.reduce((sum, node) => sum + node.below.length, 0);
  add(svg, "path", { class: "all", d: edgesBelow(nodes), "stroke-opacity": Math.min(1, 10 / Math.sqrt(edges + 1)) });
  add(svg, "path", { class: "below" });
  add(svg, "path", { class: "above" });
  for (const node of nodes) {
    const link = node.element = add(svg, "a", { href: `#${node.number}` });
    add(link, "title", {}, `${node.number}: ${idealText(node.prime).slice(0, 300)}`);
    add(link, "rect", { x: node.x - node.width / 2, y: node.y - node.height / 2, width: node.width, height: node.height, rx: 4 });
    add(link, "text", { x: node.x, y: node.y, "font-size": size }, node.text);
  }
  select();
}

// The selection lives in the address, so that it can be linked to and gone back from.
function select() {
  const chosen = nodes[Number(location.hash.slice(1)) - 1];
  const below = chosen ? reach(chosen, "below") : [], above = chosen ? reach(chosen, "above") : [];
  svg.classList.toggle("selected", Boolean(chosen));
  for (const node of nodes) node.element.setAttribute("class", node === chosen ? "node chosen" : "node");
  below.forEach((node) => node.element.classList.add("below"));
  above.forEach((node) => node.element.classList.add("above"));
  svg.querySelector("path.below").setAttribute("d", chosen ? edgesBelow([chosen, ...below]) : "");
  svg.querySelector("path.above").setAttribute("d", chosen ? edgesAbove([chosen, ...above]) : "");
  detail.replaceChildren();
  if (chosen) {
    describe(chosen, below, above);
  } else if (nodes.length) {
    add(detail, "p", {}, "A line joins a prime to a larger one further down the page, with no other between them.");
    add(detail, "p", {}, "Click a prime to see its details, and to light up the primes that it contains and those that contain it.");
  }
}

function describe(node, below, above) {
  const ideal = (heading, generators) => {
    add(detail, "h3", {}, heading);
    add(detail, "code", {}, idealText(generators));
  };
  const links = (verb, side, list) => {
    if (!list.length) return;
    add(detail, "h3", { class: side }, `${verb} ${list.length} ${list.length === 1 ? "prime" : "primes"}`);
    const line = add(detail, "p", { class: side });
    for (const other of list) {
      add(line, "a", { href: `#${other.number}`, title: idealText(other.prime).slice(0, 300) }, other.number);
      line.append(" ");
    }
  };
  add(detail, "h2", {}, `Prime ${node.number}, ${node.row.label}`);
  add(detail, "p", {}, node.facts);
  ideal(node.isPrime ? "Prime and component" : "Prime", node.prime);
  if (node.primary) ideal("Component", node.primary);
  links("Contains", "below", below);
  links("Lies in", "above", above);
}

function deselect() {
  if (location.hash) location.hash = "0";
}

untangle(rows);
draw();
addEventListener("resize", draw);
addEventListener("hashchange", select);
addEventListener("keydown", (event) => { if (event.key === "Escape") deselect(); });
svg.addEventListener("click", (event) => { if (!event.target.closest("a")) deselect(); });
