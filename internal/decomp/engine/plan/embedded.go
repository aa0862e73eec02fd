package plan

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/decomp/engine/embedded"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/graded"
)

// The modules are the quicker way to embedded primes where the basis has swollen, as on the geometry
// theorems of SymbolicData; and the tree elsewhere, as on Kawazoe and Noro's ideals. These were set on both.
var (
	// The modules take up the deficient primes a few at a time. For each of those, the tree has so much
	// work to itself first; a fifth of it if the basis has swollen, and ten times it with manyGradings.
	treeHeadStart = rare.Choose[int64](1_500_000, 0)
	// After leadPatience, a way that has reported lead times as much as the other goes on alone.
	leadPatience = rare.Choose[int64](300_000_000, 20_000)
)

const (
	// A basis has swollen if it has swelling times the terms of the generators.
	swelling = 16
	// That does not count with manyGradings, as of matrix equations: the tree then sets variables to 1 until it is short again.
	manyGradings = 4
	lead         = 4
	// favour is the number of components that the modules are then credited with, unless the tree has reported as many by then.
	favour = 8
	// trailingShare is that of the way which has spent more for each component.
	trailingShare = 15
)

// embeddedWays returns the two that take over from solving.
func (c *contest) embeddedWays() (guided, modules run.Entrant) {
	guided = run.Entrant{Way: choice.Way{
		Name: "splitting", When: func() bool { return c.hints.Deficient != nil },
		Share: func() int64 { return c.shareAgainst(&c.guided, &c.modules) },
	}}
	modules = run.Entrant{
		Way: choice.Way{
			Name: "modules", When: func() bool { return c.hints.Deficient != nil && graded.Suits(c.input.Ring.Field) },
			Share: func() int64 {
				if c.Clock() <= c.since+c.modulesDelay() {
					return 0
				}
				return c.shareAgainst(&c.modules, &c.guided)
			},
		},
		Root: func(s *run.Step) { embedded.Above(c.input, c.basis, c.deficient)(s) },
	}
	return guided, modules
}

func (c *contest) modulesDelay() int64 {
	switch primes := int64(len(c.deficient)); {
	case c.multigraded:
		return treeHeadStart * primes * 10
	case c.hasSwollen():
		return treeHeadStart * primes / 5
	default:
		return treeHeadStart * primes
	}
}

func (c *contest) hasSwollen() bool {
	return algebra.Terms(c.basis.Basis()) >= swelling*algebra.Terms(c.input.Gens) && !c.multigraded
}

// seekEmbedded lets them in. The tree starts its running task afresh, since that may have no more to do.
func (c *contest) seekEmbedded() {
	c.HandOver(&c.splitting, &c.guided)
	c.hints.Deficient, c.since = c.deficient, c.Clock()
}

// shareAgainst gives the full share to the way that has spent less for each component.
func (c *contest) shareAgainst(e, rival *run.Entrant) int64 {
	price := func(e *run.Entrant) int64 {
		credit := 0
		if e == &c.guided {
			credit = c.splitting.Reported
		} else if c.hasSwollen() && c.splitting.Reported < favour {
			credit = favour
		}
		return e.Spent() / int64(e.Reported+1+credit)
	}
	if rival.Spent() > 0 && price(e) > price(rival) {
		return trailingShare
	}
	return choice.FullShare
}

func (c *contest) isFarAhead(e, rival *run.Entrant) bool {
	return e.IsRunning() && rival.IsRunning() && c.Clock() > c.since+leadPatience && e.Reported+1 > lead*(rival.Reported+1)
}
