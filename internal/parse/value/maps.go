package value

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// mover returns the map that sends each variable of s to its namesake in t.
func (calc *Calculator) mover(at int, s, t *Ring) func(algebra.Poly) algebra.Poly {
	if s.Ring == t.Ring {
		return func(f algebra.Poly) algebra.Poly { return f }
	}
	return calc.moverTo(at, s, t, s.Ring.Names)
}

// moverTo is mover with the name of each variable's image given.
func (calc *Calculator) moverTo(at int, s, t *Ring, images []string) func(algebra.Poly) algebra.Poly {
	if !s.Ring.Field.Equal(t.Ring.Field) && !s.Ring.Field.IsRationals() {
		token.Fail(at, "a polynomial over %s cannot be moved to a ring over %s", s.Ring.Field, t.Ring.Field)
	}
	calc.Spend(at, float64(s.Ring.N()+t.Ring.N())*objectCost)
	target := make([]int, len(images))
	for v, name := range images {
		image, found := t.Find(name)
		if target[v] = image.index; !found {
			target[v] = -1
		}
	}
	return func(f algebra.Poly) algebra.Poly {
		calc.Spend(at, polyCost(f)+float64(f.Len()*t.Ring.N()))
		return f.MapTerms(t.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			for v, e := range from {
				if e != 0 && target[v] < 0 {
					token.Fail(at, "the other ring has no variable %s", s.Ring.Names[v])
				} else if e != 0 {
					to[target[v]] = e
				}
			}
			return coefficient(at, t, c)
		})
	}
}

// positional returns the names in t that stand where those of s do: variables
// go to variables, and symbols to symbols.
func (calc *Calculator) positional(at int, s, t *Ring) []string {
	images := make([]string, s.Ring.N())
	copy(images[:len(s.Variables())], t.Variables())
	copy(images[len(s.Variables()):], t.SymbolNames())
	if calc.Params != nil && !slices.Equal(s.own, t.own) {
		token.Fail(at, "--params does not go with a fetch between rings with other names")
	}
	return images
}

// Transferred returns the image in t of an ideal, a polynomial, a number or a
// list of them. Systems map the polynomials that they hold even where the map
// is no homomorphism; then it matters which polynomials those are.
func (calc *Calculator) Transferred(at int, v Value, t *Ring, byPosition bool) Value {
	if members, ok := v.(List); ok {
		images := calc.flatten(at, members)
		for i, member := range images {
			images[i] = calc.Transferred(at, member, t, byPosition)
		}
		return images
	}
	v = calc.plain(at, v)
	s := calc.ringOf(at, v)
	switch s {
	case t:
		return v
	case nil:
		return calc.lift(at, t, v)
	}
	images := s.Ring.Names
	if byPosition {
		images = calc.positional(at, s, t)
	}
	move := calc.moverTo(at, s, t, images)
	kept := func(f algebra.Poly, among ...algebra.Poly) (found bool) {
		_ = token.Catch(func() { found = slices.ContainsFunc(among, move(f).Equal) })
		return found
	}
	relations := !slices.ContainsFunc(s.Relations, func(f algebra.Poly) bool { return !kept(f, t.Relations...) })
	minpoly := s.Minpoly.IsZero() || !t.Minpoly.IsZero() && kept(s.Minpoly, t.Minpoly)
	held := func(polys ...algebra.Poly) []algebra.Poly {
		if !relations {
			polys = calc.representatives(at, s, polys)
		}
		unsettled := func(f algebra.Poly) bool {
			degree := f.DegreeIn(s.Ring.N() - 1)
			return degree >= s.Minpoly.Degree() || degree > 0 && !t.Minpoly.IsZero()
		}
		if !minpoly && slices.ContainsFunc(polys, unsettled) {
			token.Fail(at, "this map does not keep the minimal polynomial, so the image depends on how %s is reduced", s.SymbolNames()[0])
		}
		return polys
	}
	id, isIdeal := v.(*Ideal)
	if !isIdeal {
		f := as[Element](at, v)
		if !f.den.IsZero() && (!minpoly || !relations) {
			token.Fail(at, "a fraction cannot be moved by a map that does not keep the ring's equations")
		}
		f.num = held(f.num)[0]
		return calc.image(at, f, t, move)
	}
	scalars := s.Integers || s.Ring.Field.Equal(t.Ring.Field) && !t.Integers
	for _, name := range images[len(s.Variables()):] {
		scalars = scalars && slices.Contains(t.SymbolNames(), name) && s.Minpoly.IsZero() == t.Minpoly.IsZero()
	}
	if s.Local && id.likeness != listed {
		token.Fail(at, "in a local ring the system may drop factors that are units, so the image of this ideal depends on its generators; write them out")
	}
	image := &Ideal{ring: t, at: at, likeness: id.likeness.among(2)}
	if scalars && relations && minpoly || id.likeness == listed {
		image.generators = algebra.Map(held(id.generators...), move)
		return image
	}
	if id.likeness != shuffled {
		id = calc.mappedBasis(at, id, t, scalars, relations)
	}
	for _, f := range held(id.generators...) {
		// Of generators that differ by a factor, the system may have kept either.
		if image.generators = append(image.generators, move(f)); !f.IsZero() && move(f).IsZero() {
			token.Fail(at, "a generator of this computed ideal vanishes under the map; write the generators out")
		}
	}
	return image
}

