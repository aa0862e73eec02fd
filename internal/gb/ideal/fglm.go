package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/staircase"
)

// fglmDegree bounds the degree up to which dense linear algebra is tried: its
// square tables then take about 400 MB.
const fglmDegree = 4096

// ByLinearAlgebra returns the reduced basis of a in another order, by the algorithm of
// Faugère, Gianni, Lazard and Mora. It needs a zero-dimensional ideal of moderate
// degree, over Q or a prime field below 2^63; otherwise ok is false.
//
// Over Q the basis is guessed from its images, and shown to lie in a. As its leading
// monomials leave as many standard ones as those of a, it is the basis.
func (a *Ideal) ByLinearAlgebra(m *work.Meter, order algebra.Order) (basis []algebra.Poly, ok bool) {
	r := a.Ring()
	if !r.Field.IsRationals() && r.Field.Word() == 0 || a.Dimension(m) != 0 || a.Degree(m, 0).Compare(algebra.Integer(fglmDegree)) > 0 {
		return nil, false
	}
	q := newQuotientSpace(m, a)
	if !r.Field.IsRationals() {
		return q.convert(finite.Word(r.Field.Word()), order).polys(r), true
	}
	// Unlucky primes give other leading monomials, and gather apart. With the right ones,
	// the standard monomials are a basis over the integers localised at the prime, so the image is right.
	gathered := map[string][]lift.Residues{}
	for i := 0; ; i++ {
		k := lift.LargePrimes.Field(i)
		if _, good := a.Image(k); !good {
			continue
		}
		image := q.convert(finite.Word(k.Word()), order)
		var key []byte
		for _, lead := range image.leads {
			key = lead.AppendKey(key)
		}
		if gathered[string(key)] == nil {
			gathered[string(key)] = make([]lift.Residues, len(image.leads))
		}
		if image.lift(m, k, gathered[string(key)]) {
			if basis = image.polys(r); q.vanish(basis) {
				return basis, true
			}
		}
	}
}

// A denseBasis is a reduced basis: each element is a leading monomial plus a tail,
// which has a coefficient for each standard monomial below that.
type denseBasis struct {
	standard, leads []algebra.Exponents
	tails           [][]algebra.Coef
}

func (b denseBasis) polys(r *algebra.Ring) []algebra.Poly {
	polys := make([]algebra.Poly, len(b.leads))
	for i, lead := range b.leads {
		sum := r.NewBuilder(1 + len(b.tails[i]))
		sum.Add(algebra.One, lead)
		for j, c := range b.tails[i] {
			sum.Add(c, b.standard[j])
		}
		polys[i] = sum.Poly().Normalized()
	}
	return polys
}

// lift adds the tails over k to their earlier images, and reports whether it could
// put fractions in their places. The last tends to be the longest.
func (b denseBasis) lift(m *work.Meter, k algebra.Field, images []lift.Residues) bool {
	for i, tail := range b.tails {
		images[i].Add(m, tail, k)
	}
	for i := len(b.tails) - 1; i >= 0; i-- {
		if b.tails[i] = images[i].Fractions(m); b.tails[i] == nil {
			return false
		}
	}
	return true
}

// A quotientSpace is the quotient by a zero-dimensional ideal, with its standard monomials for a basis.
type quotientSpace struct {
	meter    *work.Meter
	ideal    *Ideal
	standard []algebra.Exponents
	position map[string]int
	// products has, for a variable and a standard monomial, what product has found.
	products map[[2]int]spaceVector
}

// A spaceVector is its values over a denominator, all of them integers.
type spaceVector struct {
	positions   []int
	values      []algebra.Coef
	denominator algebra.Coef
}

func newQuotientSpace(m *work.Meter, a *Ideal) *quotientSpace {
	q := &quotientSpace{m, a, staircase.Standard(m, a.Ring().Set().Complement(), a.Leads()), map[string]int{}, map[[2]int]spaceVector{}}
	for i, e := range q.standard {
		q.position[string(e.AppendKey(nil))] = i
	}
	return q
}

// product returns variable v times standard monomial i.
func (q *quotientSpace) product(v, i int) spaceVector {
	if known, ok := q.products[[2]int{v, i}]; ok {
		return known
	}
	form := q.ideal.NormalForm(q.meter, q.ideal.Ring().Var(v).MulMonomial(q.standard[i]))
	product := spaceVector{denominator: algebra.One}
	for t := range form.Len() {
		product.denominator = algebra.LCM(product.denominator, algebra.BigInteger(form.Coef(t).Den()))
	}
	q.meter.Tick(form.Len() * (20 + form.Bits()/8))
	for t := range form.Len() {
		product.positions = append(product.positions, q.position[string(form.Exp(t).AppendKey(nil))])
		product.values = append(product.values, algebra.Rationals.Mul(form.Coef(t), product.denominator))
	}
	q.products[[2]int{v, i}] = product
	return product
}

// multiplier returns multiplication by a variable modulo p, which divides no denominator.
func (q *quotientSpace) multiplier(p finite.Word) func(v int, x []uint64) []uint64 {
	n, rows := len(q.standard), map[[2]int][]uint64{}
	return func(v int, x []uint64) []uint64 {
		image := make([]uint64, n)
		for i, c := range x {
			if c == 0 {
				continue
			}
			product, row := q.product(v, i), rows[[2]int{v, i}]
			if row == nil {
				scale := p.Inv(p.Embed(product.denominator))
				for _, value := range product.values {
					q.meter.Tick(2 + value.Bits()/64)
					row = append(row, p.Mul(scale, p.Embed(value)))
				}
				rows[[2]int{v, i}] = row
			}
			q.meter.Tick(4 + len(row)/2)
			for t, at := range product.positions {
				image[at] = p.Add(image[at], p.Mul(c, row[t]))
			}
		}
		return image
	}
}

