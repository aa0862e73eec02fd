package format

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// chunk is how many bytes a printer gathers before it writes.
const chunk = 64 << 10

// A notation is a format's way to spell a polynomial.
type notation struct {
	// names has one entry for each variable and symbol, ready to be written.
	names []string
	times string
	// An exponent stands between raise and lower.
	raise, lower string
	// A fraction is its numerator and denominator between these three.
	fraction [3]string
	// A sum of more than terms.length terms is cut into runs, and so is an
	// integer of more than digits.length digits.
	terms, digits runs
}

// runs say how to cut up a sequence that its reader could not take whole.
type runs struct {
	// length is 0 for no limit.
	length               int
	open, between, close string
}

// plain is the notation of the computer algebra systems.
func plain(names []string) notation {
	return notation{names: names, times: "*", raise: "^", fraction: [3]string{"", "/", ""}}
}

// A printer buffers output. After the first error it drops everything, so that
// formats need not check, and skips polynomials, so that a closed pipe ends
// a huge result at once.
type printer struct {
	notation
	w   io.Writer
	buf []byte
	err error

	field algebra.Field
	// variables counts the user's variables; the names after them are symbols.
	variables int
	// order is that of the terms, by the user's variables.
	order algebra.Order
	// rank is the length of a vector, or 0 if the subject is an ideal.
	rank int
	zero algebra.Poly
}

func newPrinter(w io.Writer, d algebra.Domain) *printer {
	return &printer{notation: plain(d.Ring.Names), w: w, field: d.Ring.Field, variables: len(d.Variables()), rank: d.Rank, zero: d.Ring.Zero()}
}

// render returns what write prints, in the notation of p.
func (p *printer) render(write func(*printer)) string {
	var s strings.Builder
	q := *p
	q.w, q.buf, q.err = &s, nil, nil
	write(&q)
	s.Write(q.buf)
	return s.String()
}

func (p *printer) flush() error {
	if p.err == nil && len(p.buf) > 0 {
		_, p.err = p.w.Write(p.buf)
	}
	p.buf = p.buf[:0]
	return p.err
}

func (p *printer) spill() {
	if len(p.buf) >= chunk {
		p.err = p.flush()
	}
}

func (p *printer) put(parts ...string) {
	for _, s := range parts {
		p.buf = append(p.buf, s...)
	}
	p.spill()
}

// each prints the items with a separator between them.
func each[T any](p *printer, items []T, separator string, write func(T)) {
	for i, item := range items {
		if i > 0 {
			p.put(separator)
		}
		write(item)
	}
}

// generators prints the polynomials with a separator, and 0 if there are none.
func (p *printer) generators(polys []algebra.Poly, separator string) {
	if len(polys) == 0 {
		p.put("0")
	}
	each(p, polys, separator, p.poly)
}

// inRuns calls write for 0 to n-1, and stops early after an error.
func (p *printer) inRuns(r runs, n int, write func(i int)) {
	long := r.length > 0 && n > r.length
	if long {
		p.put(r.open)
	}
	for i := 0; i < n && p.err == nil; i++ {
		if long && i > 0 && i%r.length == 0 {
			p.put(r.between)
		}
		write(i)
	}
	if long {
		p.put(r.close)
	}
}

// poly prints f as a polynomial in the user's variables, in the printer's
// order, with parentheses around each coefficient that is a sum.
func (p *printer) poly(f algebra.Poly) {
	if f.IsZero() || p.variables == len(p.names) && p.order == nil || p.err != nil {
		p.flat(f)
		return
	}
	groups := p.collect(f)
	p.inRuns(p.terms, len(groups), func(g int) {
		group := groups[g]
		if len(group) == 1 {
			p.term(f.Coef(group[0]), f.Exp(group[0]), g == 0)
			return
		}
		if g > 0 {
			p.put("+")
		}
		p.put("(")
		p.inRuns(p.terms, len(group), func(k int) { p.symbolicTerm(f.Coef(group[k]), f.Exp(group[k]), k == 0) })
		p.put(")")
		p.powers(f.Exp(group[0]), 0, p.variables, true)
	})
}

// collect groups the terms of f by their monomials in the user's variables.
func (p *printer) collect(f algebra.Poly) [][]int {
	falling := func(i, j int) int { return p.order.Compare(f.Exp(j)[:p.variables], f.Exp(i)[:p.variables]) }
	order := make([]int, f.Len())
	for i := range order {
		order[i] = i
	}
	// Terms that differ only in their symbols are already in order.
	slices.SortStableFunc(order, falling)
	var groups [][]int
	start := 0
	for i := range order {
		if i+1 == len(order) || falling(order[i], order[i+1]) != 0 {
			groups = append(groups, order[start:i+1])
			start = i + 1
		}
	}
	return groups
}

// flat prints f term by term, as a minimal polynomial is written.
func (p *printer) flat(f algebra.Poly) {
	if f.IsZero() {
		p.put("0")
	}
	p.inRuns(p.terms, f.Len(), func(i int) { p.term(f.Coef(i), f.Exp(i), i == 0) })
}

// term prints c times the symbols of e times its variables.
func (p *printer) term(c algebra.Coef, e algebra.Exponents, first bool) {
	started := p.coefficient(c, first)
	started = p.powers(e, p.variables, len(e), started)
	p.endTerm(p.powers(e, 0, p.variables, started))
}

// symbolicTerm is term without the variables.
func (p *printer) symbolicTerm(c algebra.Coef, e algebra.Exponents, first bool) {
	p.endTerm(p.powers(e, p.variables, len(e), p.coefficient(c, first)))
}

func (p *printer) endTerm(started bool) {
	if !started {
		p.buf = append(p.buf, '1')
	}
	p.spill()
}

// coefficient prints the sign of c and, unless that is 1, its magnitude. It
// reports whether a factor has been printed.
func (p *printer) coefficient(c algebra.Coef, first bool) (started bool) {
	if c = p.field.Balanced(c); c.Sign() < 0 {
		p.buf = append(p.buf, '-')
		c = algebra.Rationals.Neg(c)
	} else if !first {
		p.buf = append(p.buf, '+')
	}
	switch n, small := c.Int64(); {
	case c.IsOne():
		return false
	case small:
		p.buf = strconv.AppendInt(p.buf, n, 10)
	case c.IsInteger() && p.digits.length == 0:
		p.buf = c.Num().Append(p.buf, 10)
	case c.IsInteger():
		digits := c.String()
		p.inRuns(p.digits, len(digits), func(i int) { p.put(digits[i : i+1]) })
	default:
		p.put(p.fraction[0], c.Num().String(), p.fraction[1], c.Den().String(), p.fraction[2])
	}
	return true
}

// powers prints the factors of e from one position up to another, and reports
// whether the product now has a factor.
func (p *printer) powers(e algebra.Exponents, from, to int, started bool) bool {
	buf := p.buf
	for v := from; v < to; v++ {
		if e[v] == 0 {
			continue
		}
		if started {
			buf = append(buf, p.times...)
		}
		started = true
		buf = append(buf, p.names[v]...)
		if e[v] > 1 {
			buf = append(buf, p.raise...)
			buf = strconv.AppendInt(buf, int64(e[v]), 10)
			buf = append(buf, p.lower...)
		}
	}
	p.buf = buf
	return started
}
