package stored

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"primdec/internal/output/report"
)

// A Member is a generator of an ideal or a submodule: a polynomial or, unless Entries is nil, a vector.
type Member struct {
	Polynomial string
	Entries    []string
}

var errMember = errors.New(`"primary" or "ideal" needs a list of strings, or for a submodule a list of lists of strings`)

// UnmarshalJSON implements json.Unmarshaler.
func (s *Member) UnmarshalJSON(data []byte) error {
	if json.Unmarshal(data, &s.Polynomial) != nil && json.Unmarshal(data, &s.Entries) != nil {
		return errMember
	}
	return nil
}

func (s *Document) checkMembers() error {
	rank, components := 0, s.Listed()
	if s.Ring.Rank != nil {
		if rank = *s.Ring.Rank; rank < 1 || s.Kind() != report.KindResult && s.Kind() != report.KindParts && s.Command != report.BasisCommand {
			return errors.New(`"rank" is positive, and goes only with "levels", "components" or "parts", or with a result of gb`)
		}
	}
	misfits := func(g Member) bool { return len(g.Entries) != rank || rank == 0 && g.Entries != nil }
	if slices.ContainsFunc(s.Ideal, misfits) || slices.ContainsFunc(s.Parts, func(p Part) bool { return slices.ContainsFunc(p.Ideal, misfits) }) {
		return errors.New(`"ideal" has polynomials or, if the ring has a "rank", lists of that many`)
	}
	if s.Component != nil {
		components = append(components, *s.Component)
	}
	for i, c := range components {
		if slices.ContainsFunc(c.Primary, misfits) {
			return fmt.Errorf(`component %d: "primary" has polynomials or, if the ring has a "rank", lists of that many`, i+1)
		}
	}
	return nil
}
