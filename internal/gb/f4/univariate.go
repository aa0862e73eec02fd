package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// Univariate returns the image of a rational univariate representation, or nil unless t has a minimal polynomial f
// of full degree. The image is one list of falling coefficients: those of f, and for each of the standard monomials
// u those of the polynomial, of lower degree, whose value at t is u * f'(t). In a lucky lane f is square-free.
//
// For a functional l, the sum of l(u * t^i) / T^(i+1) is a polynomial in T over f, which modulo f is u times that for 1.
func (o *Operator) Univariate(h *crew.Hand, primes lanes.Vector, monomials []algebra.Exponents) *Image {
	a, n := o.at(h, primes), len(o.Standard)
	sequences, positions := make([][]lanes.Vector, 1+len(monomials)), []int32{0}
	for _, u := range monomials {
		positions = append(positions, o.position(u))
	}
	coefs := a.eliminant(func(values []lanes.Vector) {
		for i, at := range positions {
			sequences[i] = append(sequences[i], values[at])
		}
	})
	if len(coefs) != n+1 {
		return nil
	}
	coefs = append(coefs, make([]lanes.Vector, n*len(monomials))...)
	for l, p := range primes {
		if !a.Unlucky[l] {
			r := dense.Ring[uint64]{K: finite.Word(p), Meter: work.Background()}
			a.Unlucky[l] = !represent(r, l, coefs, sequences)
			h.Tick(int(r.Meter.Spent()))
		}
	}
	a.Coefs = [][]lanes.Vector{coefs}
	return a.Image
}

// represent fills in one lane of the coefficients behind those of f, and reports whether f is square-free there.
func represent(r dense.Ring[uint64], lane int, coefs []lanes.Vector, sequences [][]lanes.Vector) bool {
	n := (len(coefs) - 1) / len(sequences)
	rising := func(falling []lanes.Vector) []uint64 {
		f := make([]uint64, len(falling))
		for i, v := range falling {
			f[len(f)-1-i] = uint64(v[lane])
		}
		return f
	}
	f := rising(coefs[:n+1])
	numerator := func(sequence []lanes.Vector) []uint64 {
		product := r.Mul(f, dense.Trim(rising(sequence[:n])))
		return product[min(n, len(product)):]
	}
	slope := slices.Clone(f[1:])
	for i, c := range slope {
		slope[i] = r.K.Mul(c, r.K.Embed(algebra.Integer(int64(i+1))))
	}
	inverse, ok := r.InvMod(numerator(sequences[0]), f)
	if !ok || !r.IsSquareFree(f) {
		return false
	}
	scale := r.Rem(r.Mul(inverse, dense.Trim(slope)), f)
	for j, sequence := range sequences[1:] {
		for i, c := range r.Rem(r.Mul(numerator(sequence), scale), f) {
			coefs[n*(j+2)-i][lane] = uint32(c)
		}
	}
	return true
}
