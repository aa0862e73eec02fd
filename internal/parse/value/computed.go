package value

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// An Engine does the operations that need Groebner bases. It gives up by work.Fail.
type Engine interface {
	// Ideal returns the reduced basis for Std or Radical of a, or for Intersect,
	// Quotient or Saturate of a and b, or for Eliminate from a of the variables in b.
	Ideal(op tree.Op, domain algebra.Domain, a, b []algebra.Poly) []algebra.Poly
	// NormalForms reduces polynomials over a prime field by the relations of the domain.
	NormalForms(domain algebra.Domain, polys []algebra.Poly) []algebra.Poly
}

func (calc *Calculator) engine(at int) Engine {
	if calc.Engine == nil {
		token.Fail(at, "a computed ideal cannot be used here")
	}
	return calc.Engine
}

// computed has the engine apply an operation to ideals.
func (calc *Calculator) computed(at int, op tree.Op, operands ...Value) *Ideal {
	if len(operands) == 0 {
		token.Fail(at, "an intersection needs at least one ideal")
	}
	s := calc.homeOf(at, List(operands))
	switch {
	case op == tree.Saturate && len(operands) == 1:
		if len(s.own) != len(s.Variables()) || s.reordered {
			token.Fail(at, "in this ring a saturation needs its second argument")
		}
		operands = append(operands, calc.idealIn(at, s, calc.generators(at, s)))
	case op == tree.Eliminate:
		if is[*Ideal](operands[1]) && !is[*Ideal](operands[0]) {
			slices.Reverse(operands)
		}
		operands[1] = calc.idealIn(at, s, operands[1])
		monomials := operands[1].(*Ideal).generators
		if s.Integers || s.Local || len(s.Relations) > 0 || slices.Contains(s.Ring.Support(monomials)[len(s.Variables()):], true) ||
			slices.ContainsFunc(monomials, func(f algebra.Poly) bool { return f.Len() != 1 }) {
			token.Fail(at, "only variables of a polynomial ring over a field can be eliminated")
		}
	}
	ideals := make([][]algebra.Poly, len(operands), len(operands)+1)
	for i, v := range operands {
		if members, ok := v.(List); is[*Matrix](v) || ok && len(members) > 1 && !calc.Rules.ListSums {
			token.Fail(at, "expected an ideal, found %s", v.kind())
		}
		ideals[i] = calc.idealIn(at, s, v).generators
	}
	if op == tree.Radical || op == tree.Std {
		ideals = append(ideals, nil)
	}
	result := ideals[0]
	for _, b := range ideals[1:] {
		result = calc.engine(at).Ideal(op, s.Domain, result, b)
	}
	return &Ideal{ring: s, generators: result, at: at, likeness: basis}
}

// derivative differentiates a polynomial, or the generators of an ideal.
func (calc *Calculator) derivative(at int, v, by Value) Value {
	s := calc.homeOf(at, List{v, by})
	index := calc.indexOf(at, calc.lift(at, s, by))
	if slices.ContainsFunc(s.Relations, func(f algebra.Poly) bool { return !s.Integers || !f.IsConstant() }) || index >= len(s.Variables()) {
		token.Fail(at, "a derivative is supported by a variable of a polynomial ring only")
	}
	if id, ok := v.(*Ideal); ok {
		var derivatives List
		for _, f := range calc.entries(at, calc.settled(at, id)) {
			derivatives = append(derivatives, calc.derivative(at, f, by))
		}
		return calc.idealIn(at, s, derivatives)
	}
	f := calc.lift(at, s, v)
	calc.Spend(at, polyCost(f.num))
	f.num = f.num.Derivative(index)
	return f
}

// settled computes a basis where that leaves the system no choice but a factor.
func (calc *Calculator) settled(at int, id *Ideal) *Ideal {
	if (id.likeness == basis || id.likeness == reduced) && id.ring.IsPlain() {
		if id = calc.computed(at, tree.Std, id); len(id.generators) == 1 && id.generators[0].Monic().Equal(id.generators[0]) {
			id.likeness = listed
		}
	}
	if id.likeness != listed {
		token.Fail(at, "the derivatives of a computed ideal depend on which generators the system finds; write them out")
	}
	return id
}

// jacobian returns the derivatives of a polynomial, or else a row of them for each generator.
func (calc *Calculator) jacobian(at int, v Value, by List) Value {
	s := calc.homeOf(at, List{v, by})
	if by = calc.flatten(at, by); len(by) == 0 {
		if by = calc.generators(at, s); len(by) != len(s.Variables()) {
			token.Fail(at, "in this ring a Jacobian needs its variables named")
		}
	}
	switch m := v.(type) {
	case *Ideal:
		v = calc.settled(at, m)
	case *Matrix:
		if m.rows > 1 {
			token.Fail(at, "a Jacobian is supported for a matrix of one row only")
		}
		v = calc.idealOf(at, m)
	}
	var derivatives List
	rows := calc.entries(at, v)
	for _, f := range rows {
		for _, x := range by {
			derivatives = append(derivatives, calc.derivative(at, f, x))
		}
	}
	if isScalar(v) && calc.Rules.Typed {
		return calc.idealIn(at, s, derivatives)
	} else if isScalar(v) {
		return derivatives
	}
	return calc.newMatrix(at, s, len(rows), len(by), derivatives)
}
