package job

import (
	"fmt"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/output/report"
)

// DefaultOrder is the name of the zero report.NamedOrder.
const DefaultOrder = "degrevlex"

// LocalOrder is the name of algebra.LocalOrder.
const LocalOrder = "ds"

// ParseOrder returns the order on the variables that a user has named.
func ParseOrder(name string, variables []string) (o report.NamedOrder, err error) {
	list, eliminates := strings.CutPrefix(name, "eliminate:")
	names := splitNames(list)
	switch {
	case name == DefaultOrder:
		return o, nil
	case name == "lex":
		return report.NamedOrder{Name: name, Order: algebra.Lex(len(variables))}, nil
	case !eliminates || len(names) == 0:
		return o, fmt.Errorf("%q is none of degrevlex, lex and eliminate:x,y", name)
	}
	first := make(algebra.VarSet, len(variables))
	for _, name := range names {
		v := slices.Index(variables, name)
		if v < 0 {
			return o, fmt.Errorf("%q is not a variable of the ring", name)
		}
		first[v] = true
	}
	if o.Name = "eliminate:" + strings.Join(names, ","); slices.Contains(first, false) {
		o.Order = algebra.Eliminating(first)
	}
	return o, nil
}
