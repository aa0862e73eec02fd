package quotient

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// A table multiplies by the variables. It finds each product when that is first needed.
type table struct {
	*Algebra
	meter *work.Meter
	// found has the results of product so far, by its arguments.
	found map[[2]int]scaledVector
}

// A scaledVector is its entries over a denominator, all of them integers.
type scaledVector struct {
	entries     []linear.Entry
	denominator algebra.Coef
}

// product returns variable v times standard monomial i.
func (q *table) product(v, i int) scaledVector {
	if known, ok := q.found[[2]int{v, i}]; ok {
		return known
	}
	form := gb.NormalForms(q.meter, q.basis, []algebra.Poly{q.basis.Ring.Var(v).MulMonomial(q.Standard[i])})[0]
	q.meter.Tick(form.Len() * (20 + form.Bits()/8))
	entries := q.Coordinates(form)
	product := scaledVector{entries, linear.ClearDenominators(entries)}
	q.found[[2]int{v, i}] = product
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
				for _, e := range product.entries {
					q.meter.Tick(2 + e.Value.Bits()/64)
					row = append(row, p.Mul(scale, p.Embed(e.Value)))
				}
				rows[[2]int{v, i}] = row
			}
			q.meter.Tick(4 + len(row)/2)
			for t, e := range product.entries {
				image[e.Index] = p.Add(image[e.Index], p.Mul(c, row[t]))
			}
		}
		return image
	}
}

// vanish reports whether polynomials over the integers lie in the ideal.
func (q *table) vanish(polys []algebra.Poly) bool {
	known := map[string]scaledVector{string(q.Standard[0].AppendKey(nil)): {[]linear.Entry{{Value: algebra.One}}, algebra.One}}
	for _, f := range polys {
		var weights []algebra.Coef
		var vectors []scaledVector
		for t := range f.Len() {
			weights, vectors = append(weights, f.Coef(t)), append(vectors, q.monomial(known, f.Exp(t)))
		}
		if len(q.combination(weights, vectors).entries) > 0 {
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
	weights, products := make([]algebra.Coef, len(lower.entries)), make([]scaledVector, len(lower.entries))
	for i, entry := range lower.entries {
		weights[i], products[i] = entry.Value, q.product(v, entry.Index)
	}
	vector := q.combination(weights, products)
	vector.denominator = algebra.Rationals.Mul(vector.denominator, lower.denominator)
	common := vector.denominator
	for i := 0; i < len(vector.entries) && !common.IsOne(); i++ {
		common = algebra.GCD(common, vector.entries[i].Value)
	}
	for i, entry := range vector.entries {
		vector.entries[i].Value = algebra.QuoExact(entry.Value, common)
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
		for _, e := range vector.entries {
			q.meter.Tick(8 + (1+weight.Bits()/64)*(1+e.Value.Bits()/64)/4)
			values[e.Index] = k.Add(values[e.Index], k.Mul(weight, e.Value))
		}
	}
	for at, c := range values {
		if !c.IsZero() {
			sum.entries = append(sum.entries, linear.Entry{Index: at, Value: c})
		}
	}
	return sum
}
