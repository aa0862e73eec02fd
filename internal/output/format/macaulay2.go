package format

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// macaulay2Words has the identifiers among the keys of dictionaryPath.
//
//go:embed reserved/macaulay2.txt
var macaulay2Words string

const (
	// macaulay2FieldBits bounds ZZ/p. Macaulay2 1.21 accepts p up to 2^64, but
	// silently cuts the coefficients of polynomials to 32 bits.
	macaulay2FieldBits = 32
	// macaulay2Run bounds a sum: the interpreter recurses once for each term,
	// and its stack overflows between 5,000 and 10,000.
	macaulay2Run = 1000
)

func macaulay2Lexicon(d document) lexicon {
	letter := func(r rune) bool {
		_, isGreek := greekName(r)
		return isLetter(r) || isGreek
	}
	return lexicon{
		reserved:       macaulay2Words + " R I L levels primes" + d.ownNames(),
		isVolatile:     isOutputLabel,
		first:          letter,
		next:           func(r rune) bool { return letter(r) || isDigit(r) || r == '\'' },
		indexMark:      "_",
		exclusiveStems: true,
		spell: func(n name) string {
			switch {
			case n.indices == nil:
				return n.stem
			case len(n.indices) == 1 && n.indices[0][0] != '-':
				return n.stem + "_" + n.indices[0]
			}
			return n.stem + "_(" + strings.Join(n.indices, ",") + ")"
		},
	}
}

// isOutputLabel reports whether a session gives the name the value of one of its lines.
func isOutputLabel(stem string) bool {
	number, ok := strings.CutPrefix(stem, "o")
	return ok && number != "" && number[0] != '0' && strings.TrimFunc(number, isDigit) == ""
}

// writeMacaulay2 declares I after any other ideal, since a reader takes the last.
func writeMacaulay2(p *printer, d document) {
	c := commenter{p: p, open: "-- "}
	c.preamble(d, macaulay2Lexicon(d))
	p.terms = runs{length: macaulay2Run, open: "(", between: ")+(", close: ")"}
	macaulay2Ring(c, d.Domain)
	declare := func(name string, polys []algebra.Poly) {
		p.put(name, " = ")
		macaulay2Members(p, polys, "\n  ", ",\n  ")
		p.put(";\n")
	}
	if d.Ideal != nil {
		c.say("J is the answer, and I the input.")
		declare("J", d.Ideal.Basis)
	}
	declare("I", d.Input)
	inline := func(p *printer, polys []algebra.Poly) { macaulay2Ideal(p, polys, "", ", ") }
	if d.body != nil {
		members := func(p *printer, polys []algebra.Poly) { macaulay2Members(p, polys, "", ", ") }
		c.assign(d.body, syntax{"{", "}", macaulay2Poly, members}, "L = ", ";\n")
	} else if d.Ideal == nil {
		macaulay2Lists(p, d)
	}
	c.pending(d, "pending = {", "};\n", inline)
	for _, warning := range d.warnings() {
		p.put("print \"", warning, "\";\n")
	}
}

func macaulay2Ring(c commenter, d algebra.Domain) {
	p := c.p
	characteristic := p.field.Characteristic()
	base, relations := "QQ", d.Relations
	if characteristic.Sign() > 0 {
		base = "ZZ/" + characteristic.String()
	}
	symbols := "[" + strings.Join(p.names[p.variables:], ", ") + "]"
	var modulus []string
	switch {
	case d.Integers:
		base = "ZZ"
	case characteristic.BitLen() > macaulay2FieldBits:
		c.overIntegers(d, "Macaulay2 has no reliable prime field beyond 2^32")
		base, relations = "ZZ", allRelations(d)
		modulus = []string{characteristic.String()}
	case !d.Minpoly.IsZero():
		base = "toField(" + base + symbols + "/(" + p.render(func(p *printer) { p.flat(d.Minpoly) }) + "))"
	case d.Symbols > 0:
		base = "(frac(" + base + symbols + "))"
	}
	p.put("R = ", base, "[", strings.Join(p.names[:p.variables], ", "), "]")
	if len(relations) > 0 {
		modulus = append(modulus, p.render(func(p *printer) { p.generators(relations, ", ") }))
	}
	if modulus != nil {
		p.put("/(", strings.Join(modulus, ", "), ")")
	}
	p.put(";\n")
}

// macaulay2Ideal moves the first generator into R if none has a variable, since
// the ideal would otherwise belong to the coefficients.
func macaulay2Ideal(p *printer, polys []algebra.Poly, indent, separator string) {
	if len(polys) == 0 {
		p.put("ideal(0_R)")
		return
	}
	p.put("ideal(", indent)
	if !slices.ContainsFunc(polys, p.hasVariable) {
		macaulay2Poly(p, polys[0])
		if polys = polys[1:]; len(polys) > 0 {
			p.put(separator)
		}
	}
	each(p, polys, separator, p.poly)
	p.put(")")
}

// macaulay2Poly writes f as an element of R.
func macaulay2Poly(p *printer, f algebra.Poly) {
	if p.hasVariable(f) {
		p.poly(f)
		return
	}
	text := p.render(func(p *printer) { p.poly(f) })
	if strings.TrimFunc(text, isDigit) != "" {
		text = "(" + text + ")"
	}
	p.put(text, "_R")
}

func (p *printer) hasVariable(f algebra.Poly) bool {
	for i := range f.Len() {
		if f.Exp(i)[:p.variables].Degree() > 0 {
			return true
		}
	}
	return false
}

func macaulay2Lists(p *printer, d document) {
	shown := d.shown()
	member := func(e entry) { p.put("L_", strconv.Itoa(e.number-1)) }
	p.put("L = {")
	each(p, shown, ",", func(e entry) {
		p.put("\n  ")
		if e.hasPrimary {
			macaulay2Members(p, e.Primary, "", ", ")
		} else {
			macaulay2Ideal(p, e.Prime, "", ", ")
		}
	})
	p.put("};\nprimes = {")
	each(p, shown, ",", func(e entry) {
		p.put("\n  ")
		if e.hasPrimary && !e.isPrime() {
			macaulay2Ideal(p, e.Prime, "", ", ")
		} else {
			member(e)
		}
	})
	p.put("};\n")
	if d.Result != nil && d.Result.Complete {
		p.put("levels = {")
		each(p, d.levels(), ",", func(level []entry) {
			p.put("\n  {")
			each(p, level, ", ", member)
			p.put("}")
		})
		p.put("};\n")
	}
}
