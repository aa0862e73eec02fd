package integer

import (
	"math"
	"math/big"
	"math/bits"

	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/lattice"
	"primdec/internal/algebra/finite"
)

// A recombination finds which factors of f modulo a prime make up its factors
// over Z, after van Hoeij. For a true factor g the coefficients of f g'/g are
// small, and they are sums over the local factors of g: a knapsack problem.
//
// The largest local factor is left out; the true factor that it belongs to is
// what remains of f at the end.
type recombination struct {
	residues
	f         Poly
	prime     *big.Int
	precision int // the modulus is this power of the prime
	locals    []localFactor
	knapsack  *lattice.Knapsack
	bounds    []int // of each coefficient of f g'/g, in bits; 0 until needed
}

// recombine factors f, given its monic factors modulo p by rising degree. The
// prime divides neither the discriminant nor the first or last coefficient.
func recombine(r dense.Ring[uint64], p finite.Word, f Poly, images [][]uint64) []Poly {
	n := len(images) - 1
	c := recombination{
		residues: residues{r.Meter, p.Order()}, f: f, prime: p.Order(), precision: 1,
		knapsack: lattice.NewKnapsack(r.Meter, n), bounds: make([]int, f.degree()),
	}
	image := f.Modulo(p)
	for _, g := range images[:n] {
		inverse, _ := r.InvMod(r.Quo(image, g), g)
		c.locals = append(c.locals, localFactor{fromWords(g), fromWords(inverse)})
	}
	wanted := min(c.bound(0), c.bound(f.degree()-1)) + lattice.MaxBits + 2*n
	for precision := wanted/(c.prime.BitLen()-1) + 1; ; precision *= 2 {
		c.lift(precision)
		if factors, ok := c.search(); ok {
			return factors
		}
	}
}

func (c *recombination) lift(precision int) {
	if precision > 2*c.precision {
		c.lift((precision + 1) / 2)
	}
	next := residues{c.meter, new(big.Int).Exp(c.prime, big.NewInt(int64(precision)), nil)}
	f := next.reduce(c.f)
	for i := range c.locals {
		c.locals[i].lift(f, c.residues, next)
	}
	c.residues, c.precision = next, precision
}

// bound returns a number of bits that holds the coefficient of x^j in f g'/g
// for every factor g. That is a sum, over the roots z of g, of
//
//	sum_{i > j} f_i z^(i-j-1)  =  -sum_{i <= j} f_i z^(i-j-1),
//
// and for any radius the left side is small within it and the right outside.
func (c *recombination) bound(j int) int {
	if c.bounds[j] != 0 {
		return c.bounds[j]
	}
	// The logarithm of the radius is an integer over this.
	const unit = 64
	best := math.MaxInt
	for high, low := unit*(c.f.bits()+1), -unit*(c.f.bits()+1); low <= high; {
		radius := (low + high) >> 1
		inside, outside := math.MinInt, math.MinInt
		for i, a := range c.f {
			size := unit*a.BitLen() + radius*(i-j-1)
			if a.Sign() != 0 && i > j {
				inside = max(inside, size)
			} else if a.Sign() != 0 {
				outside = max(outside, size)
			}
		}
		c.meter.Tick(len(c.f) / 4)
		best = min(best, max(inside, outside))
		if inside > outside {
			high = radius - 1
		} else {
			low = radius + 1
		}
	}
	c.bounds[j] = max(best, 0)/unit + 1 + 2*bits.Len(uint(len(c.f)))
	return c.bounds[j]
}

// A series yields the coefficients of a * b / divisor, one at a time.
type series struct {
	a, b, divisor, known Poly
	inverse              *big.Int // of divisor[0]
}

func (s *series) next(r residues) *big.Int {
	i := len(s.known)
	x := coefficient(r.meter, s.a, s.b, i)
	x.Sub(x, coefficient(r.meter, s.known, s.divisor, i))
	x.Mod(x.Mul(x, s.inverse), r.modulus)
	s.known = append(s.known, x)
	return x
}

// search feeds the lattice all that the present precision tells, working
// inwards from both ends of f g'/g, where the bounds are least.
func (c *recombination) search() (factors []Poly, ok bool) {
	if factors, ok = c.reconstruct(); ok {
		return factors, true
	}
	f := c.reduce(c.f)
	backwards := f.reversed()
	var rising, falling []series
	for _, l := range c.locals {
		g, derivative := l.factor, l.factor.derivative()
		rising = append(rising, series{a: f, b: derivative, divisor: g, inverse: new(big.Int).ModInverse(g[0], c.modulus)})
		falling = append(falling, series{a: backwards, b: derivative.reversed(), divisor: g.reversed(), inverse: one})
	}
	// Fewer bits than this would add more to the bound than they tell.
	least := min(lattice.MaxBits, 8+2*bits.Len(uint(len(c.locals))))
	for low, high := 0, f.degree()-1; low <= high; {
		side, bound := falling, c.bound(high)
		if c.bound(low) < bound {
			side, bound = rising, c.bound(low)
			low++
		} else {
			high--
		}
		room := c.modulus.BitLen() - 1 - bound
		if room < least {
			break
		}
		column := make(Poly, len(side))
		for i := range side {
			column[i] = side[i].next(c.residues)
		}
		for skip := 0; room-skip >= least; skip += lattice.MaxBits {
			if !c.constrain(column, skip, min(room-skip, lattice.MaxBits)) {
				break
			}
			if factors, ok = c.reconstruct(); ok {
				return factors, true
			}
		}
	}
	return nil, false
}

// constrain passes on a window of the binary digits of column/modulus. A true
// factor's sum is below one unit of the window, and each weight is off by at
// most a half.
func (c *recombination) constrain(column Poly, skip, width int) bool {
	weights := make([]int64, len(column))
	mask, t := big.NewInt(1<<(width+1)-1), new(big.Int)
	for i, x := range column {
		t.Quo(t.Lsh(x, uint(skip+width+1)), c.modulus)
		weights[i] = (t.And(t, mask).Int64() + 1) >> 1
	}
	return c.knapsack.Constrain(weights, width, int64(len(column)+3)/2)
}

// reconstruct tries the classes of the lattice as factors. No true factor cuts
// a class, so if they all divide f they are irreducible, and so is the rest.
func (c *recombination) reconstruct() (factors []Poly, ok bool) {
	classes := c.knapsack.Classes()
	if len(classes) > c.knapsack.Rank() {
		return nil, false
	}
	// The constant of a candidate must divide this, which is cheap to see.
	ends := new(big.Int).Mul(c.f[0], c.f.lead())
	for _, class := range classes {
		constant := Poly{c.f.lead()}
		for _, i := range class {
			constant = c.mul(constant, c.locals[i].factor[:1])
		}
		if new(big.Int).Rem(ends, c.balance(constant)[0]).Sign() != 0 {
			return nil, false
		}
	}
	rest := c.f
	for _, class := range classes {
		g := Poly{rest.lead()}
		for _, i := range class {
			g = c.mul(g, c.locals[i].factor)
		}
		g = c.balance(g).primitive()
		if rest, ok = rest.divide(c.meter, g); !ok {
			return nil, false
		}
		factors = append(factors, g)
	}
	return append(factors, rest), true
}
