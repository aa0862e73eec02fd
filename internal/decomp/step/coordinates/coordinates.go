// Package coordinates writes the complex points of a maximal ideal over Q as
// correctly rounded decimals. Its parametrizations also prove the eliminant of simple points.
package coordinates

import (
	"math/big"
	"slices"
	"strings"

	"primdec/internal/algebra/roots"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/gb/ideal"
)

// Options say which points are wanted, and how.
type Options struct {
	// Digits counts those after the decimal point.
	Digits   int
	RealOnly bool
	// Skip passes over so many linear forms in the search for one that tells the points apart.
	// The result does not depend on it.
	Skip int
	// System, if set, has the ideal among its primes. It bears only on the time.
	System *System
}

// A point has the real and imaginary parts of its coordinates in turn, in units of the last digit.
type point struct {
	real  bool
	parts []*big.Int
}

// Of returns the points of a maximal ideal, with Real and Coordinates set: the
// real ones first, and by rising coordinates. Halves are rounded away from zero.
func Of(m *work.Meter, prime *ideal.Ideal, opts Options) []decomp.Point {
	field := numberField{prime.Algebra(m), m, prime}
	p := field.parametrize(opts)
	r := rounder{field: field, unit: new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(opts.Digits)), nil), gaps: map[int]int{}}
	isolator := roots.NewIsolator(m, p.minimal)
	for {
		found, bits := isolator.Refine()
		if opts.RealOnly {
			found = slices.DeleteFunc(found, func(z roots.Root) bool { return !z.IsReal() })
		}
		if points, ok := r.points(p, found, bits); ok {
			return written(points, opts.Digits)
		}
	}
}

func written(points []point, digits int) []decomp.Point {
	slices.SortFunc(points, func(p, q point) int {
		if p.real == q.real {
			return slices.CompareFunc(p.parts, q.parts, (*big.Int).Cmp)
		} else if p.real {
			return -1
		}
		return 1
	})
	all := make([]decomp.Point, len(points))
	for i, p := range points {
		all[i].Real = p.real
		for pair := range slices.Chunk(p.parts, 2) {
			all[i].Coordinates = append(all[i].Coordinates, [2]string{decimal(pair[0], digits), decimal(pair[1], digits)})
		}
	}
	return all
}

// decimal writes n over 10^digits.
func decimal(n *big.Int, digits int) string {
	text := new(big.Int).Abs(n).String()
	text = strings.Repeat("0", max(0, digits+1-len(text))) + text
	text = text[:len(text)-digits] + "." + text[len(text)-digits:]
	if n.Sign() < 0 {
		return "-" + text
	}
	return text
}
