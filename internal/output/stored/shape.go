package stored

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

func (s *Document) check() error {
	answers := len(s.kinds())
	switch {
	case s.Ring.Characteristic == nil:
		return errors.New(`"ring" lacks "characteristic"`)
	case s.Ring.Variables == nil:
		return errors.New(`"ring" lacks "variables"`)
	case (s.Ring.Generator == "") != (s.Ring.Minpoly == ""):
		return errors.New(`"ring" needs both "generator" and "minpoly", or neither`)
	case s.Ring.Generator != "" && s.Ring.Parameters != nil:
		return errors.New(`"ring" has both "generator" and "parameters"`)
	case s.Complete && s.Components != nil:
		return errors.New(`a complete result has "levels", not "components"`)
	case !s.Complete && s.Levels != nil:
		return errors.New(`an incomplete result has "components", not "levels"`)
	case answers > 1 || answers == 0 && s.Complete:
		return errors.New(`a result needs exactly one of "levels", "components", "ideal", "status", "factors", "answer", "parts", "cells" and "points"`)
	case !slices.Contains([]decomp.Status{"", decomp.Isolated, decomp.Embedded, decomp.NotAssociated}, s.Status):
		return fmt.Errorf(`unknown "status" %q`, s.Status)
	case s.Component != nil && s.Component.Prime == nil:
		return errors.New(`"component" lacks "prime"`)
	}
	for i, level := range s.Levels {
		if len(level) == 0 {
			return fmt.Errorf("level %d is empty", i+1)
		}
		if err := checkComponents(level, s.Levels[0]); err != nil {
			return fmt.Errorf("level %d: %w", i+1, err)
		}
	}
	for i, c := range s.Pending {
		if c.Prime == nil || c.Primary != nil || c.Multiplicity != nil || c.Orbit != nil || c.OrbitSize != nil {
			return fmt.Errorf(`pending prime %d needs "prime", and nothing that belongs to a component`, i+1)
		}
	}
	return checkComponents(s.Components, s.Components)
}

// checkComponents requires a prime of each component, and a primary ideal
// exactly if the first of the model has one.
func checkComponents(components, model []Component) error {
	for i, c := range components {
		if c.Prime == nil {
			return fmt.Errorf(`component %d lacks "prime"`, i+1)
		}
		if (c.Primary == nil) != (model[0].Primary == nil) {
			return fmt.Errorf(`component %d: "primary" must be given for all components or for none`, i+1)
		}
	}
	return nil
}

// checkCompany requires of each optional key the others that give it a meaning.
func (s *Document) checkCompany() error {
	associated := s.Status == decomp.Isolated || s.Status == decomp.Embedded
	switch {
	case (s.Pending != nil || s.MinimalComplete != nil) && s.Components == nil:
		return errors.New(`"pending" and "minimal_complete" go only with "components"`)
	case s.MaxCodimension != nil && (*s.MaxCodimension < 0 || s.Kind() != report.KindResult):
		return errors.New(`"max_codimension" is not negative, and goes only with "levels" or "components"`)
	case s.NonZero != nil && (len(s.NonZero) == 0 || s.Factors != nil):
		return errors.New(`"nonzero" is not empty, and does not go with "factors"`)
	case (s.Order != "" || s.Power != nil) && s.Ideal == nil:
		return errors.New(`"order" and "power" go only with "ideal"`)
	case s.Length != nil && (s.Command != report.BasisCommand || !s.Ring.Local):
		return errors.New(`"length" goes only with a result of gb in a local ring`)
	case s.Symmetry != nil && s.Levels == nil && s.Components == nil:
		return errors.New(`"group" goes only with "levels" or "components"`)
	case s.Symmetry != nil && s.Symmetry.Generators == nil:
		return errors.New(`"group" lacks "generators"`)
	case associated != (s.Component != nil):
		return errors.New(`there is a "component" exactly if the "status" is isolated or embedded`)
	case s.Prime != nil && s.Status != decomp.NotAssociated:
		return errors.New(`"prime" goes only with the "status" not-associated`)
	case s.Candidate != nil && s.Status == "":
		return errors.New(`"candidate" goes only with "status"`)
	}
	components := s.Listed()
	if s.Component != nil {
		components = append(components, *s.Component)
	}
	for i, c := range components {
		switch {
		case (c.Orbit != nil) != (s.Symmetry != nil):
			return fmt.Errorf(`component %d: there is an "orbit" exactly if there is a "group"`, i+1)
		case (c.OrbitSize != nil) != (s.Symmetry != nil && s.Symmetry.Representatives):
			return fmt.Errorf(`component %d: there is an "orbit_size" exactly if the group has "representatives"`, i+1)
		}
	}
	return nil
}
