package fraction

import (
	"math/rand/v2"
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

// fibre returns one point of U, over Q modulo a prime.
func (r ring) fibre() lift.Fibre {
	return lift.RandomFibre(r.Ring, r.independent, rand.New(rand.NewPCG(3, 4)))
}

// A completeness test says that some elements of an ideal are a basis of it, because their leading monomials leave no
// more than a length that the ideal is known to reach. It spares the last pairs, which reduce to zero and have the longest coefficients.
type completeness struct {
	ring
	// unknowns counts the variables of X - U that occur.
	unknowns int
	// least returns that length, or 0.
	least func() int64
}

func (r ring) newCompleteness(gens []algebra.Poly, least func() int64) completeness {
	return completeness{r, len(slices.DeleteFunc(r.Support(gens).List(), r.independent.Has)), least}
}

// byFibre returns the test for an ideal of which nothing is known.
//
// Let there be as many generators as unknowns, and finitely many solutions above one point of U, with
// total length l. There the generators are a regular sequence, so the family is flat and quasi-finite, and
// the ideal has length at least l over k(U).
func (r ring) byFibre(gens []algebra.Poly) completeness {
	c := r.newCompleteness(gens, nil)
	if len(gens) == c.unknowns {
		c.least = sync.OnceValue(func() int64 {
			at := r.fibre()
			return c.length(gb.Leads(gb.Compute(r.meter, at.Ring, at.Of(r.meter, gens...), gb.Options{})))
		})
	}
	return c
}

// length returns the number of monomials in the unknowns that the leads leave, or 0 if that is infinite or huge.
func (c completeness) length(leads []algebra.Exponents) int64 {
	if free := c.N() - c.unknowns; len(leads) >= c.unknowns && staircase.Dimension(c.meter, c.N(), leads) == free {
		if n, fits := staircase.Degree(c.meter, c.N(), leads, free).Int64(); fits {
			return n
		}
	}
	return 0
}

// holds is never true of the zero value.
func (c completeness) holds(basis []poly) bool {
	if c.least == nil {
		return false
	}
	leads := make([]algebra.Exponents, len(basis))
	for i, f := range basis {
		leads[i] = f[0].exp
	}
	length := c.length(leads)
	return length > 0 && length == c.least()
}
