//go:build unix

package main

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// An input is a generated ideal or submodule.
type input struct {
	name string
	// coefficients and ordering are Singular's, and by default 0 and dp.
	coefficients, ordering string
	// minpoly, if any, is that of the generator in the coefficients.
	minpoly string
	// parameters are named in the coefficients, and follow the variables in the argument of gens.
	parameters []string
	// rank, unless 0, makes the generators the entries of vectors.
	rank int
	// variables and gens make it when it is needed.
	variables []string
	gens      func(x []algebra.Poly) []algebra.Poly
}

func generate(n int, name string, gens func(x []algebra.Poly) []algebra.Poly) input {
	in := input{name: name, gens: gens}
	for v := range n {
		in.variables = append(in.variables, fmt.Sprint("x", v))
	}
	return in
}

func (in input) generators() string {
	r := algebra.NewRing(algebra.Rationals, slices.Concat(in.variables, in.parameters)...)
	var x []algebra.Poly
	for v := range r.N() {
		x = append(x, r.Var(v))
	}
	var texts []string
	for _, f := range in.gens(x) {
		texts = append(texts, f.String())
	}
	return strings.Join(texts, ",\n")
}

func (in input) singular() string {
	ring := fmt.Sprintf("ring R = %s, (%s), %s; ", cmp.Or(in.coefficients, "0"), strings.Join(in.variables, ","), cmp.Or(in.ordering, "dp"))
	if in.minpoly != "" {
		ring += "minpoly = " + in.minpoly + "; "
	}
	gens := in.generators()
	if in.rank == 0 {
		return ring + "ideal I = " + gens + ";\n"
	}
	return ring + fmt.Sprintf("matrix M[%d][%d] = %s; module I = transpose(M);\n", (1+strings.Count(gens, ","))/in.rank, in.rank, gens)
}

func (in input) macaulay2() string {
	return "R = QQ[" + strings.Join(in.variables, ",") + "]; I = ideal(" + in.generators() + ");\n"
}

func local(in input) input {
	in.name, in.ordering = in.name+", local", "ds"
	return in
}

func modulo(n int, in input) input {
	in.name, in.coefficients = fmt.Sprint(in.name, " over Z/", n), fmt.Sprintf("(integer, %d)", n)
	return in
}

// overField moves an input to the field of a root a of the polynomial.
func overField(characteristic, minpoly string, in input) input {
	in.name = fmt.Sprintf("%s, characteristic %s, with %s = 0", in.name, characteristic, minpoly)
	in.coefficients, in.minpoly = "("+characteristic+",a)", minpoly
	return in
}

// overPrime moves an input to a prime field that the dense kernel takes in its lanes.
func overPrime(in input) input {
	in.coefficients = "1073741827"
	return in
}

// banded is the module of the vectors of consecutive generators, taken cyclically.
func banded(rank int, in input) input {
	gens := in.gens
	in.name, in.rank = fmt.Sprint(in.name, ", in rank ", rank), rank
	in.gens = func(x []algebra.Poly) (entries []algebra.Poly) {
		polys := gens(x)
		for i := range polys {
			for j := range rank {
				entries = append(entries, polys[(i+j)%len(polys)])
			}
		}
		return entries
	}
	return in
}

// squares has a*d + sign*b*c for the 2x2 submatrices whose rows and columns are at most reach apart.
func squares(kind string, rows, columns, reach int, sign int64) input {
	return generate(rows*columns, fmt.Sprintf("%s %dx%d", kind, rows, columns), func(x []algebra.Poly) (gens []algebra.Poly) {
		for a := range x {
			for d := range x {
				if down, right := d/columns-a/columns, d%columns-a%columns; min(down, right) > 0 && max(down, right) <= reach {
					gens = append(gens, x[a].Mul(x[d]).Add(x[a+right].Mul(x[d-right]).Scale(algebra.Integer(sign))))
				}
			}
		}
		return gens
	})
}

func adjacentMinors(rows, columns int) input { return squares("adjacent minors", rows, columns, 1, -1) }

func minors(rows, columns int) input { return squares("2-minors", rows, columns, rows+columns, -1) }

func permanents(rows, columns int) input {
	return squares("2-permanents", rows, columns, rows+columns, 1)
}

func katsura(n int) input {
	return generate(n+1, fmt.Sprint("Katsura ", n), func(x []algebra.Poly) []algebra.Poly {
		gens := append(algebra.Map(x[:n], algebra.Poly.Neg), x[0].Ring().Int(-1))
		for i := -n; i <= n; i++ {
			gens[n] = gens[n].Add(x[max(i, -i)])
			for k := range n {
				if j := max(k-i, i-k); j <= n {
					gens[k] = gens[k].Add(x[max(i, -i)].Mul(x[j]))
				}
			}
		}
		return gens
	})
}

func cyclic(n int) input {
	return generate(n, fmt.Sprint("cyclic ", n), func(x []algebra.Poly) (gens []algebra.Poly) {
		products := slices.Clone(x)
		for degree := 1; degree < n; degree++ {
			sum := x[0].Ring().Zero()
			for i, f := range products {
				sum, products[i] = sum.Add(f), f.Mul(x[(i+degree)%n])
			}
			gens = append(gens, sum)
		}
		return append(gens, products[0].Sub(x[0].Ring().One()))
	})
}

// chebyshev is the equation 3*T_n(x) = 1, whose roots are real and ill-conditioned.
func chebyshev(n int) input {
	return generate(1, fmt.Sprint("Chebyshev ", n), func(x []algebra.Poly) []algebra.Poly {
		one := x[0].Ring().One()
		before, t := one, x[0]
		for range n - 1 {
			before, t = t, t.Mul(x[0].Add(x[0])).Sub(before)
		}
		return []algebra.Poly{t.Scale(algebra.Integer(3)).Sub(one)}
	})
}

