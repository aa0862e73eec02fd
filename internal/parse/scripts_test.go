package parse_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
	"primdec/internal/parse"
)

// The scripts may rename variables, so the ideals are compared under the original names.
func TestOwnScriptsReadBack(t *testing.T) {
	for _, text := range []string{
		"x^2, x*y/2",
		"I*L + deg*pi, x(1)(2)*x_(1,2)*y'",
		"ring r=7,(x(-1..1)),dp; ideal I=0;",
		"ring r=7,x,dp; ideal I=3,x^100000;",
		"ring r=(0,i),(x,y),dp; minpoly=i2+1; ideal I=i*x+y,i;",
		"ring r=(9,a),x,dp; ideal I=a+1;",
		"ring r=(2,s,t),x,dp; ideal I=x2/s-t;",
		"ring r=0,(x,y),dp; qring q=std(xy); ideal I=x2;",
		"ring r=integer,x,dp; ideal I=12,-2x;",
		"ring r=170141183460469231731687303715884105727,x,dp; ideal I=x-5;",
	} {
		in := read(t, text, parse.Options{})
		x := []algebra.Poly{in.Domain.Ring.Var(0)}
		square := []algebra.Poly{x[0].Pow(2)}
		result := &decomp.Result{HasPrimary: true, Complete: true, Components: []decomp.Component{
			{Prime: x, Primary: x, Level: 1}, {Prime: x, Primary: square, Level: 2},
		}}
		for _, d := range []report.Document{{Result: result}, {Result: &decomp.Result{}}, {Ideal: &report.Ideal{Basis: square}}} {
			d.Command, d.Source, d.Domain, d.Input = "syci", "in", in.Domain, in.Generators
			for _, dialect := range []string{"singular", "m2"} {
				f, err := format.Parse(dialect)
				require.NoError(t, err)
				var script strings.Builder
				require.NoError(t, format.Write(&script, f, d))
				again := read(t, script.String(), parse.Options{})
				assert.Equal(t, dialect, again.Dialect)
				copy(again.Domain.Ring.Names, in.Domain.Ring.Names)
				assert.Equal(t, describe(in), describe(again), script.String())
			}
		}
	}
}
