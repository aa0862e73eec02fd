package value

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
)

// A Ring is a polynomial ring or, without variables, a ring of coefficients.
type Ring struct {
	algebra.Domain
	// parent is the ring that this one was built from, whose elements it takes in.
	parent *Ring
	// wholeNumbers marks Z itself, even where --char has put a field in its place.
	wholeNumbers bool
	// residual marks a ring that was declared over Z/n, and is held as one over Z with the relation n.
	residual bool
	// defaultGenerator says that the text did not name the generator of the field.
	defaultGenerator bool
	// uncertainGenerator says that Minpoly may not be the one of the dialect's own system.
	uncertainGenerator bool
	// reordered says that the system's ordering may not be degree reverse lexicographic.
	reordered bool
	// barred marks a quotient to which Sage has given variables with other names.
	barred bool
	// own are the names that the ring adds to its coefficients, as declared.
	own       []string
	positions map[string]int // of the names, made on demand
}

// IsPrime reports whether p is a prime within the limit on characteristics.
func IsPrime(p *big.Int) bool {
	return p.Sign() > 0 && p.BitLen() <= maxPrimeBits && p.ProbablyPrime(0)
}

// primeField returns the field of a characteristic, as the options change it.
// Every ring is built on one of these.
func (calc *Calculator) primeField(at int, characteristic *big.Int) *Ring {
	if calc.Char != nil {
		characteristic = calc.Char
	} else if calc.Integers {
		characteristic = new(big.Int)
	}
	k := algebra.Rationals
	if characteristic.Sign() != 0 {
		calc.checkCharacteristic(at, characteristic)
		if !IsPrime(characteristic) {
			token.Fail(at, "the characteristic %s is not 0 or a prime", token.Clip(characteristic.String()))
		}
		if characteristic.IsInt64() {
			k = algebra.WordField(characteristic.Uint64())
		} else if wide, err := algebra.NewField(characteristic); err != nil {
			token.Fail(at, "%v", err)
		} else {
			k = wide
		}
	}
	calc.Spend(at, float64(len(calc.Params))*objectCost)
	return &Ring{Domain: algebra.Domain{Ring: algebra.NewRing(k, calc.Params...), Symbols: len(calc.Params), Integers: calc.Integers}}
}

// checkCharacteristic pays for testing a number for primality.
func (calc *Calculator) checkCharacteristic(at int, n *big.Int) {
	if n.BitLen() > maxPrimeBits {
		token.Fail(at, "this field is over the limit of %d bits", maxPrimeBits)
	}
	calc.Spend(at, float64(n.BitLen())*(4*objectCost+coefCost(n.BitLen(), n.BitLen(), true)/2))
}

func (calc *Calculator) rationals() *Ring { return calc.primeField(token.Nowhere, new(big.Int)) }

func (calc *Calculator) integers() *Ring {
	z := calc.rationals()
	z.Integers, z.wholeNumbers = calc.Char == nil || calc.Integers, true
	return z
}

// residues returns Z modulo n.
func (calc *Calculator) residues(at int, n *big.Int) *Ring {
	if n.Sign() == 0 {
		return calc.integers()
	}
	if calc.checkCharacteristic(at, n); calc.Char != nil || calc.Integers || n.Sign() > 0 && IsPrime(n) {
		return calc.primeField(at, n)
	} else if n.Cmp(big.NewInt(2)) < 0 {
		token.Fail(at, "the modulus is %s, and must be at least 2", token.Clip(n.String()))
	}
	z := calc.rationals()
	z.Integers, z.residual, z.Relations = true, true, []algebra.Poly{z.Ring.Constant(algebra.BigInteger(n))}
	return z
}

