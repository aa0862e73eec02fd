// Package stored has components in the form that checkpoints and shards keep them in.
package stored

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/compact"
	"primdec/internal/decomp"
)

// A Component is a decomp.Component as a task reports it.
type Component struct {
	Prime string `json:"prime"`
	// Primary is absent if it is the prime, or was not asked for.
	Primary      *string  `json:"primary,omitempty"`
	IsPrime      bool     `json:"is_prime,omitempty"`
	Dimension    int      `json:"dimension"`
	Degree       *big.Int `json:"degree,omitempty"`
	Independent  []int    `json:"independent"`
	Multiplicity *big.Int `json:"multiplicity,omitempty"`
	Orbit        int      `json:"orbit,omitempty"`
}

// Of returns the stored form of c.
func Of(c decomp.Component) *Component {
	s := &Component{Prime: compact.Encode(c.Prime), Dimension: c.Dimension, Degree: c.Degree,
		Independent: c.Independent, Multiplicity: c.Multiplicity, Orbit: c.Orbit}
	if slices.EqualFunc(c.Primary, c.Prime, algebra.Poly.Equal) {
		s.IsPrime = true
	} else if c.Primary != nil {
		s.Primary = new(compact.Encode(c.Primary))
	}
	return s
}

// All is Of for a list.
func All(components []decomp.Component) []*Component {
	all := make([]*Component, len(components))
	for i, c := range components {
		all[i] = Of(c)
	}
	return all
}

// Load undoes Of, and reports whether the component belongs to the ring.
func (s *Component) Load(r *algebra.Ring) (decomp.Component, bool) {
	c := decomp.Component{Dimension: s.Dimension, Degree: s.Degree,
		Independent: s.Independent, Multiplicity: s.Multiplicity, Orbit: s.Orbit}
	var ok bool
	if c.Prime, ok = compact.Decode(r, s.Prime); s.IsPrime {
		c.Primary = c.Prime
	} else if ok && s.Primary != nil {
		c.Primary, ok = compact.Decode(r, *s.Primary)
	}
	return c, ok && !slices.ContainsFunc(s.Independent, func(v int) bool { return v < 0 || v >= r.N() })
}
