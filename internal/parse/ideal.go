package parse

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// idealOf returns the ideal that everything in v generates.
func (r *reader) idealOf(at int, v value) *ideal { return r.idealIn(at, r.homeOf(at, v), v) }

func (r *reader) idealIn(at int, s *ring, v value) *ideal {
	id := &ideal{ring: s, at: at, listed: true}
	include := func(v value) {
		f := r.lift(at, s, v)
		id.generators, id.listed = append(id.generators, f.num), id.listed && f.den.IsZero()
	}
	members := r.flatten(at, v)
	id.generators = make([]algebra.Poly, 0, len(members))
	for _, member := range members {
		switch member := member.(type) {
		case *ideal:
			if !r.descends(at, s, member.ring) {
				r.fail(at, "this ideal belongs to another ring")
			}
			id.generators = append(id.generators, r.moved(at, member, s).generators...)
			id.listed = id.listed && member.listed
		case *matrix:
			for _, entry := range member.entries {
				r.spend(at, objectCost)
				include(entry)
			}
			id.listed = id.listed && member.rows == 1
		default:
			include(member)
		}
	}
	return id
}

// moved returns the image of an ideal in s, with variables matched by name.
func (r *reader) moved(at int, id *ideal, s *ring) *ideal {
	r.spend(at, float64(len(id.generators))*objectCost)
	return &ideal{ring: s, generators: algebra.Map(id.generators, r.mover(at, id.ring, s)), at: at, listed: id.listed}
}

// transferred is moved for an ideal, a polynomial, a number or a list of them.
func (r *reader) transferred(at int, v value, s *ring) value {
	switch v := v.(type) {
	case *ideal:
		return r.moved(at, v, s)
	case element:
		return r.movedElement(at, v, s)
	case list:
		images := r.flatten(at, v)
		for i, member := range images {
			images[i] = r.transferred(at, member, s)
		}
		return images
	}
	return r.lift(at, s, v)
}

// unlisted returns the ideal of v, with generators that may no longer be indexed.
func (r *reader) unlisted(at int, v value) *ideal {
	id := r.idealOf(at, v)
	id.listed = false
	return id
}

func (r *reader) idealProduct(at int, a, b *ideal) *ideal {
	r.afford(at, float64(len(a.generators))*float64(len(b.generators))*objectCost)
	product := &ideal{ring: a.ring, at: at}
	for _, f := range a.generators {
		for _, g := range b.generators {
			product.generators = append(product.generators, r.times(at, f, g))
		}
	}
	return product
}

// idealPower multiplies each multiset of n generators once.
func (r *reader) idealPower(at int, id *ideal, n int) *ideal {
	if n < 0 {
		r.fail(at, "an ideal has no negative powers")
	}
	r.spend(at, float64(len(id.generators))*objectCost)
	factors := slices.DeleteFunc(slices.Clone(id.generators), algebra.Poly.IsZero)
	power := &ideal{ring: id.ring, at: at}
	switch {
	case n == 0:
		power.generators = []algebra.Poly{id.ring.Ring.One()}
		return power
	case len(factors) < 2:
		power.generators = algebra.Map(factors, func(f algebra.Poly) algebra.Poly { return r.polyPower(at, f, n) })
		return power
	}
	r.afford(at, binomial(float64(n+len(factors)), len(factors))*(objectCost+termCost(id.ring.Ring, 1)))
	// from[i] is where the products of factors[i:] alone begin.
	products, from := []algebra.Poly{id.ring.Ring.One()}, make([]int, len(factors))
	for range n {
		var longer []algebra.Poly
		for i, f := range factors {
			rest := products[from[i]:]
			from[i] = len(longer)
			for _, g := range rest {
				longer = append(longer, r.times(at, f, g))
			}
		}
		products = longer
	}
	power.generators = products
	return power
}

func (r *reader) intersection(at int, operands list) *ideal {
	if len(operands) == 0 {
		r.fail(at, "an intersection needs at least one ideal")
	}
	s := r.homeOf(at, operands)
	meet := r.idealIn(at, s, operands[0])
	for _, operand := range operands[1:] {
		if r.opts.Intersect == nil {
			r.unsupported(at, "an intersection cannot be used here")
		}
		generators, err := r.opts.Intersect(s.Ring, s.Domain, meet.generators, r.idealIn(at, s, operand).generators)
		if err != nil {
			work.Fail(err)
		}
		meet = &ideal{ring: s, generators: generators, at: at}
	}
	return meet
}

// member returns an entry of a list or a generator of an ideal; first is the index of the first.
func (r *reader) member(at int, v, index value, first int) value {
	i := r.asInt(at, as[number](r, at, index)) - first
	switch v := v.(type) {
	case list:
		if i >= 0 && i < len(v) {
			return v[i]
		}
	case *ideal:
		r.checkListed(at, v)
		if i >= 0 && i < len(v.generators) {
			return element{ring: v.ring, num: v.generators[i]}
		}
	default:
		r.unsupported(at, "%s cannot be indexed", v.kind())
	}
	r.unsupported(at, "the index %d is out of range", i+first)
	return nil
}

func (r *reader) checkListed(at int, id *ideal) {
	if !id.listed {
		r.unsupported(at, "the generators of a computed ideal cannot be picked by position")
	}
}
