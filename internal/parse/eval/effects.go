package eval

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// A setting is what encloses a node.
type setting struct {
	why      *token.Fault // the fault of the enclosing Opaque
	code     []*tree.Node // that Opaque, which a name that it changes may come to hold
	gated    bool         // the node need not run, or runs often
	mutating bool         // it is given to a call that may change it
	sharing  bool         // it may become part of another list
}

// A finding is what a walk has learnt of a node.
type finding struct {
	kind    tree.Kind
	ringish bool
	// nearRing says that a ring is written or named within it.
	nearRing bool
	inner    *tree.Node // the last ideal that is built within it
	latent   []*tree.Node
	// question is the first within it on whose answer nothing is built.
	question *call
}

func isMutable(k tree.Kind) bool {
	return k == tree.Polys || k == tree.Nested || k == tree.Matrix || k == tree.Anything
}

func has(n *tree.Node, child tree.Op) bool {
	return slices.ContainsFunc(n.Args, func(c *tree.Node) bool { return c.Op == child })
}

func (e *evaluator) tick(n *tree.Node) int {
	e.now = max(e.now, n.End)
	return e.now
}

func (e *evaluator) spoilRing(n *tree.Node, why *token.Fault) {
	e.events = append(e.events, event{time: e.tick(n), why: &token.Fault{At: why.At, Cause: "the ring may be changed here: " + why.Cause}})
}

func (e *evaluator) wipe(n *tree.Node, why *token.Fault) {
	e.spoilRing(n, why)
	e.wipes = append(e.wipes, event{time: e.now, why: &token.Fault{At: why.At, Cause: "any name may be changed here: " + why.Cause}})
}

func (e *evaluator) spoil(name string, n *tree.Node, why *token.Fault, latent []*tree.Node) {
	b := &binding{name: name, time: e.tick(n), at: n.At, kind: tree.Anything, home: anywhere, ringish: true, latent: latent,
		spoiled: &token.Fault{At: why.At, Cause: name + " may be changed here: " + why.Cause}}
	was := tree.Anything
	if old := e.bound(name, e.now); old != nil {
		was, b.latent = old.kind, slices.Concat(latent, old.latent)
		e.calc.Spend(n.At, float64(len(b.latent)))
	}
	e.history[name] = append(e.history[name], b)
	e.consider(b, was)
}

// walk records the effects of a node, in the order in which they happen.
func (e *evaluator) walk(n *tree.Node, in setting) (found finding) {
	found.kind = n.Op.Kind()
	switch {
	case n.Op == tree.Letter || n.Op == tree.Name && e.history[n.Text] == nil:
		return finding{kind: tree.Poly}
	case n.Op == tree.Function:
		return finding{latent: n.Args}
	case n.Op == tree.Seen:
		return finding{kind: tree.Ring, ringish: true, nearRing: true}
	}
	e.enter(n)
	within, kinds, first := e.settingWithin(n, in), uint(0), tree.Other
	for i, arg := range n.Args {
		within.gated = within.gated || arg.Op == tree.Gate
		f := e.walk(arg, within)
		if kinds |= 1 << f.kind; i == 0 {
			first = f.kind
		}
		found.ringish, found.nearRing, found.inner = found.ringish || f.ringish, found.nearRing || f.nearRing, cmp.Or(f.inner, found.inner)
		if found.question == nil && f.question != nil && passesOn(n, f.question) {
			found.question = f.question
		}
		if e.calc.Spend(n.At, float64(len(f.latent))); f.latent != nil {
			found.latent = append(found.latent, f.latent...)
		}
	}
	why := in.why
	if why == nil && (found.kind == tree.Anything || n.Op == tree.Wipe) {
		why = faultOf(n)
	}
	switch n.Op {
	case tree.Name, tree.Foreign, tree.Pure, tree.Mutate, tree.Unknown:
		e.mention(n, in, &found)
	case tree.Wipe:
		e.wipe(n, why)
	case tree.Change:
		e.spoil(n.Text, n, why, in.code)
		e.shared[n.Text] = true
	case tree.Opaque:
		found.latent = append(found.latent, within.code...)
		if e.AssignUses && found.ringish && has(n, tree.Change) {
			e.spoilRing(n, why)
		}
	case tree.Bind, tree.Use, tree.Offer:
		if in.gated {
			e.spoilRing(n, why)
		} else {
			e.use(n)
		}
	case tree.Decompose:
		e.noteDecomposition(n, first, in)
	case tree.Ask, tree.Radical, tree.Factor:
		if !in.gated {
			found.question = question(n, first)
		}
	case tree.Over:
		// To solve one equation is to look at a polynomial.
		if first <= tree.Poly {
			found.kind = tree.Poly
		}
	case tree.Frame:
		if !e.decided {
			e.frame = n
		}
	}
	if found.kind == tree.Derived {
		found.kind = e.derive(n, first, kinds)
	}
	if found.kind == tree.Ideal && (n.Op.Kind() == tree.Ideal || found.inner != nil) || n.Op == tree.Basis && first == tree.Polys {
		found.inner = n
	}
	holds := found.kind == tree.Polys && n.Op == tree.List || found.kind == tree.Nested || found.kind == tree.Anything && n.Op != tree.Pure
	e.depth--
	found.nearRing = found.nearRing || found.kind == tree.Ring
	found.ringish = found.kind == tree.Ring || found.ringish && (holds || n.Op == tree.Name)
	return found
}

