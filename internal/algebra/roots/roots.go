package roots

import (
	"math"
	"math/big"
	"math/rand/v2"

	"primdec/internal/algebra/work"
)

// sweeps bounds the rounds of Aberth's iteration at one precision. The next goes on from there.
const sweeps = 100

// A Root is a ball around exactly one root. That is real if the centre is, and otherwise not.
type Root struct{ Ball }

// IsReal reports whether the root is real.
func (r Root) IsReal() bool { return r.Im.Sign() == 0 }

// An Isolator encloses the roots of one polynomial ever more tightly.
type Isolator struct {
	meter  *work.Meter
	poly   Poly
	random *rand.Rand
	// points approximate the roots, to the precision bits.
	points []Ball
	bits   uint
}

// NewIsolator takes a square-free polynomial of positive degree.
func NewIsolator(m *work.Meter, f Poly) *Isolator {
	guesses := onCircles(f)
	improve(m, f, guesses)
	s := &Isolator{meter: m, poly: f, random: rand.New(rand.NewPCG(1, 2)), bits: 64}
	for _, g := range guesses {
		_, exponent := math.Frexp(size(g.z))
		s.bits = max(s.bits, uint(max(0, 64-exponent-g.exponent)))
	}
	for _, g := range guesses {
		s.points = append(s.points, fromFloat(g.z, g.exponent+int(s.bits)))
	}
	return s
}

// Refine returns disjoint balls around all the roots, with their precision, which
// at least doubles with each call. The order of the roots may change.
func (s *Isolator) Refine() (roots []Root, bits uint) {
	for {
		for i, z := range s.points {
			// A nudge parts points that have met, or are stuck on a line of symmetry.
			nudged := func(n *big.Int) *big.Int {
				n = new(big.Int).Lsh(n, 8)
				return n.Lsh(n.Add(n, big.NewInt(s.random.Int64N(255)-127)), s.bits-8)
			}
			s.points[i] = Ball{nudged(z.Re), nudged(z.Im), z.Radius}
		}
		s.bits *= 2
		shift := 2*int(s.bits) - s.poly.Bits()
		f, slope := s.poly.Scaled(shift), s.poly.derivative().Scaled(shift)
		s.iterate(f, slope)
		if roots, ok := s.certify(f, slope); ok {
			return roots, s.bits
		}
	}
}

// iterate moves each point by Aberth's step, until rounding hides what is left.
func (s *Isolator) iterate(f, slope Poly) {
	settled := make([]bool, len(s.points))
	for range sweeps {
		for i, z := range s.points {
			if settled[i] {
				continue
			}
			newton, ok := Quo(f.near(s.meter, z, s.bits), slope.near(s.meter, z, s.bits), s.bits)
			settled[i] = !ok || max(newton.Re.BitLen(), newton.Im.BitLen()) <= newton.Radius.BitLen()+1
			if settled[i] {
				continue
			}
			extra := s.repulsion(i, newton)
			s.points[i] = Ball{extra.Re.Sub(z.Re, extra.Re.Add(extra.Re, newton.Re)), extra.Im.Sub(z.Im, extra.Im.Add(extra.Im, newton.Im)), z.Radius}
		}
	}
}

// repulsion returns what Aberth's step adds to Newton's step N at point i. With S the
// sum of the reciprocal distances to the others, that is N * NS/(1 - NS).
func (s *Isolator) repulsion(i int, newton Ball) Ball {
	s.meter.Tick(15 * len(s.points))
	step, exponent := newton.float()
	var sum complex128
	distance := Ball{Re: new(big.Int), Im: new(big.Int)}
	for _, other := range s.points {
		distance.Re.Sub(s.points[i].Re, other.Re)
		distance.Im.Sub(s.points[i].Im, other.Im)
		if d, e := distance.float(); d != 0 {
			sum += ldexp(step/d, exponent-e)
		}
	}
	if extra := step * sum / (1 - sum); isFinite(extra) {
		return fromFloat(extra, exponent)
	}
	return fromFloat(0, 0)
}

// certify rests on the fact that a root of f lies within deg(f) |f/f'| of any
// point. If these discs are disjoint, each holds one; and one that is symmetric
// about the real axis holds the conjugate of its root too.
func (s *Isolator) certify(f, slope Poly) (roots []Root, ok bool) {
	for _, z := range s.points {
		newton, ok := Quo(f.At(s.meter, z, s.bits), slope.At(s.meter, z, s.bits), s.bits)
		if !ok {
			return nil, false
		}
		_, radius := newton.bounds()
		disc := Ball{z.Re, z.Im, radius.Mul(radius, big.NewInt(int64(len(s.points))))}
		if z.Im.CmpAbs(radius) <= 0 {
			disc.Im, disc.Radius = new(big.Int), new(big.Int).Lsh(radius, 1)
		}
		s.meter.Tick(4 * len(roots))
		for _, other := range roots {
			if disc.meets(other.Ball) {
				return nil, false
			}
		}
		roots = append(roots, Root{disc})
	}
	return roots, true
}
