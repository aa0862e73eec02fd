"use strict";

const MARGIN = 64; // holds the label of a row
const GAP = 4;
const GLYPH = 0.61; // the width of a monospaced character, in ems

const idealText = (generators) => `(${generators.join(", ") || "0"})`;

// Orders each row by the mean position of its nodes' neighbours, sweeping down
// and up, which removes most crossings.
function untangle(rows) {
  const spread = (row) => row.nodes.forEach((node, i) => { node.place = (i + 0.5) / row.nodes.length; });
  const sweep = (order, side) => {
    for (const row of order) {
      for (const node of row.nodes.filter((n) => n[side].length)) {
        node.place = node[side].reduce((sum, other) => sum + other.place, 0) / node[side].length;
      }
      row.nodes.sort((a, b) => a.place - b.place);
      spread(row);
    }
  };
  rows.forEach(spread);
  for (let pass = 0; pass < 4; pass++) {
    sweep([...rows].reverse(), "above");
    sweep(rows, "below");
  }
}

// Gives each row its band and each node its box. Nodes show their primes if
// every row then fits the width; otherwise they show numbers, and a row that is
// still too long continues on further lines.
function arrange(rows, width, height) {
  const room = width - MARGIN - 2 * GAP;
  const boxWidth = (text, size) => text.length * size * GLYPH + size * 0.7;
  const spelt = rows.every((row) => row.nodes.every(
    (node) => (boxWidth(idealText(node.prime), 13) + GAP) * row.nodes.length <= room));
  const total = rows.reduce((sum, row) => sum + row.nodes.length, 0);
  const size = spelt || total < 100 ? 13 : 10;
  const boxHeight = spelt ? 28 : size + 7;
  const numberWidth = boxWidth(String(Math.max(total, 10)), size);
  const perLine = spelt ? total : Math.max(2, Math.floor(room / (numberWidth + GAP)));
  const linesOf = (row) => (row.nodes.length <= perLine ? 1 : Math.ceil((row.nodes.length - 1) / (perLine - 1)));
  const filled = rows.reduce((sum, row) => sum + linesOf(row) * (boxHeight + GAP) + GAP, 0);
  const between = Math.min(90, Math.max(30, (height - filled - 4 * GAP) / Math.max(1, rows.length - 1)));
  let top = 2 * GAP;
  for (const row of rows) {
    const lines = linesOf(row);
    // Nodes take the lines in turn, which keeps the order that untangle chose
    // and gives each its own place for edges to end at.
    const step = room / (row.nodes.length + lines - 1);
    row.top = top;
    row.height = lines * (boxHeight + GAP) + GAP;
    row.nodes.forEach((node, i) => {
      node.text = spelt ? idealText(node.prime) : String(node.number);
      node.width = spelt ? boxWidth(node.text, size) : numberWidth;
      node.height = boxHeight;
      node.x = MARGIN + step * (i + lines / 2);
      node.y = top + (i % lines) * (boxHeight + GAP) + GAP + boxHeight / 2;
    });
    top += row.height + between;
  }
  return { size, height: Math.max(0, top - between) + GAP };
}

