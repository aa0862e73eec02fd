package linear

import (
	"math/bits"
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// A wordMatrix is an operator over a prime field below 2^63. Row j has the
// entries that make up coordinate j of an image.
type wordMatrix struct {
	p       finite.Word
	rows    [][]wordEntry
	entries int
}

type wordEntry struct {
	index int
	value uint64
}

// words returns the operator modulo p; ok is false if that divides a denominator.
func (o Operator) words(m *work.Meter, p finite.Word) (w wordMatrix, ok bool) {
	w = wordMatrix{p: p, rows: make([][]wordEntry, len(o.Images))}
	counts := make([]int, len(o.Images))
	for _, entries := range o.Images {
		for _, e := range entries {
			counts[e.Index]++
		}
		w.entries += len(entries)
	}
	all := make([]wordEntry, w.entries)
	for j, count := range counts {
		w.rows[j], all = all[:0:count], all[count:]
	}
	for i, entries := range o.Images {
		scale := p.One()
		if o.Denominators != nil {
			if scale = p.Embed(o.Denominators[i]); scale == 0 {
				return w, false
			}
			scale = p.Inv(scale)
		}
		for _, e := range entries {
			m.Tick(2 + e.Value.Bits()/64)
			w.rows[e.Index] = append(w.rows[e.Index], wordEntry{i, p.Mul(scale, p.Embed(e.Value))})
		}
	}
	return w, true
}

func (w wordMatrix) apply(m *work.Meter, v []uint64) []uint64 {
	m.Tick(2*len(v) + w.entries/8)
	image := make([]uint64, len(v))
	for j, row := range w.rows {
		var top, middle, low, carry uint64
		for _, e := range row {
			hi, lo := bits.Mul64(e.value, v[e.index])
			low, carry = bits.Add64(low, lo, 0)
			middle, carry = bits.Add64(middle, hi, carry)
			top += carry
		}
		image[j] = bits.Rem64(bits.Rem64(top, middle, uint64(w.p)), low, uint64(w.p))
	}
	return image
}

// A wordOrbit has the first vectors v, Av, A^2 v, ... of an orbit over a prime field below 2^63.
type wordOrbit struct {
	matrix  wordMatrix
	vectors [][]uint64
}

// wordOrbit starts the orbit of the first unit vector over k, which is the field of
// o or an image of it. It returns nil if the characteristic divides a denominator.
func (o Operator) wordOrbit(m *work.Meter, k algebra.Field) *wordOrbit {
	matrix, ok := o.words(m, finite.Word(k.Word()))
	if !ok {
		return nil
	}
	first := make([]uint64, len(o.Images))
	first[0] = 1
	return &wordOrbit{matrix, [][]uint64{first}}
}

func (s *wordOrbit) at(m *work.Meter, i int) []uint64 {
	for len(s.vectors) <= i {
		s.vectors = append(s.vectors, s.matrix.apply(m, s.vectors[len(s.vectors)-1]))
	}
	return s.vectors[i]
}

// Evaluate returns f(A)v, for the coefficients of f from the constant term up.
func (s *wordOrbit) Evaluate(m *work.Meter, f []algebra.Coef) []algebra.Coef {
	p, sum := s.matrix.p, make([]uint64, len(s.vectors[0]))
	for i, c := range f {
		m.Tick(2 + len(sum)/6)
		p.AddScaled(sum, s.at(m, i), p.Embed(c))
	}
	return coefs(sum)
}

func coefs(words []uint64) []algebra.Coef {
	out := make([]algebra.Coef, len(words))
	for i, x := range words {
		out[i] = algebra.Integer(int64(x))
	}
	return out
}

// recurrence is Wiedemann's method: it returns the least monic recurrence of a
// random coordinate of the orbit. Its degree is at most that of the minimal
// polynomial, which in a large field it nearly always is.
func (s *wordOrbit) recurrence(m *work.Meter) []algebra.Coef {
	p, n := s.matrix.p, len(s.vectors[0])
	functional := finite.RandomUnits(p, rand.New(rand.NewPCG(uint64(p), 9)), n)
	var v []uint64
	r := NewRecurrence(p)
	for i := 0; i < 2*n && !r.IsSettled(); i++ {
		if i <= n {
			v = s.at(m, i)
		} else {
			v = s.matrix.apply(m, v)
		}
		m.Tick(10 + n/6 + r.Degree()/3)
		r.Push(p.Convolve(functional, v))
	}
	return coefs(r.Polynomial())
}
