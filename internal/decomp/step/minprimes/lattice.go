package minprimes

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

// largestEntry bounds the numbers on the way to a diagonal form. Beyond it the general way is taken.
const largestEntry = 1 << 24

// A character is the equation x^exponents = value, on the torus.
type character struct {
	exponents []int64
	value     algebra.Coef
}

// binomial settles an ideal of variables and irreducible binomials as Eisenbud and
// Sturmfels do, and reports whether a is one. It splits on variables until none is
// a zero divisor; the ideal is then that of a lattice.
func (s *brancher) binomial(a *ideal.Ideal, excluded []algebra.Poly) bool {
	m := s.meter
	binomials := slices.DeleteFunc(slices.Clone(a.Basis()), func(f algebra.Poly) bool { return f.Len() == 1 })
	if algebra.Terms(binomials) > 2*len(binomials) {
		return false
	}
	if vars := a.Ring().Support(binomials); a.SaturateVars(m, vars) != a {
		for _, v := range vars.List() {
			if outside := a.SaturateVars(m, a.Ring().Set(v)); outside != a {
				s.divide(a, []algebra.Poly{a.Ring().Var(v)}, outside, excluded)
				return true
			}
		}
	}
	primes, ok := latticePrimes(m, a, binomials)
	s.found = append(s.found, primes...)
	return ok
}

// latticePrimes finds monomials t_i, part of a system of coordinates of the torus,
// in which the equations are t_i^d_i = c_i. The primes of those few points are the ideal's.
func latticePrimes(m *work.Meter, a *ideal.Ideal, binomials []algebra.Poly) (primes []*ideal.Ideal, ok bool) {
	r := a.Ring()
	rows := make([]character, len(binomials))
	for i, f := range binomials {
		rows[i] = character{make([]int64, r.N()), r.Field.Neg(r.Field.Div(f.Coef(1), f.Coef(0)))}
		for v := range r.N() {
			rows[i].exponents[v] = int64(f.Exp(0)[v]) - int64(f.Exp(1)[v])
		}
	}
	coordinates, ok := diagonalise(m, r.Field, rows)
	if !ok {
		return nil, false
	}
	var equations []algebra.Poly
	for _, row := range rows {
		if t := slices.IndexFunc(row.exponents, func(d int64) bool { return d != 0 }); t >= 0 && row.exponents[t] > 1 {
			equations = append(equations, r.VarPower(t, int(row.exponents[t])).Sub(r.Constant(row.value)))
		}
	}
	if len(equations) == 0 {
		return []*ideal.Ideal{a}, true
	}
	roots := ideal.New(m, r, equations...)
	_, points := zerodim.Reduce(m, roots)
	for _, point := range points {
		if point.Equal(roots) {
			return []*ideal.Ideal{a}, true
		}
		pulled := algebra.Map(point.Basis(), func(f algebra.Poly) algebra.Poly { return inMonomials(f, coordinates) })
		vars := r.Support(binomials)
		primes = append(primes, a.AddSaturating(m, vars, pulled...).SaturateVars(m, vars))
	}
	return primes, true
}

// inMonomials returns the numerator of f where variable t is the monomial coordinates[t].
func inMonomials(f algebra.Poly, coordinates [][]int64) algebra.Poly {
	exponent := func(e algebra.Exponents, v int) (sum int64) {
		for t, power := range e {
			sum += int64(power) * coordinates[t][v]
		}
		return sum
	}
	lowest := make([]int64, len(coordinates))
	for i := range f.Len() {
		for v := range lowest {
			lowest[v] = min(lowest[v], exponent(f.Exp(i), v))
		}
	}
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		for v := range to {
			power := exponent(from, v) - lowest[v]
			if power > algebra.MaxExponent {
				work.Fail(algebra.ErrExponentOverflow)
			}
			to[v] = int32(power)
		}
		return c
	})
}

// diagonalise leaves each row with at most one entry, which is positive and alone
// in its column. It returns the monomials that the columns then stand for.
func diagonalise(m *work.Meter, k algebra.Field, rows []character) (coordinates [][]int64, ok bool) {
	n := len(rows[0].exponents)
	coordinates, ok = make([][]int64, n), true
	for t := range coordinates {
		coordinates[t] = make([]int64, n)
		coordinates[t][t] = 1
	}
	addScaled := func(to []int64, q int64, from []int64) {
		m.Tick(1 + n/4)
		for v, x := range from {
			to[v] += q * x
			ok = ok && max(to[v], -to[v]) <= largestEntry
		}
	}
	for len(rows) > 0 && ok {
		i, t := leastEntry(m, rows)
		if i < 0 {
			break
		}
		rows[0], rows[i] = rows[i], rows[0]
		pivot := &rows[0]
		if pivot.exponents[t] < 0 {
			addScaled(pivot.exponents, -2, pivot.exponents)
			pivot.value = k.Inv(pivot.value)
		}
		d, alone := pivot.exponents[t], true
		for j := 1; j < len(rows) && ok; j++ {
			if q := rows[j].exponents[t] / d; q != 0 {
				addScaled(rows[j].exponents, -q, pivot.exponents)
				rows[j].value = k.Mul(rows[j].value, signedPower(m, k, pivot.value, -q))
			}
			alone = alone && rows[j].exponents[t] == 0
		}
		// With the rest of its column zero, a step on the columns changes the pivot's row alone.
		for v := 0; v < n && alone && ok; v++ {
			if q := pivot.exponents[v] / d; v != t && q != 0 {
				pivot.exponents[v] -= q * d
				addScaled(coordinates[t], q, coordinates[v])
			}
		}
		if alone && !slices.ContainsFunc(pivot.exponents, func(x int64) bool { return x%d != 0 }) {
			rows = rows[1:]
		}
	}
	return coordinates, ok
}

// leastEntry returns the place of the non-zero entry of least magnitude; the row is -1 if there is none.
func leastEntry(m *work.Meter, rows []character) (row, column int) {
	row, least := -1, int64(0)
	for i, r := range rows {
		m.Tick(1 + len(r.exponents)/4)
		for v, x := range r.exponents {
			if x = max(x, -x); x != 0 && (row < 0 || x < least) {
				row, column, least = i, v, x
			}
		}
		if least == 1 {
			break
		}
	}
	return row, column
}

func signedPower(m *work.Meter, k algebra.Field, c algebra.Coef, n int64) algebra.Coef {
	if n < 0 {
		c, n = k.Inv(c), -n
	}
	if k.IsRationals() {
		m.Tick(int(n) * (c.Bits() - 1))
	}
	return k.Pow(c, int(n))
}
