package audit

import (
	"errors"
	"fmt"
	"slices"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/decomp"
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
		return "this is the symbolic power", a.problem.VerifySymbolicPower(a.meter, *a.Power, gens)
	case a.Command != report.BasisCommand:
		return "this is the radical", a.problem.VerifyRadical(a.meter, gens)
	}
	var order report.NamedOrder
	if a.Order != "" {
		if order, err = job.ParseOrder(a.Order, a.problem.Domain.Variables()); err != nil {
			return "", exit.Usagef(`"order": %w`, err)
		}
	}
	return "this is the reduced basis", a.problem.VerifyBasisIn(a.meter, order.Order, gens)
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
	return proved, a.problem.VerifyDecision(a.meter, properties[at], decomp.Decision{Holds: *a.Answer, Witness: witness})
}

func (a audit) checkParts() (proved string, err error) {
	parts := make([]decomp.Part, len(a.Parts))
	for i, stored := range a.Parts {
		parts[i].Dimension = *stored.Dimension
		if parts[i].Ideal, err = a.polys(fmt.Sprint("part ", i+1), stored.Ideal); err != nil {
			return "", err
		}
	}
	if a.Hull != nil && *a.Hull {
		return "this is the equidimensional hull", a.problem.VerifyParts(a.meter, true, parts)
	}
	return "these are equidimensional parts", a.problem.VerifyParts(a.meter, false, parts)
}

func (a audit) checkCells() (proved string, err error) {
	cells := make([]decomp.Cell, len(a.Cells))
	for i, stored := range a.Cells {
		name := fmt.Sprint("cell ", i+1)
		if cells[i].Regular, err = a.variables(name, stored.Regular); err != nil {
			return "", err
		}
		if cells[i].Ideal, err = a.polys(name, stored.Ideal); err != nil {
			return "", err
		}
	}
	return "this is a cellular decomposition", a.problem.VerifyCells(a.meter, cells)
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
	return "these are the isolated points, correctly rounded", a.problem.VerifyPoints(a.meter, claim)
}
