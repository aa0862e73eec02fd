package quotient_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/quotient"
)

// shape returns the lexicographic basis (f(z), y - g(z), x - h(z)), and its algebra in the usual order.
func shape(m *work.Meter, seed uint64) ([]algebra.Poly, *quotient.Algebra) {
	s := algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 3)
	r, degree := s.Ring, 1+s.IntN(9)
	lex := []algebra.Poly{r.VarPower(2, degree), r.Var(1), r.Var(0)}
	for i := range lex {
		for e := range degree {
			lex[i] = lex[i].Add(r.VarPower(2, e).Mul(r.Int(s.Int64N(1 << s.IntN(60)))))
		}
		lex[i] = lex[i].Normalized()
	}
	return lex, quotient.New(m, gb.Compute(m, r, lex, gb.Options{}), r.Set().Complement())
}

func TestLexicographicBasesComeBack(t *testing.T) {
	m := work.Background()
	for seed := range uint64(60) {
		lex, a := shape(m, seed)
		require.Len(t, a.Standard, lex[0].Degree())
		require.Equal(t, algebratest.Text(lex), algebratest.Text(a.BasisIn(m, algebra.Lex(3))))
	}
}

func TestMinimalPolynomialsComeBack(t *testing.T) {
	m := work.Background()
	for seed := range uint64(60) {
		lex, a := shape(m, seed)
		r := lex[0].Ring()
		minimal := r.Zero()
		for e, c := range a.Multiplication(m, r.Var(2)).Orbit(m).Minimal {
			minimal = minimal.Add(r.VarPower(2, e).Mul(r.Constant(c)))
		}
		require.Equal(t, lex[0].String(), minimal.Normalized().String())
	}
}

func TestDualIsTheTranspose(t *testing.T) {
	m := work.Background()
	for seed := range uint64(30) {
		lex, a := shape(m, seed)
		r, n := lex[0].Ring(), len(a.Standard)
		matrix := func(op linear.Operator, rowStep, columnStep int) []algebra.Coef {
			cells := make([]algebra.Coef, n*n)
			for i, entries := range op.Images {
				for _, e := range entries {
					if r.Field.IsRationals() {
						e.Value = r.Field.Div(e.Value, op.Denominators[i])
					}
					cells[i*rowStep+e.Index*columnStep] = e.Value
				}
			}
			return cells
		}
		f := r.Var(0).Add(r.Var(2))
		require.True(t, slices.EqualFunc(matrix(a.Multiplication(m, f), n, 1), matrix(a.Dual(m, f), 1, n), algebra.Coef.Equal))
	}
}
