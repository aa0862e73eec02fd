package algebra

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/algebra/work"
)

func TestPowersAreJudgedBeforeTheyAreExpanded(t *testing.T) {
	judge := func(compute func()) error { return work.Run(t.Context(), 1, func(*work.Meter) { compute() }) }
	r := NewRing(WordField(1<<31-1), "x", "y")
	x, y := r.Var(0), r.Var(1)
	line, plane := x.Mul(x).Add(x.Mul(y)).Add(y.Mul(y)), x.Add(y).Add(r.One())
	assert.NoError(t, judge(func() { line.RequirePower(1_000_000) }))
	assert.ErrorIs(t, judge(func() { plane.Pow(1_000_000) }), ErrPowerTooLarge)
	assert.ErrorIs(t, judge(func() { r.VarPower(0, MaxExponent/2).Substitute(0, y.Add(r.One())) }), ErrPowerTooLarge)
	assert.ErrorIs(t, judge(func() { Rationals.Pow(Integer(1<<20), MaxExponent) }), ErrPowerTooLarge)
	assert.Equal(t, Integer(-1), Rationals.Pow(Integer(-1), MaxExponent))
}
