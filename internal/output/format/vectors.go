package format

import (
	"fmt"
	"slices"
	"strconv"

	"primdec/internal/algebra"
)

// vectors prints the generators of a submodule, each as its entries between two marks.
func (p *printer) vectors(polys []algebra.Poly, separator, open, between, end string, entry func(algebra.Poly)) {
	each(p, slices.Collect(slices.Chunk(polys, p.rank)), separator, func(vector []algebra.Poly) {
		p.put(open)
		each(p, vector, between, entry)
		p.put(end)
	})
}

// members prints the generators of the input or of a component: polynomials, or vectors.
func (p *printer) members(polys []algebra.Poly, separator string) {
	if p.rank == 0 || len(polys) == 0 {
		p.generators(polys, separator)
		return
	}
	p.vectors(polys, separator, "[", ", ", "]", p.poly)
}

// jsonMembers is members as a list, in which each vector is a string if flat, and else a list.
func jsonMembers(p *printer, polys []algebra.Poly, flat bool) {
	if p.rank == 0 {
		jsonPolys(p, polys)
		return
	}
	if p.put("["); flat {
		p.vectors(polys, ", ", `"[`, ", ", `]"`, p.poly)
	} else {
		p.vectors(polys, ", ", `["`, `", "`, `"]`, p.poly)
	}
	p.put("]")
}

// singularMembers writes a submodule by a matrix, since vectors alone would not fix its rank.
func singularMembers(p *printer, polys []algebra.Poly) {
	if p.rank == 0 {
		singularIdeal(p, polys)
		return
	}
	p.put("module(transpose(matrix(")
	singularIdeal(p, polys)
	p.put(", ", strconv.Itoa(max(1, len(polys)/p.rank)), ", ", strconv.Itoa(p.rank), ")))")
}

// macaulay2Members writes a submodule as the image of a matrix.
func macaulay2Members(p *printer, polys []algebra.Poly, indent, separator string) {
	if p.rank == 0 {
		macaulay2Ideal(p, polys, indent, separator)
		return
	}
	if len(polys) == 0 {
		polys = slices.Repeat([]algebra.Poly{p.zero}, p.rank)
	}
	// Unlike its transpose, a matrix of rows has the same target whatever its entries.
	p.put("image matrix{", indent)
	for row := range p.rank {
		if row > 0 {
			p.put(separator)
		}
		p.put("{")
		for at := row; at < len(polys); at += p.rank {
			if at > row {
				p.put(", ")
			}
			macaulay2Poly(p, polys[at])
		}
		p.put("}")
	}
	p.put("}")
}

// Suits returns nil if f can show an answer in a domain, and otherwise why not.
func (f Format) Suits(d algebra.Domain) error {
	switch asir := f == Asir || f == AsirProgram; {
	case d.Local && (asir || f == Macaulay2):
		return fmt.Errorf("format %s cannot declare a local ring: use text, json, singular or latex", f)
	case d.Rank > 0 && asir:
		return fmt.Errorf("format %s cannot hold a submodule: use text, json, singular, m2 or latex", f)
	}
	return nil
}
