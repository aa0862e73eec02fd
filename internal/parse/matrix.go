package parse

import (
	"encoding/binary"
	"iter"
	"slices"
)

// newMatrix fills a matrix row by row; missing entries are zero.
func (r *reader) newMatrix(at int, s *ring, rows, columns int, entries value) *matrix {
	if rows < 1 || columns < 1 {
		r.fail(at, "a matrix needs at least one row and one column")
	}
	r.spend(at, float64(rows)*float64(columns)*2*objectCost)
	m := &matrix{ring: s, rows: rows, columns: columns}
	for _, entry := range r.entries(at, entries) {
		m.entries = append(m.entries, r.lift(at, s, entry))
	}
	if len(m.entries) > rows*columns {
		r.fail(at, "%d entries do not fit a matrix of %d by %d", len(m.entries), rows, columns)
	}
	for len(m.entries) < rows*columns {
		m.entries = append(m.entries, element{ring: s, num: s.Ring.Zero()})
	}
	return m
}

// entries flattens v, ideals included.
func (r *reader) entries(at int, v value) list {
	var all list
	for _, member := range r.flatten(at, v) {
		id, ok := member.(*ideal)
		if !ok {
			all = append(all, member)
			continue
		}
		r.checkListed(at, id)
		r.spend(at, float64(len(id.generators))*2*objectCost)
		for _, f := range id.generators {
			all = append(all, element{ring: id.ring, num: f})
		}
	}
	return all
}

// matrixOfRows makes a matrix of a list of equally long lists.
func (r *reader) matrixOfRows(at int, s *ring, v value) *matrix {
	rows, columns := as[list](r, at, v), 0
	for i, row := range rows {
		n := len(r.entries(at, as[list](r, at, row)))
		if i > 0 && n != columns {
			r.fail(at, "the rows of this matrix differ in length")
		}
		columns = n
	}
	return r.newMatrix(at, s, len(rows), columns, rows)
}

// matrixCall is the constructor of Sage and Magma: perhaps a ring, then either
// a list of rows, or the two dimensions and the entries.
func (r *reader) matrixCall(at int, args list) *matrix {
	var s *ring
	if len(args) > 0 && is[*ring](args[0]) {
		s, args = args[0].(*ring), args[1:]
	} else {
		s = r.homeOf(at, args)
	}
	if len(args) == 1 {
		return r.matrixOfRows(at, s, args[0])
	}
	r.arity(at, args, 3)
	m := r.newMatrix(at, s, r.asInt(at, args[0]), r.asInt(at, args[1]), as[list](r, at, args[2]))
	if len(r.entries(at, args[2])) != len(m.entries) {
		r.fail(at, "this matrix needs %d entries", len(m.entries))
	}
	return m
}

// cell returns the position in entries of a row and a column, which count from first.
func (r *reader) cell(at int, m *matrix, index list, first int) int {
	r.arity(at, index, 2)
	i, j := r.asInt(at, index[0])-first, r.asInt(at, index[1])-first
	if i < 0 || i >= m.rows || j < 0 || j >= m.columns {
		r.unsupported(at, "this index is outside the matrix of %d by %d", m.rows, m.columns)
	}
	return i*m.columns + j
}

// indexed returns an entry of a matrix, a list or an ideal.
func (r *reader) indexed(at int, v value, index list, first int) value {
	if m, ok := v.(*matrix); ok {
		return m.entries[r.cell(at, m, index, first)]
	}
	r.arity(at, index, 1)
	return r.member(at, v, index[0], first)
}

func (r *reader) transpose(at int, v value) *matrix {
	m := as[*matrix](r, at, v)
	r.spend(at, float64(len(m.entries))*2*objectCost)
	t := &matrix{ring: m.ring, rows: m.columns, columns: m.rows, entries: make([]element, len(m.entries))}
	for k, entry := range m.entries {
		t.entries[k%m.columns*m.rows+k/m.columns] = entry
	}
	return t
}

func (r *reader) determinant(at int, v value) element {
	m := as[*matrix](r, at, v)
	if m.rows != m.columns {
		r.fail(at, "a determinant needs a square matrix")
	}
	all := r.span(at, 0, m.rows-1)
	return r.minor(at, m, all, all, map[string]element{})
}

func (r *reader) minors(at int, v, size value) *ideal {
	m, k := as[*matrix](r, at, v), r.asInt(at, size)
	if k < 1 {
		r.fail(at, "the size of a minor must be positive")
	}
	id := &ideal{ring: m.ring, at: at}
	if k > min(m.rows, m.columns) {
		return id
	}
	r.spend(at, binomial(float64(m.rows), k)*binomial(float64(m.columns), k)*4*objectCost)
	for rows := range subsets(m.rows, k) {
		known := map[string]element{}
		for columns := range subsets(m.columns, k) {
			id.generators = append(id.generators, r.minor(at, m, rows, columns, known).num)
		}
	}
	return id
}

// minor expands along the first row. The rows of a smaller minor follow from
// its size, so known is keyed by the columns alone.
func (r *reader) minor(at int, m *matrix, rows, columns []int, known map[string]element) element {
	row := m.entries[rows[0]*m.columns:]
	if len(rows) == 1 {
		return row[columns[0]]
	}
	r.spend(at, float64(4*(objectCost+len(columns))))
	var key []byte
	for _, j := range columns {
		key = binary.AppendUvarint(key, uint64(j))
	}
	sum, ok := known[string(key)]
	if ok {
		return sum
	}
	sum = element{ring: m.ring, num: m.ring.Ring.Zero()}
	for i, j := range columns {
		if entry := row[j]; !entry.num.IsZero() {
			if i%2 == 1 {
				entry.num = entry.num.Neg()
			}
			rest := r.minor(at, m, rows[1:], slices.Concat(columns[:i], columns[i+1:]), known)
			sum = r.elementSum(at, sum, r.elementProduct(at, entry, rest))
		}
	}
	known[string(key)] = sum
	return sum
}

// subsets yields, in one reused slice, the subsets of size k of 0, ..., n-1.
func subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		s := make([]int, k)
		for i := range s {
			s[i] = i
		}
		for yield(s) {
			i := k - 1
			for i >= 0 && s[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			for s[i]++; i+1 < k; i++ {
				s[i+1] = s[i] + 1
			}
		}
	}
}
