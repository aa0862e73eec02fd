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

// A completion is a run of Buchberger's algorithm over a Euclidean ring.
type completion struct {
	space
	// rankOne allows the product criterion, which fails in modules.
	rankOne  bool
	elements []vector
	// excess is by how much the sugar of each element exceeds its leading degree.
	excess []int
	// active lists the elements whose leading terms no later one divides, and basis holds them.
	active []int
	basis  []vector
	pairs  []pair
}

// run returns a strong basis of the module that gens and known generate. known
// is one already, so its pairs are skipped. gens rise by degree. It gives up
// at an element with a coefficient of more than maxBits.
func (s space) run(known, gens []vector, rankOne bool, maxBits int) (basis []vector, ok bool) {
	c := &completion{space: s, rankOne: rankOne}
	for i, g := range known {
		c.elements, c.excess = append(c.elements, g), append(c.excess, degree(g)-g[0].exp.Degree())
		c.active, c.basis = append(c.active, i), append(c.basis, g)
	}
	for len(gens)+len(c.pairs) > 0 {
		if n := len(c.basis); n > 0 && bits(c.basis[n-1]) > maxBits {
			return nil, false
		}
		i := c.least()
		if len(gens) > 0 && (i < 0 || degree(gens[0]) <= c.pairs[i].sugar) {
			c.insert(gens[0], degree(gens[0]))
			gens = gens[1:]
			continue
		}
		p := c.pairs[i]
		c.pairs = slices.Delete(c.pairs, i, i+1)
		if !p.gcd || !slices.ContainsFunc(c.basis, func(g vector) bool { return g[0].divides(p.lead) }) {
			c.insert(c.combine(p), p.sugar)
		}
	}
	return c.basis, true
}

func degree(f vector) int {
	d := 0
	for _, t := range f {
		d = max(d, t.exp.Degree())
	}
	return d
}

// least returns the position of the pair of least sugar and term, or -1.
func (c *completion) least() int {
	c.meter.Tick(len(c.pairs))
	best := min(0, len(c.pairs)-1)
	for i, p := range c.pairs {
		q := c.pairs[best]
		if p.sugar < q.sugar || p.sugar == q.sugar && cmp.Or(c.compare(p.lead, q.lead), p.lead.coef.Compare(q.lead.coef)) < 0 {
			best = i
		}
	}
	return best
}

func (c *completion) combine(p pair) vector {
	f, g := c.elements[p.first], c.elements[p.second]
	var u, v algebra.Coef
	if p.gcd {
		var x, y big.Int
		new(big.Int).GCD(&x, &y, f[0].coef.Num(), g[0].coef.Num())
		u, v = algebra.BigInteger(&x), algebra.BigInteger(&y)
	} else {
		u, v = algebra.QuoExact(p.lead.coef, f[0].coef), z.Neg(algebra.QuoExact(p.lead.coef, g[0].coef))
	}
	return c.addMultiple(c.addMultiple(nil, u, p.lead.exp, f), v, p.lead.exp, g)
}

// insert adds the remainder of f, if it has one, with its pairs.
func (c *completion) insert(f vector, sugar int) {
	if f = c.reduce(c.basis, f); len(f) == 0 {
		return
	}
	if f[0].coef.Sign() < 0 {
		f = c.reduceTail(c.basis, c.addMultiple(nil, algebra.Integer(-1), f[0].exp, f))
	}
	index := len(c.elements)
	c.elements, c.excess = append(c.elements, f), append(c.excess, max(sugar, degree(f))-f[0].exp.Degree())
	c.updatePairs(index)
	c.active = append(slices.DeleteFunc(c.active, func(i int) bool { return f[0].divides(c.elements[i][0]) }), index)
	c.basis = c.basis[:0]
	for _, i := range c.active {
		c.basis = append(c.basis, c.elements[i])
	}
	// Long coefficients left in the tails would spread to every later element.
	for k, i := range c.active {
		if g := c.elements[i]; i != index && slices.ContainsFunc(g[1:], f[0].spans) {
			c.elements[i] = c.reduceTail(c.basis, g)
			c.basis[k] = c.elements[i]
		}
	}
}

// updatePairs applies the criteria of Gebauer and Moeller. They hold for
// S-polynomials over a principal ideal domain, with terms in place of monomials.
func (c *completion) updatePairs(index int) {
	lead := c.elements[index][0]
	c.meter.Tick(len(c.pairs) + len(c.active)*len(c.active))
	c.pairs = slices.DeleteFunc(c.pairs, func(p pair) bool {
		return !p.gcd && lead.divides(p.lead) &&
			!lead.lcm(c.elements[p.first][0]).equal(p.lead) && !lead.lcm(c.elements[p.second][0]).equal(p.lead)
	})
	var fresh []pair
	for _, i := range c.active {
		other := c.elements[i][0]
		if other.column != lead.column {
			continue
		}
		p := pair{first: i, second: index, lead: lead.lcm(other)}
		p.sugar = p.lead.exp.Degree() + max(c.excess[i], c.excess[index])
		fresh = append(fresh, p)
		if common := algebra.GCD(lead.coef, other.coef); !common.Equal(lead.coef) && !common.Equal(other.coef) {
			p.gcd, p.lead.coef = true, common
			c.pairs = append(c.pairs, p)
		}
	}
	for i, p := range fresh {
		needed := !c.isCoprime(p)
		for j := 0; needed && j < len(fresh); j++ {
			q := fresh[j]
			needed = !q.lead.divides(p.lead) || q.lead.equal(p.lead) && j >= i && !c.isCoprime(q)
		}
		if needed {
			c.pairs = append(c.pairs, p)
		}
	}
}

func (c *completion) isCoprime(p pair) bool {
	t, u := c.elements[p.first][0], c.elements[p.second][0]
	return c.rankOne && p.lead.exp.Degree() == t.exp.Degree()+u.exp.Degree() && algebra.GCD(t.coef, u.coef).IsOne()
}
