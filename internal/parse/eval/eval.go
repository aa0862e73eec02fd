// Package eval finds the ideal that a program is about, in two passes.
//
// The first goes through the statements and computes nothing: it records what
// each does to names and rings, up to the call that picks the ideal. The second
// evaluates that ideal, and so only what it depends on.
//
// It fails closed. What is not understood spoils every name that it could
// change, and meeting a spoiled name is a fault that points to the cause.
package eval

import (
	"slices"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
	"primdec/internal/parse/value"
)

// maxDepth bounds a chain of operations or definitions, each of which needs the
// one before, so that the stack holds it.
const maxDepth = 250_000

// stepCost is the price of a step through the tree or through a name's history.
const stepCost = 2

// Options says what the text does not.
type Options struct {
	Ideal string      // the name of the ideal to read; empty to let the text choose
	Vars  []string    // the variables of the result; nil for those of the text
	Ring  *value.Ring // the ring that serves until the text declares one, or nil
	// Factoring puts a polynomial that the text factors before any ideal.
	Factoring bool
}

type evaluator struct {
	Options
	tree.Rules
	calc *value.Calculator

	history map[string][]*binding // by rising time, as are the next two
	housed  map[string]bool       // the names that have lived in a ring
	events  []event
	wipes   []event
	now     int // the time of the last effect

	choice
	families map[string]tree.Kind // the kind of what was last given an indexed name, by its stem
	shared   map[string]bool      // the names of lists that another name may hold too
	replayed map[*tree.Node]bool  // the functions that the statement has called

	known []value.Value // by slot: the names, which are shared, and the rings, which must keep their identity
	stack value.List    // the arguments so far of the nodes being evaluated
	depth int
}

// Run returns the ideal or the submodule. It fails by token.Fail.
func Run(program tree.Program, calc *value.Calculator, opts Options) value.Subject {
	e := &evaluator{Options: opts, Rules: program.Rules, calc: calc, history: map[string][]*binding{},
		families: map[string]tree.Kind{}, shared: map[string]bool{}, replayed: map[*tree.Node]bool{}, housed: map[string]bool{}, known: make([]value.Value, 1)}
	calc.Rules, calc.Current = program.Rules, e.current
	if opts.Ring != nil {
		e.events = []event{{ring: &binding{value: opts.Ring}, offered: true}}
	}
	for i, statement := range program.Statements {
		if e.statement(statement); e.settled() {
			e.rest = program.Statements[i+1:]
			break
		}
	}
	if program.Broken != nil && (e.Ideal != "" || !slices.ContainsFunc(e.calls, func(c call) bool { return c.claim <= asked })) {
		panic(faultOf(program.Broken))
	}
	at, v := e.chosen()
	if e.Undeclared {
		at, v = e.framed(at, v)
	}
	return calc.Finish(at, v, opts.Vars)
}

// faultOf returns why a node cannot be evaluated.
func faultOf(n *tree.Node) *token.Fault {
	if n.Op == tree.Opaque || n.Op == tree.Refused {
		return &token.Fault{At: n.At, Cause: n.Text}
	}
	return &token.Fault{At: n.At, Cause: token.Clip(n.Text) + " is not supported in the definition of an ideal"}
}

func (e *evaluator) eval(n *tree.Node) value.Value {
	if n.Slot > 0 {
		return e.known[n.Slot]
	}
	e.enter(n)
	v := e.compute(n)
	if _, isRing := v.(*value.Ring); isRing || n.Op == tree.Name || n.Op == tree.Letter || n.Op == tree.Subscript {
		n.Slot, e.known = int32(len(e.known)), append(e.known, v)
	}
	e.depth--
	return v
}

func (e *evaluator) enter(n *tree.Node) {
	if e.depth++; e.depth > maxDepth {
		token.Fail(n.At, "this chain of operations is over the limit of %d steps", maxDepth)
	}
	e.calc.Spend(n.At, stepCost)
}

func (e *evaluator) compute(n *tree.Node) value.Value {
	switch n.Op {
	case tree.Look, tree.Pure, tree.Mutate, tree.Unknown, tree.Opaque, tree.Wipe, tree.Refused, tree.Decompose, tree.Ask, tree.Use:
		panic(faultOf(n))
	case tree.Factor:
		if !e.Symbolic || n.Text != "factor" {
			panic(faultOf(n))
		}
		return e.eval(n.Args[0])
	case tree.Function:
		panic(faultOf(n.Args[0]))
	case tree.String:
		return value.Text(n.Text)
	case tree.Literal:
		return e.calc.Apply(n.At, n.Op, value.Text(n.Text))
	case tree.Name, tree.Foreign, tree.Letter, tree.Fresh, tree.Lookup, tree.Imap, tree.Fetch:
		return e.named(n)
	case tree.Subscript:
		if v := e.indexedName(n); v != nil {
			return v
		}
	case tree.Current:
		return e.current(n.At)
	case tree.Bind, tree.Offer, tree.Seen:
		return e.eval(n.Args[0])
	case tree.Warn:
		e.calc.Source.Warn(n.At, n.Text, n.Args[1].Text)
		return e.eval(n.Args[0])
	case tree.Apply:
		// What is wrong with the function is the better message.
		e.eval(n.Args[len(n.Args)-1])
	}
	base := len(e.stack)
	for _, arg := range n.Args {
		v := e.eval(arg)
		e.stack = append(e.stack, v)
	}
	var v value.Value
	if args := e.stack[base:]; n.Op == tree.Sum {
		v = e.calc.Sum(n, args)
	} else {
		v = e.calc.Apply(n.At, n.Op, slices.Clone(args)...)
	}
	e.stack = e.stack[:base]
	return v
}

// attempt is token.Catch for evaluation.
func (e *evaluator) attempt(f func()) *token.Fault {
	defer func(depth, height int) { e.depth, e.stack = depth, e.stack[:height] }(e.depth, len(e.stack))
	return token.Catch(f)
}
