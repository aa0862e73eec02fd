package polygon

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
)

// An edge holds the terms start * poly(step) of f.
type edge struct {
	line
	step   monomial // primitive
	length int
	// The rest is known once the edge has been cut.
	bases     []algebra.Poly
	exponents []int
	counts    []divisorCount // by degree
}

// draw finds a projection under which the hull is a polygon as that type describes it.
func (p *polygon) draw(rng *rand.Rand) bool {
	const tries = 3
	n, weight := p.f.Ring().N(), int64(reach/p.f.Degree())
	p.project, p.degrees = make(projection, n), make(algebra.Exponents, n)
	for v := range n {
		p.degrees[v] = int32(p.f.DegreeIn(v))
	}
	for try := 0; try < tries && weight > 0; try++ {
		for v := range p.project {
			p.project[v] = point{rng.Int64N(2*weight+1) - weight, rng.Int64N(2*weight+1) - weight}
		}
		p.meter.Tick(p.f.Len() * (16 + n))
		p.terms = make([]term, p.f.Len())
		for i := range p.terms {
			p.terms[i] = term{p.project.monomial(p.f.Exp(i)), p.f.Coef(i)}
		}
		if p.findEdges(vertices(p.terms)) {
			return true
		}
	}
	return false
}

// vertices returns those of the convex hull counterclockwise, by Andrew's monotone chain. It sorts the terms.
func vertices(terms []term) []term {
	slices.SortFunc(terms, func(s, t term) int { return cmp.Or(cmp.Compare(s.at.x, t.at.x), cmp.Compare(s.at.y, t.at.y)) })
	var hull []term
	for range 2 {
		floor := len(hull)
		for _, t := range terms {
			for n := len(hull); n >= floor+2 && cross(hull[n-1].at.plus(-1, hull[n-2].at), t.at.plus(-1, hull[n-1].at)) <= 0; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, t)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(terms)
	}
	return hull
}

// findEdges fails if the hull is flat, or the exponents on an edge are not collinear.
func (p *polygon) findEdges(hull []term) bool {
	if len(hull) < 3 {
		return false
	}
	p.edges = nil
	for i, from := range hull {
		p.meter.Tick(len(p.terms))
		span := hull[(i+1)%len(hull)].times(from.monomial, -1)
		length := algebra.Integer(0)
		for _, n := range span.exp {
			length = algebra.GCD(length, algebra.Integer(int64(n)))
		}
		steps, _ := length.Int64()
		for v := range span.exp {
			span.exp[v] /= int32(steps)
		}
		step := p.project.monomial(span.exp)
		var on []term
		for _, t := range p.terms {
			if cross(step.at, t.at.plus(-1, from.at)) == 0 {
				on = append(on, t)
			}
		}
		lines := p.lines(on, step)
		if len(lines) != 1 {
			return false
		}
		p.edges = append(p.edges, &edge{line: lines[0], step: step, length: int(steps)})
	}
	return true
}
