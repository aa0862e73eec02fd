package parse

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
)

// A ring is a polynomial ring or, without variables, a ring of coefficients.
type ring struct {
	algebra.Domain
	// parent is the ring that this one was built from, whose elements it takes in.
	parent *ring
	// wholeNumbers marks Z itself, even where --char has put a field in its place.
	wholeNumbers bool
	// defaultGenerator says that the text did not name the generator of the field.
	defaultGenerator bool
	// uncertainGenerator says that Minpoly may not be the one of the dialect's own system.
	uncertainGenerator bool
	// named says that the ring has been assigned to a name.
	named bool
	// objects are the definitions that Singular keeps within the ring.
	objects map[string]value
}

func isPrime(p *big.Int) bool {
	return p.Sign() > 0 && p.BitLen() <= maxPrimeBits && p.ProbablyPrime(0)
}

// primeField returns the field of a characteristic, unless --char overrides it.
func (r *reader) primeField(at int, characteristic *big.Int) *ring {
	if r.opts.Char != nil {
		characteristic = r.opts.Char
	}
	k := algebra.Rationals
	if characteristic.Sign() != 0 {
		r.checkCharacteristic(at, characteristic)
		if !isPrime(characteristic) {
			r.fail(at, "the characteristic %s is not 0 or a prime", clip(characteristic.String()))
		}
		if characteristic.IsInt64() {
			k = algebra.WordField(characteristic.Uint64())
		} else if wide, err := algebra.NewField(characteristic); err != nil {
			r.fail(at, "%v", err)
		} else {
			k = wide
		}
	}
	return &ring{Domain: algebra.Domain{Ring: algebra.NewRing(k)}}
}

// checkCharacteristic pays for testing a number for primality.
func (r *reader) checkCharacteristic(at int, n *big.Int) {
	if n.BitLen() > maxPrimeBits {
		r.fail(at, "this field is over the limit of %d bits", maxPrimeBits)
	}
	r.spend(at, float64(n.BitLen())*(4*objectCost+coefCost(n.BitLen(), n.BitLen(), true)/2))
}

func (r *reader) rationals() *ring { return r.primeField(nowhere, new(big.Int)) }

func (r *reader) integers() *ring {
	z := r.rationals()
	z.Integers, z.wholeNumbers = r.opts.Char == nil, true
	return z
}

// residues returns Z modulo n, which must be Z itself or a field.
func (r *reader) residues(at int, n *big.Int) *ring {
	if n.Sign() == 0 {
		return r.integers()
	}
	return r.primeField(at, n)
}

// derived returns a ring like s, over the same field, with other names. Those
// that it shares with s keep their meaning.
func (r *reader) derived(at int, s *ring, names []string) *ring {
	r.spend(at, float64(len(names)+1)*4*objectCost)
	t := &ring{parent: s, defaultGenerator: s.defaultGenerator, uncertainGenerator: s.uncertainGenerator}
	t.Ring, t.Symbols, t.Integers = algebra.NewRing(s.Ring.Field, names...), s.Symbols, s.Integers
	if !s.Minpoly.IsZero() || len(s.Relations) > 0 {
		move := r.mover(at, s, t)
		t.Relations = algebra.Map(s.Relations, move)
		if !s.Minpoly.IsZero() {
			t.Minpoly = move(s.Minpoly)
		}
	}
	return t
}

// polynomialRing adjoins variables. Those of a base that is itself a polynomial
// ring stay variables.
func (r *reader) polynomialRing(at int, base *ring, names []string) *ring {
	if base.defaultGenerator && len(base.Variables()) == 0 && slices.Contains(names, base.Ring.Names[0]) {
		generator := base.Ring.Names[0]
		for slices.Contains(names, generator) {
			generator += "0"
		}
		base = r.renamed(at, base, []string{generator})
	}
	names = slices.Concat(names, base.Ring.Names)
	r.checkNames(at, names)
	return r.derived(at, base, names)
}

