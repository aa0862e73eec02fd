package format

import (
	"strings"

	"primdec/internal/algebra"
)

// writeText keeps each ideal on one line, so that it can be searched and pasted.
func writeText(p *printer, d document) {
	p.names = mapStrings(p.names, printable)
	p.put(d.summary(), "\nRing: ", ringName(d.Domain, p.names), "\n")
	for _, note := range d.notes() {
		p.put(note, "\n")
	}
	switch {
	case d.body != nil:
		d.body.text(p)
	case d.Result != nil:
		list := func(entries []entry) {
			for _, e := range entries {
				textEntry(p, e, numbered(e.number-1, len(d.Result.Components)+len(d.Result.Pending)))
			}
		}
		for _, level := range d.levels() {
			p.put("\n")
			if d.Result.Complete {
				p.put(heading(level), "\n")
			}
			list(level)
		}
		if pending := d.pending(); pending != nil {
			p.put("\n", pendingHeading, "\n")
			list(pending)
		}
	case d.Ideal != nil:
		if d.Ideal.Complete || len(d.Ideal.Basis) > 0 {
			p.put("\n  ")
			p.members(d.Ideal.Basis, ",\n  ")
			p.put("\n")
		}
	default:
		if e, ok := localEntry(*d.Local); ok {
			p.put("\n")
			textEntry(p, e, "  ")
		}
	}
}

func textEntry(p *printer, e entry, lead string) {
	indent := strings.Repeat(" ", len(lead))
	line := func(label string, write func([]algebra.Poly, string), polys []algebra.Poly) {
		p.put(lead, label, "(")
		write(polys, ", ")
		p.put(")\n")
		lead = indent
	}
	if e.isPrime() {
		line("prime and component ", p.generators, e.Prime)
	} else {
		line("prime ", p.generators, e.Prime)
	}
	p.put(indent, e.description(p.names), "\n")
	if e.hasPrimary && !e.isPrime() {
		line("component ", p.members, e.Primary)
	}
	if e.splits() {
		textAbsolute(p, *e.Absolute, indent+"absolute prime")
	}
}
