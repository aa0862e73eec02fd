package f4

import (
	"math/bits"
	"slices"

	"primdec/internal/gb/f4/crew"
)

// A Row is a monomial multiple of a numbered polynomial, whose coefficients it
// shares: term i of the polynomial is in column Cols[i].
type Row struct {
	Poly int32
	Cols []int32
}

// A Matrix is a set of rows to reduce, and the rows to reduce them by.
//
// The monomials that a leading monomial of the basis divides come first, the
// others follow, and both groups fall. Pivots[c] leads in column c and has its
// other entries further right, so one pass from the left reduces a row.
type Matrix struct {
	Columns int
	Pivots  []Row
	Rows    []Row

	monomials []monomial // by column
}

// Entries returns the number of entries in the pivots.
func (mat *Matrix) Entries() int {
	n := 0
	for _, r := range mat.Pivots {
		n += len(r.Cols)
	}
	return n
}

// HasReducibleTail reports whether a pivot leads in a column of the row, other than its first.
func (mat *Matrix) HasReducibleTail(r Row) bool {
	return slices.ContainsFunc(r.Cols[1:], func(c int32) bool { return int(c) < len(mat.Pivots) })
}

// A multiple names a row by its leading monomial.
type multiple struct {
	lead monomial
	poly int32
}

// An arena holds the columns of the rows of one matrix, and is then used again.
type arena struct {
	chunks      [][]int32
	chunk, used int
}

func (a *arena) take(n int) []int32 {
	for ; a.chunk < len(a.chunks); a.chunk, a.used = a.chunk+1, 0 {
		if free := a.chunks[a.chunk][a.used:]; n <= len(free) {
			a.used += n
			return free[:n:n]
		}
	}
	a.chunks = append(a.chunks, make([]int32, max(n, 256<<min(len(a.chunks), 12))))
	return a.take(n)
}

// reducers are the active polynomials, the shortest first, with their leads as table.spread gives them.
type reducers struct {
	polys []int32
	leads []uint64
	width int // of the table's fields at the time
}

func (s *system) listReducers() {
	r := &s.reducers
	r.polys, r.width = r.polys[:0], s.width
	for _, d := range s.active {
		r.polys = append(r.polys, d.poly)
	}
	slices.SortStableFunc(r.polys, func(f, g int32) int { return len(s.supports[f]) - len(s.supports[g]) })
	r.leads = slices.Grow(r.leads[:0], len(r.polys)*s.words)[:len(r.polys)*s.words]
	for i, poly := range r.polys {
		s.spread(r.leads[i*s.words:], s.lead(poly))
	}
}

// first returns the first of the reducers whose lead divides u, or -1. A field
// that is too large would borrow the guard bit above it.
func (r *reducers) first(t *table, u monomial) int32 {
	t.spread(t.key, u)
	g0, g1 := t.guards[0], t.guards[1]
	t0, t1, words := t.key[0]|g0, t.key[1]|g1, t.words
next:
	for i, at := 0, 0; at+1 < len(r.leads); i, at = i+1, at+words {
		if (t0-r.leads[at])&g0^g0|((t1-r.leads[at+1])&g1^g1) != 0 {
			continue
		}
		for w := 2; w < words; w++ {
			if guards := t.guards[w]; ((t.key[w]|guards)-r.leads[at+w])&guards != guards {
				continue next
			}
		}
		return r.polys[i]
	}
	return -1
}

// nextMatrix returns the matrix for the pairs and generators of least degree.
// Of the rows that share an lcm one is the pivot, and the others are reduced.
func (s *system) nextMatrix() *Matrix {
	if s.size() > max(hugeTable, 2*s.kept) {
		s.forget()
	}
	halves, rows := s.selectRows()
	var pivots []multiple
	for i, h := range halves {
		if i == 0 || h.lead != halves[i-1].lead {
			pivots = append(pivots, h)
		} else {
			rows = append(rows, h)
		}
	}
	return s.preprocess(pivots, rows)
}

// tailMatrix returns the matrix whose rows are the active polynomials. Each is
// also the pivot of its lead, so only the tails are to be reduced.
func (s *system) tailMatrix() *Matrix {
	rows := make([]multiple, len(s.active))
	for i, d := range s.active {
		rows[i] = multiple(d)
	}
	return s.preprocess(nil, rows)
}

// preprocess is symbolic preprocessing: it adds a pivot for every reducible
// monomial that occurs. The matrix is valid until the next call.
func (s *system) preprocess(pivots, rows []multiple) *Matrix {
	s.arena.chunk, s.arena.used = 0, 0
	s.listReducers()
	s.seen = s.seen[:0]
	s.coverTable()
	for _, r := range pivots {
		s.columnOf[r.lead] = 1
	}
	mat := &Matrix{Pivots: s.expand(nil, pivots), Rows: s.expand(make([]Row, 0, len(rows)), rows)}
	var free []monomial
	for done := 0; done < len(s.seen); {
		wave := s.seen[done:min(done+waveLength, len(s.seen))]
		done += len(wave)
		if s.reducers.width != s.width {
			s.listReducers()
		}
		s.m.Tick(len(wave) * (10 + len(s.active)/16))
		found := slices.Grow(s.wave[:0], len(wave))[:len(wave)]
		s.readEach(len(wave), len(wave)*len(s.active)/8, func(t *table, i int) { found[i] = multiple{wave[i], s.reducers.first(t, wave[i])} })
		s.wave = found[:0]
		for _, r := range found {
			if r.poly >= 0 {
				s.wave = append(s.wave, r)
			} else {
				free = append(free, r.lead)
			}
		}
		mat.Pivots = s.expand(mat.Pivots, s.wave)
	}
	s.numberColumns(mat, free)
	return mat
}

