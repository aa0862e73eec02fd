package fraction

import (
	"maps"
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/linear"
)

var linearWays = choice.Declare("linear-system", "minors", "elimination")

// linearTurn is a turn in their race. Minors multiply only by the short entries, and win on a few
// unknowns or a band; elimination wins on many unknowns and few parameters, and where much cancels.
const linearTurn = 200_000

// Up to fewColumns there are too few minors for elimination to gain much.
const fewColumns = 8

// solved returns other generators for the ideal of some linear polynomials, mostly its basis.
func (r ring) solved(rows []poly) []poly {
	s, leads := r.newSystem(rows), map[int]bool{}
	for _, row := range rows {
		leads[s.column(row[0])] = true
	}
	// The minors of rows that are all but in echelon form are needless products.
	if len(rows)-len(leads) < 2 {
		return rows
	}
	return choice.Race(r.meter, linearWays, linearTurn,
		choice.Sure("minors", s.byMinors).If(len(s.columns) <= 64),
		choice.Sure("elimination", func() []poly { return r.basis(rows, completeness{}) }).If(len(s.columns) > fewColumns))
}

// A system is a matrix over k[U], with a column for each monomial.
type system struct {
	ring
	rows    []poly
	columns []algebra.Exponents // falling
}

// A columnSet has bit j for column j.
type columnSet = uint64

func (r ring) newSystem(rows []poly) system {
	s := system{ring: r, rows: rows}
	for _, t := range slices.Concat(rows...) {
		s.columns = append(s.columns, t.exp)
	}
	slices.SortFunc(s.columns, s.falling)
	s.columns = slices.CompactFunc(s.columns, slices.Equal)
	return s
}

func (s system) column(t term) int {
	j, _ := slices.BinarySearchFunc(s.columns, t.exp, s.falling)
	return j
}

func (s system) support(row poly) (set columnSet) {
	for _, t := range row {
		set |= 1 << s.column(t)
	}
	return set
}

// regular returns rows and columns whose minor is not zero, as it is not at one point
// modulo a prime; and the other rows. The coefficients are integers.
func (s system) regular() (rows []poly, pivots columnSet, rest []poly) {
	at := s.fibre()
	echelon := linear.Echelon{Field: at.Ring.Field, Rows: make([][]algebra.Coef, len(s.columns)), Cost: func(entries int) int { return entries }}
	for _, row := range s.rows {
		values := make([]algebra.Coef, len(s.columns))
		for _, t := range row {
			if value := at.Of(s.meter, t.coef)[0]; !value.IsZero() {
				values[s.column(t)] = value.Coef(0)
			}
		}
		if echelon.Insert(s.meter, values) {
			rows = append(rows, row)
		} else {
			rest = append(rest, row)
		}
	}
	for j, row := range echelon.Rows {
		if row != nil {
			pivots |= 1 << j
		}
	}
	return rows, pivots, rest
}

// byMinors multiplies the regular rows by the adjugate of their pivot columns (Cramer's rule).
func (s system) byMinors() []poly {
	rows, pivots, solved := s.regular()
	minors := s.minors(rows, pivots)
	for i := range s.columns {
		if pivots>>i&1 == 0 {
			continue
		}
		var row poly
		for j, exp := range s.columns {
			others := pivots &^ (1 << i)
			if minor, found := minors[others|1<<j]; found {
				// Column j has to pass these to stand in the place of column i.
				if between := others & (1<<max(i, j) - 1<<min(i, j)); bits.OnesCount64(between)%2 == 1 {
					minor = minor.Neg()
				}
				row = append(row, term{exp, minor})
			}
		}
		solved = append(solved, s.primitive(row))
	}
	return solved
}

// minors returns, up to a common sign, the maximal minors that are not zero and have at most one column
// beside the pivots. It expands along one row after another, next the one that opens the fewest columns.
func (s system) minors(rows []poly, pivots columnSet) map[columnSet]algebra.Poly {
	type expansion struct{ entries, minors []algebra.Poly }
	rows = slices.Clone(rows)
	minors, opened := map[columnSet]algebra.Poly{0: s.One()}, columnSet(0)
	for len(rows) > 0 {
		fresh := func(row poly) int { return bits.OnesCount64(s.support(row) &^ opened) }
		least := fresh(slices.MinFunc(rows, func(f, g poly) int { return fresh(f) - fresh(g) }))
		at := slices.IndexFunc(rows, func(f poly) bool { return fresh(f) == least })
		row := rows[at]
		rows, opened = slices.Delete(rows, at, at+1), opened|s.support(row)
		closed := pivots
		for _, later := range rows {
			closed &^= s.support(later)
		}
		larger := map[columnSet]expansion{}
		for _, t := range row {
			j, signed := s.column(t), [2]algebra.Poly{t.coef, t.coef.Neg()}
			s.meter.Tick(10 * len(minors))
			for set, minor := range minors {
				if with := set | 1<<j; with != set && bits.OnesCount64(with&^pivots) <= 1 && bits.OnesCount64(closed&^with) <= 1 {
					e := larger[with]
					larger[with] = expansion{append(e.entries, signed[bits.OnesCount64(set>>j)%2]), append(e.minors, minor)}
				}
			}
		}
		clear(minors)
		for _, set := range slices.Sorted(maps.Keys(larger)) {
			if minor := s.sum(larger[set].entries, larger[set].minors); !minor.IsZero() {
				minors[set] = minor
			}
		}
	}
	return minors
}