func monomialCurve(exponents ...int) input {
	n := len(exponents)
	return generate(n, fmt.Sprint("monomial curve ", exponents), func(x []algebra.Poly) []algebra.Poly {
		m, r := work.Background(), x[0].Ring().Extend(1)
		var graph []algebra.Poly
		for v, e := range exponents {
			graph = append(graph, r.Var(v).Sub(r.VarPower(n, e)))
		}
		return ideal.New(m, r, graph...).Eliminate(m, r.Set(n)).Generators(m)
	})
}

func edgeIdeal(n int) input {
	return generate(n, fmt.Sprintf("edges of a %d-cycle", n), func(x []algebra.Poly) (gens []algebra.Poly) {
		for v := range x {
			gens = append(gens, x[v].Mul(x[(v+1)%n]))
		}
		return gens
	})
}

// dense returns a polynomial with all the terms up to a degree, and small coefficients.
func dense(random *rand.Rand, x []algebra.Poly, degree int) algebra.Poly {
	r, base := x[0].Ring(), x[0].Ring().One()
	for _, v := range x {
		base = base.Add(v)
	}
	return base.Pow(degree).MapTerms(r, func(_ algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		return algebra.Integer(random.Int64N(19) - 9)
	})
}

// norm is f^n - 2*g^n for dense f and g in three variables: n conjugate surfaces.
func norm(n, degree int) input {
	return generate(3, fmt.Sprintf("%d conjugate surfaces of degree %d", n, degree), func(x []algebra.Poly) []algebra.Poly {
		random := rand.New(rand.NewPCG(1, 2))
		return []algebra.Poly{dense(random, x, degree).Pow(n).Sub(dense(random, x, degree).Pow(n).Scale(algebra.Integer(2)))}
	})
}

func denseProduct(n, degree int) input {
	return generate(n, fmt.Sprintf("2 dense factors of degree %d in %d variables", degree, n), func(x []algebra.Poly) []algebra.Poly {
		random := rand.New(rand.NewPCG(1, 2))
		return []algebra.Poly{dense(random, x, degree).Mul(dense(random, x, degree))}
	})
}

// denseSystem has n equations of a degree in n variables. Each coefficient is a product of two parameters plus a third.
func denseSystem(n, degree, parameters int) input {
	in := generate(n, fmt.Sprintf("%d equations of degree %d, %d parameters", n, degree, parameters), func(x []algebra.Poly) (gens []algebra.Poly) {
		random := rand.New(rand.NewPCG(1, 2))
		draw := func() algebra.Poly { return x[n+random.IntN(parameters)] }
		for range n {
			f, sum := dense(random, x[:n], degree), x[0].Ring().Zero()
			for i := range f.Len() {
				sum = sum.Add(draw().Mul(draw()).Scale(f.Coef(i)).Add(draw()).MulMonomial(f.Exp(i)))
			}
			gens = append(gens, sum)
		}
		return gens
	})
	for u := range parameters {
		in.parameters = append(in.parameters, fmt.Sprint("u", u))
	}
	in.coefficients = "(0," + strings.Join(in.parameters, ",") + ")"
	return in
}

// jacobian is the ideal of the derivatives of x^a + y^b + z^c + x^2*y^2*z^2 + x^3*y^4.
func jacobian(a, b, c int) input {
	return generate(3, fmt.Sprintf("Jacobian of a singularity (%d, %d, %d)", a, b, c), func(x []algebra.Poly) []algebra.Poly {
		f := x[0].Pow(a).Add(x[1].Pow(b)).Add(x[2].Pow(c)).Add(x[0].Mul(x[1]).Mul(x[2]).Pow(2)).Add(x[0].Pow(3).Mul(x[1].Pow(4)))
		return []algebra.Poly{f.Derivative(0), f.Derivative(1), f.Derivative(2)}
	})
}

// sparseCurve has a dozen random terms, with exponents below the bound, modulo 17.
func sparseCurve(bound int) input {
	in := generate(2, fmt.Sprintf("12 terms with exponents below %d, modulo 17", bound), func(x []algebra.Poly) []algebra.Poly {
		random, f := rand.New(rand.NewPCG(1, 2)), x[0].Ring().One()
		for range 11 {
			f = f.Add(x[0].Pow(random.IntN(bound)).Mul(x[1].Pow(random.IntN(bound))))
		}
		return []algebra.Poly{f}
	})
	in.coefficients = "17"
	return in
}

// swinnertonDyer is the minimal polynomial of the sum of the square roots of the first n primes.
func swinnertonDyer(n int) input {
	return generate(1, fmt.Sprint("Swinnerton-Dyer ", n), func(x []algebra.Poly) []algebra.Poly {
		r := x[0].Ring().Extend(1)
		f := r.Var(0)
		for _, p := range []int64{2, 3, 5, 7, 11, 13, 17, 19, 23}[:n] {
			// With f(x + t) = even + odd*t, where t^2 = p, the norm is even^2 - p*odd^2.
			parts := [2]algebra.Poly{r.Zero(), r.Zero()}
			for e, c := range f.Substitute(0, r.Var(0).Add(r.Var(1))).CoefficientsIn(1) {
				parts[e%2] = parts[e%2].Add(c.Mul(r.Int(p).Pow(e / 2)))
			}
			f = parts[0].Pow(2).Sub(parts[1].Pow(2).Mul(r.Int(p)))
		}
		return []algebra.Poly{f}
	})
}
