package audit

import (
	"fmt"
	"slices"

	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
	"primdec/internal/output/stored"
)

// absolute reads an absolute prime into the ring that has its generator as a last variable.
func (a audit) absolute(name string, s stored.Absolute) (*decomp.Absolute, error) {
	r := a.problem.Domain.Ring
	if err := absolute.Suits(a.problem.Domain); err != nil {
		return nil, exit.Usagef("%s: %w", name, err)
	} else if slices.Contains(r.Names, s.Generator) {
		return nil, exit.Usagef("%s: the ring has the name %q already", name, s.Generator)
	}
	extended := algebra.Domain{Ring: algebra.NewRing(r.Field, append(slices.Clone(r.Names), s.Generator)...)}
	minpoly, err := read(name, []string{s.Minpoly}, extended)
	if err != nil {
		return nil, err
	} else if len(minpoly) == 0 {
		return nil, fmt.Errorf("%s: the minimal polynomial is zero", name)
	}
	prime, err := read(name, s.Prime, extended)
	return &decomp.Absolute{Count: s.Count, Minpoly: minpoly[0], Prime: prime}, err
}
