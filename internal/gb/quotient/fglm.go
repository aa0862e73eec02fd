package quotient

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

// BasisIn returns the reduced basis of the ideal in another order, by the algorithm of
// Faugère, Gianni, Lazard and Mora. The algebra has all the variables of its ring, its
// basis is normalised, and the field is Q or a prime field below 2^63.
//
// Over Q the basis is guessed from its images, and shown to lie in the ideal. As its
// leading monomials leave as many standard ones as the algebra has, it is the basis.
func (a *Algebra) BasisIn(m *work.Meter, order algebra.Order) []algebra.Poly {
	r, q := a.basis.Ring, &table{a, m, map[[2]int]scaledVector{}}
	if !r.Field.IsRationals() {
		return q.convert(finite.Word(r.Field.Word()), order).polys(r)
	}
	// Unlucky primes give other leading monomials, and gather apart. With the right ones,
	// the standard monomials are a basis over the integers localised at the prime, so the image is right.
	gathered := map[string][]lift.Residues{}
	for i := 0; ; i++ {
		k := lift.LargePrimes.Field(i)
		p := finite.Word(k.Word())
		if slices.ContainsFunc(a.basis.Polys, func(f algebra.Poly) bool { return p.Embed(f.Coef(a.basis.Order.Lead(f))) == 0 }) {
			continue
		}
		image := q.convert(p, order)
		var key []byte
		for _, lead := range image.leads {
			key = lead.AppendKey(key)
		}
		if gathered[string(key)] == nil {
			gathered[string(key)] = make([]lift.Residues, len(image.leads))
		}
		if basis := image.lifted(m, r, k, gathered[string(key)]); basis != nil && q.vanish(basis) {
			return basis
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

// lifted adds the tails over k to their earlier images, and returns the basis of r that
// these suggest, or nil. It overwrites the tails. The last tends to be the longest.
func (b denseBasis) lifted(m *work.Meter, r *algebra.Ring, k algebra.Field, images []lift.Residues) []algebra.Poly {
	for i, tail := range b.tails {
		images[i].Add(m, tail, k)
	}
	for i := len(b.tails) - 1; i >= 0; i-- {
		b.tails[i] = images[i].Fractions(m)
		if b.tails[i] == nil {
			return nil
		}
	}
	return b.polys(r)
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
func (q *table) convert(p finite.Word, order algebra.Order) (b denseBasis) {
	r, n, times := q.basis.Ring, len(q.Standard), q.multiplier(p)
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
