package eval

import (
	"cmp"
	"slices"
	"strings"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
	"primdec/internal/parse/value"
)

// A choice is what the statements have shown of which ideal is meant. In order,
// that is the argument of a call, the last ideal, the last module, the last ideal that
// was built within another expression, or the last list of polynomials.
type choice struct {
	calls   []call
	decided bool // an ideal has been decomposed
	ideals  []*binding
	modules []*binding // an untyped dialect counts those with names among the ideals
	inner   []*binding // at most one
	lists   []*binding
	frame   *tree.Node
	ignored *token.Fault // the first statement that was passed over, and might have made an ideal
	rest    []*tree.Node // the statements after the choice was settled
}

func (e *evaluator) settled() bool { return e.decided && e.Ideal == "" }

// consider notes a name that has been given a value of a kind.
func (e *evaluator) consider(b *binding, kind tree.Kind) {
	if e.frame != nil && e.frame.Args[0] == b.node {
		return
	}
	// A declaration with a value is one definition.
	if n := len(e.ideals); e.Typed && n > 0 && e.ideals[n-1].at == b.at && e.ideals[n-1].name == b.name {
		e.ideals = e.ideals[:n-1]
	}
	if kind == tree.Module && e.Typed {
		e.modules = append(e.modules, b)
	} else if kind == tree.Ideal || kind == tree.Module || kind == tree.Anything || kind == tree.Polys && e.Undeclared {
		e.ideals = append(e.ideals, b)
	}
	if (kind == tree.Polys || kind == tree.Anything) && !e.Typed {
		e.lists = append(e.lists, b)
	}
}

func (e *evaluator) noteInner(found finding) {
	if n := found.inner; n != nil && found.question == nil {
		if e.inner = []*binding{{at: n.At, time: e.now, node: n}}; n.Op == tree.Unread {
			e.inner[0].spoiled = &token.Fault{At: n.At, Cause: n.Text}
		}
	}
}

// shown notes a statement that assigns nothing.
func (e *evaluator) shown(b *binding, found finding) {
	switch n := b.node; {
	case n.Op == tree.Name || e.settled() || found.question != nil:
	case n.Op == tree.Substitute && e.Last == "":
		// No name can ever hold the result, so this is a look.
		e.noteInner(found)
	case b.kind == tree.Poly:
		e.calc.Source.Warn(n.At, "this polynomial is a statement of its own, and no part of any ideal")
	case e.Typed || b.kind == tree.Other:
		e.noteInner(found)
	case b.kind == tree.Module:
		e.modules = append(e.modules, b)
	case b.kind == tree.Anything && found.inner == nil:
		if n.Op != tree.Pure && n.Op != tree.Mutate && n.Op.Kind() == tree.Anything {
			e.ignored = cmp.Or(e.ignored, faultOf(n))
		}
	case b.kind == tree.Nested && e.Undeclared:
		e.ideals = append(e.ideals, b)
	default:
		e.consider(b, b.kind)
	}
}

// chosen returns the value that stands for the ideal, and its place.
func (e *evaluator) chosen() (at int, v value.Value) {
	if e.Ideal != "" {
		return e.byName()
	}
	if c := e.bestCall(); c != nil {
		v = e.force(c.binding)
		if _, isMatrix := v.(*value.Matrix); isMatrix {
			token.Fail(c.at, value.MatrixHint)
		}
		if c.claim != decomposed && slices.ContainsFunc(e.ideals, func(b *binding) bool { return b.at > c.at && b.question == nil }) {
			e.calc.Source.Warn(c.at, "reading the ideal of this call, though other ideals follow; choose another with --ideal NAME")
		} else if e.callsOthers(c) {
			e.calc.Source.Warn(c.at, "reading the ideal of this call, though there are calls on others; choose another with --ideal NAME")
		}
		return c.at, v
	}
	if why := e.ignored; why != nil {
		e.calc.Source.Warn(why.At, "this statement is ignored: %s", why.Cause)
	}
	for rank, group := range [][]*binding{e.ideals, e.modules, e.inner, e.lists} {
		for i, b := range slices.Backward(group) {
			e.calc.Spend(b.at, float64(len(group)))
			several := slices.ContainsFunc(group, func(other *binding) bool { return other.name != b.name && other.kind != tree.Anything })
			if why := e.attempt(func() { v = e.latest(b) }); why != nil && several {
				token.Fail(why.At, "%s (--ideal NAME would read an earlier ideal)", why.Cause)
			} else if why != nil {
				panic(why)
			}
			members, isList := v.(value.List)
			if isList && !e.Undeclared {
				// In SymPy, a list of variables that follows another list is for a call.
				isList = rank > 0 && len(members) > 0 && (!e.Assumed || i == 0 || e.attempt(func() { e.calc.VariableNames(b.at, v) }) != nil)
			}
			_, isModule := v.(*value.Module)
			if _, isIdeal := v.(*value.Ideal); !isIdeal && !isModule && !isList {
				continue
			}
			if n := len(e.modules); !isModule && n > 0 && e.modules[n-1].time > b.time && e.modules[n-1].name != "" {
				e.calc.Source.Warn(b.at, "reading this ideal, though a module follows; choose that with --ideal %s", e.modules[n-1].name)
			}
			if several {
				e.calc.Source.Warn(b.at, "reading %s, the last of several ideals; choose another with --ideal NAME", cmp.Or(b.name, "this"))
			}
			return b.at, v
		}
	}
	// A ring that is refused is the better message.
	if len(e.events) > 0 {
		e.current(e.now)
	}
	token.Fail(e.now, "the input defines no ideal")
	return 0, nil
}

// latest returns the value of a candidate, unless anything may have happened since.
func (e *evaluator) latest(b *binding) value.Value {
	v := e.force(b)
	if n := len(e.wipes); n > 0 && e.wipes[n-1].time > b.time {
		panic(e.wipes[n-1].why)
	}
	return v
}

func (e *evaluator) byName() (at int, v value.Value) {
	var names []string
	for _, b := range slices.Backward(e.ideals) {
		if b.name == e.Ideal {
			return b.at, e.latest(b)
		}
		names = append(names, b.name)
	}
	if all := e.history[e.Ideal]; len(all) > 0 && all[len(all)-1].kind != tree.Ring && all[len(all)-1].kind != tree.Number {
		return all[len(all)-1].at, e.latest(all[len(all)-1])
	}
	for _, b := range e.lists {
		names = append(names, b.name)
	}
	slices.Sort(names)
	has := strings.TrimPrefix(token.Listed(slices.Compact(names)), ", ")
	token.Fail(token.Nowhere, "--ideal: the input has no ideal called %s; it has %s", token.Clip(e.Ideal), cmp.Or(has, "none with a name"))
	return 0, nil
}

// framed moves the ideal of a text without declarations to its variables and its field.
func (e *evaluator) framed(at int, v value.Value) (int, value.Value) {
	id, names, origin := e.calc.IdealOf(at, v), e.Vars, "--vars"
	var modulus value.List
	if f := e.frame; f != nil {
		if names == nil {
			at, names, origin = f.At, e.calc.VariableNames(f.At, e.eval(f.Args[0])), f.Text
		}
		for _, n := range f.Args[1:] {
			modulus = append(modulus, e.eval(n))
		}
	}
	return at, e.calc.Over(at, id, names, origin, modulus)
}
