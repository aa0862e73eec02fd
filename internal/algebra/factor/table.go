package factor

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
)

// largestTable bounds the monomials in the box of a product: 32 MB of words.
const largestTable = 1 << 22

// fitsTable reports whether f = g*h is best tested in a table of words, with a
// place for each monomial in the box of f: the product is dense, and no sum overflows.
func fitsTable(f, g, h algebra.Poly) bool {
	if !f.Ring().Field.IsRationals() || max(f.Bits(), g.Bits()+h.Bits()+bits.Len(uint(min(g.Len(), h.Len())))) > 62 {
		return false
	}
	size, first, second := int64(1), degreesIn(g), degreesIn(h)
	for v, degree := range degreesIn(f) {
		if size *= int64(degree) + 1; size > largestTable || int64(first[v])+int64(second[v]) != int64(degree) {
			return false
		}
	}
	return size <= int64(g.Len())*int64(h.Len())
}

// isProductInTable reports whether f = g*h, for integer polynomials that fit a table.
func (s factorizer) isProductInTable(f, g, h algebra.Poly) bool {
	type entry struct {
		place int
		value int64
	}
	degrees, size := degreesIn(f), 1
	for _, degree := range degrees {
		size *= int(degree) + 1
	}
	entries := func(f algebra.Poly) []entry {
		list := make([]entry, f.Len())
		for t := range list {
			for v, e := range f.Exp(t) {
				list[t].place = list[t].place*int(degrees[v]+1) + int(e)
			}
			list[t].value, _ = f.Coef(t).Int64()
		}
		return list
	}
	// In the order of the table, neighbouring products share its cache lines.
	byPlace := func(a, b entry) int { return a.place - b.place }
	table, outer, inner := make([]int64, size), entries(g), entries(h)
	slices.SortFunc(outer, byPlace)
	slices.SortFunc(inner, byPlace)
	for _, a := range outer {
		s.meter.Tick(1 + len(inner)/4)
		row := table[a.place:]
		for _, b := range inner {
			row[b.place] += a.value * b.value
		}
	}
	for _, c := range entries(f) {
		table[c.place] -= c.value
	}
	return !slices.ContainsFunc(table, func(c int64) bool { return c != 0 })
}
