package format

import (
	"slices"
	"strconv"
	"strings"

	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// pointsBody is the body of a report.Points.
type pointsBody report.Points

func (r pointsBody) summary() string {
	if !r.Complete {
		return "INCOMPLETE: the run stopped before the points were known"
	}
	summary := count(len(r.Points), "real isolated point")
	if !r.RealOnly {
		onAxis := slices.DeleteFunc(slices.Clone(r.Points), func(p decomp.Point) bool { return !p.Real })
		summary = count(len(r.Points), "isolated point") + ", " + strconv.Itoa(len(onAxis)) + " real"
	}
	if r.Higher > 0 {
		summary += "; not listed: " + count(r.Higher, "component") + " of positive dimension"
	}
	return summary
}

func pointFacts(point decomp.Point) string {
	kind := "complex"
	if point.Real {
		kind = "real"
	}
	return kind + ", multiplicity " + point.Multiplicity.String() + ", prime " + strconv.Itoa(point.Prime)
}

// assignments prints the coordinates of a point, each between the given words.
func assignments(p *printer, point decomp.Point, before, after string) {
	for v, x := range point.Coordinates {
		p.put(before, p.names[v], " = ", x[0])
		if size, negative := strings.CutPrefix(x[1], "-"); negative {
			p.put(" - ", size, "i")
		} else if !point.Real {
			p.put(" + ", size, "i")
		}
		p.put(after)
	}
}

func (r pointsBody) text(p *printer) {
	if len(r.Points) > 0 {
		p.put("\n")
	}
	for i, point := range r.Points {
		lead := numbered(i, len(r.Points))
		p.put(lead, pointFacts(point), "\n")
		assignments(p, point, strings.Repeat(" ", len(lead)), "\n")
	}
}

func (r pointsBody) latex(p *printer) {
	for i, point := range r.Points {
		p.put("\n\\medskip\n", strconv.Itoa(i+1), ". ", pointFacts(point), "\n")
		assignments(p, point, "\n$", "$\n")
	}
}

func (r pointsBody) json(p *printer) {
	p.put(",\n  \"digits\": ", strconv.Itoa(r.Digits))
	if jsonFlag(p, "real_only", r.RealOnly); r.Complete {
		p.put(",\n  \"higher_components\": ", strconv.Itoa(r.Higher))
	}
	jsonLines(p, "points", r.Points, func(point decomp.Point) {
		p.put(`{"prime": `, strconv.Itoa(point.Prime), `, "real": `, strconv.FormatBool(point.Real),
			`, "multiplicity": `, point.Multiplicity.String(), `, "coordinates": [`)
		each(p, point.Coordinates, ", ", func(x [2]string) { jsonStrings(p, x[:]) })
		p.put("]}")
	})
}

func (r pointsBody) script() (value list, remark string) {
	for _, point := range r.Points {
		var coordinates list
		for _, x := range point.Coordinates {
			coordinates = append(coordinates, list{literal(`"` + x[0] + `"`), literal(`"` + x[1] + `"`)})
		}
		isReal := integer(0)
		if point.Real {
			isReal = 1
		}
		value = append(value, list{integer(point.Prime), isReal, literal(point.Multiplicity.String()), coordinates})
	}
	return value, "L has for each point its prime's number, 1 if it is real, its multiplicity, and the real and imaginary parts of its coordinates."
}
