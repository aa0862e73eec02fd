package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// shareWork is that of a round of images from which a second thread pays.
const shareWork = 1 << 13

// A replayer returns the image of some numbered monic polynomials, or nil if it proves unfit.
type replayer func(*crew.Hand, lanes.Vector) *f4.Image

// lift returns candidates over Z for the polynomials with numbers from first up to end; nil if the
// replayer proves unfit. It adds to the images until every one can be reconstructed.
func (s *lifter) lift(replay replayer, first, end int, images ...*f4.Image) []integral {
	var polys []integral
	m, ladders, share := s.m, make([]ladder, s.m.Workers()), false
	for round := 0; first+len(polys) < end; round++ {
		if round > 0 || len(images) == 0 {
			start := m.Spent()
			fresh := s.moreImages(replay, len(images), first+len(polys), share)
			if slices.Contains(fresh, nil) {
				return nil
			}
			images, share = append(images, fresh...), share || m.Spent()-start >= shareWork
		}
		r := newRemainderer(images, m.Tick)
		for w := range ladders {
			ladders[w] = append(ladders[w], r.newCombiner())
		}
		// A small margin must grow with the modulus, or an accident hides every long fraction.
		polys = reconstructMore(m, polys, first, end-first, ladders, s.margin+rare.Choose(0, 2*len(images)), share)
		for _, image := range images {
			clear(image.Coefs[:first+len(polys)])
		}
	}
	return polys
}

// liftSingle is lift for all the polynomials of an image from first on, if that image is enough. It leaves it as it is.
func (s *lifter) liftSingle(image *f4.Image, first int) []integral {
	rungs, count := ladder{newRemainderer([]*f4.Image{image}, s.m.Tick).newCombiner()}, len(image.Coefs)-first
	if polys := reconstructMore(s.m, nil, first, count, []ladder{rungs}, s.margin, false); len(polys) == count {
		return polys
	}
	return nil
}

// image returns a single one.
func (s *lifter) image(replay replayer) *f4.Image { return s.moreImages(replay, 0, 0, false)[0] }

// moreImages returns further ones, without the polynomials below first: a quarter more
// each time, and after the first in pairs, to share out.
func (s *lifter) moreImages(replay replayer, have, first int, share bool) []*f4.Image {
	fresh := make([]*f4.Image, min(have+1, 2+have/8*2))
	for i := range fresh {
		fresh[i] = &f4.Image{Primes: s.primes.vector()}
		s.m.Tick(1000)
	}
	crew.Each(s.m, len(fresh), share, func(h *crew.Hand, i int) {
		if fresh[i] = replay(h, fresh[i].Primes); fresh[i] != nil {
			clear(fresh[i].Coefs[:first])
		}
	})
	return fresh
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

// coefs undoes integrals.
func (f integral) coefs() []algebra.Coef {
	coefs := make([]algebra.Coef, len(f))
	for i := range f {
		coefs[i] = algebra.BigInteger(&f[i])
	}
	return coefs
}

// poly returns the normalised polynomial with these coefficients.
func (f integral) poly(m *work.Meter, r *algebra.Ring, monomial func(term int) algebra.Exponents) algebra.Poly {
	b := r.NewBuilder(len(f))
	for t, c := range f.coefs() {
		m.Tick(10 + c.Bits()/32)
		b.Add(c, monomial(t))
	}
	return b.Poly().Normalized()
}
