package tree

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// Which splitter is taken never bears on the primes, only on the time and on
// the shape of embedded components. These figures were set on the ideals of docs/performance.md.
const (
	// sparseLength is the mean number of terms up to which every variable is
	// worth a split; such ideals have their primes in coordinate hyperplanes.
	sparseLength = 4
	// So is every variable of an ideal with manyGradings, as each inverted one can be set to 1.
	manyGradings = 3
	// fewOthers is the number of known components up to which they are divided
	// out one by one; beyond it a saturation removes several at once.
	fewOthers = 3
	// shortPrime is the number of terms up to which a prime's socle costs less than it saves.
	shortPrime = 200
	// formsConsidered bounds the linear forms that are tried as coordinates.
	formsConsidered = 24
	// coordinateGrowth is by how many percent a new coordinate may lengthen the basis.
	coordinateGrowth = 50
	// The search for symmetries may cost this much, and half of what the first basis did.
	minSymmetryBudget = 40_000
	// The search for sparser coordinates may cost what the first basis did, within these bounds.
	minSparsifyBudget, maxSparsifyBudget = 300_000, 20_000_000
)

// root returns the first piece, in sparser coordinates if there are any at hand.
func root(s *run.Step, a *ideal.Ideal, hints *Hints) shrink.Piece {
	if gens := a.Given(); algebra.Terms(gens) > sparseLength*len(gens) {
		budget := min(hints.effort(s.Meter)+minSparsifyBudget, maxSparsifyBudget)
		if p, ok := shrink.Sparsified(s.Meter, a.Ring(), gens, budget); ok {
			s.Notes().Remark("changed to sparser coordinates")
			return p.Shrunk(s.Meter)
		}
	}
	return shrink.Whole(s.Meter, a).Shrunk(s.Meter)
}

// symmetries returns permutations of the variables that fix the root piece, or
// nil if a short search finds none or the piece is in other coordinates.
func symmetries(s *run.Step, a *ideal.Ideal, p piece) *perm.Group {
	if p.Module.Base != a || len(rank(s.Meter, a).vars) == 0 {
		return nil
	}
	group, _ := symmetry.Find(s.Meter, a, a.Given(), minSymmetryBudget+p.hints.effort(s.Meter)/2)
	if len(group.Generators()) == 0 {
		return nil
	}
	s.Notes().Remark("symmetries: a group of order " + group.Order().String())
	return group
}

func isMultigraded(m *work.Meter, a *ideal.Ideal) bool {
	return shrink.HasGradings(m, a.Support(), a.Basis(), manyGradings)
}

// A ranking lists the variables of a base that there is reason to split on, first
// those that occur in the most terms of low degree. A variable in no leading
// term is no zero divisor; one that divides a basis element is.
type ranking struct {
	base *ideal.Ideal
	vars []int
}

func rank(m *work.Meter, base *ideal.Ideal) ranking {
	terms, evident := make([]int, base.Ring().N()), base.Ring().Set()
	sparse := algebra.Terms(base.Basis()) <= sparseLength*len(base.Basis()) || isMultigraded(m, base)
	counts := make([]int, len(terms))
	for _, f := range base.Basis() {
		clear(counts)
		for i := range f.Len() {
			for v, e := range f.Exp(i) {
				counts[v] += int(min(e, 1))
			}
		}
		weight := 1 << max(20-2*f.Degree(), 0)
		for v, e := range f.Exp(0) {
			terms[v] += counts[v] * weight
			evident[v] = evident[v] || e > 0 && (sparse || counts[v] == f.Len())
		}
	}
	vars := evident.List()
	slices.SortStableFunc(vars, func(v, w int) int { return terms[w] - terms[v] })
	return ranking{base, vars}
}

// linearSplitter looks among the generators of the minimal primes for a linear
// form that tells some of them from the others, and makes it the variable v. It
// takes the one that leaves the shortest basis, which tends to uncover the
// coordinates in which an ideal is sparse.
func (p piece) linearSplitter(m *work.Meter, primes []*ideal.Ideal) (changed piece, v int, ok bool) {
	var forms []algebra.Poly
	for _, prime := range primes {
		for _, f := range prime.Basis() {
			if f.Degree() == 1 {
				forms = append(forms, f)
			}
		}
	}
	forms = slices.DeleteFunc(ideal.Distinct(forms), func(f algebra.Poly) bool {
		return !slices.ContainsFunc(primes, func(prime *ideal.Ideal) bool { return !prime.Contains(m, f) })
	})
	slices.SortStableFunc(forms, func(f, g algebra.Poly) int { return f.Len() - g.Len() })
	var best algebra.Poly
	shortest := algebra.Terms(p.Module.Base.Basis()) * (100 + coordinateGrowth) / 100
	for _, f := range forms[:min(len(forms), formsConsidered)] {
		if v, isVar := f.AsVar(); isVar {
			return p, v, true
		}
		for _, w := range f.Support().List() {
			if terms := p.TermsWith(m, f, w); terms < shortest {
				best, v, shortest = f, w, terms
			}
		}
	}
	if best.IsZero() {
		return p, 0, false
	}
	p.Piece = p.WithCoordinate(m, best, v)
	return p, v, true
}
