package output

import (
	"io"
	"slices"
	"strconv"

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
	// order is scratch space for sorting terms.
	order []int
}

func newPrinter(w io.Writer, d algebra.Domain) *printer {
	return &printer{notation: plain(d.Ring.Names), w: w, field: d.Ring.Field, variables: len(d.Variables())}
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

// poly prints f as a polynomial in the user's variables, in degree reverse
// lexicographic order, with parentheses around each coefficient that is a sum.
func (p *printer) poly(f algebra.Poly) {
	if f.IsZero() || p.variables == len(p.names) {
		p.flat(f)
		return
	}
	compare := func(i, j int) int { return f.Exp(j)[:p.variables].Compare(f.Exp(i)[:p.variables]) }
	p.order = p.order[:0]
	for i := 0; i < f.Len() && p.err == nil; i++ {
		p.order = append(p.order, i)
	}
	// Terms that differ only in their symbols are already in order.
	slices.SortStableFunc(p.order, compare)
	for start, end := 0, 0; start < len(p.order); start = end {
		first := p.order[start]
		for end++; end < len(p.order) && compare(first, p.order[end]) == 0; {
			end++
		}
		if end == start+1 {
			p.term(f.Coef(first), f.Exp(first), start == 0)
			continue
		}
		if start > 0 {
			p.put("+")
		}
		p.put("(")
		for k, i := range p.order[start:end] {
			p.symbolicTerm(f.Coef(i), f.Exp(i), k == 0)
		}
		p.put(")")
		p.powers(f.Exp(first), 0, p.variables, true)
	}
}

// flat prints f term by term, as a minimal polynomial is written.
func (p *printer) flat(f algebra.Poly) {
	if f.IsZero() {
		p.put("0")
	}
	for i := 0; i < f.Len() && p.err == nil; i++ {
		p.term(f.Coef(i), f.Exp(i), i == 0)
	}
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
	case c.IsInteger():
		p.buf = c.Num().Append(p.buf, 10)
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
