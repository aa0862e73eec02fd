package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// isPartition reports whether candidates that are shaped like reduced bases are those of proper, comaximal ideals with the points' as their intersection.
//
// Bases with good images are comaximal if those are, and the element shows that by coprime minimal polynomials.
func (p points) isPartition(m *work.Meter, element algebra.Poly, parts []part) bool {
	total, vars := 0, p.ideal.Support()
	for _, part := range parts {
		if part.cut.IsUnit() || part.cut.Dimension(m) != p.ideal.Dimension(m) || !p.isBasisAbove(m, part.cut) {
			return false
		}
		total += p.length(m, part.cut)
	}
	if total != len(p.Standard) {
		return false
	}
	k := lift.Witnesses.Field(0)
	all := univariate(k, []algebra.Coef{algebra.One})
	for _, part := range parts {
		image, ok := part.cut.Image(k)
		if !ok {
			return false
		}
		minimal := MinimalPolynomial(m, image, vars, ideal.Images(image.Ring(), []algebra.Poly{element.Normalized()})[0]).In(all.Ring())
		if !factor.GCD(m, all, minimal).IsConstant() {
			return false
		}
		all = product(m, []algebra.Poly{all, minimal})
	}
	return true
}

// length returns that of a candidate of the dimension of the points.
func (p points) length(m *work.Meter, candidate *ideal.Ideal) int {
	length, _ := candidate.Degree(m, p.ideal.Dimension(m)).Int64()
	return int(length)
}

// isBasisAbove reports whether such a candidate is the basis of an ideal that contains the points'.
func (p points) isBasisAbove(m *work.Meter, candidate *ideal.Ideal) bool {
	if lost := len(p.Standard) - p.length(m, candidate); 2*lost <= len(candidate.Basis()) {
		return p.spansAtMost(m, candidate.Basis(), lost)
	}
	return candidate.IsBasisAbove(m, p.ideal.Given())
}

// spansAtMost reports whether the polynomials generate an ideal of the algebra of
// at most the given dimension. If their leading monomials leave only that many
// fewer standard, they are then a basis of their sum with the ideal of the points.
func (p points) spansAtMost(m *work.Meter, polys []algebra.Poly, dimension int) bool {
	var echelon []algebra.Poly
	for waiting := p.ideal.Remainders(m, polys); len(waiting) > 0; waiting = waiting[1:] {
		f := reduceLead(m, waiting[0], echelon)
		if f.IsZero() {
			continue
		}
		echelon = append(echelon, f.Normalized())
		if len(echelon) > dimension {
			return false
		}
		var multiples []algebra.Poly
		for _, v := range p.ideal.Support().List() {
			multiples = append(multiples, echelon[len(echelon)-1].Mul(f.Ring().Var(v)))
		}
		waiting = append(waiting, p.ideal.Remainders(m, multiples)...)
	}
	return true
}

// reduceLead subtracts constant multiples of the rows from a multiple of f, until none has its leading monomial.
func reduceLead(m *work.Meter, f algebra.Poly, rows []algebra.Poly) algebra.Poly {
	for !f.IsZero() {
		i := slices.IndexFunc(rows, func(row algebra.Poly) bool { return slices.Equal(row.Exp(0), f.Exp(0)) })
		if i < 0 {
			break
		}
		m.Tick((f.Len() + rows[i].Len()) * (10 + (f.Bits()+rows[i].Bits())/64))
		common := algebra.GCD(f.Coef(0), rows[i].Coef(0))
		f = f.Scale(algebra.QuoExact(rows[i].Coef(0), common)).Sub(rows[i].Scale(algebra.QuoExact(f.Coef(0), common)))
	}
	return f
}
