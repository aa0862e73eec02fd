package value

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

const mixedTower = "a tower of a local ring and a polynomial ring is not supported; declare all variables in one ring"

// NewRing returns the ring of a domain that is known already.
func NewRing(domain algebra.Domain) *Ring { return &Ring{Domain: domain, own: domain.Ring.Names} }

func (calc *Calculator) makeRing(at int, op tree.Op, args List) *Ring {
	switch op {
	case tree.RingOf:
		return calc.homeOf(at, args[0])
	case tree.Rationals:
		return calc.rationals()
	case tree.Residues:
		return calc.residues(at, asInteger(at, append(args, Number{})[0]))
	case tree.PrimeField:
		return calc.primeField(at, asInteger(at, args[0]))
	case tree.Parameters:
		order, names := asInteger(at, args[0]), calc.Names(at, args[1])
		if calc.checkCharacteristic(at, order); len(names) == 1 && order.Sign() != 0 && !IsPrime(order) {
			return calc.galoisField(at, order, names[0])
		}
		return calc.fractionField(at, calc.polynomialRing(at, calc.primeField(at, order), names))
	case tree.Galois, tree.Extension, tree.Quadratic, tree.SquareFree:
		return calc.makeField(at, op, append(calc.Names(at, args[0]), "")[0], args[1:])
	}
	s := as[*Ring](at, args[0])
	switch op {
	case tree.Fractions:
		return calc.fractionField(at, s)
	case tree.Field:
		return calc.asField(at, s)
	case tree.Polynomials:
		names := calc.Names(at, args[1])
		if len(args) > 3 && len(names) != asInt(at, args[2]) {
			token.Fail(at, "the ring has %d variables but %d names", asInt(at, args[2]), len(names))
		} else if len(args) > 2 {
			names = calc.counted(at, names, asInt(at, args[2]))
		}
		return calc.polynomialRing(at, s, names)
	case tree.Adjoin:
		added := slices.DeleteFunc(calc.Names(at, args[1]), func(name string) bool { _, known := s.Find(name); return known })
		t := calc.polynomialRing(at, calc.rationals(), slices.Concat(s.own, added))
		t.parent = s
		return t
	case tree.Renamed:
		return calc.renamed(at, s, calc.Names(at, args[1]))
	case tree.Reordered:
		// This and the next only add to what is known of the ring, so they may be done in place.
		s.reordered = true
	case tree.Ordered:
		revlex, local := checkOrdering(at, s.own, args[1:])
		if local && s.Integers {
			token.Fail(at, "a local ordering needs a field of coefficients; use a global one, or --char")
		} else if local && len(s.parent.Variables()) > 0 {
			token.Fail(at, mixedTower)
		}
		s.reordered, s.Local = s.reordered || !revlex, local
	}
	return s
}

// counted returns n names from one, as Sage does: its letters, or itself numbered from 0.
func (calc *Calculator) counted(at int, names []string, n int) []string {
	switch {
	case len(names) == n:
		return names
	case len(names) != 1 || n < 1:
		token.Fail(at, "the ring has %d variables but %d names", n, len(names))
	case len(names[0]) == n:
		return strings.Split(names[0], "")
	}
	return calc.Names(at, calc.spell(at, Text(names[0]), calc.span(at, 0, n-1)))
}

func (calc *Calculator) makeField(at int, op tree.Op, generator string, args List) *Ring {
	switch {
	case op == tree.Quadratic:
		return calc.quadraticField(at, args[0], generator)
	case op == tree.SquareFree:
		return calc.squareFreeField(at, args[0], generator)
	case op == tree.Extension && len(args) == 1:
		return calc.extensionOf(at, calc.rationals(), args[0], generator)
	case op == tree.Extension:
		return calc.extensionOf(at, as[*Ring](at, args[1]), args[0], generator)
	case len(args) == 1 && is[*Ring](args[0]):
		return calc.asField(at, args[0].(*Ring))
	case len(args) == 2 && is[Element](args[1]):
		p, degree := calc.fieldOrder(at, asInteger(at, args[0]))
		k := calc.extensionOf(at, calc.primeField(at, p), args[1], generator)
		if k.Minpoly.Degree() != degree {
			token.Fail(at, "the modulus must have degree %d", degree)
		}
		return k
	case len(args) == 2:
		args = List{calc.raise(at, args[0], asInt(at, args[1]))}
	}
	arity(at, args, 1)
	return calc.galoisField(at, asInteger(at, args[0]), generator)
}

// WithMinpoly returns s over the extension that a polynomial in its symbol defines.
func (calc *Calculator) WithMinpoly(at int, s *Ring, v Value) *Ring {
	t := *s
	if f := calc.lift(at, s, calc.plain(at, v)); !f.num.IsZero() {
		calc.setMinpoly(at, &t, f.num)
	}
	return &t
}

// checkOrdering checks that an ordering of Singular is global or local: that the first
// weight to tell a variable from 1 has the same sign for all. It reports whether it is dp.
func checkOrdering(at int, names []string, blocks List) (revlex, local bool) {
	blocks = slices.DeleteFunc(blocks, func(b Value) bool { return token.Among(string(b.(List)[0].(Text)), "c C L") })
	signs, first := make([]int, len(names)), 0
	weigh := func(i, weight int) {
		if i += first; i < len(signs) && signs[i] == 0 {
			signs[i] = cmp.Compare(weight, 0)
		}
	}
	for b, block := range blocks {
		name, weights := string(block.(List)[0].(Text)), []int(nil)
		for _, w := range block.(List)[1:] {
			weights = append(weights, asInt(at, w))
		}
		size, sign, tie := len(weights), 1, 1
		switch revlex = name == "dp" && b == 0; {
		case name == "a":
			size = 0
		case name == "M":
			size = int(math.Ceil(math.Sqrt(float64(size))))
			for i, w := range weights {
				weigh(i%size, w)
			}
			weights = nil
		case name == "wp":
			tie = -1
		case name == "ws" || name == "Ws":
			sign, tie = -1, -1
		case token.Among(name, "dp Dp lp rp ip Ip ds Ds ls rs is"):
			// A block without a size has one variable. The last has all that are left.
			if size = max(size, 1); b == len(blocks)-1 {
				size = max(len(names)-first, 1)
			} else if len(weights) == 1 {
				size = min(max(weights[0], 0), len(names))
			}
			if weights = nil; name[1] == 's' {
				tie = -1
			}
		case name != "Wp":
			token.Fail(at, "unknown ordering %s; dp will do", name)
		}
		if tie < 0 && name != "wp" && first == len(names) {
			token.Fail(at, "no variable is left for the local ordering %s; use dp or ds alone", name)
		}
		for i, w := range weights {
			weigh(i, sign*w)
		}
		for i := range size {
			weigh(i, tie)
		}
		first = min(first+size, len(names))
	}
	below := slices.Index(signs, -1)
	if other := slices.IndexFunc(signs, func(sign int) bool { return sign >= 0 }); below >= 0 && other >= 0 {
		token.Fail(at, "the ordering is mixed: local for %s, and not for %s; use dp for the polynomial ring, or ds for the local ring", names[below], names[other])
	}
	return revlex, below >= 0
}

// Ring returns v, which must be a ring.
func (calc *Calculator) Ring(at int, v Value) *Ring { return as[*Ring](at, v) }

// DeclaredRing returns the ring that the options alone describe.
func (calc *Calculator) DeclaredRing(variables []string) *Ring {
	return calc.polynomialRing(token.Nowhere, calc.rationals(), variables)
}