// A multiple is a variable times a monomial that is standard in the new order.
type multiple struct {
	monomial algebra.Exponents
	variable int
	// of is the vector of that monomial, or nil for the multiple that stands for 1.
	of []uint64
}

// convert returns the basis modulo p. It goes up through the
// monomials: one that depends on the standard ones before it leads an element.
func (q *quotientSpace) convert(p finite.Word, order algebra.Order) (b denseBasis) {
	r, n, times := q.ideal.Ring(), len(q.standard), q.multiplier(p)
	// A row is a vector with a 1 at its pivot, followed by the combination of b.standard that gives it.
	var rows [][]uint64
	var pivots []int
	for open := []multiple{{monomial: make(algebra.Exponents, r.N())}}; len(open) > 0; {
		next := open[0]
		open = open[1:]
		q.meter.Tick(len(b.leads) + n/4)
		if slices.ContainsFunc(b.leads, func(lead algebra.Exponents) bool { return lead.Divides(next.monomial) }) {
			continue
		}
		vector := append([]uint64{1}, make([]uint64, n-1)...)
		if next.of != nil {
			vector = times(next.variable, next.of)
		}
		row := slices.Concat(vector, make([]uint64, len(rows)), []uint64{1})
		for i, pivot := range pivots {
			if c := row[pivot]; c != 0 {
				q.meter.Tick(2 + len(rows[i])/6)
				p.AddScaled(row[pivot:], rows[i][pivot:], p.Sub(0, c))
			}
		}
		pivot := slices.IndexFunc(row, func(c uint64) bool { return c != 0 })
		if pivot >= n {
			tail := make([]algebra.Coef, len(rows))
			for i := range tail {
				tail[i] = algebra.Integer(int64(row[n+i]))
			}
			b.leads, b.tails = append(b.leads, next.monomial), append(b.tails, tail)
			continue
		}
		monic := make([]uint64, len(row))
		p.AddScaled(monic, row, p.Inv(row[pivot]))
		b.standard, rows, pivots = append(b.standard, next.monomial), append(rows, monic), append(pivots, pivot)
		for v := range r.N() {
			e := slices.Clone(next.monomial)
			e[v]++
			if at, met := slices.BinarySearchFunc(open, e, func(c multiple, e algebra.Exponents) int { return order.Compare(c.monomial, e) }); !met {
				open = slices.Insert(open, at, multiple{e, v, vector})
			}
		}
	}
	return b
}

// vanish reports whether polynomials over the integers lie in the ideal.
func (q *quotientSpace) vanish(polys []algebra.Poly) bool {
	known := map[string]spaceVector{string(q.standard[0].AppendKey(nil)): {[]int{0}, []algebra.Coef{algebra.One}, algebra.One}}
	for _, f := range polys {
		var weights []algebra.Coef
		var vectors []spaceVector
		for t := range f.Len() {
			weights, vectors = append(weights, f.Coef(t)), append(vectors, q.monomial(known, f.Exp(t)))
		}
		if len(q.combination(weights, vectors).values) > 0 {
			return false
		}
	}
	return true
}

// monomial returns the vector of a monomial over Q, and adds it and some divisors to those known.
func (q *quotientSpace) monomial(known map[string]spaceVector, e algebra.Exponents) spaceVector {
	key := string(e.AppendKey(nil))
	if vector, ok := known[key]; ok {
		return vector
	}
	v, divisor := slices.IndexFunc(e, func(exponent int32) bool { return exponent > 0 }), slices.Clone(e)
	divisor[v]--
	lower := q.monomial(known, divisor)
	var products []spaceVector
	for _, i := range lower.positions {
		products = append(products, q.product(v, i))
	}
	vector := q.combination(lower.values, products)
	vector.denominator = algebra.Rationals.Mul(vector.denominator, lower.denominator)
	common := vector.denominator
	for i := 0; i < len(vector.values) && !common.IsOne(); i++ {
		common = algebra.GCD(common, vector.values[i])
	}
	for i, c := range vector.values {
		vector.values[i] = algebra.QuoExact(c, common)
	}
	vector.denominator = algebra.QuoExact(vector.denominator, common)
	known[key] = vector
	return vector
}

// combination returns the sum of the vectors times the integer weights.
func (q *quotientSpace) combination(weights []algebra.Coef, vectors []spaceVector) spaceVector {
	k, sum := algebra.Rationals, spaceVector{denominator: algebra.One}
	for _, vector := range vectors {
		sum.denominator = algebra.LCM(sum.denominator, vector.denominator)
	}
	values := make([]algebra.Coef, len(q.standard))
	for i, vector := range vectors {
		weight := k.Mul(weights[i], algebra.QuoExact(sum.denominator, vector.denominator))
		for t, at := range vector.positions {
			q.meter.Tick(8 + (1+weight.Bits()/64)*(1+vector.values[t].Bits()/64)/4)
			values[at] = k.Add(values[at], k.Mul(weight, vector.values[t]))
		}
	}
	for at, c := range values {
		if !c.IsZero() {
			sum.positions, sum.values = append(sum.positions, at), append(sum.values, c)
		}
	}
	return sum
}
