// Package parse reads an ideal from the text that a computer algebra system,
// or a person, would write. It has three layers:
//
//	token     bytes to tokens
//	grammar   one package for each dialect, from tokens to the common tree
//	eval      from the tree to the ideal, with the arithmetic of package value
//
// This package chooses the grammar, and turns faults into errors.
package parse

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/parse/eval"
	"primdec/internal/parse/grammar/asir"
	"primdec/internal/parse/grammar/macaulay2"
	"primdec/internal/parse/grammar/magma"
	"primdec/internal/parse/grammar/msolve"
	"primdec/internal/parse/grammar/oscar"
	"primdec/internal/parse/grammar/plain"
	"primdec/internal/parse/grammar/python"
	"primdec/internal/parse/grammar/singular"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
	"primdec/internal/parse/value"
)

// MaxFileSize is the length in bytes of the longest input.
const MaxFileSize = 256 << 20

// Dialects lists the values of Options.Dialect.
var Dialects = []string{"singular", "asir", "m2", "sage", "magma", "oscar", "sympy", "msolve", "plain"}

// grammars read the scripts. Their second argument has the names that need no declaration.
var grammars = map[string]func(*token.Source, []string) tree.Program{
	"singular": singular.Parse, "asir": asir.Parse, "m2": macaulay2.Parse, "macaulay2": macaulay2.Parse, "sage": python.Sage,
	"magma": magma.Parse, "oscar": oscar.Parse, "sympy": python.SymPy, "msolve": msolve.Parse,
}

// Options says what the text does not, or overrides it.
type Options struct {
	Dialect  string   // one of Dialects; empty to detect it
	Ideal    string   // the name of the ideal to read, where there are several
	Vars     []string // the variables, in order
	Params   []string // the names that are parameters of the field
	Char     *big.Int // nil: as the text says, else Q
	Integers bool     // the coefficients are Z
	// Factoring says that the caller wants polynomials to factor, so one that the text factors is meant before any ideal.
	Factoring bool
	// Engine computes intersections, saturations and the like; see package engine.
	// Without one they are refused.
	Engine value.Engine
}

// An Input is an ideal or a submodule, and its ring.
type Input struct {
	value.Subject
	Dialect  string
	Warnings []string
}

// An Error is a fault in the input or in the options.
type Error struct {
	File         string
	Line, Column int // from 1, the column in characters; 0 if the fault has no place
	Cause        string
	Excerpt      string // the line, or a window of it, over a caret
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d:%d: %s\n%s", e.File, e.Line, e.Column, e.Cause, e.Excerpt)
}

// Read returns the ideal that the text describes; name is for messages. Bad
// input gives an *Error, and whatever stops opts.Engine is returned as it is.
func Read(name string, text []byte, opts Options) (*Input, error) {
	if len(text) > MaxFileSize {
		return nil, &Error{File: name, Cause: fmt.Sprintf("the input is over the limit of %d MiB", MaxFileSize>>20)}
	}
	src, in := &token.Source{Name: name}, &Input{Dialect: strings.ToLower(opts.Dialect)}
	err := run(src, func(calc *value.Calculator) {
		src.Decode(text)
		opts.check()
		if in.Dialect == "" {
			in.Dialect = detect(src)
		}
		calc.Settings = value.Settings{Char: opts.Char, Params: opts.Params, Integers: opts.Integers, Engine: opts.Engine}
		program, settings := opts.parse(src, in.Dialect), eval.Options{Factoring: opts.Factoring, Ideal: opts.Ideal, Vars: opts.Vars}
		if opts.Vars != nil && !program.Rules.Undeclared {
			settings.Ring = calc.DeclaredRing(opts.Vars)
		}
		in.Subject = eval.Run(program, calc, settings)
	})
	if err != nil {
		return nil, err
	}
	in.Warnings = src.Warnings
	return in, nil
}

// Polys reads a list of polynomials of a known ring, in ordinary notation. It
// accepts whatever Poly.String writes. Bad input gives an *Error.
func Polys(name, text string, domain algebra.Domain) (polys []algebra.Poly, err error) {
	src := &token.Source{Name: name, Text: text}
	err = run(src, func(calc *value.Calculator) {
		program := plain.Parse(src, append([]string{}, domain.Ring.Names...), nil)
		polys = eval.Run(program, calc, eval.Options{Ring: value.NewRing(domain)}).Generators
	})
	return polys, err
}

// run calls f, and turns the panics by which reading is abandoned into errors.
func run(src *token.Source, f func(*value.Calculator)) error {
	var found *token.Fault
	calc := &value.Calculator{Source: src}
	err := work.Run(context.Background(), 1, func(m *work.Meter) {
		calc.Meter = m
		found = token.Catch(func() { f(calc) })
	})
	if errors.Is(err, algebra.ErrExponentOverflow) {
		found = &token.Fault{At: calc.Place(), Cause: err.Error()}
	}
	if found == nil {
		return err
	}
	e := &Error{File: src.Name, Cause: strings.Map(token.Visible, found.Cause)}
	if found.At != token.Nowhere {
		e.Line, e.Column = src.Position(found.At)
		e.Excerpt = token.Excerpt(src.Text, found.At)
	}
	return e
}

// check refuses bad options, and trims the names.
func (opts *Options) check() {
	switch p := opts.Char; {
	case p != nil && p.Sign() != 0 && !value.IsPrime(p):
		token.Fail(token.Nowhere, "--char must be 0 or a prime of at most 4096 bits")
	case opts.Integers && (p != nil && p.Sign() != 0 || len(opts.Params) > 0):
		token.Fail(token.Nowhere, "--integers does not go with --params or a prime --char")
	}
	opts.Vars, opts.Params = checked("--vars", opts.Vars), checked("--params", opts.Params)
}

func checked(flag string, given []string) (names []string) {
	for _, name := range given {
		if names = append(names, strings.TrimSpace(name)); !token.IsName(strings.TrimSpace(name)) {
			token.Fail(token.Nowhere, "%s: %q is not a variable name", flag, token.Clip(name))
		}
	}
	value.CheckNames(token.Nowhere, names)
	return names
}

func (opts *Options) parse(src *token.Source, dialect string) tree.Program {
	bare, script := dialect == "plain" || dialect == "bare", grammars[dialect]
	switch {
	case !bare && script == nil:
		token.Fail(token.Nowhere, "unknown dialect %q: the dialects are %s%s", token.Clip(dialect), token.Listed(Dialects),
			token.Suggestion(token.Clip(dialect), slices.Values(Dialects)))
	case opts.Ideal != "" && (bare || dialect == "msolve"):
		token.Fail(token.Nowhere, "--ideal: the input is one list of polynomials, without names")
	case token.NewLexer(src, anyLexis).Tok.Kind == token.End:
		token.Fail(token.Nowhere, "the input is empty")
	case bare:
		return plain.Parse(src, opts.Vars, opts.Params)
	}
	return script(src, slices.Concat(opts.Vars, opts.Params))
}
