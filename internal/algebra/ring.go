package algebra

import (
	"slices"
	"strconv"
)

// A Ring is a polynomial ring over a field. Variables are known by their
// positions; the first is the greatest.
type Ring struct {
	Field Field
	Names []string
}

// NewRing returns the ring with the given variables.
func NewRing(k Field, names ...string) *Ring {
	return &Ring{Field: k, Names: slices.Clone(names)}
}

// N returns the number of variables.
func (r *Ring) N() int { return len(r.Names) }

// Extend returns r with extra variables after its own; Poly.In moves
// polynomials between the two.
func (r *Ring) Extend(extra int) *Ring {
	s := NewRing(r.Field, r.Names...)
	for range extra {
		s.Names = append(s.Names, "@"+strconv.Itoa(len(s.Names)))
	}
	return s
}

// Over returns the ring with the variables of r over k.
func (r *Ring) Over(k Field) *Ring { return &Ring{Field: k, Names: r.Names} }

// Zero returns the polynomial 0.
func (r *Ring) Zero() Poly { return Poly{ring: r} }

// One returns the polynomial 1.
func (r *Ring) One() Poly { return r.Constant(One) }

// Int returns the constant polynomial n.
func (r *Ring) Int(n int64) Poly { return r.Constant(r.Field.Int(n)) }

// Constant returns c, an element of the ring's field, as a polynomial.
func (r *Ring) Constant(c Coef) Poly { return r.Term(c, make(Exponents, r.N())) }

// Var returns the variable at position v.
func (r *Ring) Var(v int) Poly { return r.VarPower(v, 1) }

// VarPower returns the variable at position v to the power n.
func (r *Ring) VarPower(v, n int) Poly {
	e := make(Exponents, r.N())
	e[v] = checkedExponent(int64(n))
	return Poly{ring: r, coefs: []Coef{One}, exps: e}
}

// Term returns c times the monomial e.
func (r *Ring) Term(c Coef, e Exponents) Poly {
	if c.IsZero() {
		return r.Zero()
	}
	return Poly{ring: r, coefs: []Coef{c}, exps: slices.Clone(e)}
}

// A VarSet is a set of variables of a ring, with one entry for each. The nil
// set is empty.
type VarSet []bool

// Set returns the set of the given variables.
func (r *Ring) Set(vars ...int) VarSet {
	s := make(VarSet, r.N())
	for _, v := range vars {
		s[v] = true
	}
	return s
}

// Support returns the variables that occur in any of the polynomials.
func (r *Ring) Support(lists ...[]Poly) VarSet {
	seen := make(Exponents, r.N())
	for _, list := range lists {
		for _, f := range list {
			f.Mark(seen)
		}
	}
	return seen.Support()
}

// Has reports whether v is in s.
func (s VarSet) Has(v int) bool { return v < len(s) && s[v] }

// List returns the members of s in ascending order.
func (s VarSet) List() []int {
	var vars []int
	for v, in := range s {
		if in {
			if vars == nil {
				vars = make([]int, 0, len(s)-v)
			}
			vars = append(vars, v)
		}
	}
	return vars
}

// Complement returns the variables that are not in s.
func (s VarSet) Complement() VarSet {
	t := make(VarSet, len(s))
	for v, in := range s {
		t[v] = !in
	}
	return t
}

// With returns s with v added.
func (s VarSet) With(v int) VarSet {
	t := slices.Clone(s)
	t[v] = true
	return t
}

// Without returns s with v taken out.
func (s VarSet) Without(v int) VarSet {
	t := slices.Clone(s)
	t[v] = false
	return t
}

// Meets reports whether s and t have a variable in common.
func (s VarSet) Meets(t VarSet) bool {
	for v, in := range s {
		if in && t.Has(v) {
			return true
		}
	}
	return false
}
