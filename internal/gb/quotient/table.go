package quotient

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// A table multiplies by the variables. It finds each product when that is first needed.
type table struct {
	*Algebra
	meter *work.Meter
	// entries has, for a variable and a standard monomial, what product has found.
	entries map[[2]int]scaledVector
}

// A scaledVector is its values over a denominator, all of them integers.
type scaledVector struct {
	positions   []int
	values      []algebra.Coef
	denominator algebra.Coef
}

// product returns variable v times standard monomial i.
func (q *table) product(v, i int) scaledVector {
	if known, ok := q.entries[[2]int{v, i}]; ok {
		return known
	}
	form := gb.NormalForms(q.meter, q.basis, []algebra.Poly{q.basis.Ring.Var(v).MulMonomial(q.Standard[i])})[0]
	product := scaledVector{denominator: algebra.One}
	for t := range form.Len() {
		product.denominator = algebra.LCM(product.denominator, algebra.BigInteger(form.Coef(t).Den()))
	}
	q.meter.Tick(form.Len() * (20 + form.Bits()/8))
	for _, e := range q.Coordinates(form) {
		product.positions = append(product.positions, e.Index)
		product.values = append(product.values, algebra.Rationals.Mul(e.Value, product.denominator))
	}
	q.entries[[2]int{v, i}] = product
	return product
}

// multiplier returns multiplication by a variable modulo p, which divides no denominator.
func (q *table) multiplier(p finite.Word) func(v int, x []uint64) []uint64 {
	n, rows := len(q.Standard), map[[2]int][]uint64{}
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

// vanish reports whether polynomials over the integers lie in the ideal.
func (q *table) vanish(polys []algebra.Poly) bool {
	known := map[string]scaledVector{string(q.Standard[0].AppendKey(nil)): {[]int{0}, []algebra.Coef{algebra.One}, algebra.One}}
	for _, f := range polys {
		var weights []algebra.Coef
		var vectors []scaledVector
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
func (q *table) monomial(known map[string]scaledVector, e algebra.Exponents) scaledVector {
	key := string(e.AppendKey(nil))
	if vector, ok := known[key]; ok {
		return vector
	}
	v, divisor := slices.IndexFunc(e, func(exponent int32) bool { return exponent > 0 }), slices.Clone(e)
	divisor[v]--
	lower := q.monomial(known, divisor)
	var products []scaledVector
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
func (q *table) combination(weights []algebra.Coef, vectors []scaledVector) scaledVector {
	k, sum := algebra.Rationals, scaledVector{denominator: algebra.One}
	for _, vector := range vectors {
		sum.denominator = algebra.LCM(sum.denominator, vector.denominator)
	}
	values := make([]algebra.Coef, len(q.Standard))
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
