package linear

import (
	"slices"

	"primdec/internal/algebra/finite"
)

// A Recurrence is the shortest linear one of the terms of a sequence so far, by Berlekamp and Massey.
type Recurrence struct {
	p        finite.Word
	sequence []uint64
	// previous was current before its last growth, which was gap terms ago and came of previousError.
	current, previous []uint64
	gap               int
	previousError     uint64
}

// NewRecurrence starts with no terms.
func NewRecurrence(p finite.Word) *Recurrence {
	return &Recurrence{p: p, current: []uint64{1}, previous: []uint64{1}, previousError: 1}
}

// Push takes in a term.
func (r *Recurrence) Push(term uint64) {
	p := r.p
	r.sequence, r.gap = append(r.sequence, term), r.gap+1
	miss := p.Convolve(r.current, r.sequence[len(r.sequence)-len(r.current):])
	if miss == 0 {
		return
	}
	next := make([]uint64, max(len(r.current), len(r.previous)+r.gap))
	copy(next, r.current)
	p.AddScaled(next[r.gap:], r.previous, p.Sub(0, p.Mul(miss, p.Inv(r.previousError))))
	if len(next) > len(r.current) {
		r.previous, r.previousError, r.gap = r.current, miss, 0
	}
	r.current = next
}

// Degree returns that of the Polynomial.
func (r *Recurrence) Degree() int { return len(r.current) - 1 }

// settled is how many terms in a row a recurrence must predict to be believed.
const settled = 6

// IsSettled reports whether further terms are unlikely to change it.
func (r *Recurrence) IsSettled() bool { return len(r.sequence) >= 2*r.Degree()+settled }

// Polynomial returns the monic characteristic polynomial, from the constant term up.
func (r *Recurrence) Polynomial() []uint64 {
	f := slices.Clone(r.current)
	slices.Reverse(f)
	return f
}
