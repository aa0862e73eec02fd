package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

// shareTerms is the number of coefficients from which a second thread pays.
const shareTerms = 1 << 10

// liftTrace returns candidates over Z for all the polynomials of a trace, or for its Reduced
// basis alone if it has one; nil if the trace proves unfit. It adds primes until every one can be reconstructed.
func liftTrace(m *work.Meter, trace *f4.Trace, primes *primeSource, margin int) []integral {
	polys := integrals(trace.Generators)
	count, terms := len(polys), 0
	for _, step := range trace.Steps {
		for _, cols := range step.Results {
			count, terms = count+1, terms+len(cols)
		}
	}
	first := 0
	if trace.Reduced != nil {
		polys, first, count = nil, count, len(trace.Reduced)
	}
	share := terms >= shareTerms
	var images []*f4.Image
	ladders := make([]ladder, m.Workers())
	for len(polys) < count {
		// A quarter more each time, and after the first in pairs, to share out.
		fresh := make([]*f4.Image, min(len(images)+1, 2+len(images)/8*2))
		for i := range fresh {
			fresh[i] = &f4.Image{Primes: primes.vector()}
			m.Tick(1000)
		}
		crew.Each(m, len(fresh), share, func(h *crew.Hand, i int) { fresh[i] = trace.Replay(h, fresh[i].Primes) })
		if slices.Contains(fresh, nil) {
			return nil
		}
		images = append(images, fresh...)
		r := newRemainderer(images, m.Tick)
		for w := range ladders {
			ladders[w] = append(ladders[w], r.newCombiner())
		}
		// A small margin must grow with the modulus, or an accident hides every long fraction.
		polys = reconstructMore(m, polys, first, count, ladders, margin+rare.Choose(0, 2*len(images)), share)
		for _, image := range images {
			clear(image.Coefs[:first+len(polys)])
		}
	}
	return polys
}

// reconstructMore extends polys, whose numbers start at first, towards count until one fails.
// They are tried in growing groups, so that little is spent on a modulus too small.
func reconstructMore(m *work.Meter, polys []integral, first, count int, ladders []ladder, margin int, share bool) []integral {
	for size := 1; len(polys) < count; size = min(2*size, 16) {
		group := make([]integral, min(size, count-len(polys)))
		crew.Each(m, len(group), share, func(h *crew.Hand, i int) {
			group[i] = ladders[h.ID].reconstruct(h, first+len(polys)+i, margin)
		})
		for _, f := range group {
			if f == nil {
				return polys
			}
			polys = append(polys, f)
		}
	}
	return polys
}

// integrals converts coefficients that are integers. The result aliases them.
func integrals(polys [][]algebra.Coef) []integral {
	out := make([]integral, len(polys))
	for i, coefs := range polys {
		out[i] = make(integral, len(coefs))
		for j, c := range coefs {
			out[i][j] = *c.Num()
		}
	}
	return out
}
