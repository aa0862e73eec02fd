package parse

import (
	"cmp"
	"maps"
	"math/big"
)

// setRing makes s current; the objects of the ring before go out of sight.
func (r *reader) setRing(s *ring) {
	if old := r.ring; old != nil {
		r.spend(r.previous.at, float64(len(old.objects)+len(s.objects)+old.Ring.N())*objectCost)
		for _, name := range old.Ring.Names {
			delete(r.names, name)
		}
		for name := range old.objects {
			delete(r.names, name)
		}
	}
	maps.Copy(r.names, s.objects)
	r.use(s)
}

func (r *reader) singularRing() {
	r.next()
	name := r.expectName()
	var s *ring
	if r.accept("=") {
		s = r.singularRingBody()
	} else {
		const defaultCharacteristic = 32003
		s = r.polynomialRing(name.at, r.primeField(name.at, big.NewInt(defaultCharacteristic)), []string{"x", "y", "z"})
	}
	r.endStatement()
	r.names[name.text] = s
	r.setRing(s)
}

func (r *reader) singularRingBody() *ring {
	base := r.singularCoefficients()
	at := r.tok.at
	if r.accept("[") {
		names := r.singularNameList()
		r.expect("]")
		return r.polynomialRing(at, base, names)
	}
	r.expect(",")
	at = r.tok.at
	var names []string
	if r.accept("(") {
		names = r.singularNameList()
		r.expect(")")
	} else {
		names = r.singularNames()
	}
	s := r.polynomialRing(at, base, names)
	if !r.accept(",") {
		r.unexpected("a comma and an ordering such as dp")
	}
	r.singularOrdering(names)
	return s
}

func (r *reader) singularCoefficients() *ring {
	at := r.tok.at
	bracketed := r.accept("(")
	var k *ring
	switch t := r.tok; {
	case t.isWord("real") || t.isWord("complex") || t.isWord("RR") || t.isWord("CC"):
		r.fail(t.at, "floating-point coefficients are not supported; use characteristic 0")
	case t.isWord("QQ"):
		r.next()
		k = r.rationals()
	case t.isWord("integer") || t.isWord("ZZ"):
		r.next()
		if k = r.integers(); r.accept("/") || bracketed && r.accept(",") {
			k = r.residues(t.at, r.singularCharacteristic())
		}
	default:
		order := r.singularCharacteristic()
		if !bracketed || !r.accept(",") {
			k = r.primeField(t.at, order)
			break
		}
		symbols := r.singularNameList()
		if r.checkCharacteristic(t.at, order); order.Sign() == 0 || isPrime(order) {
			k = r.fractionField(at, r.polynomialRing(at, r.primeField(t.at, order), symbols))
		} else if len(symbols) == 1 {
			k = r.galoisField(t.at, order, symbols[0])
		} else {
			r.fail(t.at, "the characteristic %s is not 0 or a prime", clip(order.String()))
		}
	}
	if bracketed {
		r.expect(")")
	}
	return k
}

func (r *reader) singularCharacteristic() *big.Int {
	t := r.tok
	if t.kind == integerToken && r.peek().is("[") {
		return r.literal(r.next()).Num()
	}
	return r.asInteger(t.at, r.expression())
}

// singularOrdering checks that an ordering is global: that the first weight to
// tell each variable from 1 is positive. Which global one it is does not matter.
func (r *reader) singularOrdering(names []string) {
	signs, first := make([]int, len(names)), 0
	bracketed := r.accept("(")
	for more := true; more; more = bracketed && r.accept(",") {
		t := r.expectName()
		var weights []int
		if r.tok.is("(") {
			for _, w := range r.flatten(t.at, r.bracketed("(", ")")) {
				weights = append(weights, r.asInt(t.at, w))
			}
		}
		weigh := func(i, weight int) {
			if i += first; i < len(signs) && signs[i] == 0 {
				if signs[i] = cmp.Compare(weight, 0); weight < 0 {
					r.fail(t.at, "the ordering is local (%s < 1): that would mean an ideal of the local ring, and only polynomial rings are supported; use dp", names[i])
				}
			}
		}
		size, sign, tie := len(weights), 1, 1
		switch t.text {
		case "c", "C", "L":
			continue
		case "a":
			size = 0
		case "M":
			for size = 0; size*size < len(weights); {
				size++
			}
			for i, w := range weights {
				weigh(i%size, w)
			}
			weights = nil
		case "wp":
			tie = -1
		case "Wp":
		case "ws", "Ws":
			sign, tie = -1, -1
		case "ds", "Ds", "ls", "rs", "is":
			tie = -1
			fallthrough
		case "dp", "Dp", "lp", "rp", "ip", "Ip":
			if len(weights) == 1 {
				size = min(max(weights[0], 0), len(names))
			} else if size == 0 {
				size = len(names) - first
			}
			if weights = nil; size == 0 && tie < 0 {
				r.fail(t.at, "the local ordering %s is not supported; use dp", t.text)
			}
		default:
			r.fail(t.at, "unknown ordering %s; dp will do", t.text)
		}
		for i, w := range weights {
			weigh(i, sign*w)
		}
		for i := range size {
			weigh(i, tie)
		}
		first = min(first+size, len(names))
	}
	if bracketed {
		r.expect(")")
	}
}

func (r *reader) singularMinpoly() {
	s := r.currentRing(r.next().at)
	r.expect("=")
	at := r.tok.at
	f := r.lift(at, s, r.expression())
	r.endStatement()
	if !f.num.IsZero() {
		r.setMinpoly(at, s, f.num)
	}
}

func (r *reader) singularQuotient() {
	s := r.currentRing(r.next().at)
	name := r.expectName()
	r.expect("=")
	q := r.quotientRing(name.at, s, r.expressions())
	r.endStatement()
	r.names[name.text] = q
	r.setRing(q)
}
