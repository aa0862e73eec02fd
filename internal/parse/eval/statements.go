package eval

import (
	"cmp"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
	"primdec/internal/parse/value"
)

func (e *evaluator) statement(n *tree.Node) {
	clear(e.replayed)
	switch n.Op {
	case tree.Assign, tree.Let, tree.Declare:
		e.assignment(n)
	case tree.Minpoly:
		e.walk(n, setting{})
		old := e.scope(n.At)
		if old == nil || old == anywhere {
			e.wipe(n, &token.Fault{At: n.At, Cause: "a minimal polynomial needs a ring that is known"})
			return
		}
		// The objects of the ring do not survive.
		old.next = &binding{time: e.tick(n), make: func() value.Value {
			return e.calc.WithMinpoly(n.Args[0].At, e.current(n.At), e.eval(n.Args[0]))
		}}
		e.events = append(e.events, event{time: e.now, ring: old.next})
	default:
		found := e.walk(n, setting{})
		b := &binding{at: n.At, time: e.tick(n), node: n, kind: found.kind, ringish: found.ringish, latent: found.latent, question: found.question}
		e.doubtOptions(n, found)
		e.noteQuestion(n, found.question)
		e.shown(b, found)
		e.remember(b)
	}
}

// doubtOptions spoils the ring of the options at what may be the text's first
// declaration of a ring, if that is not understood.
func (e *evaluator) doubtOptions(n *tree.Node, found finding) {
	// Only Macaulay2's vocabulary tells the calls that may give a ring from the others.
	unread := n.Op == tree.Refused || n.Op.Kind() == tree.Anything && (n.Op != tree.Pure || !e.AssignUses)
	if unread && found.nearRing && e.Ring != nil && e.events[len(e.events)-1].time == 0 {
		e.spoilRing(n, faultOf(n))
	}
}

// remember makes b the value that the dialect's name for the last one has.
func (e *evaluator) remember(b *binding) {
	if e.Last != "" {
		e.history[e.Last] = append(e.history[e.Last], b)
	}
}

func (e *evaluator) assignment(n *tree.Node) {
	rhs := n.Args[1]
	found := e.walk(rhs, setting{sharing: true})
	if rhs.Op == tree.Opaque && found.question != nil && !found.question.solves() {
		found.question = nil
	}
	e.doubtOptions(rhs, found)
	e.noteQuestion(n, found.question)
	var names []string
	if why := e.attempt(func() { names = e.calc.Names(n.At, e.eval(n.Args[0])) }); why != nil {
		e.wipe(n, why)
	}
	whole := &binding{node: rhs}
	for i, name := range names {
		b := &binding{name: name, at: n.At, time: e.tick(n), kind: found.kind, node: rhs, ringish: found.ringish, latent: found.latent, question: found.question}
		if len(names) > 1 && n.Op != tree.Declare {
			b.make = func() value.Value { return e.calc.Parts(n.At, e.force(whole), len(names))[i] }
			if b.node, b.kind = nil, tree.Anything; rhs.Op == tree.Gens {
				b.kind = tree.Poly
			}
		}
		if e.Typed {
			e.declared(n, b)
		}
		if e.history[name] = append(e.history[name], b); name != token.Stem(name) {
			e.families[token.Stem(name)] = max(b.kind, e.families[token.Stem(name)], tree.Poly)
		}
		if fresh := rhs.Op == tree.List || rhs.Op == tree.Sum || rhs.Op.Kind() == tree.Matrix; isMutable(b.kind) && (!fresh || b.kind == tree.Nested) {
			e.shared[name] = true
		}
		e.consider(b, b.kind)
		// The value itself is the candidate, if it is an ideal or extends the answer to a system.
		if extends := b.kind == tree.Polys && found.inner != nil && found.inner.Op == tree.Over; b.kind != tree.Ideal && !extends {
			e.noteInner(found)
		}
		e.remember(b)
		switch {
		case !e.AssignUses || n.Op != tree.Assign:
		case b.kind == tree.Ring:
			e.events = append(e.events, event{time: e.now, ring: &binding{node: rhs}})
		case b.kind == tree.Anything && b.ringish:
			e.spoilRing(n, cmp.Or(e.attempt(func() { e.force(b) }), &token.Fault{At: n.At, Cause: name + " may be a ring"}))
		}
	}
}

// declared gives a binding of a typed dialect its home, and the type of its declaration.
func (e *evaluator) declared(n *tree.Node, b *binding) {
	if n.Op == tree.Declare {
		switch b.kind {
		case tree.Ring:
			if b.ring = e.identity(b.node); b.node.Op != tree.Name && b.node.Op != tree.Current {
				b.ring = b
			}
		case tree.Poly, tree.Ideal, tree.Matrix, tree.Vector, tree.Module, tree.Anything:
			b.home, e.housed[b.name] = e.scope(n.At), true
		}
		return
	}
	old := e.bound(b.name, n.End)
	switch given := *b; {
	case old == nil:
		b.kind, b.home, b.spoiled = tree.Anything, anywhere, &token.Fault{At: n.At, Cause: b.name + " has not been declared"}
	case old.kind == tree.Anything || old.kind == tree.Ring || old.home == anywhere && old.spoiled != nil:
		b.kind, b.home = old.kind, anywhere
		b.spoiled = cmp.Or(old.spoiled, &token.Fault{At: n.At, Cause: "the type of " + b.name + " is not one that can be assigned to here"})
	case old.kind == tree.Other:
		b.kind, b.node, b.spoiled = tree.Other, old.node, old.spoiled
	default:
		b.kind, b.home = old.kind, old.home
		b.make = func() value.Value {
			return e.calc.Convert(n.At, old.kind, e.force(&given), func() value.Value { return e.force(old) })
		}
	}
}
