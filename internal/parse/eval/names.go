package eval

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
	"primdec/internal/parse/value"
)

// A binding is one meaning of a name, from a time on.
type binding struct {
	name  string
	time  int
	at    int // for messages
	kind  tree.Kind
	node  *tree.Node // of the value, if it is just that
	make  func() value.Value
	value value.Value
	// spoiled says why the value cannot be had.
	spoiled *token.Fault
	// ringish says that the value may be a ring, or hold one.
	ringish bool
	// latent is the code that a mention of the name may run.
	latent []*tree.Node
	// question is the one that the value is the answer to, or nil.
	question *call
	// own are the variables of a ring, where they were found without making it.
	own []string

	// The rest is for typed dialects. home is the ring that the value lives in:
	// nil for none, and anywhere if that is not known. ring is the first binding
	// of the ring that this one names; next replaces that after a minpoly.
	home, ring, next *binding
}

// anywhere is the home of a name that may belong to any ring.
var anywhere = new(binding)

// An event changes the current ring: to ring, or else to one that is not known.
type event struct {
	time int
	ring *binding
	why  *token.Fault
	// offered says that the ring's variables serve only for names without a meaning.
	offered bool
}

func (e *evaluator) force(b *binding) value.Value {
	switch {
	case b.value != nil:
	case b.spoiled != nil:
		panic(b.spoiled)
	case b.make != nil:
		b.value = b.make()
	default:
		b.value = e.eval(b.node)
	}
	return b.value
}

// try is force for a ring that may well be beside the point.
func (e *evaluator) try(b *binding) *value.Ring {
	if b.value == nil && b.spoiled == nil {
		b.spoiled = e.attempt(func() { e.force(b) })
	}
	s, _ := b.value.(*value.Ring)
	return s
}

func until(events []event, at int) []event {
	return events[:sort.Search(len(events), func(i int) bool { return events[i].time > at })]
}

// scope returns the binding of the current ring of a typed dialect.
func (e *evaluator) scope(at int) *binding {
	events := until(e.events, at)
	if len(events) == 0 {
		return nil
	}
	return cmp.Or(events[len(events)-1].ring, anywhere)
}

func (e *evaluator) current(at int) *value.Ring {
	events := until(e.events, at)
	if len(events) == 0 {
		token.Fail(at, "no ring has been declared; declare one, or name the variables with --vars")
	}
	last := events[len(events)-1]
	if last.ring == nil {
		panic(last.why)
	}
	return e.calc.Ring(at, e.force(last.ring))
}

// bound returns what a statement has made a name mean at an offset, or nil.
func (e *evaluator) bound(name string, at int) *binding { return e.boundIn(e.scope(at), name, at) }

// boundIn prefers the objects of a ring to the names that belong to none.
func (e *evaluator) boundIn(scope *binding, name string, at int) (found *binding) {
	for _, b := range slices.Backward(e.past(name, at)) {
		e.calc.Spend(at, stepCost)
		if b.home == nil || b.home == anywhere {
			if found = cmp.Or(found, b); b.home == anywhere || !e.housed[name] {
				break
			}
		} else if b.home == scope {
			found = b
			break
		} else if scope == anywhere && found == nil {
			events := until(e.events, at)
			return &binding{time: b.time, kind: b.kind, home: anywhere, spoiled: events[len(events)-1].why}
		}
	}
	// A loop that assigns to f(i) or f_i has spoiled f.
	if stems := e.past(token.Stem(name), at); (e.Typed || e.AssignUses) && len(stems) > 0 {
		if stem := stems[len(stems)-1]; stem.home == anywhere && found != nil && stem.time > found.time {
			found = stem
		}
	}
	if wipes := until(e.wipes, at); found != nil && len(wipes) > 0 && wipes[len(wipes)-1].time > found.time {
		last := wipes[len(wipes)-1]
		return &binding{time: found.time, kind: found.kind, home: found.home, spoiled: last.why, latent: found.latent, ringish: true}
	}
	return found
}

func (e *evaluator) past(name string, at int) []*binding {
	all := e.history[name]
	return all[:sort.Search(len(all), func(i int) bool { return all[i].time > at })]
}

