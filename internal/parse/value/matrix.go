package value

import (
	"encoding/binary"
	"iter"
	"slices"

	"primdec/internal/parse/token"
)

// newMatrix fills a matrix row by row; missing entries are zero.
func (calc *Calculator) newMatrix(at int, s *Ring, rows, columns int, entries Value) *Matrix {
	if rows < 1 || columns < 1 {
		token.Fail(at, "a matrix needs at least one row and one column")
	}
	calc.Spend(at, float64(rows)*float64(columns)*2*objectCost)
	m := &Matrix{ring: s, rows: rows, columns: columns}
	for _, entry := range calc.entries(at, entries) {
		m.entries = append(m.entries, calc.lift(at, s, entry))
	}
	if len(m.entries) > rows*columns {
		token.Fail(at, "%d entries do not fit a matrix of %d by %d", len(m.entries), rows, columns)
	}
	for len(m.entries) < rows*columns {
		m.entries = append(m.entries, Element{ring: s, num: s.Ring.Zero()})
	}
	return m
}

// entries flattens v, ideals included.
func (calc *Calculator) entries(at int, v Value) List {
	var all List
	for _, member := range calc.flatten(at, v) {
		id, ok := member.(*Ideal)
		if !ok {
			all = append(all, member)
			continue
		}
		checkListed(at, id)
		calc.Spend(at, float64(len(id.generators))*2*objectCost)
		for _, f := range id.generators {
			all = append(all, Element{ring: id.ring, num: f})
		}
	}
	return all
}

// matrixOfRows makes a matrix of a list of equally long lists.
func (calc *Calculator) matrixOfRows(at int, s *Ring, v Value) *Matrix {
	rows, columns := as[List](at, v), 0
	for i, row := range rows {
		n := len(calc.entries(at, as[List](at, row)))
		if i > 0 && n != columns {
			token.Fail(at, "the rows of this matrix differ in length")
		}
		columns = n
	}
	return calc.newMatrix(at, s, len(rows), columns, rows)
}

// matrixCall is the constructor of Sage and Magma: perhaps a ring, then either
// a list of rows, or the two dimensions and the entries.
func (calc *Calculator) matrixCall(at int, args List) *Matrix {
	var s *Ring
	if len(args) > 0 && is[*Ring](args[0]) {
		s, args = args[0].(*Ring), args[1:]
	} else {
		s = calc.homeOf(at, args)
	}
	if len(args) == 1 {
		return calc.matrixOfRows(at, s, args[0])
	}
	arity(at, args, 3)
	m := calc.newMatrix(at, s, asInt(at, args[0]), asInt(at, args[1]), as[List](at, args[2]))
	if len(calc.entries(at, args[2])) != len(m.entries) {
		token.Fail(at, "this matrix needs %d entries", len(m.entries))
	}
	return m
}

func (calc *Calculator) blockDiagonal(at int, s *Ring, blocks List) *Matrix {
	rows, columns := 0, 0
	for _, block := range blocks {
		m := as[*Matrix](at, block)
		rows, columns = rows+m.rows, columns+m.columns
	}
	whole, corner := calc.newMatrix(at, s, rows, columns, List{}), 0
	for _, block := range blocks {
		m := block.(*Matrix)
		for k, entry := range m.entries {
			whole.entries[corner+k/m.columns*columns+k%m.columns] = calc.lift(at, s, entry)
		}
		corner += m.rows*columns + m.columns
	}
	return whole
}

// cell returns the position in entries of a row and a column, which count from first.
func cell(at int, m *Matrix, index List, first int) int {
	arity(at, index, 2)
	i, j := asInt(at, index[0])-first, asInt(at, index[1])-first
	if i < 0 || i >= m.rows || j < 0 || j >= m.columns {
		token.Fail(at, "this index is outside the matrix of %d by %d", m.rows, m.columns)
	}
	return i*m.columns + j
}

