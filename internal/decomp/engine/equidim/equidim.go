// Package equidim sorts the components of an ideal by their dimensions, without
// finding a prime.
package equidim

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/section"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
)

// turn is the work of one way in one round of a race.
var turn = rare.Choose[int64](1_000_000, 1000)

// sparseLength is the mean number of terms in a basis up to which contractions
// beat a dense section by far, as on adjacent minors.
const sparseLength = 4

// binomialShare is how many times more work the splitting gets on a binomial ideal,
// whose pieces are simple. It was set on adjacent minors.
const binomialShare = 4

var hullWays = choice.Declare("hull", "contractions", "cohen-macaulay")

// Hull returns the intersection of the components of the greatest dimension of a proper ideal.
func Hull(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	if a.IsEvidentlyUnmixed(m) {
		return a
	} else if algebra.Terms(a.Basis()) <= sparseLength*len(a.Basis()) {
		return byContractions(m, a)
	}
	return choice.Race(m, hullWays, turn,
		choice.Sure("contractions", func() *ideal.Ideal { return byContractions(m, a) }),
		choice.Maybe("cohen-macaulay", func() (*ideal.Ideal, bool) { return a, section.IsCohenMacaulay(m, a) }))
}

// byContractions finds the hull. The contraction from k(U) has the components for
// which U is independent. Each other one contains a leading coefficient, and is a
// component of one of the remainders.
func byContractions(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	dimension := a.Dimension(m)
	var contractions []*ideal.Ideal
	for open := []*ideal.Ideal{a}; len(open) > 0; open = open[1:] {
		b := open[0]
		extension := ideal.OverBestSet(m, b.IndependentSets(m, b), func(set algebra.VarSet) *ideal.Extension { return b.Extend(m, set) })
		contraction, remainders := separate.Extract(m, extension, nil)
		contractions = append(contractions, contraction)
		for _, r := range remainders {
			if r.Ideal.Dimension(m) == dimension {
				open = append(open, r.Ideal)
			}
		}
	}
	return ideal.Intersection(m, a.Ring(), contractions)
}

var partsWays = choice.Declare("equidimensional-parts", "whole", "pieces")

// Parts returns unmixed ideals of falling dimensions that intersect to a. The
// associated primes of each are those of a that have its dimension.
func Parts(m *work.Meter, a *ideal.Ideal) []*ideal.Ideal {
	if a.IsUnit() {
		return nil
	}
	var byWhole, bySplitting []*ideal.Ideal
	share := int64(choice.FullShare)
	if !a.IsMonomial() && algebra.Terms(a.Basis()) <= 2*len(a.Basis()) {
		share *= binomialShare
	}
	whole := &choice.Way{Name: "whole", Run: func(m *work.Meter) bool {
		byWhole = peel(m, a)
		return true
	}}
	pieces := &choice.Way{Name: "pieces", Share: func() int64 { return share }, Run: func(m *work.Meter) bool {
		bySplitting = byPieces(m, a)
		return bySplitting != nil
	}}
	if partsWays.Start(m, choice.Apart, turn, whole, pieces).Finish() == whole {
		return byWhole
	}
	return bySplitting
}

// peel finds the parts of a proper ideal one after another.
//
// Let M be the intersection of the parts so far, modulo a. Its associated primes
// are those that are still missing, so the largest of them are the primes of the
// hull of its annihilator A. That hull is the next part if it leaves of M a module of
// lower dimension, as it does at isolated primes. Otherwise take the hull of a plus
// powers of the generators of A: by the lemma of Artin and Rees, high ones meet M in zero.
func peel(m *work.Meter, a *ideal.Ideal) []*ideal.Ideal {
	parts := []*ideal.Ideal{Hull(m, a)}
	module := a.Span(m, parts[0].Basis()...)
	support := annihilator(m, module)
	for !module.IsZero() {
		part, dimension := Hull(m, support), support.Dimension(m)
		rest := module.Within(m, part)
		smaller := annihilator(m, rest)
		if smaller.Dimension(m) == dimension {
			part = Hull(m, separate.SeparateInTurn(m, module, a.Remainders(m, support.Generators(m))))
			rest = module.Within(m, part)
			smaller = annihilator(m, rest)
		}
		parts, module, support = append(parts, part), rest, smaller
	}
	return parts
}

func annihilator(m *work.Meter, module ideal.Subquotient) *ideal.Ideal {
	if module.IsZero() {
		return ideal.Unit(module.Base.Ring())
	}
	return module.Annihilator(m)
}
