package staircase

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A series is the start of the expansion of a Hilbert numerator N(t) in powers
// of s = 1 - t. The first non-zero coefficient stands at the codimension, and
// is the degree. Unlike N itself, it is short however high the exponents are.
type series []algebra.Coef

var rationals = algebra.Rationals

// powerOfT returns t^d to the given length.
func powerOfT(d, length int) series {
	p := make(series, length)
	c := algebra.One
	for i := range min(length, d+1) {
		p[i] = c
		c = algebra.QuoExact(rationals.Mul(c, algebra.Integer(int64(i-d))), algebra.Integer(int64(i+1)))
	}
	return p
}

// addProduct adds a*b to sum.
func (sum series) addProduct(a, b series) {
	for i, x := range a {
		for j := 0; !x.IsZero() && j < len(b) && i+j < len(sum); j++ {
			sum[i+j] = rationals.Add(sum[i+j], rationals.Mul(x, b[j]))
		}
	}
}

// Degree returns the degree of the proper ideal in n variables that has the
// given dimension: for dimension 0, the number of standard monomials.
func Degree(m *work.Meter, n int, gens []algebra.Exponents, dimension int) algebra.Coef {
	return numerator(m, Minimal(gens), n-dimension+1)[n-dimension]
}

// numerator takes minimal generators. It factors out those that share no
// variable with another, and pivots on a power p of the commonest variable:
// N(I) = N(I + p) + t^deg(p) N(I : p).
func numerator(m *work.Meter, gens []algebra.Exponents, length int) series {
	sum := make(series, length)
	if len(gens) == 0 {
		sum[0] = algebra.One
		return sum
	}
	m.Tick(len(gens)*len(gens[0])/4 + length)
	counts := occurrences(gens, len(gens[0]))
	var alone, rest []algebra.Exponents
	for _, g := range gens {
		if sharesVariable(g, counts) {
			rest = append(rest, g)
		} else {
			alone = append(alone, g)
		}
	}
	if len(alone) == 0 {
		with, quotient, exponent := pivot(gens, slices.Index(counts, slices.Max(counts)))
		copy(sum, numerator(m, with, length))
		sum.addProduct(powerOfT(exponent, length), numerator(m, quotient, length))
		return sum
	}
	if len(alone) >= length {
		return sum
	}
	product := numerator(m, rest, length-len(alone))
	for _, g := range alone {
		if d := g.Degree(); d != 1 {
			// (1 - t^d)/s
			factor, next := powerOfT(d, len(product)+1)[1:], make(series, len(product))
			for i, c := range factor {
				factor[i] = rationals.Neg(c)
			}
			next.addProduct(factor, product)
			product = next
		}
	}
	copy(sum[len(alone):], product)
	return sum
}

// occurrences counts for each of n variables the generators that have it.
func occurrences(gens []algebra.Exponents, n int) []int {
	counts := make([]int, n)
	for _, g := range gens {
		for v, e := range g {
			counts[v] += int(min(e, 1))
		}
	}
	return counts
}

func sharesVariable(g algebra.Exponents, counts []int) bool {
	for v, e := range g {
		if e > 0 && counts[v] > 1 {
			return true
		}
	}
	return false
}

// pivot returns I + p and I : p, for p the median power of v among the
// generators that are not powers of v.
func pivot(gens []algebra.Exponents, v int) (with, quotient []algebra.Exponents, exponent int) {
	var exponents []int32
	for _, g := range gens {
		if g[v] > 0 && g.Degree() > int(g[v]) {
			exponents = append(exponents, g[v])
		}
	}
	slices.Sort(exponents)
	p := make(algebra.Exponents, len(gens[0]))
	p[v] = exponents[(len(exponents)-1)/2]
	with = append(with, p)
	for _, g := range gens {
		if g[v] < p[v] {
			with = append(with, g)
		}
		if g[v] > 0 {
			g = slices.Clone(g)
			g[v] = max(g[v]-p[v], 0)
		}
		quotient = append(quotient, g)
	}
	return with, Minimal(quotient), int(p[v])
}

// MaxStandard bounds the dimension of an algebra whose basis is listed.
const MaxStandard = 1 << 24

// ErrTooLarge is what work.Run returns when there are more than MaxStandard standard monomials.
const ErrTooLarge work.Limit = "a zero-dimensional ideal has a degree above 2^24, the limit for linear algebra"

// Standard lists the monomials in vars that no generator divides, 1 first.
// There must be finitely many.
func Standard(m *work.Meter, vars algebra.VarSet, gens []algebra.Exponents) []algebra.Exponents {
	standard := []algebra.Exponents{make(algebra.Exponents, len(vars))}
	for _, v := range vars.List() {
		for i := 0; i < len(standard); i++ {
			m.Tick(len(gens) + 1)
			if len(standard) > MaxStandard {
				work.Fail(ErrTooLarge)
			}
			next := slices.Clone(standard[i])
			next[v]++
			if !slices.ContainsFunc(gens, func(g algebra.Exponents) bool { return g.Divides(next) }) {
				standard = append(standard, next)
			}
		}
	}
	return standard
}
