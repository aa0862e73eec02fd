package audit

import (
	"errors"
	"fmt"
	"slices"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/cells"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/question/points"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/question/property"
	"primdec/internal/output/report"
)

func (a audit) checkIdeal() (string, error) {
	gens, err := a.members(`"ideal"`, a.Ideal)
	switch {
	case err != nil:
		return "", err
	case (a.Power != nil) != (a.Command == report.SymbolicCommand) || a.Power != nil && *a.Power < 1:
		return "", exit.Usagef(`a result of %s, and no other, has a positive "power"`, report.SymbolicCommand)
	case a.Order != "" && a.Command != report.BasisCommand:
		return "", exit.Usagef(`only a result of %s has an "order"`, report.BasisCommand)
	case a.Power != nil:
		return "this is the symbolic power", powers.Verify(a.meter, a.problem, *a.Power, gens)
	case a.Command != report.BasisCommand:
		return "this is the radical", a.problem.VerifyRadical(a.meter, gens)
	case a.problem.Domain.Local:
		return "this is a standard basis", a.checkStandardBasis(gens)
	}
	var order report.NamedOrder
	if a.Order != "" {
		if order, err = job.ParseOrder(a.Order, a.problem.Domain.Variables()); err != nil {
			return "", exit.Usagef(`"order": %w`, err)
		}
	}
	return "this is the reduced basis", a.problem.VerifyBasisIn(a.meter, order.Order, gens)
}

func (a audit) checkStandardBasis(basis []algebra.Poly) error {
	if a.Order != "" && a.Order != job.LocalOrder {
		return exit.Usagef(`"order": the only order of a local ring is %s`, job.LocalOrder)
	} else if err := a.problem.VerifyStandardBasis(a.meter, basis); err != nil || a.Length == nil {
		return err
	}
	switch length := a.problem.LocalLength(a.meter, basis); {
	case length == nil:
		return errors.New("the length is not finite")
	case length.Cmp(a.Length) != 0:
		return fmt.Errorf("the length is %d, not %d", length, a.Length)
	}
	return nil
}

func (a audit) checkDecision() (string, error) {
	properties := []decomp.Property{decomp.Prime, decomp.Primary, decomp.Radical}
	at := slices.IndexFunc(properties, func(p decomp.Property) bool { return report.DecisionCommand(p) == a.Command })
	if at < 0 {
		return "", exit.Usagef(`an "answer" needs the "command" that asked the question`)
	}
	witness, err := a.polys(`"witness"`, a.Witness)
	if err != nil {
		return "", err
	} else if len(witness) < len(a.Witness) {
		return "", errors.New("the witness is zero")
	}
	proved := "the ideal is " + string(properties[at])
	if !*a.Answer {
		proved = "the witness shows that the ideal is not " + string(properties[at])
	}
	return proved, property.Verify(a.meter, a.problem, properties[at], decomp.Decision{Holds: *a.Answer, Witness: witness})
}

func (a audit) checkParts() (proved string, err error) {
	pieces := make([]decomp.Part, len(a.Parts))
	for i, stored := range a.Parts {
		pieces[i].Dimension = *stored.Dimension
		if pieces[i].Ideal, err = a.members(fmt.Sprint("part ", i+1), stored.Ideal); err != nil {
			return "", err
		}
	}
	if a.Hull != nil && *a.Hull {
		return "this is the equidimensional hull", parts.Verify(a.meter, a.problem, true, pieces)
	}
	return "these are equidimensional parts", parts.Verify(a.meter, a.problem, false, pieces)
}

func (a audit) checkCells() (proved string, err error) {
	listed := make([]decomp.Cell, len(a.Cells))
	for i, stored := range a.Cells {
		name := fmt.Sprint("cell ", i+1)
		if listed[i].Regular, err = a.variables(name, stored.Regular); err != nil {
			return "", err
		}
		if listed[i].Ideal, err = a.polys(name, stored.Ideal); err != nil {
			return "", err
		}
	}
	return "this is a cellular decomposition", cells.Verify(a.meter, a.problem, listed)
}

func (a audit) checkPoints() (string, error) {
	if *a.Digits < 1 || *a.Digits > report.MaxDigits {
		return "", exit.Usagef(`"digits" is from 1 to %d`, report.MaxDigits)
	}
	claim := decomp.Solutions{Digits: *a.Digits, RealOnly: *a.RealOnly, Higher: *a.Higher}
	for _, stored := range a.Points {
		point := decomp.Point{Prime: stored.Prime, Real: *stored.Real, Multiplicity: stored.Multiplicity}
		for _, pair := range stored.Coordinates {
			point.Coordinates = append(point.Coordinates, [2]string(pair))
		}
		claim.Points = append(claim.Points, point)
	}
	return "these are the isolated points, correctly rounded", points.Verify(a.meter, a.problem, claim)
}
