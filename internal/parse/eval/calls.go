package eval

import (
	"slices"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// A claim is how surely a call shows which ideal is meant. The least is the surest.
type claim int

const (
	decomposed claim = iota // a decomposition of an ideal
	asked                   // a question about an ideal, as a statement of its own
	onModule                // a decomposition of a module
	inPassing               // any other question about an ideal, which yields to a later ideal
	factored                // a look at a polynomial, which yields to every ideal
)

// A call is a decomposition or a question. Its binding is the argument.
type call struct {
	*binding
	claim claim
	whole *tree.Node
}

// prints are the calls that show an answer as a statement of its own would.
const prints = "print printf println show display pprint pretty_print"

// noteDecomposition is given the kind of the argument. One that may run often or
// never cannot be read, and so has no more claim than a question before it.
func (e *evaluator) noteDecomposition(n *tree.Node, kind tree.Kind, in setting) {
	c := call{&binding{at: n.At, node: n.Args[0]}, decomposed, n}
	if in.gated {
		c.spoiled, c.claim = in.why, asked
	}
	if kind == tree.Module {
		c.claim = onModule
	}
	e.calls, e.decided = append(e.calls, c), e.decided || kind != tree.Module
}

// question returns the call that n makes, or nil if its argument could be no ideal.
func question(n *tree.Node, kind tree.Kind) *call {
	c := &call{&binding{at: n.At, node: n.Args[0], kind: kind}, inPassing, n}
	switch {
	case kind == tree.Other || kind == tree.Number || kind == tree.Vector || kind == tree.Module || kind == tree.Ring:
		return nil
	case n.Op == tree.Factor || kind == tree.Poly:
		c.claim = factored
	}
	return c
}

// passesOn reports whether n only shows or repacks the answer to a question
// within it. Anything else builds on the answer, which is then a step on the way.
func passesOn(n *tree.Node, c *call) bool {
	switch n.Op {
	case tree.Look, tree.Std, tree.Gens, tree.Basis:
		return true
	case tree.List:
		return len(n.Args) == 1
	case tree.Index:
		return c.whole.Op != tree.Radical
	}
	return n.Op == tree.Opaque && (!has(n, tree.Change) || has(n, tree.Gate)) || n.Op.Kind() == tree.Anything && c.solves()
}

// solves reports whether a call names the variables of its system, which shows
// the ideal meant even if the answer goes into something that is not understood.
func (c *call) solves() bool { return c.node.Op == tree.Over && c.claim != factored }

// noteQuestion notes the question whose answer a statement holds, if there is one.
func (e *evaluator) noteQuestion(statement *tree.Node, found *call) {
	if found == nil {
		return
	}
	c := *found
	printed := statement.Op == tree.Look && token.Among(statement.Text, prints) && slices.Contains(statement.Args, c.whole)
	if c.claim == inPassing && c.kind != tree.Anything && (statement == c.whole || printed) {
		c.claim = asked
	}
	e.calls = append(e.calls, c)
}

// bestCall returns the first of the calls with the surest claim that yields to nothing.
func (e *evaluator) bestCall() (best *call) {
	if at := slices.IndexFunc(e.calls, func(c call) bool { return c.claim == factored }); at >= 0 && e.Factoring {
		return &e.calls[at]
	}
	last := e.lastDefined()
	for i, c := range e.calls {
		if (best == nil || c.claim < best.claim) && (c.claim != inPassing || c.at > last) {
			best = &e.calls[i]
		}
	}
	if best != nil && best.claim == factored && (last != token.Nowhere || len(e.inner) > 0 || slices.ContainsFunc(e.lists, e.isSystem)) {
		e.calc.Source.Warn(best.at, "this polynomial is only looked at, since the text has an ideal; to read a polynomial, name it with --ideal NAME")
		return nil
	}
	return best
}

// lastDefined returns the place of the last ideal or module that is no answer to a question.
func (e *evaluator) lastDefined() int {
	last := token.Nowhere
	for _, b := range slices.Concat(e.ideals, e.modules) {
		if b.kind != tree.Anything && b.question == nil {
			last = max(last, b.at)
		}
	}
	return last
}

// isSystem reports whether a list may hold more than variables and numbers.
func (e *evaluator) isSystem(b *binding) bool {
	simple := false
	return b.kind == tree.Polys && b.question == nil && (e.attempt(func() { simple = e.calc.AreAtoms(b.at, e.force(b)) }) != nil || !simple)
}

// callsOthers reports whether a call that is not a look at a polynomial is on
// anything but the same value of the same name.
func (e *evaluator) callsOthers(chosen *call) (others bool) {
	argument := chosen.node
	// The rest has no say, even if it is over the budget.
	_ = e.attempt(func() {
		for _, statement := range e.rest {
			e.statement(statement)
		}
		others = slices.ContainsFunc(e.calls, func(c call) bool {
			return (c.claim != factored || chosen.claim == factored) && c.node != argument && (c.node.Op != tree.Name || argument.Op != tree.Name ||
				e.bound(c.node.Text, c.node.At) != e.bound(argument.Text, argument.At))
		})
	})
	return others
}
