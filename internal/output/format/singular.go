package format

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// singularWords has reservedNameList() and, with primdec.lib loaded, names(Top).
//
//go:embed reserved/singular.txt
var singularWords string

const (
	// singularFieldBits is the length of Singular's greatest prime field.
	singularFieldBits = 31
	// singularExponent is the greatest exponent that every ring holds unasked.
	singularExponent = 1<<15 - 1
)

func singularLexicon(d document) lexicon {
	return lexicon{
		reserved:  singularWords + " R I L levels ambientRing" + d.ownNames(),
		first:     isLetter,
		next:      isWord,
		indexMark: "(",
		spell: func(n name) string {
			if n.indices == nil {
				return n.stem
			}
			return n.stem + "(" + strings.Join(n.indices, ")(") + ")"
		},
	}
}

// writeSingular declares I after any other ideal, since a reader takes the last.
func writeSingular(p *printer, d document) {
	c := commenter{p: p, open: "// "}
	c.preamble(d, singularLexicon(d))
	p.put("LIB \"primdec.lib\";\n")
	singularRing(c, d)
	declare := func(name string, polys []algebra.Poly) {
		if d.Domain.Rank == 0 {
			p.put("ideal ", name, " =\n  ")
			p.generators(polys, ",\n  ")
		} else {
			p.put("module ", name, " = ")
			singularMembers(p, polys)
		}
		p.put(";\n")
	}
	if d.Ideal != nil {
		c.say("J is the answer, and I the input.")
		declare("J", d.Ideal.Basis)
	}
	declare("I", d.Input)
	if d.body != nil {
		c.assign(d.body, syntax{"list(", ")", singularPoly, singularMembers}, "list L = ", ";\n")
	} else if d.Ideal == nil {
		singularLists(p, d)
	}
	c.pending(d, "list pending = list(", ");\n", singularIdeal)
	for _, warning := range d.warnings() {
		p.put("print(\"", warning, "\");\n")
	}
}

func singularRing(c commenter, d document) {
	p, domain := c.p, d.Domain
	characteristic := p.field.Characteristic()
	coefficients := characteristic.String()
	minpoly, relations := domain.Minpoly, domain.Relations
	switch modulus := domain.Modulus(); {
	case modulus != nil && modulus.BitLen() > 1:
		// In a qring by a constant, Singular keeps the terms of a product that have become zero.
		coefficients = "(integer, " + modulus.String() + ")"
		relations = slices.DeleteFunc(slices.Clone(relations), algebra.Poly.IsConstant)
	case domain.Integers:
		coefficients = "integer"
	case characteristic.BitLen() > singularFieldBits:
		c.overIntegers(domain, "Singular has no prime field beyond 2^31")
		coefficients = "(integer, " + coefficients + ")"
		minpoly, relations = algebra.Poly{}, allRelations(domain)
	case domain.Symbols > 0:
		coefficients = "(" + coefficients + ", " + strings.Join(p.names[p.variables:], ", ") + ")"
	}
	ring, order := "R", "dp"
	if len(relations) > 0 {
		ring = "ambientRing"
	}
	if domain.Local {
		order = "ds"
	}
	if d.exceedsDegree(singularExponent) {
		order = "(" + order + ", L(" + strconv.Itoa(algebra.MaxExponent) + "))"
	}
	p.put("ring ", ring, " = ", coefficients, ", (", strings.Join(p.names[:p.variables], ", "), "), ", order, ";\n")
	if !minpoly.IsZero() {
		p.put("minpoly = ")
		p.flat(minpoly)
		p.put(";\n")
	}
	if len(relations) > 0 {
		p.put("qring R = std(")
		singularIdeal(p, relations)
		p.put(");\n")
	}
}

// exceedsDegree reports whether some polynomial of d has a degree above the bound.
func (d document) exceedsDegree(bound int) bool {
	lists := [][]algebra.Poly{d.Input, allRelations(d.Domain)}
	if d.body != nil {
		value, _ := d.body.script()
		lists = append(lists, value.polys(nil))
	} else if d.Ideal != nil {
		lists = append(lists, d.Ideal.Basis)
	} else {
		for _, e := range append(d.shown(), d.pending()...) {
			lists = append(lists, e.Prime, e.ideal())
		}
	}
	return slices.ContainsFunc(lists, func(polys []algebra.Poly) bool {
		return slices.ContainsFunc(polys, func(f algebra.Poly) bool { return f.Degree() > bound })
	})
}

func singularPoly(p *printer, f algebra.Poly) {
	p.put("poly(")
	p.poly(f)
	p.put(")")
}

func singularIdeal(p *printer, polys []algebra.Poly) {
	p.put("ideal(")
	p.generators(polys, ", ")
	p.put(")")
}

// singularLists wraps each right side in list(), without which a list of one
// pair would become that pair.
func singularLists(p *printer, d document) {
	p.put("list L = list(")
	each(p, d.shown(), ",", func(e entry) {
		p.put("\n  ")
		if !e.hasPrimary {
			singularIdeal(p, e.Prime)
			return
		}
		p.put("list(")
		singularMembers(p, e.Primary)
		p.put(", ")
		singularIdeal(p, e.Prime)
		p.put(")")
	})
	p.put(");\n")
	if d.Result != nil && d.Result.Complete {
		p.put("list levels = list(")
		each(p, d.levels(), ", ", func(level []entry) {
			p.put("list(L[", strconv.Itoa(level[0].number), "..", strconv.Itoa(level[len(level)-1].number), "])")
		})
		p.put(");\n")
	}
}
