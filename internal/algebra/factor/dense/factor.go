package dense

import (
	"math/big"
	"slices"
)

// A Block is the monic product of all irreducible factors of one degree.
type Block[E comparable] struct {
	Degree  int
	Product []E
}

// A Splitting is a square-free polynomial, divided into blocks by rising degree.
type Splitting[E comparable] struct {
	ring      Ring[E]
	frobenius frobenius[E]
	blocks    []Block[E]
}

// frobenius is the linear map h -> h^q modulo a polynomial of degree n.
// Row i holds the coefficients of x^i in the images of x^(n-1), ..., x, 1.
type frobenius[E comparable] [][]E

func (r Ring[E]) powMod(f []E, n *big.Int, modulus []E) []E {
	power := f
	for i := n.BitLen() - 2; i >= 0; i-- {
		power = r.mulMod(power, power, modulus)
		if n.Bit(i) == 1 {
			power = r.mulMod(power, f, modulus)
		}
	}
	return power
}

func (r Ring[E]) newFrobenius(xq, f []E) frobenius[E] {
	n := len(f) - 1
	rows, power := r.Table(n, n), []E{r.K.One()}
	for j := range n {
		if j > 0 {
			power = r.mulMod(power, xq, f)
		}
		for i, c := range power {
			rows[i][n-1-j] = c
		}
	}
	return rows
}

func (r Ring[E]) apply(rows frobenius[E], h []E) []E {
	image := make([]E, len(rows))
	for i, row := range rows {
		image[i] = r.K.Convolve(h, row[len(row)-len(h):])
	}
	r.Count(len(rows) * len(h))
	return Trim(image)
}

// DistinctDegrees splits the non-constant, square-free f into blocks: the
// factors of degree d are those that it first shares with x^(q^d) - x.
func (r Ring[E]) DistinctDegrees(f []E) Splitting[E] {
	var zero E
	f = r.Monic(f)
	s := Splitting[E]{ring: r}
	x, rest := []E{zero, r.K.One()}, f
	var h []E
	for d := 1; 2*d < len(rest); d++ {
		if d == 1 {
			h = r.powMod(x, r.K.Order(), f)
		} else {
			if d == 2 {
				s.frobenius = r.newFrobenius(h, f)
			}
			h = r.apply(s.frobenius, h)
		}
		if g := r.GCD(rest, r.Rem(r.Sub(h, x), rest)); len(g) > 1 {
			s.blocks = append(s.blocks, Block[E]{d, g})
			rest = r.Quo(rest, g)
		}
	}
	if len(rest) > 1 {
		s.blocks = append(s.blocks, Block[E]{len(rest) - 1, rest})
	}
	return s
}

// Degrees returns the degrees of the irreducible factors, in rising order.
func (s Splitting[E]) Degrees() []int {
	var degrees []int
	for _, b := range s.blocks {
		for range (len(b.Product) - 1) / b.Degree {
			degrees = append(degrees, b.Degree)
		}
	}
	return degrees
}

// Factors returns the monic irreducible factors by rising degree, after Cantor
// and Zassenhaus.
func (s Splitting[E]) Factors() [][]E {
	r := s.ring
	var factors [][]E
	for _, b := range s.blocks {
		parts := [][]E{b.Product}
		for len(parts)*b.Degree < len(b.Product)-1 {
			trace := s.randomTrace(b)
			for i, part := range slices.Clone(parts) {
				if len(part)-1 == b.Degree {
					continue
				}
				if g := r.GCD(part, r.halve(r.Rem(trace, part), part)); 1 < len(g) && len(g) < len(part) {
					parts[i] = g
					parts = append(parts, r.Quo(part, g))
				}
			}
		}
		factors = append(factors, parts...)
	}
	return factors
}

// randomTrace returns a polynomial that is a random constant modulo each factor of b.
func (s Splitting[E]) randomTrace(b Block[E]) []E {
	r := s.ring
	h := make([]E, len(b.Product)-1)
	for i := range h {
		h[i] = r.K.Random(r.Rand)
	}
	h = Trim(h)
	trace := h
	for range b.Degree - 1 {
		h = r.apply(s.frobenius, h)
		trace = r.AddScaled(trace, h, r.K.One())
	}
	return trace
}

// halve applies to h, modulo f, a polynomial that vanishes on about half of the field.
func (r Ring[E]) halve(h, f []E) []E {
	q := r.K.Order()
	if q.Bit(0) == 1 {
		return r.Sub(r.powMod(h, new(big.Int).Rsh(q, 1), f), []E{r.K.One()})
	}
	trace := h
	for range q.BitLen() - 2 {
		h = r.mulMod(h, h, f)
		trace = r.AddScaled(trace, h, r.K.One())
	}
	return trace
}

// A Sieve holds the degrees that a factor of a polynomial may still have,
// given how its images split.
type Sieve struct {
	degree   int
	possible *big.Int // a bit for each degree; nil for all
}

// NewSieve returns the sieve that allows every degree up to the given one.
func NewSieve(degree int) Sieve { return Sieve{degree: degree} }

// Restrict takes in the degrees of the factors of one image of full degree, and
// reports whether no degree of a proper factor is left.
func (s *Sieve) Restrict(degrees []int) (irreducible bool) {
	if len(degrees) == 1 {
		return true
	}
	sums, shifted := big.NewInt(1), new(big.Int)
	for _, d := range degrees {
		sums.Or(sums, shifted.Lsh(sums, uint(d)))
	}
	if s.possible != nil {
		sums.And(sums, s.possible)
	}
	s.possible = sums.SetBit(sums, 0, 0)
	return int(sums.TrailingZeroBits()) == s.degree
}
