package format

import (
	"strconv"

	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// partsBody is the body of a report.Parts.
type partsBody struct{ *report.Parts }

func (r partsBody) summary() string {
	switch {
	case !r.Complete:
		return "INCOMPLETE: the run stopped before the parts were known"
	case len(r.List) == 0:
		return "The unit ideal has no parts"
	case r.Hull:
		return "The equidimensional hull"
	}
	return count(len(r.List), "equidimensional part")
}

func (r partsBody) captioned() (items captionedIdeals) {
	for _, part := range r.List {
		items = append(items, captionedIdeal{caption: "dimension " + strconv.Itoa(part.Dimension), ideal: part.Ideal})
	}
	return items
}

func (r partsBody) text(p *printer) { r.captioned().text(p) }

func (r partsBody) latex(p *printer) { r.captioned().latex(p) }

func (r partsBody) json(p *printer) {
	if r.Hull {
		jsonFlag(p, "hull", true)
	}
	jsonLines(p, "parts", r.List, func(part decomp.Part) {
		p.put(`{"dimension": `, strconv.Itoa(part.Dimension), `, "ideal": `)
		jsonMembers(p, part.Ideal, false)
		p.put("}")
	})
}

func (r partsBody) script() (value list, remark string) {
	for _, part := range r.List {
		value = append(value, list{integer(part.Dimension), generated(part.Ideal)})
	}
	return value, "L has for each part its dimension and its ideal."
}