// renamed returns s with other names for its first variables.
func (r *reader) renamed(at int, s *ring, first []string) *ring {
	names := slices.Concat(first, s.Ring.Names[len(first):])
	r.checkNames(at, names)
	t := *s
	t.Ring, t.parent = algebra.NewRing(s.Ring.Field, names...), nil
	move := func(f algebra.Poly) algebra.Poly {
		r.spend(at, polyCost(f))
		return f.In(t.Ring)
	}
	t.Relations = algebra.Map(s.Relations, move)
	if !s.Minpoly.IsZero() {
		t.Minpoly = move(s.Minpoly)
	}
	return &t
}

func (r *reader) quotientRing(at int, s *ring, by value) *ring {
	if n, ok := by.(number); ok && s.wholeNumbers {
		return r.residues(at, r.asInteger(at, n))
	}
	relations := r.idealIn(at, s, by).generators
	if s.wholeNumbers && len(relations) == 1 && !relations[0].IsZero() {
		return r.primeField(at, relations[0].Coef(0).Num())
	}
	// Z[x] modulo a prime and more is a ring over that prime's field.
	for _, f := range relations {
		if !s.Integers || len(s.Relations) > 0 || f.Degree() != 0 || f.Bits() > maxPrimeBits {
			continue
		}
		p := f.Coef(0).Num()
		if r.checkCharacteristic(at, p); isPrime(p) {
			reduced := r.polynomialRing(at, r.primeField(at, p), s.Ring.Names)
			reduced.parent = s
			s, relations = reduced, algebra.Map(relations, r.mover(at, s, reduced))
		}
	}
	r.spend(at, float64(len(s.Relations)+len(relations))*objectCost)
	q := *s
	q.parent, q.named, q.objects, q.wholeNumbers = s, false, nil, false
	q.Relations = slices.DeleteFunc(slices.Concat(s.Relations, relations), algebra.Poly.IsZero)
	return &q
}

// fractionField turns the variables of s into parameters.
func (r *reader) fractionField(at int, s *ring) *ring {
	if len(s.Relations) > 0 || !s.Minpoly.IsZero() && len(s.Variables()) > 0 {
		r.fail(at, "parameters cannot be combined with an algebraic extension or a quotient")
	}
	k := r.derived(at, s, s.Ring.Names)
	k.Symbols, k.Integers = k.Ring.N(), false
	return k
}

// declaredRing makes current the ring that --vars describes, if it does.
func (r *reader) declaredRing() {
	if r.opts.Vars != nil {
		r.use(r.polynomialRing(nowhere, r.rationals(), r.opts.Vars))
	}
}

// use makes s the current ring, and its variables the meaning of their names.
func (r *reader) use(s *ring) {
	r.spend(r.previous.at, float64(s.Ring.N())*objectCost)
	r.ring = s
	for i, name := range s.Ring.Names {
		// A symbol of the coefficients was declared earlier, and may have been redefined since.
		if old := r.names[name]; i < len(s.Variables()) || s.Ring.N() == s.Symbols || old == nil || is[variable](old) {
			r.names[name] = variable{s, i}
		}
	}
	if last := s.Ring.N() - 1; s.uncertainGenerator {
		r.names[s.Ring.Names[last]] = unknown{uncertainGenerator(r.previous.at, s)}
	}
}

func (r *reader) currentRing(at int) *ring {
	if r.ring == nil {
		r.fail(at, "no ring has been declared; declare one, or name the variables with --vars")
	}
	return r.ring
}

func (r *reader) variable(at int, s *ring, index int) element {
	if index < 0 || index >= s.Ring.N() {
		r.fail(at, "the ring has no such variable")
	}
	if s.uncertainGenerator && index == s.Ring.N()-1 {
		panic(uncertainGenerator(at, s))
	}
	r.spend(at, objectCost+termCost(s.Ring, 1))
	return element{ring: s, num: s.Ring.Var(index)}
}

