package main

import (
	"github.com/spf13/pflag"

	"primdec/internal/decomp"
	"primdec/internal/decomp/auto"
	"primdec/internal/decomp/syci"
)

var decomposeMethod = register(&method{
	name: "decompose", group: groupEveryday, domains: allRings, inPieces: true,
	short: "Decompose an ideal; the same as primdec FILE",
	long: `Find a minimal primary decomposition, by a method that suits the shape of the
ideal. The components come by level: first the isolated ones, then those
embedded in them, and so on.`,
	example: `  primdec decompose ideal.sing
  primdec decompose -e 'x^2, x*y'
  primdec decompose ideal.m2 --verify -o result.json
  primdec decompose large.sing --timeout 8h --checkpoint large.checkpoint`,
	define: by(auto.Decompose),
})

// by defines a method that has no flags of its own.
func by(algorithm decomp.Algorithm) func(*pflag.FlagSet) solver {
	return func(*pflag.FlagSet) solver {
		return func(j *job) error { return j.decompose(j.problem.Task(algorithm), true) }
	}
}

func init() {
	register(&method{
		name: "ass", group: groupEveryday, domains: allRings, inPieces: true,
		short: "Find the associated primes, by level",
		long:  "Find the associated primes without their components, which is quicker.",
		example: `  primdec ass ideal.sing
  primdec ass ideal.sing -o primes.html`,
		define: func(*pflag.FlagSet) solver {
			return func(j *job) error { return j.decompose(j.problem.Task(syci.Split), false) }
		},
	})
	register(&method{
		name: "syci", group: groupAlgorithms, domains: allFields, inPieces: true,
		short: "Decompose by Kawazoe and Noro's SYCI, on split pieces",
		long: `Split the ideal into small pieces, and decompose each by the SYCI algorithm of
Kawazoe and Noro. No redundant component is ever met.`,
		example: `  primdec syci ideal.sing`,
		define:  by(syci.Split),
	})
	register(&method{
		name: "minass", group: groupEveryday, domains: allRings, inPieces: true,
		short: "Find the minimal primes",
		long:  "Find the minimal primes, which are the irreducible components of the variety.",
		example: `  primdec minass ideal.sing
  primdec minass -e 'x*y, x*z' --char 7`,
		define: func(*pflag.FlagSet) solver {
			return func(j *job) error { return j.decompose(j.problem.MinimalPrimes(), false) }
		},
	})
}