// largePrime is the length of a prime that is unlikely to divide, by chance, a
// leading coefficient in a basis that is not reduced.
const largePrime = 15

// mappedBasis returns the reduced basis of an ideal, to be mapped to t in place
// of the system's generators. Unless those are known to be that basis, it asks
// for a case in which their choice does not matter. The map does not keep the
// scalars, or the relations, or both.
func (calc *Calculator) mappedBasis(at int, id *Ideal, t *Ring, scalars, relations bool) *Ideal {
	s, k := id.ring, t.Ring.Field
	refuseUnless := func(safe bool) {
		if !safe {
			token.Fail(at, "under this map the image depends on which generators the system finds for the ideal; write them out")
		}
	}
	refuseUnless(id.likeness != unlike && !s.reordered && s.Symbols == 0 && !s.Integers && (scalars || relations))
	found := calc.computed(at, tree.Std, id)
	found.generators = slices.DeleteFunc(calc.reducedBy(at, s, found.generators), algebra.Poly.IsZero)
	polys, given := found.generators, slices.DeleteFunc(slices.Clone(id.generators), algebra.Poly.IsZero)
	losesLead := func(f algebra.Poly) bool { c, _ := k.Image(f.Normalized().Coef(0)); return c.IsZero() }
	refuseUnless(!slices.ContainsFunc(polys, losesLead))
	// Singular holds a minimal basis. The generators that others hold are minimal only in a graded ring.
	minimal := calc.Rules.Typed || len(given) < 2 && relations ||
		!slices.ContainsFunc(slices.Concat(given, s.Relations), func(f algebra.Poly) bool { return !f.IsHomogeneous() })
	switch {
	case id.likeness == reduced && !t.Integers || len(polys) < 2 && minimal:
	case !relations:
		// Minimal generators of one degree are a basis of a vector space.
		refuseUnless(minimal && !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !f.IsHomogeneous() || f.Degree() != polys[0].Degree() }))
	case k.Characteristic().BitLen() >= largePrime:
		calc.Source.Warn(at, "the reduced basis of this ideal is mapped; if the prime is unlucky, other generators have another image")
	default:
		// Of two linear forms, the system keeps one and reduces the other by it.
		refuseUnless(!t.Integers && len(given) == 2 && !slices.ContainsFunc(given, func(f algebra.Poly) bool { return f.Degree() > 1 || losesLead(f) }))
	}
	return found
}

func (calc *Calculator) reducedBy(at int, s *Ring, polys []algebra.Poly) []algebra.Poly {
	if len(s.Relations) == 0 {
		return polys
	}
	return calc.engine(at).NormalForms(s.Domain, polys)
}

// representatives returns the polynomials that a system holds for elements of a quotient ring.
func (calc *Calculator) representatives(at int, s *Ring, polys []algebra.Poly) []algebra.Poly {
	if !s.Integers && !s.Ring.Support(polys).Meets(s.Ring.Support(s.Relations)) {
		return polys
	}
	if !s.reordered && s.Symbols == 0 && !s.Integers {
		if reduced := calc.reducedBy(at, s, polys); !calc.Rules.Unreduced || slices.EqualFunc(reduced, polys, algebra.Poly.Equal) {
			return reduced
		}
	}
	token.Fail(at, "this map leaves a quotient ring, so the image depends on how the system reduces the polynomials")
	return nil
}

// Over returns the ideal in a ring with exactly the given variables, modulo
// the prime if there is one. Without names, the variables are those that occur.
func (calc *Calculator) Over(at int, id *Ideal, names []string, origin string, modulus List) *Ideal {
	s := id.ring
	used := s.Ring.Support(id.generators, s.Relations)[:len(s.Variables())]
	if names == nil {
		for _, v := range used.List() {
			names = append(names, s.Ring.Names[v])
		}
		calc.Source.ReportInferred(names)
	}
	if names = calc.notParameters(names); !slices.Equal(names, s.Variables()) {
		for v, name := range s.Ring.Names {
			switch {
			case v >= len(used) && slices.Contains(names, name):
				token.Fail(at, "%s names %s, which belongs to the coefficients", origin, name)
			case v < len(used) && used[v] && !slices.Contains(names, name):
				token.Fail(at, "%s is not among the variables of %s%s", name, origin, token.Suggestion(name, slices.Values(names)))
			}
		}
		id = calc.moved(id.at, id, calc.derived(at, s, slices.Concat(names, s.SymbolNames())))
	}
	if len(modulus) > 0 {
		return calc.Transferred(at, id, calc.polynomialRing(at, calc.primeField(at, asInteger(at, modulus[0])), names), false).(*Ideal)
	}
	return id
}
