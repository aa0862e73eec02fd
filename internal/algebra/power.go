package algebra

import (
	"math"
	"slices"

	"primdec/internal/algebra/work"
)

// MaxPowerWords bounds the machine words in the coefficients of a power.
const MaxPowerWords = 1 << 28

// ErrPowerTooLarge is what work.Run returns when a power would exceed MaxPowerWords.
const ErrPowerTooLarge work.Limit = "a power is too large to expand: its coefficients would exceed the limit of 2^28 machine words"

// Pow returns f^n for n >= 0.
func (f Poly) Pow(n int) Poly {
	switch {
	case n == 0:
		return f.ring.One()
	case n == 1 || f.IsZero():
		return f
	}
	switch f.RequirePower(n); {
	case f.Len() == 1:
		e := slices.Clone(f.Exp(0))
		for v := range e {
			e[v] *= int32(n)
		}
		return f.ring.Term(f.ring.Field.Pow(f.coefs[0], n), e)
	case f.ring.Field.word != 0 && uint64(n) >= f.ring.Field.word:
		// The p-th power of a sum is the sum of the p-th powers.
		p := int(f.ring.Field.word)
		frobenius := Poly{ring: f.ring, coefs: f.coefs, exps: slices.Clone(f.exps)}
		for i := range frobenius.exps {
			frobenius.exps[i] *= int32(p)
		}
		return frobenius.Pow(n / p).Mul(f.Pow(n % p))
	case f.Len() == 2:
		return f.binomialPower(n)
	}
	// On sparse polynomials this takes fewer operations than squaring does.
	power := f
	for range n - 1 {
		power = power.Mul(f)
	}
	return power
}

// binomialPower expands the power of a binomial; n is below the characteristic.
func (f Poly) binomialPower(n int) Poly {
	k, second := f.ring.Field, f.ring.Term(f.coefs[1], f.Exp(1))
	ratio := k.Inv(f.coefs[0])
	b := f.ring.NewBuilder(n + 1)
	term := f.ring.Term(f.coefs[0], f.Exp(0)).Pow(n)
	for i := range n {
		b.AddPoly(term)
		term = term.DivMonomial(f.Exp(0)).Mul(second).Scale(k.Mul(ratio, k.Div(k.Int(int64(n-i)), k.Int(int64(i+1)))))
	}
	b.AddPoly(term)
	return b.Poly()
}

// RequirePower fails the computation unless f^n can be held. It expands nothing.
func (f Poly) RequirePower(n int) {
	if len(f.exps) > 0 {
		checkedExponent(int64(slices.Max(f.exps)) * min(int64(n), MaxExponent+1))
	}
	// The rank is worth finding only if its upper bound does not settle the matter.
	if f.Len() > 1 && f.powerWords(n, f.Len()-1) > MaxPowerWords && f.powerWords(n, f.affineRank()) > MaxPowerWords {
		work.Fail(ErrPowerTooLarge)
	}
}

// powerWords estimates the size of f^n, if the exponents of f span the given dimension.
// It counts the fewest terms, those of a simplex: modulo p digit by digit, by Lucas's theorem.
func (f Poly) powerWords(n, dimension int) float64 {
	k := f.ring.Field
	if k.IsRationals() {
		return Multisets(dimension+1, n) * (1 + float64(n)*float64(max(f.Bits()-1, 1))/128)
	}
	terms := 1.0
	for rest, p := uint64(n), k.word; rest > 0; rest /= p {
		if p == 0 {
			p = math.MaxUint64
		}
		terms *= Multisets(dimension+1, int(rest%p))
	}
	return terms
}

// Multisets returns the number of monomials of degree n in so many variables, roughly once it is large.
func Multisets(variables, n int) float64 {
	count := 1.0
	for i := 1; i < variables; i++ {
		count *= (float64(n) + float64(i)) / float64(i)
	}
	return count
}

// affineRank returns the dimension of the Newton polytope.
func (f Poly) affineRank() (rank int) {
	k, rows := Rationals, make([][]Coef, f.ring.N())
	for i := 1; i < f.Len() && rank < len(rows); i++ {
		row := make([]Coef, len(rows))
		for v, e := range f.Exp(i) {
			row[v] = Integer(int64(e) - int64(f.Exp(0)[v]))
		}
		for v := range row {
			if row[v].IsZero() {
				continue
			} else if rows[v] == nil {
				rows[v], rank = row, rank+1
				break
			}
			k.AddScaled(row, k.Neg(k.Div(row[v], rows[v][v])), rows[v])
		}
	}
	return rank
}
