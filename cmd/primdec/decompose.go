package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/rings"
)

var decomposeMethod = &job.Method{
	Name: "decompose", Group: groupEveryday, Domains: job.AllRings, Absolute: true, Modules: true, Pruning: job.PrunesByBound,
	Short: "Decompose an ideal; the same as primdec FILE",
	Long: `Find a minimal primary decomposition, by a method that suits the shape of the
ideal. The components come by level: first the isolated ones, then those
embedded in them, and so on.

The input may also be a submodule of a free module: Singular's module, or
Macaulay2's coker or image. In a local ring, such as one with Singular's ordering
ds, the components are those through the origin. The coefficients may be Z/n.`,
	Example: `  primdec decompose ideal.sing
  primdec decompose -e 'x^2, x*y'
  primdec decompose ideal.sing --generators short
  primdec decompose ideal.sing --nonzero 'x, y-1' --max-codimension 2
  primdec decompose ideal.m2 --verify -o result.json
  primdec decompose large.sing --timeout 8h --checkpoint large.checkpoint
  primdec decompose -e 'ring R = 0, (x,y), ds; module M = [x,y], [0,x2-x];'`,
	Define: func(*pflag.FlagSet) job.Solver {
		return func(j *job.Job) error { return j.DecomposeAhead(rings.Problem.DecomposeToPrint, true) }
	},
}
