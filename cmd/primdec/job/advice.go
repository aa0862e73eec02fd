package job

import (
	"fmt"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// namedVariables bounds the example of --nonzero.
const namedVariables = 4

// advice is what is known of a job that was stopped.
type advice struct {
	*Job
	// found is empty unless the answer lists primes, and guide may be nil.
	found decomp.Result
	guide *guide
}

// afterStop returns the lines that follow the news of a stop: which step was running,
// which smaller question may still get an answer, and what an image has.
func (j *Job) afterStop(stop error) (text string) {
	a := advice{Job: j, guide: j.findGuide(stop)}
	if j.Answer.Result != nil {
		a.found = *j.Answer.Result
	}
	if j.doing.Name != "" {
		text += "\nThe step that was running: " + j.doing.String() + "."
	}
	if ways := slices.Concat(a.fewerFacts(), a.fewerPrimes(), a.lessLifting()); len(ways) > 0 {
		text += "\nWhat may still finish: " + strings.Join(ways, "; ") + "."
	}
	if a.guide != nil {
		text += "\n" + a.guide.String()
	}
	return text
}

// fewerFacts names the commands that leave out what is still missing.
func (a advice) fewerFacts() (ways []string) {
	name := a.Method.Name
	if name == report.RadicalCommand || a.Answer.Result != nil && !a.found.MinimalComplete && name != report.MinimalPrimesCommand {
		ways = append(ways, "minass, for the minimal primes alone")
	}
	if len(a.found.Pending) > 0 {
		ways = append(ways, "ass, for the primes without their components")
	}
	return ways
}

// fewerPrimes names the flags that would cut away some of the primes that are known, or the search below them.
func (a advice) fewerPrimes() (ways []string) {
	known := slices.Concat(a.found.Components, a.found.Pending)
	if a.guide != nil && len(a.guide.primes) > len(known) {
		known = a.guide.primes
	}
	if len(known) == 0 {
		return nil
	}
	if top := slices.MaxFunc(known, byDimension).Dimension; a.Method.Pruning == PrunesByBound && a.hasLower(known, top) {
		flag := "--max-codimension"
		if d := a.Answer.Domain; len(d.Relations) == 0 && !d.Integers {
			flag += fmt.Sprint(" ", len(d.Variables())-top)
		}
		ways = append(ways, flag+", for the largest components alone")
	}
	if names := a.degenerate(known); len(names) > 0 {
		ways = append(ways, "--nonzero "+strings.Join(names, ",")+" or the like, to drop degenerate components")
	} else if len(a.found.Components)+len(a.found.Pending) > 1 {
		ways = append(ways, "--nonzero, to drop components that you do not need")
	}
	return ways
}

func byDimension(c, d decomp.Component) int { return c.Dimension - d.Dimension }

// hasLower reports whether a prime below the top dimension is known, or may be what the search was after.
func (a advice) hasLower(known []decomp.Component, top int) bool {
	if slices.MinFunc(known, byDimension).Dimension < top {
		return true
	}
	knowsAll := a.guide != nil && (!a.guide.minimalOnly || a.Method.Name == report.MinimalPrimesCommand)
	return !knowsAll && len(a.found.Components) > 0 && len(a.found.Pending) == 0 && top > a.input.Scope.MinDimension
}

// degenerate returns the variables that vanish on the most components, but not on one that has the fewest such.
func (a advice) degenerate(known []decomp.Component) (names []string) {
	variables := a.Answer.Domain.Variables()
	counts := make([]int, len(variables))
	var spared []int
	for i, c := range known {
		vanishing := vanishingVariables(c.Prime)
		if i == 0 || len(vanishing) < len(spared) {
			spared = vanishing
		}
		for _, v := range vanishing {
			counts[v]++
		}
	}
	for _, v := range spared {
		counts[v] = 0
	}
	for len(names) < namedVariables && slices.Max(counts) > 0 {
		v := slices.Index(counts, slices.Max(counts))
		names, counts[v] = append(names, variables[v]), 0
	}
	return names
}

func vanishingVariables(prime []algebra.Poly) (vars []int) {
	for _, f := range prime {
		if v, ok := f.AsVar(); ok {
			vars = append(vars, v)
		}
	}
	return vars
}

// lessLifting names the ways around large bases and coefficients. One generator or monomials have neither, and binomials only the first.
func (a advice) lessLifting() (ways []string) {
	d := a.Answer.Domain
	gens := slices.Concat(a.Answer.Input, d.Relations)
	exceeds := func(terms int) bool {
		return d.Rank > 0 || len(gens) > 1 && slices.ContainsFunc(gens, func(f algebra.Poly) bool { return f.Len() > terms })
	}
	if a.mayShorten() && exceeds(1) {
		ways = append(ways, "--generators short, which prints without a basis")
	}
	if !hasCharacteristicZero(d) || !exceeds(2) || a.Method.Pruning == TakesNoIdeal {
		return ways
	}
	if !a.Answer.Unproved {
		ways = append(ways, "--no-proof, which lifts only the answer from its images")
	}
	// A minimal polynomial may factor modulo a prime.
	if a.Answer.Report == nil && !d.Integers && d.Minpoly.IsZero() {
		ways = append(ways, "a prime characteristic, as with --char 32003")
	}
	return ways
}
