package format

import (
	"strconv"
	"strings"
)

// Graphviz does not wrap text, and refuses very long strings.
const (
	dotLabel   = 40
	dotTooltip = 1000
)

func writeDot(p *printer, d document) {
	g := newDiagram(d)
	caption := append([]string{d.title(), d.summary()}, d.notes()...)
	p.put("digraph primes {\n  label=", dotString(dotTooltip, caption...), ";\n  labelloc=t;\n",
		"  node [shape=box, style=rounded];\n  edge [arrowhead=none, color=gray50];\n")
	for r, row := range g.rows {
		id := "row" + strconv.Itoa(r+1)
		p.put("  {\n    rank=same;\n    ", id, " [shape=plaintext, label=", dotString(dotLabel, row.label), "];\n")
		for _, e := range row.entries {
			dotNode(p, e)
		}
		p.put("  }\n")
		if r > 0 {
			p.put("  row", strconv.Itoa(r), " -> ", id, " [style=invis];\n")
		}
	}
	for i, covers := range g.covers {
		for _, number := range covers {
			p.put("  p", strconv.Itoa(number), " -> p", strconv.Itoa(i+1), ";\n")
		}
	}
	p.put("}\n")
}

func dotNode(p *printer, e entry) {
	number := strconv.Itoa(e.number)
	prime := "(" + p.render(func(p *printer) { p.generators(e.Prime, ", ") }) + ")"
	label := []string{number + ": " + prime}
	if e.orbitSize > 0 {
		label = append(label, "orbit of size "+strconv.Itoa(e.orbitSize))
	}
	p.put("    p", number, " [label=", dotString(dotLabel, label...),
		", tooltip=", dotString(dotTooltip, prime, e.description(p.names)), "];\n")
}

// dotString quotes lines of at most limit characters. Graphviz reads entities
// in a string and may copy them into SVG, so & is escaped as well.
func dotString(limit int, lines ...string) string {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	lines = mapStrings(lines, func(line string) string { return escape.Replace(printable(clip(line, limit))) })
	return `"` + strings.Join(lines, `\n`) + `"`
}
