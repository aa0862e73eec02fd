package parse

import (
	"math/big"
	"slices"
)

func asirSyntax() *syntax {
	return &syntax{
		transcript:    terminatedTranscript(asirPrompt),
		lineComments:  []string{"//"},
		blockComments: [][2]string{{"/*", "*/"}},
		quotes:        `"`,
		nameMarks:     "_",
		lineDepth:     anyDepth,
		chains:        rightFirst,
		assign:        "=",
		read: func(r *reader) *ideal {
			a := &asir{reader: r}
			r.syntax.argument = func(*reader) value { return a.call() }
			return a.read()
		},
		operand: (*reader).asirOperand,
		suffix: func(r *reader, v value) value {
			if at := r.tok.at; r.tok.is("[") {
				return r.indexed(at, v, r.bracketed("[", "]"), 0)
			}
			return nil
		},
		decompositions: "syci_dec syc_dec syca_dec prime_dec primadec primedec primedec_mod",
		harmless:       "load import print cputime ctrl time tstart tstop length ord",
		control:        "for while do if def module setmod setmod_ff",
	}
}

// An asir reads a program of Asir. That declares no ring, so the text is read
// in one with all its indeterminates, and the ideal is moved at the end.
type asir struct {
	*reader
	variables []string // from the decomposition call
	modulus   *big.Int
	lists     []candidate // of indeterminates only, in order
	callAt    int
}

func (a *asir) read() *ideal {
	a.use(a.polynomialRing(0, a.rationals(), a.indeterminates()))
	id := a.statements(a.statement)
	names, origin := a.variables, "the call"
	if names == nil && len(a.lists) > 0 {
		last := a.lists[len(a.lists)-1]
		names, origin = a.variableNames(last.value), "the list "+last.name
	}
	if a.opts.Vars != nil {
		names, origin = a.opts.Vars, "--vars"
	} else if names == nil {
		for _, v := range id.ring.Ring.Support(id.generators).List() {
			names = append(names, id.ring.Ring.Names[v])
		}
		a.reportInferred(names)
	}
	id = a.withVariables(id, names, origin)
	if a.modulus != nil {
		id = a.moved(id.at, id, a.polynomialRing(id.at, a.primeField(a.callAt, a.modulus), names))
	}
	return id
}

// indeterminates returns the names in lower case that are not functions, modules or options.
func (a *asir) indeterminates() []string {
	seen := map[string]bool{}
	var names []string
	for t := a.tok; t.kind != endToken && !t.isWord("end") && !t.isWord("quit"); {
		after := a.scan(t.end)
		if t.kind == nameToken && !seen[t.text] && 'a' <= t.text[0] && t.text[0] <= 'z' &&
			!after.is("(") && !after.is(".") && !after.is("=") {
			seen[t.text], names = true, append(names, t.text)
			a.checkCount(t.at, len(names))
		}
		t = after
	}
	slices.SortFunc(names, compareNames)
	return names
}

func (a *asir) statement() {
	name := a.tok
	if name.is("#") {
		a.fail(name.at, "preprocessor lines are not supported")
	}
	if name.kind != nameToken || !a.peek().is("=") {
		a.expressionStatement()
		return
	}
	if 'a' <= name.text[0] && name.text[0] <= 'z' {
		a.fail(name.at, "%s is an indeterminate; only a name with a capital can be assigned to in Asir", name.text)
	}
	a.next()
	a.next()
	v := a.rest(a.expression)
	a.lists = slices.DeleteFunc(a.lists, func(c candidate) bool { return c.name == name.text })
	a.spend(name.at, float64(len(a.lists)))
	switch {
	case a.variableNames(v) != nil && (name.text[0] == 'V' || len(a.ideals) > 0 && name.text != a.last.name && name.text[0] != 'B'):
		a.lists, a.names[name.text] = append(a.lists, candidate{name.text, name.at, v}), v
	case a.isPolynomialList(v) || name.text == "B" && is[list](v):
		a.define(name, a.idealOf(name.at, v))
		a.names[name.text] = v
	default:
		a.define(name, v)
	}
}

// variableNames returns the names in a list of distinct indeterminates, else nil.
func (a *asir) variableNames(v value) (names []string) {
	members, _ := v.(list)
	seen := map[int]bool{}
	for _, member := range members {
		f, ok := member.(element)
		if !ok {
			return nil
		}
		a.spend(a.previous.at, termCost(f.ring.Ring, 1))
		index, ok := f.num.AsVar()
		if !ok || seen[index] || !f.num.Coef(0).IsOne() {
			return nil
		}
		seen[index], names = true, append(names, f.ring.Ring.Names[index])
	}
	return names
}

// call reads decompose(B, V | mod=p), and keeps the ring of the first such call.
func (a *asir) call() value {
	function := a.next()
	a.expect("(")
	args := a.expressions()
	var modulus *big.Int
	if function.text == "primedec_mod" && len(args) > 3 {
		modulus = a.asInteger(function.at, args[3])
	}
	for more := a.accept("|"); more; more = a.accept(",") {
		option := a.expectName()
		a.expect("=")
		if v := a.expression(); option.text == "mod" {
			modulus = a.asInteger(option.at, v)
		}
	}
	a.expect(")")
	if len(args) < 2 || a.variableNames(args[1]) == nil {
		a.fail(function.at, "the second argument of %s must be a list of distinct indeterminates", function.text)
	}
	if a.called == nil {
		a.variables, a.modulus, a.callAt = a.variableNames(args[1]), modulus, function.at
	} else if (modulus == nil) != (a.modulus == nil) || modulus != nil && modulus.Cmp(a.modulus) != 0 {
		if a.opts.Char == nil {
			a.fail(function.at, "the input decomposes over more than one field; choose with --char")
		}
	}
	return a.idealOf(function.at, args[0])
}

func (r *reader) asirOperand() value {
	switch t := r.tok; {
	case t.is("["):
		return r.bracketed("[", "]")
	case t.isWord("append"):
		args := r.arguments(2)
		return r.flatten(t.at, list{as[list](r, t.at, args[0]), as[list](r, t.at, args[1])})
	case t.isWord("cons"):
		args := r.arguments(2)
		return r.flatten(t.at, list{args[0], as[list](r, t.at, args[1])})
	case t.isWord("noro_pd") && r.peek().is("."):
		r.next()
		r.next()
		r.unknownFunction(r.expectName())
	case t.kind == nameToken && r.names[t.text] == nil && 'A' <= t.text[0] && t.text[0] <= 'Z':
		r.unsupported(t.at, "%s has no value: in Asir a name with a capital is a program variable, not an indeterminate", t.text)
	}
	return r.commonOperand()
}
