package main

import (
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
)

// fieldTrials are those of factoring, of algebraic extensions and of weighted gradings.
func fieldTrials() []trial {
	sparse := drawn(4, 2, func(s algebratest.Source, _ int) []algebra.Poly {
		x, y := s.Ring.Var(0), s.Ring.Var(1)
		f := x.Pow(9).Mul(y.Pow(4)).Add(y.Pow(11)).Add(s.Poly(2, 7)).Add(s.Ring.One())
		return []algebra.Poly{f.Mul(x.Pow(10).Add(x.Mul(y.Pow(8))).Add(s.Poly(2, 5)).Sub(s.Ring.One()))}
	})
	// The minors of a matrix with weighted homogeneous entries. With the last two it is not prime.
	var weighted []string
	for _, corner := range []string{"w+t^2", "t^2", "t^2*u", "0"} {
		weighted = append(weighted, fmt.Sprintf("x*v-y*u, x*(%s)-z*u, y*(%[1]s)-z*v", corner))
	}
	return []trial{
		{choice: "factor-sparse", command: "factor", inputs: sparse},
		{choice: "basis-over-extension", command: "gb", inputs: []string{
			"ring R = (0,a), (x,y,z), dp; minpoly = a^3-2; ideal I = (a+1)*x*y-z^2, a*x^2-y*z+1, (a^2-3)*y^2-x;",
			"ring R = (3,a), (x,y), dp; minpoly = a^2+1; ideal I = (a*x-y)^2*y, (x+a)*(a*x-y);",
		}},
		{choice: "prime-by-weights", command: "is prime --only plan=solving", inputs: weighted},
	}
}
