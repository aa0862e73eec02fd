// Package verify checks a claimed decomposition without the search that made
// it. docs/verification.md has the proofs.
//
// The checks are stated here once for every ring. What they need of a ring is
// in the interface Ring; Polynomials provides the proofs over a prime field.
package verify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// A Claim is a result as it was stored. Its generators need not be bases. A nil
// Degree, Multiplicity or Independent is not checked, and Below never is.
type Claim struct {
	Result decomp.Result
	// MinimalOnly says that the primes are to be the minimal ones only.
	MinimalOnly bool
}

// ErrTooLarge and ErrMissing are the faults of a complete result that lacks something.
var (
	ErrTooLarge = errors.New("the intersection of the components is larger than the input: a component is missing or too large")
	ErrMissing  = errors.New("a prime is missing")
)

// The faults of one component.
var (
	ErrNotPrime      = errors.New("the prime is not a prime ideal")
	ErrExcluded      = errors.New("the prime is not among those that were asked for")
	ErrNotContaining = errors.New("it does not contain the input")
	ErrNotPrimary    = errors.New("it is not primary for its prime")
	ErrRepeated      = errors.New("its prime is that of an earlier component")
	ErrNotAssociated = errors.New("the prime is not associated to the input")
	ErrNotMinimal    = errors.New("the prime is not minimal")
	ErrNoComponent   = errors.New("it is too large to be a component of the input")
	ErrFigure        = errors.New("a stored figure is wrong")
)

// A Fault is what is wrong with one component.
type Fault struct {
	// Index is the position of the component in the claim, from 0.
	Index int
	Cause error
}

func (f *Fault) Error() string { return fmt.Sprintf("component %d: %v", f.Index+1, f.Cause) }

func (f *Fault) Unwrap() error { return f.Cause }

// An Ideal is the type of the ideals of a Ring.
type Ideal[I Ideal[I]] interface {
	// Basis is the same for equal ideals.
	Basis() []algebra.Poly
	Equal(I) bool
	Contains(*work.Meter, ...algebra.Poly) bool
	Includes(*work.Meter, I) bool
}

// A Part is a prime that contains the input and, if the claim has components,
// an ideal that does so too and is primary for it.
type Part[I Ideal[I]] struct {
	// Index is the position in the claim.
	Index          int
	Prime, Primary I
}

// A Ring decides what a claim asserts. Its methods are called concurrently.
// Those that take parts get distinct primes, each after all that it contains.
type Ring[I Ideal[I]] interface {
	// Ideal returns the ideal that stored polynomials generate.
	Ideal(m *work.Meter, gens []algebra.Poly) I
	IsPrime(m *work.Meter, a I) bool
	// Excludes reports whether a prime is outside the scope of the claim. Whatever follows is
	// about the primes in that scope alone, and about the intersection of their components.
	Excludes(m *work.Meter, prime I) bool
	// IsPrimary is asked about an ideal that lies in the prime.
	IsPrimary(m *work.Meter, a, prime I) bool
	// Inclusions returns, for each of the distinct primes, those that it properly contains.
	Inclusions(m *work.Meter, primes []I) [][]int
	// Measure returns the dimension and the degree of a prime, and one largest independent set.
	Measure(m *work.Meter, prime I) decomp.Component
	// Length returns the length of a primary ideal at its prime.
	Length(m *work.Meter, primary, prime I) *big.Int
	// IsIndependent reports whether the variables are independent modulo the prime.
	IsIndependent(m *work.Meter, prime I, vars []int) bool

	// The rest take the generators of the input, and compute its basis if they need it.

	// Decomposes checks that the components intersect to the input, and that none is redundant.
	Decomposes(m *work.Meter, gens []algebra.Poly, parts []Part[I]) error
	// AreAssociated checks that the primes are exactly those associated to the input.
	AreAssociated(m *work.Meter, gens []algebra.Poly, parts []Part[I]) error
	// Cover reports whether every prime over the input contains one of the primes.
	Cover(m *work.Meter, gens []algebra.Poly, parts []Part[I]) bool
	// Belong checks that each prime is associated to the input and, with hasPrimary,
	// that each component is in some minimal decomposition of it.
	Belong(m *work.Meter, gens []algebra.Poly, parts []Part[I], hasPrimary bool) error
	// NotMinimal returns the position of the first prime that is not minimal over the input, or -1.
	NotMinimal(m *work.Meter, gens []algebra.Poly, parts []Part[I]) int
}

