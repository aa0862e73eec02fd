package format

import (
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// decisionBody is the body of a report.Decision.
type decisionBody struct{ *report.Decision }

func (r decisionBody) summary() string {
	switch {
	case !r.Complete:
		return "INCOMPLETE: the run stopped before it knew whether the ideal is " + string(r.Property)
	case r.Holds:
		return "Yes: the ideal is " + string(r.Property)
	}
	return "No: the ideal is not " + string(r.Property)
}

// reason says what the witness shows, calling its polynomials f and g.
func (r decisionBody) reason() string {
	switch f := r.Witness[0]; {
	case f.IsConstant() && f.Coef(0).IsOne():
		return "The ideal contains f, so it is the whole ring."
	case r.Property == decomp.Radical:
		return "The ideal contains a power of f, but not f."
	case r.Property == decomp.Prime && len(r.Witness) == 2:
		return "The ideal contains the product of f and g, but neither of them."
	case r.Property == decomp.Prime:
		return "Modulo the ideal, f is a zero divisor and not zero."
	case len(r.Witness) == 2:
		return "The ideal contains the product of f and g, but not g, and no power of f."
	}
	return "Modulo the ideal, f is a zero divisor and not nilpotent."
}

func (r decisionBody) witness(p *printer, before, after string) {
	if len(r.Witness) > 0 {
		p.put("\n", r.reason(), "\n")
	}
	for i, f := range r.Witness {
		p.put(before, "fg"[i:i+1], " = ")
		p.poly(f)
		p.put(after)
	}
}

func (r decisionBody) text(p *printer) { r.witness(p, "  ", "\n") }

func (r decisionBody) latex(p *printer) { r.witness(p, "\n$", "$\n") }

func (r decisionBody) json(p *printer) {
	if !r.Complete {
		return
	}
	if jsonFlag(p, "answer", r.Holds); !r.Holds {
		p.put(",\n  \"witness\": ")
		jsonPolys(p, r.Witness)
	}
}

func (r decisionBody) script() (value list, remark string) {
	if r.Complete {
		value = list{integer(r.Count())}
	}
	for _, f := range r.Witness {
		value = append(value, polynomial{f})
	}
	if len(r.Witness) > 0 {
		return value, "L has 0 for no, and then the witness. " + r.reason()
	}
	return value, "L has 1 for yes."
}
