package format

import (
	"strconv"

	"primdec/internal/algebra/factor"
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// factorsBody is the body of a report.Factors.
type factorsBody struct{ *report.Factors }

func (r factorsBody) summary() string {
	if !r.Complete {
		return "INCOMPLETE: " + count(len(r.List), "polynomial") + " factored before the run stopped"
	}
	return count(r.Count(), "irreducible factor") + " of " + count(len(r.List), "polynomial")
}

func (r factorsBody) text(p *printer) {
	if len(r.List) > 0 {
		p.put("\n")
	}
	for _, f := range r.List {
		p.put("  ")
		p.product(f, " * ")
		p.put("\n")
		for i, a := range f.Absolute {
			if p.put("     factor ", strconv.Itoa(i+1), ": "); a.Count == 1 {
				p.put("absolutely irreducible\n")
			} else {
				textAbsolute(p, a, strconv.Itoa(a.Count)+" conjugates of")
			}
		}
	}
}

func (r factorsBody) latex(p *printer) {
	for i, f := range r.List {
		p.put("\n\\medskip\n$f_{", strconv.Itoa(i+1), "} = ")
		p.product(f, " \\cdot\n")
		p.put("$\n")
		for j, a := range f.Absolute {
			if p.put("\nFactor ", strconv.Itoa(j+1)); a.Count == 1 {
				p.put(" is absolutely irreducible.\n")
			} else {
				p.put(" has ", strconv.Itoa(a.Count), " conjugate factors:\n")
				latexAbsolute(p, a, `\bar P`)
			}
		}
	}
}

// product prints f so that it reads back as the polynomial.
func (p *printer) product(f decomp.Factorization, times string) {
	if len(f.Powers) == 0 || !f.Unit.IsConstant() || !f.Unit.Coef(0).IsOne() {
		if p.poly(f.Unit); len(f.Powers) > 0 {
			p.put(times)
		}
	}
	each(p, f.Powers, times, func(power factor.Power) {
		if _, bare := power.Base.AsVar(); bare || power.Base.IsConstant() {
			p.poly(power.Base)
		} else {
			p.put("(")
			p.poly(power.Base)
			p.put(")")
		}
		if power.Exponent > 1 {
			p.put(p.raise, strconv.Itoa(power.Exponent), p.lower)
		}
	})
}

func (r factorsBody) json(p *printer) {
	jsonLines(p, "factors", r.List, func(f decomp.Factorization) {
		p.put(`{"unit": "`)
		p.poly(f.Unit)
		p.put(`", "powers": [`)
		for i, power := range f.Powers {
			if i > 0 {
				p.put(", ")
			}
			p.put(`{"base": "`)
			p.poly(power.Base)
			p.put(`", "exponent": `, strconv.Itoa(power.Exponent))
			if f.Absolute != nil {
				jsonAbsolute(p, f.Absolute[i])
			}
			p.put("}")
		}
		p.put("]}")
	})
}

func (r factorsBody) script() (value list, remark string) {
	for _, f := range r.List {
		pairs := list{list{polynomial{f.Unit}, integer(1)}}
		for _, power := range f.Powers {
			pairs = append(pairs, list{polynomial{power.Base}, integer(power.Exponent)})
		}
		value = append(value, pairs)
	}
	return value, "L has for each generator its factors with their exponents, the unit first."
}