// Result returns nil if the claim about the ideal with the given generators is
// true, and otherwise its first fault. An incomplete result claims only that
// what it lists is part of an answer.
func Result[I Ideal[I]](m *work.Meter, ring Ring[I], gens []algebra.Poly, claim Claim) error {
	c := check[I]{Claim: claim, ring: ring, gens: gens, parts: make([]Part[I], len(claim.Result.Components))}
	if err := each(m, len(c.parts), c.component); err != nil {
		return err
	}
	primes := make([]I, len(c.parts))
	for i, part := range c.parts {
		primes[i] = part.Prime
	}
	if i := firstRepeat(primes); i < len(primes) {
		return &Fault{i, ErrRepeated}
	}
	c.levels = decomp.Levels(ring.Inclusions(m, primes))
	if err := c.whole(m); err != nil {
		return err
	}
	// Levels come last, since a missing prime shifts them.
	c.embedded = c.firstEmbedded(m, func(i int) bool { return claim.Result.Components[i].Multiplicity != nil })
	return each(m, len(c.parts), c.figures)
}

// firstRepeat returns the first position of an ideal that occurs earlier, or their number.
func firstRepeat[I Ideal[I]](ideals []I) int {
	order := make([]int, len(ideals))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return slices.CompareFunc(ideals[i].Basis(), ideals[j].Basis(), algebra.Poly.Compare)
	})
	first := len(ideals)
	for at := 1; at < len(order); at++ {
		if ideals[order[at]].Equal(ideals[order[at-1]]) {
			first = min(first, order[at])
		}
	}
	return first
}

type check[I Ideal[I]] struct {
	Claim
	ring Ring[I]
	gens []algebra.Poly
	// embedded is the first part that has a multiplicity and is not isolated, or -1.
	embedded int
	// isInput is set if the only component has been seen to be the input.
	isInput bool
	parts   []Part[I]
	levels  []int
}

// component fills in part i, and checks what can be seen from it alone.
func (c *check[I]) component(m *work.Meter, i int) error {
	stored, part := c.Result.Components[i], &c.parts[i]
	part.Index = i
	if c.Result.HasPrimary && !slices.EqualFunc(stored.Prime, stored.Primary, algebra.Poly.Equal) {
		part.Prime, part.Primary = c.ring.Ideal(m, stored.Prime), c.primary(m, stored.Primary)
	} else {
		part.Prime = c.primary(m, stored.Prime)
		part.Primary = part.Prime
	}
	switch {
	case !c.ring.IsPrime(m, part.Prime):
		return &Fault{i, ErrNotPrime}
	case c.ring.Excludes(m, part.Prime):
		return &Fault{i, ErrExcluded}
	case !part.Primary.Contains(m, c.gens...):
		return &Fault{i, ErrNotContaining}
	case part.Primary.Equal(part.Prime):
		return nil
	case c.MinimalOnly:
		return &Fault{i, errors.New("in a list of minimal primes it must equal its prime")}
	case !part.Prime.Includes(m, part.Primary) || !c.ring.IsPrimary(m, part.Primary, part.Prime):
		return &Fault{i, ErrNotPrimary}
	}
	return nil
}

var componentWays = choice.Declare("verify-only-component", "stored", "input")

