package parse

import (
	"fmt"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/parse/eval"
	"primdec/internal/parse/token"
	"primdec/internal/parse/value"
)

// idealForms make a statement of a polynomial, in the dialects that have what ordinary
// notation lacks or reads otherwise: Singular's x2y and xy^2, OSCAR's 1//2.
var idealForms = map[string]string{"singular": "ideal(%s);", "m2": "ideal(%s)", "sage": "ideal(%s)", "oscar": "ideal([%s])"}

// Polys reads a list of polynomials in the ring and the dialect of the input, or else in
// ordinary notation. It keeps those that are zero. Bad text gives an *Error.
func (in *Input) Polys(name, text string) (all []algebra.Poly, err error) {
	scalars := in.Domain
	scalars.Rank = 0
	for _, item := range splitAtCommas(text) {
		if strings.TrimSpace(item) == "" {
			return nil, &Error{File: name, Cause: "a polynomial is missing"}
		}
		polys, ok := inDialect(in.Dialect, item, scalars)
		if !ok {
			if polys, err = Polys(name, item, scalars); err != nil {
				return nil, err
			}
		}
		if all = append(all, polys...); len(polys) == 0 {
			all = append(all, scalars.Ring.Zero())
		}
	}
	return all, nil
}

func inDialect(dialect, item string, domain algebra.Domain) (polys []algebra.Poly, ok bool) {
	form, ok := idealForms[dialect]
	if !ok || strings.ContainsAny(item, ";\n") {
		return nil, false
	}
	src := &token.Source{Text: fmt.Sprintf(form, item)}
	err := run(src, func(calc *value.Calculator) {
		polys = eval.Run(grammars[dialect](src, domain.Ring.Names), calc, eval.Options{Ring: value.NewRing(domain)}).Generators
	})
	return polys, err == nil
}

// splitAtCommas cuts a text at the commas that are in no bracket.
func splitAtCommas(text string) (items []string) {
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == ',' && depth == 0:
			items, start = append(items, text[start:i]), i+1
		}
	}
	return append(items, text[start:])
}