// meaning returns the value of a name, or nil if it has none.
func (e *evaluator) meaning(name string, at int) value.Value {
	b := e.bound(name, at)
	// A ring may have the name of one of its variables.
	if e.Typed && (b == nil || b.kind == tree.Ring) && e.scope(at) != nil {
		if v, ok := e.current(at).Find(name); ok {
			return v
		}
	}
	if !e.Typed {
		if v := e.variable(name, at, b); v != nil {
			return v
		}
	}
	if b != nil {
		return e.force(b)
	}
	// Some names are usable though no statement has bound them, such as the
	// generator of a field that was made in passing.
	for _, ev := range slices.Backward(until(e.events, at)) {
		if e.calc.Spend(at, stepCost); e.Typed || ev.ring == nil {
			continue
		}
		if s := e.try(ev.ring); s != nil {
			if v, ok := s.Find(name); ok {
				if s == e.Ring {
					e.checkUndeclared(name, at)
				}
				return v
			}
		} else if slices.Contains(e.ownNames(ev.ring), name) {
			panic(ev.ring.spoiled)
		}
	}
	return nil
}

// checkUndeclared refuses to take a variable from the options, if that would
// pass over what the latest ring of the text says.
func (e *evaluator) checkUndeclared(name string, at int) {
	events := until(e.events, at)
	if events[len(events)-1].time > 0 && !e.current(at).SameScalars(e.Ring) {
		token.Fail(at, "%s is not a variable of the ring that the text declares; declare it there, or leave the ring to --vars and --char", name)
	}
}

// variable returns the variable that a ring has made a name mean since a
// binding, which may be nil. A ring that is not known may have taken over the
// name of a variable or, if it was used outright, of a number or a polynomial.
func (e *evaluator) variable(name string, at int, since *binding) value.Value {
	var doubt *token.Fault
	events := until(e.events, at)
	for i, ev := range slices.Backward(events) {
		if e.calc.Spend(at, stepCost); since != nil && ev.time <= since.time {
			break
		}
		if ev.ring == nil {
			doubt = cmp.Or(doubt, ev.why)
			continue
		}
		own := e.ownNames(ev.ring)
		if own == nil && ev.ring.spoiled != nil && !ev.offered {
			if doubt = cmp.Or(doubt, ev.ring.spoiled); since != nil && (since.kind == tree.Number || since.kind == tree.Poly) {
				panic(doubt)
			}
		}
		if e.calc.Spend(at, float64(len(own))/4); ev.offered || !slices.Contains(own, name) {
			continue
		}
		if doubt != nil {
			panic(doubt)
		}
		v, found := e.calc.Ring(at, e.force(ev.ring)).Find(name)
		if !found {
			token.Fail(at, "the ring that %s was declared with has no variables", name)
		}
		if last := events[len(events)-1].ring; i < len(events)-1 && e.try(last) != nil {
			return e.calc.Inherit(at, e.try(last), v)
		}
		return v
	}
	if doubt != nil && since == nil {
		panic(doubt)
	}
	return nil
}

// ownNames returns the variables that a ring binds, if it can without making the ring.
func (e *evaluator) ownNames(ring *binding) []string {
	if s, ok := ring.value.(*value.Ring); ok {
		return s.Own()
	}
	if ring.own != nil {
		return ring.own
	}
	for n := ring.node; n != nil; {
		switch e.calc.Spend(n.At, stepCost); {
		case n.Op == tree.Name:
			n = cmp.Or(e.bound(n.Text, n.At), anywhere).node
		case n.Op == tree.Renamed || (n.Op == tree.Polynomials || n.Op == tree.Refused) && len(n.Args) == 2:
			if e.attempt(func() { ring.own = e.calc.Names(n.At, e.eval(n.Args[1])) }) == nil && ring.own != nil {
				return ring.own
			}
			n = nil
		case n.Op == tree.Bind || n.Op == tree.Offer || n.Op == tree.Reordered || n.Op == tree.Ordered || n.Op == tree.Divide && e.AssignUses:
			n = n.Args[0]
		default:
			n = nil
		}
	}
	if s := e.try(ring); s != nil {
		return s.Own()
	}
	return nil
}