// derived returns a ring like s, over the same field, with other names. Those
// that it shares with s keep their meaning.
func (calc *Calculator) derived(at int, s *Ring, names []string) *Ring {
	calc.Spend(at, float64(len(names)+1)*4*objectCost)
	t := &Ring{parent: s, own: s.own, reordered: s.reordered, defaultGenerator: s.defaultGenerator, uncertainGenerator: s.uncertainGenerator}
	t.Ring, t.Symbols, t.Integers = algebra.NewRing(s.Ring.Field, names...), s.Symbols, s.Integers
	t.Local, t.residual = s.Local, s.residual
	if !s.Minpoly.IsZero() || len(s.Relations) > 0 {
		move := calc.mover(at, s, t)
		t.Relations = algebra.Map(s.Relations, move)
		if !s.Minpoly.IsZero() {
			t.Minpoly = move(s.Minpoly)
		}
	}
	return t
}

// polynomialRing adjoins variables. Those of a base that is itself a polynomial
// ring stay variables.
func (calc *Calculator) polynomialRing(at int, base *Ring, names []string) *Ring {
	if base.defaultGenerator && len(base.Variables()) == 0 && slices.Contains(names, base.Ring.Names[0]) {
		generator := base.Ring.Names[0]
		for slices.Contains(names, generator) {
			generator += "0"
		}
		base = calc.renamed(at, base, []string{generator})
	}
	if base.Local {
		token.Fail(at, mixedTower)
	}
	if base.Integers && base.Symbols > 0 {
		token.Fail(at, "--params needs a field, and this ring is over the integers; add --char 0")
	}
	CheckNames(at, names)
	all := slices.Concat(calc.notParameters(names), base.Ring.Names)
	CheckNames(at, all)
	s := calc.derived(at, base, all)
	s.own, s.reordered = names, len(base.Variables()) > 0
	return s
}

func (calc *Calculator) notParameters(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(calc.Params, name) })
}

// renamed returns s with other names for its own variables.
func (calc *Calculator) renamed(at int, s *Ring, own []string) *Ring {
	switch {
	case s.own == nil || slices.Equal(own, s.own) && !s.barred:
		return s
	case slices.Equal(own, s.own):
		t := *s
		t.barred, t.parent = false, s
		return &t
	case len(own) != len(s.own):
		token.Fail(at, "the ring has %d variables but %d names", len(s.own), len(own))
	case calc.Params != nil:
		token.Fail(at, "--params does not go with new names for the variables of a ring")
	}
	names := slices.Concat(own, s.Ring.Names[len(own):])
	CheckNames(at, names)
	t := *s
	t.Ring, t.parent, t.own, t.positions, t.barred = algebra.NewRing(s.Ring.Field, names...), nil, own, nil, false
	move := func(f algebra.Poly) algebra.Poly {
		calc.Spend(at, polyCost(f))
		return f.In(t.Ring)
	}
	t.Relations = algebra.Map(s.Relations, move)
	if !s.Minpoly.IsZero() {
		t.Minpoly = move(s.Minpoly)
	}
	return &t
}

func (calc *Calculator) quotientRing(at int, s *Ring, by Value) *Ring {
	if n, ok := by.(Number); ok && s.wholeNumbers {
		return calc.residues(at, asInteger(at, n))
	}
	relations := calc.idealIn(at, s, by).generators
	if s.wholeNumbers && len(relations) == 1 && !relations[0].IsZero() {
		return calc.residues(at, relations[0].Coef(0).Num())
	}
	// Z[x] modulo a prime and more is a ring over that prime's field.
	for _, f := range relations {
		if !s.Integers || calc.Integers || len(s.Relations) > 0 || f.Degree() != 0 || f.Bits() > maxPrimeBits {
			continue
		}
		p := f.Coef(0).Num()
		if calc.checkCharacteristic(at, p); IsPrime(p) {
			reduced := calc.polynomialRing(at, calc.primeField(at, p), s.Ring.Names)
			reduced.parent, reduced.own = s, s.own
			s, relations = reduced, algebra.Map(relations, calc.mover(at, s, reduced))
		}
	}
	calc.Spend(at, float64(len(s.Relations)+len(relations))*objectCost)
	q := *s
	q.parent, q.wholeNumbers, q.barred = s, false, calc.Rules.ListSums
	q.Relations = slices.DeleteFunc(slices.Concat(s.Relations, relations), algebra.Poly.IsZero)
	return &q
}

