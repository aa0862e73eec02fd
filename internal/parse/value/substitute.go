package value

import (
	"maps"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
)

// A replacement gives the image of the variable with an index.
type replacement struct {
	index int
	image Element
}

// substitute replaces variables, all at once, in a polynomial or in the members of v.
func (calc *Calculator) substitute(at int, v, variables, images Value) Value {
	s := calc.homeOf(at, List{v, variables, images})
	if slices.ContainsFunc(s.Relations, func(f algebra.Poly) bool { return !s.Integers || !f.IsConstant() }) {
		token.Fail(at, "a substitution is not supported in a quotient ring, where it depends on how the system reduces the polynomials")
	}
	return calc.replaced(at, s, v, calc.replacements(at, s, calc.flatten(at, variables), calc.flatten(at, images)))
}

// replacements pairs variables of s, or their names, with their images.
func (calc *Calculator) replacements(at int, s *Ring, variables, images List) (all []replacement) {
	if len(variables) != len(images) {
		token.Fail(at, "%d variables are given %d values", len(variables), len(images))
	}
	replaced := make([]bool, s.Ring.N())
	for i, variable := range variables {
		if name, ok := variable.(Text); ok {
			x, found := s.Find(string(name))
			if !found {
				token.Fail(at, "the ring has no variable %s", name)
			}
			variable = calc.plain(at, x)
		}
		index := calc.indexOf(at, calc.lift(at, s, variable))
		if replaced[index] {
			token.Fail(at, "%s is given two values", s.Ring.Names[index])
		} else if index >= len(s.Variables()) && !s.Minpoly.IsZero() {
			token.Fail(at, "the generator %s of the field cannot be replaced", s.Ring.Names[index])
		}
		replaced[index], all = true, append(all, replacement{index, calc.lift(at, s, images[i])})
	}
	if calc.Rules.Symbolic {
		for _, r := range all {
			if slices.ContainsFunc(r.image.num.Support().List(), func(v int) bool { return replaced[v] && v != r.index }) {
				token.Fail(at, "SymPy makes these substitutions one by one, in an order of its own; give a list of pairs")
			}
		}
	}
	return all
}

func (calc *Calculator) replaced(at int, s *Ring, v Value, by []replacement) Value {
	ofParameter := slices.ContainsFunc(by, func(r replacement) bool { return r.index >= len(s.Variables()) })
	switch v := v.(type) {
	case List:
		images := calc.flatten(at, v)
		for i, member := range images {
			images[i] = calc.replaced(at, s, member, by)
		}
		return images
	case *Matrix:
		var entries List
		for _, f := range v.entries {
			entries = append(entries, calc.replaced(at, s, f, by))
		}
		return calc.newMatrix(at, s, v.rows, v.columns, entries)
	case *Ideal:
		// Otherwise the map is a homomorphism, and any generators will do.
		if (ofParameter || s.Local) && v.likeness > shuffled {
			token.Fail(at, "under this substitution the image depends on which generators the system holds; write them out, without denominators")
		}
		var images List
		for _, f := range v.generators {
			images = append(images, calc.replaced(at, s, Element{ring: v.ring, num: f}, by))
		}
		id := calc.idealIn(at, s, images).atMost(v.likeness.among(2))
		id.spread = v.spread
		return id
	}
	f := calc.lift(at, s, v)
	if ofParameter && !f.den.IsZero() {
		token.Fail(at, "a parameter cannot be replaced in a polynomial with denominators")
	}
	image := calc.composed(at, s, f.num, by)
	image.den = calc.denominator(at, image.den, f.den)
	return image
}

// composed expands f by the powers of the first variable to be replaced. Their
// coefficients are free of it, so no image is ever substituted into.
func (calc *Calculator) composed(at int, s *Ring, f algebra.Poly, by []replacement) Element {
	if len(by) == 0 {
		return Element{ring: s, num: f}
	}
	calc.Spend(at, polyCost(f)+objectCost)
	sum, coefficients := Element{ring: s, num: s.Ring.Zero()}, f.CoefficientsIn(by[0].index)
	for _, n := range slices.Sorted(maps.Keys(coefficients)) {
		term := calc.elementProduct(at, calc.composed(at, s, coefficients[n], by[1:]), calc.elementPower(at, by[0].image, n))
		sum = calc.elementSum(at, sum, term)
	}
	return sum
}