func (e *evaluator) settingWithin(n *tree.Node, in setting) setting {
	switch {
	case n.Op == tree.Opaque:
		in = setting{why: cmp.Or(in.why, faultOf(n)), gated: in.gated, mutating: has(n, tree.Mutate) || has(n, tree.Unknown), sharing: true}
		if e.replayed[n] = true; has(n, tree.Code) {
			in.code = []*tree.Node{n}
		}
	case n.Op == tree.Mutate || n.Op == tree.Unknown || n.Op == tree.Apply && !e.isRing(n.Args[len(n.Args)-1]):
		in.mutating, in.sharing, in.why = true, true, cmp.Or(in.why, faultOf(n))
	case n.Op == tree.List || n.Op == tree.Index || n.Op == tree.Pure || n.Op == tree.Std:
	default:
		in.mutating, in.sharing = false, false
	}
	return in
}

// mention records what may follow from a name being called, or handed to a call.
func (e *evaluator) mention(n *tree.Node, in setting, found *finding) {
	b := e.bound(n.Text, max(n.At, e.now))
	if n.Op == tree.Unknown || n.Op == tree.Foreign && b == nil {
		if b == nil || b.latent == nil {
			e.spoilRing(n, cmp.Or(in.why, faultOf(n)))
		}
	}
	if b == nil {
		return
	}
	found.ringish, found.latent = found.ringish || b.ringish, append(found.latent, b.latent...)
	if n.Op == tree.Name {
		found.question = b.question
	}
	for _, code := range b.latent {
		if !e.replayed[code] {
			e.replayed[code] = true
			e.tick(n)
			e.walk(code, setting{gated: true, why: &token.Fault{At: n.At, Cause: "in the call of " + n.Text + ", " + code.Text}})
		}
	}
	if !e.Mutable || !isMutable(b.kind) || n.Op != tree.Name {
		return
	}
	if in.mutating {
		changed := []string{n.Text}
		if e.shared[n.Text] {
			changed = slices.Sorted(maps.Keys(e.shared))
		}
		for _, name := range changed {
			if other := e.bound(name, e.now); other != nil && isMutable(other.kind) {
				e.spoil(name, n, in.why, nil)
			}
		}
	} else if in.sharing {
		e.shared[n.Text] = true
	}
}

// derive returns the kind of a node from that of its first argument, and from
// the set of the kinds of all.
func (e *evaluator) derive(n *tree.Node, first tree.Kind, kinds uint) tree.Kind {
	among := func(k tree.Kind) bool { return kinds&(1<<k) != 0 }
	of := func(b *binding) tree.Kind { return cmp.Or(b, &binding{kind: tree.Poly}).kind }
	switch n.Op {
	case tree.Name, tree.Foreign:
		return of(e.bound(n.Text, n.At))
	case tree.Imap, tree.Fetch:
		return of(e.boundIn(cmp.Or(e.identity(n.Args[0]), anywhere), n.Args[1].Text, n.At))
	case tree.Lookup, tree.Subscript:
		if stem := cmp.Or(n.Text, n.Args[0].Text); first == tree.Ring && among(tree.Ideal) {
			return tree.Ring // a localisation
		} else if n.Op == tree.Lookup && e.bound(stem, n.At) != nil {
			return tree.Anything // a call of a procedure or a map
		} else if n.Op == tree.Lookup || n.Args[0].Op == tree.Name && e.bound(stem, n.At) == nil {
			return cmp.Or(e.families[stem], tree.Poly)
		}
		fallthrough
	case tree.Index:
		if first == tree.Nested || first == tree.Anything || first == tree.Other {
			return tree.Anything
		}
		return tree.Poly
	case tree.Warn, tree.WithEntry, tree.Transfer, tree.Quotient:
		if first == tree.Number {
			return tree.Poly
		}
		return first
	case tree.Substitute:
		return max(first, tree.Poly)
	case tree.DirectSum:
		if among(tree.Matrix) {
			return tree.Matrix
		}
		return tree.Module
	case tree.Apply:
		if !e.isRing(n.Args[len(n.Args)-1]) || e.AssignUses {
			return tree.Anything
		}
		return max(first, tree.Poly)
	case tree.Jacobian:
		if first <= tree.Poly && e.Typed {
			return tree.Ideal
		} else if first <= tree.Poly {
			return tree.Polys
		}
		return tree.Matrix
	case tree.List:
		if kinds&^(1<<tree.Number|1<<tree.Poly|1<<tree.Anything) != 0 {
			return tree.Nested
		}
		return tree.Polys
	case tree.Divide:
		if first == tree.Ring {
			return tree.Ring
		}
	case tree.Raise:
		if first == tree.Ring && e.FreeModules {
			return tree.Module
		}
	}
	if among(tree.Ring) && !among(tree.Anything) {
		return tree.Ideal
	}
	// The kinds are listed so that the last decides a sum or a product.
	return tree.Kind(bits.Len(kinds) - 1)
}

func (e *evaluator) isRing(n *tree.Node) bool {
	return n.Op.Kind() == tree.Ring || n.Op == tree.Name && cmp.Or(e.bound(n.Text, n.At), anywhere).kind == tree.Ring
}

// use makes the argument of n the current ring.
func (e *evaluator) use(n *tree.Node) {
	ring := &binding{node: n.Args[0]}
	if e.Typed {
		if ring = e.identity(n.Args[0]); ring == nil {
			why := e.attempt(func() { e.eval(n.Args[0]) })
			e.spoilRing(n, cmp.Or(why, &token.Fault{At: n.At, Cause: "this is not a ring that was declared in a way that is understood"}))
			return
		}
	}
	e.events = append(e.events, event{time: e.tick(n), ring: ring, offered: n.Op == tree.Offer})
}
