package format

import (
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// cellsBody is the body of a report.Cells.
type cellsBody struct{ *report.Cells }

func (r cellsBody) summary() string {
	if !r.Complete {
		return "INCOMPLETE: the run stopped before the cells were known"
	}
	return count(len(r.List), "cell")
}

func (r cellsBody) captioned() (items captionedIdeals) {
	for _, c := range r.List {
		items = append(items, captionedIdeal{"regular", append([]int{}, c.Regular...), c.Ideal})
	}
	return items
}

func (r cellsBody) text(p *printer) { r.captioned().text(p) }

func (r cellsBody) latex(p *printer) { r.captioned().latex(p) }

func (r cellsBody) json(p *printer) {
	jsonLines(p, "cells", r.List, func(c decomp.Cell) {
		p.put(`{"regular": `)
		jsonStrings(p, p.namesOf(c.Regular))
		p.put(`, "ideal": `)
		jsonPolys(p, c.Ideal)
		p.put("}")
	})
}

func (r cellsBody) script() (value list, remark string) {
	for _, c := range r.List {
		var regular list
		for _, v := range c.Regular {
			regular = append(regular, variable(v))
		}
		value = append(value, list{regular, generated(c.Ideal)})
	}
	return value, "L has for each cell its regular variables and its ideal."
}
