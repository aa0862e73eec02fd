package f4

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Trace is the skeleton of a run on generators over Q, taken modulo one
// prime, without the rows that reduced to zero.
//
// Polynomials are numbered: the generators, then the results of each step, then the Reduced basis.
type Trace struct {
	// Generators has the integer coefficients of each, by falling monomial.
	Generators [][]algebra.Coef
	Steps      []Step
	// Tails has as its rows the results that, dehomogenised, are a minimal
	// basis, by rising lead. Reducing their tails gives the reduced basis.
	Tails *Matrix
	// Reduced has the columns of that reduced basis, in a Sketch.
	Reduced [][]int32
	// Falls says that a step gave a result below its degree, which none does on homogenised generators.
	Falls bool
	// FallsIrrelevantly says that the generators were homogenised, that degrees fall without
	// that, and yet there is no component at infinity.
	FallsIrrelevantly bool

	system     *system
	generators []*Integers
}

// A Step is a matrix whose rows were independent modulo its pivots. A pivot
// that no row can reach has no columns.
type Step struct {
	Matrix
	// Results has the columns of each row of the reduced echelon form, by
	// falling lead. There are as many as there are Rows.
	Results [][]int32
}

// Learn runs F4 modulo a prime below 2^31 on generators over Z, none zero, which it homogenises.
// The first known of them form a basis in the order, also modulo the prime; there
// are none such unless the order has a single block.
func Learn(m *work.Meter, gens []algebra.Poly, known int, order algebra.Order, prime uint32) *Trace {
	s := newSystem(m, gens, order, true)
	t, _ := s.learn(gens, known, prime)
	t.FallsIrrelevantly = len(order) <= 1 && s.homogenised() && s.fallsIrrelevantly(s.ring.Support(gens).List())
	t.finish()
	return t
}

// Sketch is Learn with the Reduced basis, and homogenises only where Basis would. Once degrees
// fall, the steps on the way may then have far longer coefficients over Q than any basis has.
func Sketch(m *work.Meter, gens []algebra.Poly, known int, order algebra.Order, prime uint32) *Trace {
	t, r := newSystem(m, gens, order, len(order) > 1).learn(gens, known, prime)
	t.finish()
	for i, tail := range r.linalg.remainders(t.Tails, r.coefs, 1) {
		t.Reduced = append(t.Reduced, withLead(t.Tails.Rows[i].Cols[0], tail).cols)
	}
	return t
}

func (s *system) learn(gens []algebra.Poly, known int, prime uint32) (*Trace, *run[uint32]) {
	t := &Trace{Generators: s.addGenerators(gens), system: s}
	for _, coefs := range t.Generators {
		t.generators = append(t.generators, NewIntegers(s.m, coefs))
	}
	s.settle(known)
	r := newRun(s, t.Generators, uint64(prime), newEliminator(s.m, prime))
	for r.pending() && !r.hasUnit() {
		degree, _ := s.degrees()
		if mat, results, useful := r.step(math.MaxInt); len(results) > 0 {
			t.Falls = t.Falls || s.degree(s.lead(int32(len(s.supports)-1))) < degree
			t.Steps = append(t.Steps, record(s.m, mat, results, useful))
		}
	}
	return t, r
}

func (t *Trace) finish() {
	t.system.minimise()
	t.dropUnneededSteps()
	t.Tails = t.system.tailMatrix()
}

// Count returns the number of generators and results, which is that of the first element of the Reduced basis.
func (t *Trace) Count() int {
	count := len(t.Generators)
	for _, step := range t.Steps {
		count += len(step.Results)
	}
	return count
}

// fallsIrrelevantly reports whether the homogenising variable h divides a lead, and dividing
// it out changes the initial ideal in finitely many degrees only. That is so if, for
// each lead u*h^k and each variable x, a lead without h divides u times a power of x.
func (s *system) fallsIrrelevantly(vars []int) bool {
	var fallen, free []algebra.Exponents
	for _, d := range s.active {
		if lead := slices.Clone(s.exponents(d.lead)); lead[s.n-1] > 0 {
			fallen = append(fallen, lead)
		} else {
			free = append(free, lead)
		}
	}
	for _, u := range fallen {
		for _, x := range vars {
			s.m.Tick(len(free))
			power := u[x]
			u[x] = algebra.MaxExponent
			if !slices.ContainsFunc(free, func(lead algebra.Exponents) bool { return lead.Divides(u) }) {
				return false
			}
			u[x] = power
		}
	}
	return len(fallen) > 0
}

// record copies out of mat what the useful rows need.
func record(m *work.Meter, mat *Matrix, results []sparse, useful []int) Step {
	step := Step{Matrix: Matrix{Columns: mat.Columns, Pivots: make([]Row, len(mat.Pivots))}}
	reached := make([]bool, mat.Columns)
	keep := func(r Row) Row {
		m.Tick(2 + len(r.Cols)/8)
		for _, c := range r.Cols {
			reached[c] = true
		}
		return Row{r.Poly, slices.Clone(r.Cols)}
	}
	for _, i := range useful {
		step.Rows = append(step.Rows, keep(mat.Rows[i]))
	}
	for c, r := range mat.Pivots {
		if reached[c] {
			step.Pivots[c] = keep(r)
		}
	}
	for _, r := range results {
		step.Results = append(step.Results, r.cols)
	}
	return step
}

// dropUnneededSteps drops the last steps if they only served the part of the
// homogenised ideal that lies at infinity.
func (t *Trace) dropUnneededSteps() {
	needed := 0
	for _, d := range t.system.active {
		needed = max(needed, int(d.poly)+1)
	}
	steps := 0
	for polys := len(t.Generators); polys < needed; steps++ {
		polys += len(t.Steps[steps].Results)
	}
	t.Steps = slices.Delete(t.Steps, steps, len(t.Steps))
}

// Poly returns the normalised polynomial with the given entries in a row of Tails.
func (t *Trace) Poly(cols []int32, coefs []algebra.Coef) algebra.Poly {
	return t.system.poly(t.Tails, cols, func(i int) algebra.Coef { return coefs[i] })
}
