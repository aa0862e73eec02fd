package format

import (
	"strconv"

	"primdec/internal/algebra"
)

// A datum is a value that every system's script can hold.
type datum interface {
	write(*printer, syntax)
	// polys appends the polynomials within.
	polys([]algebra.Poly) []algebra.Poly
}

// A syntax is a system's way to write data.
type syntax struct {
	open, close string
	// poly writes an element of the ring, even if it is a constant.
	poly  func(*printer, algebra.Poly)
	ideal func(*printer, []algebra.Poly)
}

type (
	list       []datum
	integer    int
	polynomial struct{ algebra.Poly }
	// generated is the ideal of the polynomials.
	generated []algebra.Poly
	// variable is one of the ring's, by its position.
	variable int
	// literal is spelt alike in every system.
	literal string
)

func (l list) write(p *printer, s syntax) { l.lay(p, s, "", ", ") }

// lines is write with each item on a new line.
func (l list) lines(p *printer, s syntax) { l.lay(p, s, "\n  ", ",") }

func (l list) lay(p *printer, s syntax, before, between string) {
	p.put(s.open)
	each(p, l, between, func(d datum) {
		p.put(before)
		d.write(p, s)
	})
	p.put(s.close)
}

func (l list) polys(all []algebra.Poly) []algebra.Poly {
	for _, d := range l {
		all = d.polys(all)
	}
	return all
}

func (n integer) write(p *printer, _ syntax) { p.put(strconv.Itoa(int(n))) }

func (integer) polys(all []algebra.Poly) []algebra.Poly { return all }

func (f polynomial) write(p *printer, s syntax) { s.poly(p, f.Poly) }

func (f polynomial) polys(all []algebra.Poly) []algebra.Poly { return append(all, f.Poly) }

func (a generated) write(p *printer, s syntax) { s.ideal(p, a) }

func (a generated) polys(all []algebra.Poly) []algebra.Poly { return append(all, a...) }

func (v variable) write(p *printer, _ syntax) { p.put(p.names[v]) }

func (variable) polys(all []algebra.Poly) []algebra.Poly { return all }

func (l literal) write(p *printer, _ syntax) { p.put(string(l)) }

func (literal) polys(all []algebra.Poly) []algebra.Poly { return all }

// assign writes a report as a statement, between the given words.
func (c commenter) assign(r body, s syntax, before, after string) {
	value, remark := r.script()
	c.say(remark)
	c.p.put(before)
	value.lines(c.p, s)
	c.p.put(after)
}
