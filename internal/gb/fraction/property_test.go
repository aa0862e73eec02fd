package fraction_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/staircase"
)

// leads returns the minimal leading monomials in x and y, over k(z).
func leads(basis []algebra.Poly, order algebra.Order) []algebra.Exponents {
	var all []algebra.Exponents
	for _, f := range basis {
		e := f.Exp(order.Lead(f))
		all = append(all, algebra.Exponents{e[0], e[1], 0})
	}
	all = staircase.Minimal(all)
	slices.SortFunc(all, algebra.Exponents.Compare)
	return all
}

// A basis in a block order is one over k(z). The ideal with more elements has the
// same leading monomials there exactly if it is the same ideal there.
func TestBasesAgreeWithBlockOrders(t *testing.T) {
	for seed := range uint64(90) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 3)
		r, independent, gens := s.Ring, s.Ring.Set(2), s.Polys(2+int(seed%8/7), 3, 3)
		opts := gb.Options{Order: algebra.Eliminating(independent.Complement())}
		want := leads(gb.Compute(m, r, gens, opts).Polys, opts.Order)
		basis := fraction.Basis(m, r, independent, nil, gens)
		require.Len(t, basis, len(want), gens)
		require.Equal(t, want, leads(basis, opts.Order), gens)
		require.Equal(t, want, leads(gb.Compute(m, r, slices.Concat(gens, basis), opts).Polys, opts.Order), gens)

		scaled := algebra.Map(gens, r.Var(2).Add(r.One()).Mul)
		slices.Reverse(scaled)
		require.Equal(t, algebratest.Text(basis), algebratest.Text(fraction.Basis(m, r, independent, nil, scaled)), gens)
	}
}

// The algebra is free over k[z], so the minimal polynomial generates an elimination ideal.
func TestMinimalPolynomialsAgreeWithElimination(t *testing.T) {
	for seed := range uint64(60) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 3)
		r, independent, element := s.Ring, s.Ring.Set(2), s.Poly(2, 2)
		gens := []algebra.Poly{r.VarPower(0, 2).Add(s.Poly(3, 1)), r.VarPower(1, 2).Add(s.Poly(3, 1))}
		basis := fraction.Basis(m, r, independent, nil, gens)
		standard := staircase.Standard(m, independent.Complement(), leads(basis, algebra.Eliminating(independent.Complement())))

		wider := r.Extend(1)
		got := wider.Zero()
		for i, c := range fraction.MinimalPolynomial(m, independent, basis, standard, element) {
			got = got.Add(c.In(wider).Mul(wider.VarPower(3, i)))
		}
		graph := []algebra.Poly{gens[0].In(wider), gens[1].In(wider), wider.Var(3).Sub(element.In(wider))}
		want := gb.Compute(m, wider, graph, gb.Options{Order: algebra.Eliminating(wider.Set(0, 1))}).Polys[0]
		require.Equal(t, want.String(), got.Normalized().String(), "%s modulo %s", element, gens)
	}
}

// Some systems have too many equations, some too few, and some a row that depends on the others.
func TestLinearSystemsAgreeWithBlockOrders(t *testing.T) {
	for seed := range uint64(60) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 5)
		r, independent := s.Ring, s.Ring.Set(4)
		entry := func() algebra.Poly {
			return r.VarPower(4, s.IntN(3)).Scale(s.Coef()).Add(r.Int(s.Int64N(2))).Mul(r.Int(min(s.Int64N(4), 1)))
		}
		gens := algebra.Map(make([]algebra.Poly, 3+s.IntN(3)), func(algebra.Poly) algebra.Poly {
			f := entry()
			for v := range 4 {
				f = f.Add(entry().Mul(r.Var(v)))
			}
			return f
		})
		if seed%4 == 0 {
			gens[0] = gens[1].Mul(entry()).Add(gens[2])
		}
		blocks := gb.Compute(m, r, gens, gb.Options{Order: algebra.Eliminating(independent.Complement())}).Polys
		basis := fraction.Basis(m, r, independent, nil, gens)
		for _, f := range fraction.Remainders(m, r, independent, nil, basis, blocks...) {
			require.True(t, f.IsZero(), gens)
		}
		for _, f := range fraction.Remainders(m, r, independent, nil, blocks, basis...) {
			require.True(t, f.IsZero(), gens)
		}
	}
}
