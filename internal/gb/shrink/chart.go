package shrink

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// A Chart shows an ideal where some variables are not zero, in as few
// coordinates as it can: it is the piece at the end of the branches without them.
type Chart struct{ piece Piece }

// NewChart returns the chart of the ideal with the given non-zero generators.
// It needs no basis of that ideal.
func NewChart(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, inverted algebra.VarSet) Chart {
	d := draft{Piece: Piece{Module: ideal.Subquotient{Killers: r.Set()}, Inverted: inverted, unsaturated: true}, ring: r, gens: []algebra.Poly{r.One()}}
	d.base, _ = gb.Strip(gens, inverted)
	d.shrink(m)
	return Chart{d.finish(m).Shrunk(m)}
}

// Ideal returns the ideal in the chart's coordinates. It need not be saturated
// by the inverted variables.
func (c Chart) Ideal() *ideal.Ideal { return c.piece.Module.Base }

// Lift returns the primary ideal that one of the chart stands for.
func (c Chart) Lift(m *work.Meter, q *ideal.Ideal) *ideal.Ideal { return c.piece.Lift(m, q) }

// Image undoes Lift, for a primary ideal that contains the chart's ideal and no
// power of an inverted variable. It fails if q is not homogeneous in one of the
// gradings that were used. Associated primes always are.
func (c Chart) Image(m *work.Meter, q *ideal.Ideal) (image *ideal.Ideal, ok bool) {
	image = ideal.New(m, q.Ring(), c.piece.trail.follow(m, q.Basis())...)
	return image, c.Lift(m, image).Equal(q)
}