const (
	// waveLength monomials are given their pivots together.
	waveLength = 1 << 11
	// cachedMonomials fit in the cache of one core.
	cachedMonomials = 1 << 17
	// shareLookups is the number of look-ups from which a second thread pays.
	shareLookups = 1 << 15
)

// readEach calls read for 0 <= i < n, on several cores if that means enough look-ups. Each
// call gets a view of the table with scratch space of its own, and may change nothing else in it.
func (s *system) readEach(n, lookups int, read func(t *table, i int)) {
	if lookups < shareLookups || s.m.Workers() == 1 {
		for i := range n {
			read(s.table, i)
		}
		return
	}
	parts := 4 * s.m.Workers()
	crew.Each(s.m, parts, true, func(_ *crew.Hand, part int) {
		view := *s.table
		view.key, view.delta = make([]uint64, s.words), make([]uint64, s.words)
		for i := part * n / parts; i < (part+1)*n/parts; i++ {
			read(&view, i)
		}
	})
}

// expand appends the rows of the multiples, and notes the monomials that are new to the matrix.
// Those that the table lacks are added in the order of the rows, whatever the number of workers.
func (s *system) expand(rows []Row, multiples []multiple) []Row {
	if len(rows)+len(multiples) > cap(rows) {
		rows = slices.Grow(rows, len(rows)+len(multiples))
	}
	for len(multiples) > 0 {
		start, lookups := len(rows), 0
		for _, r := range multiples {
			rows = append(rows, Row{r.poly, s.arena.take(len(s.supports[r.poly]))})
			// Alone, a worker does best to finish each row while it is in the cache.
			if lookups += len(s.supports[r.poly]); s.m.Workers() == 1 || lookups > 8*shareLookups {
				break
			}
		}
		batch := rows[start:]
		s.readEach(len(batch), lookups, func(t *table, i int) { t.multiply(batch[i].Cols, s.supports[batch[i].Poly], multiples[i].lead) })
		for _, r := range batch {
			s.admit(r)
		}
		multiples = multiples[len(batch):]
	}
	return rows
}

// admit completes a row that multiply has begun.
func (s *system) admit(r Row) {
	known, terms := s.size(), s.supports[r.Poly]
	for i, u := range r.Cols {
		if u < 0 {
			u = s.product(terms[i], terms[0], r.Cols[0])
			r.Cols[i] = u
			s.coverTable()
		}
		if s.columnOf[u] == 0 {
			s.columnOf[u] = 1
			s.seen = append(s.seen, u)
		}
	}
	// A table that has outgrown the cache is several times slower.
	slowness := 1 + min(known/cachedMonomials, 5)
	s.m.Tick(10 + slowness*(len(terms)*(s.words+1)/4+(s.size()-known)*(4+s.words)))
}

func (s *system) coverTable() {
	if missing := s.size() - len(s.columnOf); missing > 0 {
		s.columnOf = append(s.columnOf, make([]int32, missing)...)
	}
}

// numberColumns replaces the monomials in the rows of mat by columns.
func (s *system) numberColumns(mat *Matrix, free []monomial) {
	mat.Columns = len(mat.Pivots) + len(free)
	mat.monomials = make([]monomial, 0, mat.Columns)
	for _, r := range mat.Pivots {
		mat.monomials = append(mat.monomials, r.Cols[0])
	}
	s.m.Tick(mat.Columns * bits.Len(uint(mat.Columns)) / 2)
	s.sortFalling(mat.monomials)
	s.sortFalling(free)
	mat.monomials = append(mat.monomials, free...)
	columnOf := s.columnOf
	for c, u := range mat.monomials {
		columnOf[u] = int32(c)
	}
	for _, rows := range [][]Row{mat.Pivots, mat.Rows} {
		entries := 0
		for _, r := range rows {
			entries += len(r.Cols)
		}
		s.m.Tick(entries / 8)
		s.readEach(len(rows), entries/4, func(_ *table, row int) {
			cols := rows[row].Cols
			for i, u := range cols {
				cols[i] = columnOf[u]
			}
		})
	}
	for c := range mat.Pivots {
		for r := &mat.Pivots[c]; int(r.Cols[0]) != c; {
			home := &mat.Pivots[r.Cols[0]]
			*r, *home = *home, *r
		}
	}
	for _, u := range mat.monomials {
		columnOf[u] = 0
	}
}
