package parts

import (
	"fmt"
	"maps"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
)

// ofSubmodule takes the vectors in the parts of each summand's idealisation. The quotient by
// them embeds in that by the part, and so is unmixed; and they intersect to the submodule.
func ofSubmodule(m *work.Meter, p rings.Problem, hull bool) (parts []decomp.Part) {
	sum, pieces := p.Sum(m), map[int]map[int][]algebra.Poly{}
	for at, s := range sum.Summands {
		for _, part := range Find(m, s.Idealisation(m), hull) {
			if pieces[part.Dimension] == nil {
				pieces[part.Dimension] = map[int][]algebra.Poly{}
			}
			pieces[part.Dimension][at] = s.VectorsIn(m, part.Ideal)
		}
	}
	for _, dimension := range slices.Backward(slices.Sorted(maps.Keys(pieces))) {
		if parts = append(parts, decomp.Part{Dimension: dimension, Ideal: sum.Lift(m, pieces[dimension])}); hull {
			break
		}
	}
	return parts
}

// verifySubmodule checks the primes of each part, and then in each summand that the parts are small enough.
func verifySubmodule(m *work.Meter, p rings.Problem, hull bool, parts []decomp.Part) error {
	if err := verifyPrimes(m, p, hull, parts); err != nil {
		return err
	}
	var submodules [][]algebra.Poly
	for i, part := range parts {
		if !p.LiesIn(m, part.Ideal) {
			return fmt.Errorf("part %d does not contain the input", i+1)
		}
		submodules = append(submodules, part.Ideal)
	}
	for _, s := range p.Sum(m, submodules...).Summands {
		// Idealisations intersect as their submodules do, and that of the hull is the hull.
		var ideals []decomp.Part
		for i, vectors := range s.Others {
			ideals = append(ideals, decomp.Part{Dimension: parts[i].Dimension, Ideal: rings.Problem{Domain: s.Domain, Generators: vectors}.Idealisation(m).Generators})
		}
		check := func(q rings.Problem) error { return verifyMeet(m, q, hull, ideals) }
		var err error
		if whole := s.Idealisation(m); p.Domain.Local {
			err = whole.CheckContraction(m, rings.Problem.ProvedPrimes, check)
		} else {
			err = check(whole)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
