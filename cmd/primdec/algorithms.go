package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/paper/ehv"
	"primdec/internal/decomp/paper/noro"
	"primdec/internal/decomp/paper/sy"
	"primdec/internal/decomp/paper/syc"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
)

// The published algorithms that have no flags of their own.
var (
	sycMethod = algorithmMethod("syc", job.AllFields, overFields(syc.Decompose), "Kawazoe and Noro's Algorithm 3",
		`Decompose by Algorithm 3 of Kawazoe and Noro: that of Shimoyama and Yokoyama,
with saturated separating ideals.`)
	gtzMethod = algorithmMethod("gtz", job.AllRings, rings.Problem.GTZ, "Gianni, Trager and Zacharias",
		`Decompose by the algorithm of Gianni, Trager and Zacharias, which reduces to
dimension zero over a field of rational functions.`)
	syMethod = algorithmMethod("sy", job.AllFields, overFields(sy.Decompose), "Shimoyama and Yokoyama",
		`Decompose by the algorithm of Shimoyama and Yokoyama, which goes from the
minimal primes to pseudo-primary components, and from those to primary ones.`)
	noroMethod = algorithmMethod("noro", job.AllFields, overFields(noro.Decompose), "Noro's method of 2010",
		"Decompose by Noro's method, which is Algorithm 1 of Kawazoe and Noro.")
	ehvMethod = algorithmMethod("ehv", job.AllFields, overFields(ehv.Decompose), "Eisenbud, Huneke and Vasconcelos",
		`Decompose after Eisenbud, Huneke and Vasconcelos: the associated primes come
from the annihilators of Ext modules, and the components from powers of the primes.`)
)

func overFields(algorithm run.Algorithm) func(rings.Problem) run.Task {
	return func(p rings.Problem) run.Task { return p.Task(algorithm) }
}

func algorithmMethod(name string, d job.Domains, task func(rings.Problem) run.Task, short, long string) *job.Method {
	return &job.Method{
		Name: name, Group: groupAlgorithms, Domains: d, Pruning: job.Prunes, Short: short,
		Long:    long + "\n\n--verbose says how many redundant components were met.",
		Example: "  primdec " + name + " ideal.sing\n  primdec " + name + " -e 'x^2, x*y' --verbose",
		Define: func(*pflag.FlagSet) job.Solver {
			return func(j *job.Job) error { return j.Decompose(task(j.Problem), true) }
		},
	}
}