// primary returns the ideal of a stored component. If that is the only one, it may be the basis
// of the input, whose few generators are often the shorter way to prove it a basis.
func (c *check[I]) primary(m *work.Meter, stored []algebra.Poly) I {
	return choice.Race(m, componentWays, basisTurn,
		choice.Sure("stored", func() I { return c.ring.Ideal(m, stored) }),
		choice.Maybe("input", func() (I, bool) {
			a := c.ring.Ideal(m, c.gens)
			c.isInput = slices.EqualFunc(a.Basis(), stored, func(f, g algebra.Poly) bool { return f.Equal(g.Normalized()) })
			return a, c.isInput
		}).If(len(c.parts) == 1))
}

// whole checks the parts against the input.
func (c *check[I]) whole(m *work.Meter) error {
	parts := slices.Clone(c.parts)
	slices.SortStableFunc(parts, func(p, q Part[I]) int { return c.levels[p.Index] - c.levels[q.Index] })
	switch {
	case c.isInput:
		return nil
	case c.MinimalOnly:
		return c.minimal(m, parts)
	case !c.Result.Complete:
		return c.ring.Belong(m, c.gens, parts, c.Result.HasPrimary)
	case c.Result.HasPrimary:
		return c.ring.Decomposes(m, c.gens, parts)
	}
	return c.ring.AreAssociated(m, c.gens, parts)
}

func (c *check[I]) minimal(m *work.Meter, parts []Part[I]) error {
	if i := c.firstEmbedded(m, func(int) bool { return true }); i >= 0 {
		return &Fault{i, ErrNotMinimal}
	}
	if c.Result.Complete && !c.ring.Cover(m, c.gens, parts) {
		return ErrMissing
	}
	return nil
}

// firstEmbedded returns the first of the chosen parts whose prime is not minimal, or
// -1. Levels show that in a complete result.
func (c *check[I]) firstEmbedded(m *work.Meter, chosen func(i int) bool) int {
	var lowest []Part[I]
	first := -1
	for i := 0; i < len(c.parts) && first < 0; i++ {
		if chosen(i) && c.levels[i] > 1 {
			first = i
		} else if chosen(i) {
			lowest = append(lowest, c.parts[i])
		}
	}
	if !c.Result.Complete && len(lowest) > 0 {
		if at := c.ring.NotMinimal(m, c.gens, lowest); at >= 0 {
			return lowest[at].Index
		}
	}
	return first
}

// figures checks the numbers and the independent set that are stored with part i.
func (c *check[I]) figures(m *work.Meter, i int) error {
	stored, part := c.Result.Components[i], c.parts[i]
	wrong := func(text string) error { return &Fault{i, fmt.Errorf("%w: %s", ErrFigure, text)} }
	actual := c.ring.Measure(m, part.Prime)
	switch {
	case c.Result.Complete && stored.Level != c.levels[i]:
		return wrong(fmt.Sprintf("the level is %d, not %d", c.levels[i], stored.Level))
	case stored.Dimension != actual.Dimension:
		return wrong(fmt.Sprintf("the dimension is %d, not %d", actual.Dimension, stored.Dimension))
	case stored.Degree != nil && actual.Degree == nil:
		return wrong("a prime of this ring has no degree")
	case stored.Degree != nil && stored.Degree.Cmp(actual.Degree) != 0:
		return wrong(fmt.Sprintf("the degree is %d, not %d", actual.Degree, stored.Degree))
	case stored.Independent != nil && !c.isLargestIndependent(m, part.Prime, stored.Independent, actual.Independent):
		return wrong("the variables are not a largest independent set")
	case stored.Multiplicity == nil:
		return nil
	case !c.Result.HasPrimary || i == c.embedded:
		return wrong("only an isolated component has a multiplicity")
	}
	if length := c.ring.Length(m, part.Primary, part.Prime); length.Cmp(stored.Multiplicity) != 0 {
		return wrong(fmt.Sprintf("the multiplicity is %d, not %d", length, stored.Multiplicity))
	}
	return nil
}

func (c *check[I]) isLargestIndependent(m *work.Meter, prime I, vars, known []int) bool {
	set := slices.Compact(slices.Sorted(slices.Values(vars)))
	return len(set) == len(vars) && len(set) == len(known) && (slices.Equal(set, known) || c.ring.IsIndependent(m, prime, set))
}