// indexed returns an entry of a matrix, a list or an ideal.
func (calc *Calculator) indexed(at int, v Value, index List, first int) Value {
	if m, ok := v.(*Matrix); ok {
		return m.entries[cell(at, m, index, first)]
	}
	arity(at, index, 1)
	return calc.member(at, v, index[0], first)
}

func (calc *Calculator) transpose(at int, v Value) *Matrix {
	m := as[*Matrix](at, v)
	calc.Spend(at, float64(len(m.entries))*2*objectCost)
	t := &Matrix{ring: m.ring, rows: m.columns, columns: m.rows, entries: make([]Element, len(m.entries))}
	for k, entry := range m.entries {
		t.entries[k%m.columns*m.rows+k/m.columns] = entry
	}
	return t
}

func (calc *Calculator) determinant(at int, v Value) Element {
	m := as[*Matrix](at, v)
	if m.rows != m.columns {
		token.Fail(at, "a determinant needs a square matrix")
	}
	all := make([]int, m.rows)
	for i := range all {
		all[i] = i
	}
	return calc.minor(at, m, all, all, true, map[string]Element{})
}

// minors returns the determinants of a size or, without signs, the permanents.
func (calc *Calculator) minors(at int, v, size Value, signs bool) *Ideal {
	m, k := as[*Matrix](at, v), asInt(at, size)
	if k < 1 {
		token.Fail(at, "the size of a minor must be positive")
	}
	id := &Ideal{ring: m.ring, at: at, likeness: shuffled}
	if k > min(m.rows, m.columns) {
		return id
	}
	calc.Spend(at, binomial(float64(m.rows), k)*binomial(float64(m.columns), k)*4*objectCost)
	for rows := range subsets(m.rows, k) {
		known := map[string]Element{}
		for columns := range subsets(m.columns, k) {
			f := calc.minor(at, m, rows, columns, signs, known)
			if id.generators = append(id.generators, f.num); !f.den.IsZero() {
				id.likeness = unlike
			}
		}
	}
	return id
}

// minor expands along the first row. The rows of a smaller minor follow from
// its size, so known is keyed by the columns alone.
func (calc *Calculator) minor(at int, m *Matrix, rows, columns []int, signs bool, known map[string]Element) Element {
	row := m.entries[rows[0]*m.columns:]
	if len(rows) == 1 {
		return row[columns[0]]
	}
	calc.Spend(at, float64(4*(objectCost+len(columns))))
	var key []byte
	for _, j := range columns {
		key = binary.AppendUvarint(key, uint64(j))
	}
	sum, ok := known[string(key)]
	if ok {
		return sum
	}
	sum = Element{ring: m.ring, num: m.ring.Ring.Zero()}
	for i, j := range columns {
		if entry := row[j]; !entry.num.IsZero() {
			if signs && i%2 == 1 {
				entry.num = entry.num.Neg()
			}
			rest := calc.minor(at, m, rows[1:], slices.Concat(columns[:i], columns[i+1:]), signs, known)
			sum = calc.elementSum(at, sum, calc.elementProduct(at, entry, rest))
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

// genericMatrix fills its columns with consecutive variables.
func (calc *Calculator) genericMatrix(at int, args List) *Matrix {
	first := 0
	if len(args) == 4 {
		var ok bool
		if first, ok = as[Element](at, args[1]).num.AsVar(); !ok || args[0] != Value(args[1].(Element).ring) {
			token.Fail(at, "the second argument of genericMatrix must be a variable of the first")
		}
		args = List{args[0], args[2], args[3]}
	}
	arity(at, args, 3)
	s, rows, columns := as[*Ring](at, args[0]), asInt(at, args[1]), asInt(at, args[2])
	variables := calc.generators(at, s)
	if rows < 1 || columns < 1 || int64(first)+int64(rows)*int64(columns) > int64(len(variables)) {
		token.Fail(at, "the ring has too few variables for this matrix")
	}
	return calc.transpose(at, calc.newMatrix(at, s, columns, rows, variables[first:first+rows*columns]))
}
