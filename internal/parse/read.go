// Package parse reads an ideal from the text that a computer algebra system,
// or a person, would write.
//
// The text is evaluated as it is read, in one pass and without a syntax tree.
// One expression grammar serves every dialect; a syntax supplies the operands,
// the statements and the few rules on which the systems disagree. A definition
// that cannot be evaluated is remembered as unknown, and is an error only if
// the chosen ideal depends on it.
package parse

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Options says what the text does not, or overrides it.
type Options struct {
	Dialect   string   // one of Dialects; empty to detect it
	Ideal     string   // the name of the ideal to read, where there are several
	Vars      []string // the variables, in order
	Char      *big.Int // nil: as the text says, else Q
	Intersect Intersector
}

// An Intersector returns generators of the intersection of two ideals of the
// domain; ring is domain.Ring.
type Intersector func(ring *algebra.Ring, domain algebra.Domain, a, b []algebra.Poly) ([]algebra.Poly, error)

// An Input is an ideal and its ring.
type Input struct {
	Domain algebra.Domain
	// Generators lie in Domain.Ring and are as written, zeros and repeats
	// included, except that denominators in the symbols are cleared.
	Generators []algebra.Poly
	Dialect    string
	Warnings   []string
}

// A reader evaluates one text.
type reader struct {
	lexer
	script
	file     string
	opts     Options
	meter    *work.Meter
	budget   float64 // the work still allowed
	nesting  int
	ring     *ring                 // the ring in which a plain number is an ideal
	names    map[string]value      // variables and definitions
	scratch  []power               // the factors of the monomial being read
	products map[string][]variable // the factors of names that a plain list runs together
	starred  bool                  // a plain list writes some product with *
	warned   map[string]bool
	warnings []string
}

// Read returns the ideal that the text describes; name is for messages. Bad
// input gives an *Error, and an error of opts.Intersect is returned as it is.
func Read(name string, text []byte, opts Options) (*Input, error) {
	if len(text) > MaxFileSize {
		return nil, &Error{File: name, Cause: fmt.Sprintf("the input is over the limit of %d MiB", MaxFileSize>>20)}
	}
	r := &reader{file: name, opts: opts}
	in := new(Input)
	err := r.run(func() {
		r.decode(text)
		r.checkOptions()
		if in.Dialect = strings.ToLower(opts.Dialect); in.Dialect == "" {
			in.Dialect = r.detect()
		}
		r.start(r.syntaxOf(in.Dialect))
		if r.tok.kind == endToken {
			r.fail(nowhere, "the input is empty")
		}
		in.Domain, in.Generators = r.finish(r.syntax.read(r))
	})
	if err != nil {
		return nil, err
	}
	in.Warnings = r.warnings
	return in, nil
}

// Polys reads a list of polynomials of a known ring, in ordinary notation. It
// accepts whatever Poly.String writes. Bad input gives an *Error.
func Polys(name, text string, domain algebra.Domain) ([]algebra.Poly, error) {
	r := &reader{file: name}
	r.source = text
	var polys []algebra.Poly
	err := r.run(func() {
		r.start(plainSyntax())
		r.use(&ring{Domain: domain})
		if r.tok.kind != endToken {
			polys = r.plainList().generators
		}
	})
	if err != nil {
		return nil, err
	}
	return polys, nil
}

// run calls f, and turns the panics by which reading is abandoned into errors.
func (r *reader) run(f func()) error {
	var found *fault
	err := work.Run(context.Background(), 1, func(m *work.Meter) {
		r.meter = m
		found = catch(f)
	})
	switch {
	case found != nil:
		return r.locate(found)
	case errors.Is(err, algebra.ErrExponentOverflow):
		return r.locate(&fault{at: r.previous.at, cause: err.Error()})
	}
	return err
}

func (r *reader) start(s *syntax) {
	r.syntax, r.text = s, r.source
	if s.transcript != nil {
		r.text = s.transcript(r.source)
	}
	r.budget = baseBudget + budgetPerByte*float64(len(r.text))
	r.names = map[string]value{}
	r.cursor = cursor{}
	r.lineDepth = s.lineDepth
	r.next()
}

func (r *reader) checkOptions() {
	if p := r.opts.Char; p != nil && p.Sign() != 0 && !isPrime(p) {
		r.fail(nowhere, "--char must be 0 or a prime of at most %d bits", maxPrimeBits)
	}
	if len(r.opts.Vars) == 0 {
		r.opts.Vars = nil
		return
	}
	names := make([]string, len(r.opts.Vars))
	for i, name := range r.opts.Vars {
		if names[i] = strings.TrimSpace(name); !isName(names[i]) {
			r.fail(nowhere, "--vars: %q is not a variable name", clip(name))
		}
	}
	r.checkNames(nowhere, names)
	r.opts.Vars = names
}

// finish returns the ideal in the ring that the options ask for.
func (r *reader) finish(id *ideal) (algebra.Domain, []algebra.Poly) {
	if r.opts.Vars != nil {
		id = r.withVariables(id, r.opts.Vars, "--vars")
	}
	if len(id.ring.Variables()) == 0 {
		r.fail(id.at, "the ring has no variables; name them with --vars")
	}
	return id.ring.Domain, id.generators
}