// fractionField turns the variables of s into parameters.
func (calc *Calculator) fractionField(at int, s *Ring) *Ring {
	if len(s.Relations) > 0 || !s.Minpoly.IsZero() && len(s.Variables()) > 0 {
		token.Fail(at, "parameters cannot be combined with an algebraic extension or a quotient")
	}
	k := calc.derived(at, s, s.Ring.Names)
	k.Symbols, k.Integers, k.Local = k.Ring.N(), false, false
	return k
}

func (calc *Calculator) variable(at int, s *Ring, index int) Element {
	if index < 0 || index >= s.Ring.N() {
		token.Fail(at, "the ring has no such variable")
	}
	if s.uncertainGenerator && index == s.Ring.N()-1 {
		token.Fail(at, "the ideal uses the generator %s of a field whose Conway polynomial is out of reach; declare the field by a minimal polynomial",
			s.Ring.Names[index])
	}
	calc.Spend(at, objectCost+termCost(s.Ring, 1))
	return Element{ring: s, num: s.Ring.Var(index)}
}

func (calc *Calculator) descends(at int, s, from *Ring) bool {
	for ; s != nil && s != from; s = s.parent {
		calc.Spend(at, 1)
	}
	return s != nil
}

// common returns whichever of two rings takes in the other; either may be nil.
func (calc *Calculator) common(at int, s, t *Ring) *Ring {
	switch {
	case t == nil || calc.descends(at, s, t):
		return s
	case s != nil && !calc.descends(at, t, s):
		token.Fail(at, "this combines objects of different rings")
	}
	return t
}

// coefficient returns the image of a rational number in a ring.
func coefficient(at int, s *Ring, c algebra.Coef) algebra.Coef {
	image, ok := s.Ring.Field.Image(c)
	if !ok {
		token.Fail(at, "division by zero: a denominator is a multiple of the characteristic %s", token.Clip(s.Ring.Field.Characteristic().String()))
	}
	if s.Integers && !c.IsInteger() {
		token.Fail(at, "the coefficient %s is not an integer, and the ring is over the integers", token.Clip(c.String()))
	}
	return image
}

// Find returns the variable or symbol with a name.
func (s *Ring) Find(name string) (v Variable, found bool) {
	if s.positions == nil {
		s.positions = make(map[string]int, s.Ring.N())
		for i, name := range s.Ring.Names {
			s.positions[name] = i
		}
	}
	index, found := s.positions[name]
	return Variable{s, index}, found
}

// SameScalars reports whether two rings have the same coefficients, and are local or not alike.
func (s *Ring) SameScalars(t *Ring) bool {
	return s.Ring.Field.Equal(t.Ring.Field) && s.Integers == t.Integers && s.Symbols == t.Symbols && s.Local == t.Local
}

// Own returns the names that s adds to its coefficients.
func (s *Ring) Own() []string {
	if s.barred {
		return nil
	}
	return s.own
}

// Inherit returns v as a coefficient of s, if it has become one there: t has no
// inverse in Q[t], but has in Q(t)[x].
func (calc *Calculator) Inherit(at int, s *Ring, v Variable) Variable {
	if w, ok := s.Find(v.ring.Ring.Names[v.index]); ok && w.index >= len(s.Variables()) && calc.descends(at, s, v.ring) {
		return w
	}
	return v
}

// generators returns the own variables of s.
func (calc *Calculator) generators(at int, s *Ring) List {
	all := make(List, len(s.own))
	for i, name := range s.own {
		v, _ := s.Find(name)
		all[i] = calc.variable(at, s, v.index)
	}
	return all
}
