package gb

import (
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/compact"
	"primdec/internal/algebra/work"
)

// A page starts with what kind of result it has.
const unchanged, listed = "same", "list "

// Once is work.Once for a basis in degree reverse lexicographic order, which may be
// the known one itself.
func Once(m *work.Meter, r *algebra.Ring, known *Basis, compute func() *Basis) *Basis {
	return work.Once(m, compute,
		func(b *Basis) string {
			if b == known {
				return unchanged
			}
			return listed + compact.Encode(b.Polys)
		},
		func(text string) *Basis {
			if text == unchanged {
				return known
			}
			return Assume(r, nil, compact.MustDecode(r, strings.TrimPrefix(text, listed)))
		})
}

// An attempt is the outcome of a computation that may be given up.
type attempt struct {
	polys []algebra.Poly
	ok    bool
}

func attemptOnce(m *work.Meter, r *algebra.Ring, compute func() ([]algebra.Poly, bool)) (polys []algebra.Poly, ok bool) {
	a := work.Once(m,
		func() (a attempt) {
			a.polys, a.ok = compute()
			return a
		},
		func(a attempt) string {
			if !a.ok {
				return ""
			}
			return listed + compact.Encode(a.polys)
		},
		func(text string) attempt {
			return attempt{compact.MustDecode(r, strings.TrimPrefix(text, listed)), true}
		})
	return a.polys, a.ok
}
