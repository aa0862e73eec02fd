package audit

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
	"primdec/internal/output/stored"
	"primdec/internal/parse"
)

// checkRing requires the ring of the input, with its variables in any order
// that the rest of the result does not depend on.
func (a audit) checkRing() error {
	r, d := a.Ring, a.problem.Domain
	symbols := r.Parameters
	if r.Generator != "" {
		symbols = []string{r.Generator}
	}
	sorted := func(names []string) []string { return slices.Sorted(slices.Values(names)) }
	// A basis is one for an order, and cycles and coordinates go by positions.
	ordered := a.Command == report.BasisCommand || a.Symmetry != nil || a.Points != nil
	switch p := d.Ring.Field.Characteristic(); {
	case p.Cmp(r.Characteristic) != 0:
		return fmt.Errorf("the result has characteristic %s, and the input %s", r.Characteristic, p)
	case !slices.Equal(sorted(r.Variables), sorted(d.Variables())) || ordered && !slices.Equal(r.Variables, d.Variables()):
		return fmt.Errorf("the result has the variables %q, and the input %q", r.Variables, d.Variables())
	case r.Integers != d.Integers || (r.Minpoly == "") != d.Minpoly.IsZero() || !slices.Equal(sorted(symbols), sorted(d.SymbolNames())):
		return errors.New("the result and the input have different coefficients")
	// Where the relations give the modulus, a result need not repeat it.
	case r.Modulus != nil && (d.Modulus() == nil || r.Modulus.Cmp(d.Modulus()) != 0):
		return fmt.Errorf("the result has the modulus %s, and the input does not", r.Modulus)
	case r.Local != d.Local:
		return errors.New("only one of the result and the input has a local ring")
	case (r.Rank != nil) != (d.Rank > 0):
		return errors.New("only one of the result and the input is about a submodule")
	case r.Rank != nil && *r.Rank != d.Rank:
		return fmt.Errorf("the result has rank %d, and the input %d", *r.Rank, d.Rank)
	}
	return cmp.Or(a.checkMinpoly(), a.checkRelations())
}

func (a audit) checkMinpoly() error {
	d := a.problem.Domain
	if d.Minpoly.IsZero() {
		return nil
	}
	stored, err := read(`"minpoly"`, []string{a.Ring.Minpoly}, algebra.Domain{Ring: d.Ring})
	if err == nil && (len(stored) == 0 || !stored[0].Normalized().Equal(d.Minpoly.Normalized())) {
		return fmt.Errorf("the result has the minimal polynomial %s, and the input %s", a.Ring.Minpoly, d.Minpoly)
	}
	return err
}

// checkRelations takes any generators of the same ideal.
func (a audit) checkRelations() error {
	free, given := a.problem.Domain, a.problem.Domain.Relations
	free.Relations = nil
	stored, err := read(`"relations"`, a.Ring.Relations, free)
	if err != nil || slices.EqualFunc(stored, given, algebra.Poly.Equal) {
		return err
	}
	basis := func(gens []algebra.Poly) []algebra.Poly {
		return rings.Problem{Domain: free, Generators: gens}.Basis(a.meter)
	}
	if !slices.EqualFunc(basis(stored), basis(given), algebra.Poly.Equal) {
		return errors.New("the result and the input have different relations")
	}
	return nil
}

// variables returns the positions of the named ones, or nil if names is.
func (a audit) variables(owner string, names []string) ([]int, error) {
	if names == nil {
		return nil, nil
	}
	positions := make([]int, len(names))
	for i, name := range names {
		if positions[i] = slices.Index(a.problem.Domain.Variables(), name); positions[i] < 0 {
			return nil, exit.Usagef("%s: unknown variable %q", owner, name)
		}
	}
	return positions, nil
}

func (a audit) polys(name string, texts []string) ([]algebra.Poly, error) {
	return read(name, texts, a.problem.Domain)
}

// members reads the generators of an ideal or a submodule.
func (a audit) members(name string, members []stored.Member) (all []algebra.Poly, err error) {
	for _, member := range members {
		var polys []algebra.Poly
		if member.Entries == nil {
			polys, err = a.polys(name, []string{member.Polynomial})
		}
		for i := 0; i < len(member.Entries) && err == nil; i++ {
			var entry algebra.Poly
			entry, err = a.element(name, member.Entries[i])
			polys = append(polys, entry)
		}
		if err != nil {
			return nil, err
		}
		all = append(all, polys...)
	}
	return all, nil
}

// read parses each text on its own, so that none can comment out or join another.
func read(name string, texts []string, d algebra.Domain) ([]algebra.Poly, error) {
	var all []algebra.Poly
	for _, text := range texts {
		polys, err := parse.Polys(name, text, d)
		if err != nil {
			return nil, err
		}
		if len(polys) > 1 {
			return nil, exit.Usagef("%s: %q is more than one polynomial", name, text)
		}
		all = append(all, polys...)
	}
	return all, nil
}
