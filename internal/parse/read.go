// Package parse reads ideals from text.
package parse

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// MaxFileSize is the length in bytes of the longest input.
const MaxFileSize = 256 << 20

// Dialects lists the values of Options.Dialect.
var Dialects = []string{"singular"}

// Options says what the text does not, or overrides it.
type Options struct {
	Dialect   string
	Ideal     string
	Vars      []string
	Char      *big.Int
	Intersect Intersector
}

// An Intersector returns generators of the intersection of two ideals.
type Intersector func(ring *algebra.Ring, domain algebra.Domain, a, b []algebra.Poly) ([]algebra.Poly, error)

// An Input is an ideal and its ring.
type Input struct {
	Domain     algebra.Domain
	Generators []algebra.Poly
	Dialect    string
	Warnings   []string
}

// An Error is a fault in the input.
type Error struct {
	File         string
	Line, Column int
	Cause        string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Cause) }

type reader struct {
	name, text string
	at         int
	ring       *algebra.Ring
}

// Read returns the ideal that the text describes.
func Read(name string, text []byte, opts Options) (*Input, error) {
	r, in := reader{name: name, text: string(text)}, &Input{Dialect: "singular"}
	err := work.Run(context.Background(), 1, func(*work.Meter) {
		r.expect("ring")
		r.word()
		r.expect("=")
		var symbols, names []string
		char := new(big.Int)
		if in.Domain.Integers = r.accept("integer"); !in.Domain.Integers {
			open := r.accept("(")
			if _, ok := char.SetString(r.word(), 10); !ok {
				r.fail("expected a characteristic")
			}
			for open && !r.accept(")") {
				r.expect(",")
				symbols = append(symbols, r.word())
			}
		}
		if opts.Char != nil {
			char = opts.Char
		}
		k, err := algebra.NewField(char)
		if err != nil {
			r.fail(err.Error())
		}
		r.expect(",")
		r.expect("(")
		for more := true; more; more = r.accept(",") {
			names = append(names, r.word())
		}
		for _, s := range []string{")", ",", "dp", ";"} {
			r.expect(s)
		}
		if opts.Vars != nil {
			names = opts.Vars
		}
		r.ring = algebra.NewRing(k, slices.Concat(names, symbols)...)
		in.Domain.Ring, in.Domain.Symbols = r.ring, len(symbols)
		if r.accept("minpoly") {
			r.expect("=")
			in.Domain.Minpoly = r.sum()
			r.expect(";")
		}
		r.expect("ideal")
		r.word()
		r.expect("=")
		in.Generators = r.list()
	})
	if err != nil {
		return nil, err
	}
	return in, nil
}

// Polys reads a list of polynomials in a known ring.
func Polys(name, text string, domain algebra.Domain) (polys []algebra.Poly, err error) {
	r := reader{name: name, text: text, ring: domain.Ring}
	err = work.Run(context.Background(), 1, func(*work.Meter) { polys = r.list() })
	return polys, err
}

func (r *reader) fail(cause string) {
	before := r.text[:r.at]
	work.Fail(&Error{r.name, 1 + strings.Count(before, "\n"), r.at - strings.LastIndex(before, "\n"), cause})
}

func (r *reader) skip() {
	for comment := false; r.at < len(r.text); r.at++ {
		comment = r.text[r.at] != '\n' && (comment || strings.HasPrefix(r.text[r.at:], "//"))
		if !comment && r.text[r.at] > ' ' {
			return
		}
	}
}

func (r *reader) accept(s string) bool {
	r.skip()
	ok := strings.HasPrefix(r.text[r.at:], s)
	if ok {
		r.at += len(s)
	}
	return ok
}

func (r *reader) expect(s string) {
	if !r.accept(s) {
		r.fail("expected " + s)
	}
}

func (r *reader) word() string {
	r.skip()
	start := r.at
	for ; r.at < len(r.text); r.at++ {
		c := r.text[r.at]
		if end := strings.IndexByte(r.text[r.at:min(r.at+12, len(r.text))], ')'); c == '(' && r.at > start && end > 0 {
			r.at += end
		} else if c != '_' && (c < '0' || c > '9') && (c|32 < 'a' || c|32 > 'z') {
			break
		}
	}
	return r.text[start:r.at]
}

func (r *reader) list() (polys []algebra.Poly) {
	for more := true; more; more = r.accept(",") {
		polys = append(polys, r.sum())
	}
	r.accept(";")
	if r.skip(); r.at < len(r.text) {
		r.fail("expected the end of the input")
	}
	return polys
}

func (r *reader) sum() algebra.Poly {
	b := r.ring.NewBuilder(0)
	for first := true; ; first = false {
		if r.accept("-") {
			b.AddPoly(r.product().Neg())
		} else if r.accept("+") || first {
			b.AddPoly(r.product())
		} else {
			return b.Poly()
		}
	}
}

func (r *reader) product() algebra.Poly {
	for f := r.power(); ; {
		if r.accept("*") {
			f = f.Mul(r.power())
		} else if !r.accept("/") {
			return f
		} else if g := r.power(); g.Degree() == 0 {
			f = f.Scale(r.ring.Field.Inv(g.Coef(0)))
		} else {
			r.fail("expected a non-zero number as the divisor")
		}
	}
}

func (r *reader) power() (f algebra.Poly) {
	if r.accept("(") {
		f = r.sum()
		r.expect(")")
	} else if word := r.word(); slices.Contains(r.ring.Names, word) {
		f = r.ring.Var(slices.Index(r.ring.Names, word))
	} else if n, ok := new(big.Int).SetString(word, 10); ok {
		f = r.ring.Constant(r.ring.Field.BigInt(n))
	} else {
		r.fail("expected a number or a variable")
	}
	if r.accept("^") {
		n, err := strconv.Atoi(r.word())
		if err != nil {
			r.fail("expected an exponent")
		}
		f = f.Pow(n)
	}
	return f
}
