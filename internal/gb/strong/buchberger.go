package strong

import (
	"cmp"
	"math/big"
	"slices"

	"primdec/internal/algebra"
)

// A pair of elements gives up to two polynomials. The S-polynomial cancels the
// least common multiple of their leading terms; when all of those reduce to 0,
// the leading terms generate the initial module. The G-polynomial leads with the
// greatest common divisor of the coefficients, and makes the basis strong.
type pair struct {
	first, second int
	// lead is the term that is cancelled, or with gcd the one that is made.
	lead  term
	gcd   bool
	sugar int
}

// A shape says what kind of module is completed.
type shape int

const (
	// plain is an ideal, or the rows (f*g | g) modulo one ideal in both columns. The product criterion
	// holds for those too: the Koszul relation of two leading columns leaves an element of the ideal.
	plain shape = iota
	// mirrored is plain, with each new element of column 0 entered in column 1 as well.
	mirrored
	// general is any module, in whose leading column the product criterion fails.
	general
)

// A completion is a run of Buchberger's algorithm over a Euclidean ring.
type completion struct {
	*divisors
	shape shape
	// excess is by how much the sugar of each element exceeds its leading degree.
	excess []int
	// active lists the elements whose leading terms no later one divides.
	active []int
	// pairs fall by sugar and term.
	pairs []pair
}

// run returns a strong basis of the module that gens and known generate. known
// is one already, so its pairs are skipped. gens rise by degree. It gives up
// at an element with a coefficient of more than maxBits.
func (s *space) run(known, gens []vector, shape shape, maxBits int) (basis []vector, ok bool) {
	c := &completion{divisors: s.divisors(known), shape: shape}
	for i, g := range known {
		c.excess, c.active = append(c.excess, s.highest(g)-s.degree(g.monomials[0])), append(c.active, i)
	}
	for len(gens)+len(c.pairs) > 0 {
		var sugar int
		if last := len(c.pairs) - 1; len(gens) > 0 && (last < 0 || s.highest(gens[0]) <= c.pairs[last].sugar) {
			s.sum.add(algebra.One, gens[0])
			sugar, gens = s.highest(gens[0]), gens[1:]
		} else {
			c.combine(c.pairs[last])
			sugar, c.pairs = c.pairs[last].sugar, c.pairs[:last]
		}
		if f := c.remainder(); bits(f) > maxBits {
			return nil, false
		} else if !f.isZero() {
			c.insert(f, sugar)
			if shape == mirrored && s.column(f.monomials[0]) == 0 {
				gens = slices.Insert(gens, 0, s.raised(f))
			}
		}
	}
	for _, i := range c.active {
		basis = append(basis, c.elements[i])
	}
	return basis, true
}

// combine adds the polynomial of a pair to the sum, unless it is a G-polynomial that is no longer needed.
func (c *completion) combine(p pair) {
	f, g := c.elements[p.first], c.elements[p.second]
	var u, v algebra.Coef
	if p.gcd {
		if slices.ContainsFunc(c.active, func(i int) bool { return c.divides(c.elements[i].lead(), p.lead) }) {
			return
		}
		var x, y big.Int
		new(big.Int).GCD(&x, &y, f.coefs[0].Num(), g.coefs[0].Num())
		u, v = algebra.BigInteger(&x), algebra.BigInteger(&y)
	} else {
		u, v = algebra.QuoExact(p.lead.coef, f.coefs[0]), z.Neg(algebra.QuoExact(p.lead.coef, g.coefs[0]))
	}
	c.sum.add(u, c.multiple(f, p.lead.monomial))
	c.sum.add(v, c.multiple(g, p.lead.monomial))
}

// insert adds a non-zero remainder, with its pairs.
func (c *completion) insert(f vector, sugar int) {
	if f.coefs[0].Sign() < 0 {
		f = c.reduceTail(f)
	}
	index, lead := len(c.elements), f.lead()
	c.append(f)
	c.excess = append(c.excess, max(sugar, c.highest(f))-c.degree(lead.monomial))
	c.updatePairs(index)
	c.active = slices.DeleteFunc(c.active, func(i int) bool { return c.divides(lead, c.elements[i].lead()) })
	// Long coefficients left in the tails would spread to every later element.
	for _, i := range c.active {
		if c.shortens(lead, c.elements[i].tail()) {
			c.elements[i] = c.reduceTail(c.elements[i])
		}
	}
	c.active = append(c.active, index)
}

// shortens reports whether t spans a term of f whose coefficient is no shorter than its own.
func (c *completion) shortens(t term, f vector) bool {
	c.meter.Tick(len(f.coefs) / 4)
	for i, a := range f.monomials {
		if c.spans(t.monomial, a) && f.coefs[i].Bits() >= t.coef.Bits() {
			return true
		}
	}
	return false
}

// updatePairs applies the criteria of Gebauer and Moeller. They hold for
// S-polynomials over a principal ideal domain, with terms in place of monomials.
func (c *completion) updatePairs(index int) {
	lead := c.elements[index].lead()
	c.meter.Tick(2*len(c.pairs) + len(c.active)*len(c.active)/4)
	c.pairs = slices.DeleteFunc(c.pairs, func(p pair) bool {
		return c.divides(lead, p.lead) &&
			(p.gcd || !c.lcm(lead, c.elements[p.first].lead()).equal(p.lead) && !c.lcm(lead, c.elements[p.second].lead()).equal(p.lead))
	})
	var fresh []pair
	for _, i := range c.active {
		other := c.elements[i].lead()
		if c.column(other.monomial) != c.column(lead.monomial) {
			continue
		}
		p := pair{first: i, second: index, lead: c.lcm(lead, other)}
		p.sugar = c.degree(p.lead.monomial) + max(c.excess[i], c.excess[index])
		fresh = append(fresh, p)
		if !p.lead.coef.Equal(lead.coef) && !p.lead.coef.Equal(other.coef) {
			p.gcd, p.lead.coef = true, algebra.GCD(lead.coef, other.coef)
			if !slices.ContainsFunc(c.active, func(i int) bool { return c.divides(c.elements[i].lead(), p.lead) }) {
				c.push(p)
			}
		}
	}
	for i, p := range fresh {
		needed := !c.isCoprime(p)
		for j := 0; needed && j < len(fresh); j++ {
			q := fresh[j]
			needed = !c.divides(q.lead, p.lead) || q.lead.equal(p.lead) && j >= i && !c.isCoprime(q)
		}
		if needed {
			c.push(p)
		}
	}
}

func (c *completion) push(p pair) {
	at, _ := slices.BinarySearchFunc(c.pairs, p, func(q, p pair) int {
		if order := cmp.Or(p.sugar-q.sugar, c.Compare(p.lead.monomial, q.lead.monomial)); order != 0 {
			return order
		}
		return p.lead.coef.Compare(q.lead.coef)
	})
	c.pairs = slices.Insert(c.pairs, at, p)
}

func (c *completion) isCoprime(p pair) bool {
	t, u := c.elements[p.first].lead(), c.elements[p.second].lead()
	return (c.shape != general || c.column(t.monomial) == 0) &&
		c.degree(p.lead.monomial) == c.degree(t.monomial)+c.degree(u.monomial) && algebra.GCD(t.coef, u.coef).IsOne()
}
