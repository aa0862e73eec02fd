package plan

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A shape is what the basis of an ideal says about the ways that suit it.
type shape struct {
	kind   kind
	sparse bool
	// general is set for points in general position, which solving does not tell apart.
	general bool
}

// A kind is the first of these that holds.
type kind string

const (
	finite      kind = "zero-dimensional ideal"
	onlyMinimal kind = "minimal primes" // nothing else is wanted
	radical     kind = "radical ideal"
	unmixed     kind = "unmixed ideal"
	sparse      kind = "sparse ideal"
	other       kind = "general ideal"
)

// sparseLength is the mean number of terms in a basis up to which splitting on
// variables has no rival, as on Kawazoe and Noro's ideals.
const sparseLength = 4

func (c *contest) shapeOf(a *ideal.Ideal) (s shape) {
	m := c.step.Meter
	codimension := a.Ring().N() - a.Dimension(m)
	s.sparse = algebra.Terms(a.Basis()) <= sparseLength*len(a.Basis()) && len(c.input.Gens) > codimension+1 && (!c.searched || c.isMixed())
	switch {
	case codimension == len(a.Support().List()):
		s.kind, s.general = finite, !c.searched && isFull(m, a)
	case c.Minimal:
		s.kind = onlyMinimal
	case a.HasSquareFreeLeads():
		s.kind = radical
	case a.IsEvidentlyUnmixed(m) || len(c.input.NonZero) > 0 && len(c.input.Gens) == codimension:
		s.kind = unmixed
	case s.sparse:
		s.kind = sparse
	default:
		s.kind = other
	}
	return s
}

// isBinomial reports whether the generators are. Their basis cannot swell, so it is worth the wait.
func (c *contest) isBinomial() bool {
	return !slices.ContainsFunc(c.input.Gens, func(f algebra.Poly) bool { return f.Len() > 2 })
}

// isDenseSystem reports whether there are as many equations as unknowns, and long ones. Substitution then mostly swells.
func (c *contest) isDenseSystem() bool {
	gens := c.input.Gens
	return !c.searched && algebra.Terms(gens) > sparseLength*len(gens) && len(gens) >= len(c.input.Ring.Support(gens).List())
}

// isMixed reports whether solving has found deficient primes of different dimensions.
func (c *contest) isMixed() bool {
	m := c.step.Meter
	return !c.Minimal && slices.ContainsFunc(c.deficient, func(p *ideal.Ideal) bool { return p.Dimension(m) != c.deficient[0].Dimension(m) })
}

// isFull reports whether the basis of some points has most of the terms that it could. They then lie in general position.
func isFull(m *work.Meter, a *ideal.Ideal) bool {
	length, fits := a.Degree(m, a.Dimension(m)).Int64()
	return fits && int64(2*algebra.Terms(a.Basis())/len(a.Basis())) > length
}
