// Package cells finds a cellular decomposition of a binomial ideal.
package cells

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/cellular"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

// Find returns a cellular decomposition, the cells with most regular variables
// first. Its error says that the ideal is not binomial.
func Find(m *work.Meter, p rings.Problem) ([]decomp.Cell, error) {
	k, a := p.Field(), p.Ideal(m, p.Generators)
	if err := checkBinomial(m, k, a); err != nil {
		return nil, err
	}
	var cells []decomp.Cell
	for _, c := range cellular.Decompose(m, a, k.SymbolSet().Complement().List(), k.Parameters()) {
		cells = append(cells, decomp.Cell{Regular: c.Regular.List(), Ideal: k.Basis(m, c.Ideal)})
	}
	slices.SortFunc(cells, func(c, d decomp.Cell) int {
		return cmp.Or(len(d.Regular)-len(c.Regular), slices.Compare(c.Regular, d.Regular))
	})
	return cells, nil
}

// checkBinomial looks at the reduced basis, which has binomials if any generators do.
func checkBinomial(m *work.Meter, k rings.Field, a *ideal.Ideal) error {
	for _, f := range k.Basis(m, a) {
		if n := k.TermCount(f); n > 2 {
			return fmt.Errorf("the ideal is not binomial: an element of its reduced basis has %d terms", n)
		}
	}
	return nil
}

// Verify returns nil if this is a cellular decomposition, and otherwise the first fault.
func Verify(m *work.Meter, p rings.Problem, cells []decomp.Cell) error {
	k, ideals := p.Field(), make([]*ideal.Ideal, len(cells))
	for i, c := range cells {
		ideals[i] = k.Ideal(m, c.Ideal)
		if err := cmp.Or(checkBinomial(m, k, ideals[i]), checkCell(m, k, ideals[i], c.Regular)); err != nil {
			return fmt.Errorf("cell %d: %w", i+1, err)
		}
	}
	return verify.IntersectTo(m, ideals, k.Ideal(m, p.Generators))
}

func checkCell(m *work.Meter, k rings.Field, a *ideal.Ideal, regular []int) error {
	if a.IsUnit() {
		return errors.New("it is the unit ideal")
	}
	for v, name := range k.Variables() {
		if x := k.Ring.Var(v); !slices.Contains(regular, v) && !a.InRadical(m, x) {
			return fmt.Errorf("%s is not nilpotent", name)
		} else if slices.Contains(regular, v) && !a.Quotient(m, x).Equal(a) {
			return fmt.Errorf("%s is a zero divisor", name)
		}
	}
	return nil
}
