package choice

import (
	"context"
	"fmt"
	"strings"
)

// A Policy forces and bars ways. Those that it keeps out stay in reserve: they enter
// once no other applies, or all the others have declined. The zero Policy leaves all free.
type Policy struct {
	only  map[*Choice]bool
	rules map[rule]bool // true for a way that is forced, and false for one that is barred
}

type rule struct {
	choice *Choice
	way    string
}

// NewPolicy reads lists of CHOICE=WAY.
func NewPolicy(only, never []string) (Policy, error) {
	p := Policy{map[*Choice]bool{}, map[rule]bool{}}
	for i, list := range [][]string{only, never} {
		for _, text := range list {
			name, way, _ := strings.Cut(text, "=")
			r, forced := rule{declared[name], way}, i == 0
			if r.choice == nil {
				return p, fmt.Errorf("%s: there is no such choice; primdec choices lists them", text)
			} else if !r.choice.has(way) {
				return p, fmt.Errorf("%s: the ways of %s are %s", text, name, strings.Join(r.choice.Ways, ", "))
			} else if !forced && p.rules[r] {
				return p, fmt.Errorf("%s is both forced and barred", text)
			}
			p.rules[r], p.only[r.choice] = forced, p.only[r.choice] || forced
		}
	}
	return p, nil
}

func (p Policy) forces(c *Choice, way string) bool { return p.rules[rule{c, way}] }

func (p Policy) bars(c *Choice, way string) bool {
	forced, ruled := p.rules[rule{c, way}]
	return ruled && !forced
}

func (p Policy) allows(c *Choice, way string) bool {
	return p.forces(c, way) || !p.only[c] && !p.bars(c, way)
}

// A scope is what a computation inherits from those around it.
type scope struct {
	Policy
	lane *lane // nil unless there is a trace
}

type scopeKey struct{}

// With returns a context in which choices follow the policy, and are recorded in the trace unless that is nil.
func With(ctx context.Context, p Policy, t *Trace) context.Context {
	s := scope{Policy: p}
	if t != nil {
		s.lane = &lane{trace: t}
	}
	return context.WithValue(ctx, scopeKey{}, s)
}

func scopeOf(ctx context.Context) scope {
	s, _ := ctx.Value(scopeKey{}).(scope)
	return s
}
