package stored

import (
	"errors"
	"slices"
)

// An Absolute describes a decomp.Absolute.
type Absolute struct {
	Count     int      `json:"count"`
	Generator string   `json:"generator"`
	Minpoly   string   `json:"minpoly"`
	Prime     []string `json:"prime"`
}

func (s *Document) checkAbsolute() error {
	has := func(c Component) bool { return c.Absolute != nil }
	if slices.ContainsFunc(slices.Concat(s.Components, s.Pending), has) || s.Component != nil && has(*s.Component) {
		return errors.New(`"absolute" goes only with "levels"`)
	}
	for _, c := range s.Listed() {
		if err := c.Absolute.check(); err != nil {
			return err
		}
	}
	return nil
}

// check accepts nil.
func (a *Absolute) check() error {
	if a != nil && (a.Generator == "" || a.Minpoly == "" || a.Prime == nil) {
		return errors.New(`"absolute" needs "count", "generator", "minpoly" and "prime"`)
	}
	return nil
}