// named evaluates the nodes that look at names.
func (e *evaluator) named(n *tree.Node) value.Value {
	switch n.Op {
	case tree.Letter:
		if v, ok := e.current(n.At).Find(n.Text); ok {
			return v
		}
		e.undefined(n.At, n.Text)
	case tree.Fresh:
		b := e.bound(n.Text, n.At)
		if b == nil || e.variable(n.Text, n.At, b) != nil {
			return value.Text(n.Text)
		}
		// A name with a value stands for the variables that it holds.
		return e.calc.Texts(n.At, e.force(b))
	case tree.Lookup:
		if b := e.bound(n.Text, n.At); b != nil && b.kind == tree.Other {
			e.force(b) // a procedure or a map, which fails
		}
		var all value.List
		for _, name := range e.calc.Names(n.At, e.eval(n.Args[0])) {
			all = append(all, e.lookup(name, n.At))
		}
		if len(all) == 1 {
			return all[0]
		}
		return e.calc.Apply(n.At, tree.List, all...)
	case tree.Imap, tree.Fetch:
		from := e.identity(n.Args[0])
		if from == nil {
			e.eval(n.Args[0])
			token.Fail(n.Args[0].At, "expected the name of a ring")
		}
		object := e.boundIn(from, n.Args[1].Text, n.At)
		if n.Args[1].Op != tree.Name || object == nil {
			token.Fail(n.Args[1].At, "that ring has no object of this name")
		}
		return e.calc.Transferred(n.At, e.force(object), e.current(n.At), n.Op == tree.Fetch)
	}
	if len(n.Args) > 0 && e.meaning(n.Text, n.At) == nil {
		return e.eval(n.Args[0])
	}
	return e.lookup(n.Text, n.At)
}

func (e *evaluator) lookup(name string, at int) value.Value {
	v := e.meaning(name, at)
	if v == nil {
		e.undefined(at, name)
	}
	return v
}

// indexedName returns the value of x_1, or nil if that is an entry of x.
func (e *evaluator) indexedName(n *tree.Node) value.Value {
	stem := n.Args[0]
	if stem.Op != tree.Name && stem.Op != tree.Foreign {
		return nil
	}
	index := e.eval(n.Args[2])
	if _, promotes := index.(*value.Ring); promotes {
		return nil
	}
	name := e.calc.Names(n.At, e.calc.Apply(n.At, tree.Indexed, value.Text(stem.Text), value.Text(n.Args[1].Text), index, index))[0]
	whole, part := e.bound(stem.Text, stem.At), e.bound(name, stem.At)
	if whole == nil || part != nil && part.time > whole.time {
		return e.lookup(name, stem.At)
	}
	return e.variable(name, stem.At, whole)
}

// identity returns the binding that stands for the ring that n names, or nil.
func (e *evaluator) identity(n *tree.Node) (ring *binding) {
	if n.Op == tree.Current {
		ring = e.scope(n.At)
	} else if b := e.bound(n.Text, n.At); n.Op == tree.Name && b != nil {
		ring = b.ring
	}
	for ring != nil && ring.next != nil && ring.next.time <= n.At {
		ring = ring.next
	}
	if ring == anywhere {
		return nil
	}
	return ring
}

func (e *evaluator) undefined(at int, name string) {
	if len(until(e.events, at)) == 0 {
		token.Fail(at, "unknown name %s: no ring has been declared; declare one, or name the variables with --vars", name)
	}
	s := e.current(at)
	e.calc.Spend(at, float64((len(e.history)+s.Ring.N())*(len(name)+64)))
	hint := token.Suggestion(name, slices.Values(slices.AppendSeq(slices.Clone(s.Ring.Names), maps.Keys(e.history))))
	if factors, _ := token.Split(name, func(piece string) bool { _, ok := s.Find(piece); return ok }); len(factors) > 1 {
		hint = "; a product needs * between its factors"
	} else if hint == "" || len(e.history[name]) > 0 {
		hint = ": the variables are " + token.Listed(s.Ring.Names)
	}
	token.Fail(at, "unknown name %s%s", name, hint)
}
