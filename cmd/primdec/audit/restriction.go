package audit

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/decomp/rings"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/report"
)

// restricted returns the audit of the problem that "nonzero" and "max_codimension" pose.
func (a audit) restricted(methods job.Methods) (audit, error) {
	pruning := job.Saturates
	if method := methods.Find(a.Command); method != nil {
		pruning = method.Pruning
	} else if a.Kind() == report.KindResult {
		pruning = job.PrunesByBound
	}
	if a.MaxCodimension != nil && pruning != job.PrunesByBound {
		return a, exit.Usagef(`a result of %s has no "max_codimension"`, a.Command)
	}
	r := report.Restriction{MaxCodimension: a.MaxCodimension}
	for _, text := range a.NonZero {
		f, err := a.element(`"nonzero"`, text)
		if err != nil {
			return a, err
		}
		r.NonZero = append(r.NonZero, f)
	}
	a.problem, a.restriction = pruning.Pose(a.meter, a.problem, r), r
	return a, nil
}

// qualified adds to what has been proved the restriction under which it holds.
func (a audit) qualified(proved string) string {
	if polys := a.restriction.NonZero; polys != nil {
		var names []string
		for _, f := range polys {
			names = append(names, f.String())
		}
		proved += ", for the saturation by " + strings.Join(names, ", ")
	}
	if bound := a.restriction.MaxCodimension; bound != nil {
		proved += fmt.Sprint(", up to codimension ", *bound)
	}
	if a.Proved != nil && !*a.Proved {
		proved += "; it was stored without a proof, and now has one"
	}
	return proved
}

// isSame takes the polynomials in any order.
func isSame(r, s report.Restriction) bool {
	set := func(polys []algebra.Poly) []algebra.Poly { return ideal.Distinct(slices.Clone(polys)) }
	return reflect.DeepEqual(r.MaxCodimension, s.MaxCodimension) && rings.SameList(set(r.NonZero), set(s.NonZero))
}