// generators returns the variables that s adds to its coefficients, or the
// symbols of a field.
func (r *reader) generators(at int, s *ring) list {
	base := s.parent
	for base != nil && base.Ring.N() == s.Ring.N() {
		base = base.parent
	}
	count := len(s.Variables())
	if base != nil {
		count = s.Ring.N() - base.Ring.N()
	} else if count == 0 {
		count = s.Symbols
	}
	all := make(list, count)
	for i := range all {
		all[i] = r.variable(at, s, i)
	}
	return all
}

func (r *reader) descends(at int, s, from *ring) bool {
	for ; s != nil && s != from; s = s.parent {
		r.spend(at, 1)
	}
	return s != nil
}

// common returns whichever of two rings takes in the other; either may be nil.
func (r *reader) common(at int, s, t *ring) *ring {
	switch {
	case t == nil || r.descends(at, s, t):
		return s
	case s != nil && !r.descends(at, t, s):
		r.fail(at, "this combines objects of different rings")
	}
	return t
}

// mover returns the map that sends each variable of s to its namesake in t.
func (r *reader) mover(at int, s, t *ring) func(algebra.Poly) algebra.Poly {
	if s.Ring == t.Ring {
		return func(f algebra.Poly) algebra.Poly { return f }
	}
	if !s.Ring.Field.Equal(t.Ring.Field) && !s.Ring.Field.IsRationals() {
		r.unsupported(at, "a polynomial over %s cannot be moved to a ring over %s", s.Ring.Field, t.Ring.Field)
	}
	r.spend(at, float64(s.Ring.N()+t.Ring.N())*objectCost)
	positions := make(map[string]int, t.Ring.N())
	for i, name := range t.Ring.Names {
		positions[name] = i + 1
	}
	target := make([]int, s.Ring.N())
	for v, name := range s.Ring.Names {
		target[v] = positions[name] - 1
	}
	return func(f algebra.Poly) algebra.Poly {
		r.spend(at, polyCost(f)+float64(f.Len()*t.Ring.N()))
		return f.MapTerms(t.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			for v, e := range from {
				if e != 0 && target[v] < 0 {
					r.unsupported(at, "the other ring has no variable %s", s.Ring.Names[v])
				} else if e != 0 {
					to[target[v]] = e
				}
			}
			return r.coefficient(at, t, c)
		})
	}
}

// coefficient returns the image of a rational number in a ring.
func (r *reader) coefficient(at int, s *ring, c algebra.Coef) algebra.Coef {
	image, ok := s.Ring.Field.Image(c)
	if !ok {
		r.fail(at, "division by zero: a denominator is a multiple of the characteristic %s", clip(s.Ring.Field.Characteristic().String()))
	}
	if s.Integers && !c.IsInteger() {
		r.fail(at, "the coefficient %s is not an integer, and the ring is over the integers", clip(c.String()))
	}
	return image
}

// withVariables returns the ideal in a ring with exactly the given variables;
// origin says where they come from.
func (r *reader) withVariables(id *ideal, names []string, origin string) *ideal {
	s := id.ring
	if slices.Equal(names, s.Variables()) {
		return id
	}
	for v, used := range s.Ring.Support(id.generators, s.Relations) {
		switch name := s.Ring.Names[v]; {
		case v >= len(s.Variables()) && slices.Contains(names, name):
			r.fail(id.at, "%s names %s, which belongs to the coefficients", origin, name)
		case v < len(s.Variables()) && used && !slices.Contains(names, name):
			r.fail(r.firstUse(name, id.at), "%s is not among the variables of %s%s", name, origin, suggestion(name, slices.Values(names)))
		}
	}
	t := r.derived(id.at, s, slices.Concat(names, s.SymbolNames()))
	return r.moved(id.at, id, t)
}

// firstUse returns the offset of the first occurrence of a name, or else fallback.
func (r *reader) firstUse(name string, fallback int) (at int) {
	at = fallback
	// Reading may have stopped before text that does not scan.
	_ = catch(func() {
		for t := r.scan(0); t.kind != endToken; t = r.scan(t.end) {
			if t.isWord(name) {
				at = t.at
				return
			}
		}
	})
	return at
}
