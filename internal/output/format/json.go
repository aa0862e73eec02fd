package format

import (
	"encoding/json"
	"strconv"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/output/report"
)

// writeJSON writes by hand what stored.Read decodes: encoding/json would hold the
// whole result in memory, and cannot put one component on each line.
func writeJSON(p *printer, d document) {
	p.names = mapStrings(p.names, jsonEscape)
	p.put("{\n  \"format\": ", strconv.Itoa(report.JSONVersion), ",\n  \"command\": \"", jsonEscape(d.Command), "\",\n")
	jsonRing(p, d.Domain)
	if len(d.NonZero) > 0 {
		p.put(",\n  \"nonzero\": ")
		jsonPolys(p, d.NonZero)
	}
	if d.MaxCodimension != nil {
		p.put(",\n  \"max_codimension\": ", strconv.Itoa(*d.MaxCodimension))
	}
	if d.Unproved {
		jsonFlag(p, "proved", false)
	}
	jsonFlag(p, "complete", d.IsComplete())
	switch {
	case d.body != nil:
		d.body.json(p)
	case d.Result != nil:
		jsonSymmetry(p, d.Symmetry)
		jsonResult(p, d)
	case d.Ideal != nil:
		if name := d.Ideal.Order.Name; name != "" {
			p.put(",\n  \"order\": \"", jsonEscape(name), `"`)
		}
		if d.Ideal.Length != nil {
			p.put(",\n  \"length\": ", d.Ideal.Length.String())
		}
		if d.Ideal.Power > 0 {
			p.put(",\n  \"power\": ", strconv.Itoa(d.Ideal.Power))
		}
		p.put(",\n  \"ideal\": ")
		jsonMembers(p, d.Ideal.Basis, false)
	default:
		jsonLocal(p, *d.Local)
	}
	p.put("\n}\n")
}

// jsonEscape returns s as it stands between quotation marks, where it is also
// safe inside an HTML script element.
func jsonEscape(s string) string {
	quoted, _ := json.Marshal(s) // every string has an encoding
	return string(quoted[1 : len(quoted)-1])
}

// jsonStrings prints a list of strings that are already escaped.
func jsonStrings(p *printer, items []string) {
	if len(items) == 0 {
		p.put("[]")
		return
	}
	p.put(`["`, strings.Join(items, `", "`), `"]`)
}

func jsonPolys(p *printer, polys []algebra.Poly) {
	p.put("[")
	each(p, polys, ", ", func(f algebra.Poly) {
		p.put(`"`)
		p.poly(f)
		p.put(`"`)
	})
	p.put("]")
}

func jsonRing(p *printer, d algebra.Domain) {
	p.put(`  "ring": {"characteristic": `, p.field.Characteristic().String(), `, "variables": `)
	jsonStrings(p, p.names[:p.variables])
	if !d.Minpoly.IsZero() {
		p.put(`, "generator": "`, p.names[p.variables], `", "minpoly": "`)
		p.flat(d.Minpoly)
		p.put(`"`)
	} else if d.Symbols > 0 {
		p.put(`, "parameters": `)
		jsonStrings(p, p.names[p.variables:])
	}
	if len(d.Relations) > 0 {
		p.put(`, "relations": `)
		jsonPolys(p, d.Relations)
	}
	if d.Integers {
		p.put(`, "integers": true`)
	}
	if n := d.Modulus(); n != nil {
		p.put(`, "modulus": `, n.String())
	}
	if d.Local {
		p.put(`, "local": true`)
	}
	if d.Rank > 0 {
		p.put(`, "rank": `, strconv.Itoa(d.Rank))
	}
	p.put("}")
}

func jsonSymmetry(p *printer, s *report.Symmetry) {
	if s == nil {
		return
	}
	p.put(",\n  \"group\": {\"generators\": ")
	jsonStrings(p, mapStrings(s.Generators, jsonEscape))
	if s.Order != nil {
		p.put(`, "order": `, s.Order.String())
	}
	p.put(`, "found": `, strconv.FormatBool(s.Found), `, "representatives": `, strconv.FormatBool(s.Representatives), "}")
}

func jsonResult(p *printer, d document) {
	if !d.Result.Complete {
		jsonEntries(p, "components", d.shown())
		jsonEntries(p, "pending", d.pending())
		p.put(",\n  \"minimal_complete\": ", strconv.FormatBool(d.Result.MinimalComplete))
		return
	}
	jsonLines(p, "levels", d.levels(), func(level []entry) {
		p.put("[")
		each(p, level, ",\n     ", func(e entry) { jsonEntry(p, e) })
		p.put("]")
	})
}

func jsonEntries(p *printer, key string, entries []entry) {
	jsonLines(p, key, entries, func(e entry) { jsonEntry(p, e) })
}

// jsonFlag prints a key of the document whose value is true or false.
func jsonFlag(p *printer, key string, value bool) {
	p.put(",\n  \"", key, "\": ", strconv.FormatBool(value))
}

// jsonLines prints a key whose value is a list, each item on a new line.
func jsonLines[T any](p *printer, key string, items []T, write func(T)) {
	p.put(",\n  \"", key, "\": [")
	each(p, items, ",", func(item T) {
		p.put("\n    ")
		write(item)
	})
	if len(items) > 0 {
		p.put("\n  ")
	}
	p.put("]")
}

func jsonLocal(p *printer, l report.Local) {
	if l.Status != "" {
		p.put(",\n  \"status\": \"", jsonEscape(string(l.Status)), `"`)
	}
	if e, ok := localEntry(l); ok {
		p.put(",\n  \"component\": ")
		jsonEntry(p, e)
	} else if l.Status != "" {
		p.put(",\n  \"prime\": ")
		jsonPolys(p, l.Prime)
	}
	if v := l.Candidate; v != nil {
		p.put(",\n  \"candidate\": {\"valid\": ", strconv.FormatBool(v.Valid))
		if v.Reason != "" {
			p.put(`, "reason": "`, jsonEscape(v.Reason), `"`)
		}
		p.put(`, "ideal": `)
		jsonPolys(p, v.Ideal)
		p.put("}")
	}
}

func jsonEntry(p *printer, e entry) {
	p.put("{")
	if e.hasPrimary {
		p.put(`"primary": `)
		jsonMembers(p, e.Primary, false)
		p.put(", ")
	}
	p.put(`"prime": `)
	jsonPolys(p, e.Prime)
	p.put(`, "dimension": `, strconv.Itoa(e.Dimension))
	if e.Degree != nil {
		p.put(`, "degree": `, e.Degree.String())
	}
	// An empty set beside a positive dimension was not computed, or lies over Z.
	if len(e.Independent) > 0 || e.Dimension == 0 {
		p.put(`, "independent": `)
		jsonStrings(p, e.independent(p.names))
	}
	if e.Multiplicity != nil {
		p.put(`, "multiplicity": `, e.Multiplicity.String())
	}
	if e.Absolute != nil {
		jsonAbsolute(p, *e.Absolute)
	}
	if e.Orbit > 0 {
		p.put(`, "orbit": `, strconv.Itoa(e.Orbit))
	}
	if e.orbitSize > 0 {
		p.put(`, "orbit_size": `, strconv.Itoa(e.orbitSize))
	}
	p.put("}")
}
