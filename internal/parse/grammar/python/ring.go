package python

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

const constructors = "PolynomialRing FunctionField GF FiniteField NumberField QuadraticField QuotientRing quotient quotient_ring quo " +
	"extension polygen polygens"

// constructor makes a ring. Strings among the arguments are its names, then its ordering.
func (p *parser) constructor(name token.Token, given []*tree.Node, options map[string]*tree.Node) *tree.Node {
	at, names, order := name.At, cmp.Or(options["names"], options["name"]), options["order"]
	var args []*tree.Node
	for i, arg := range given {
		isText := arg.Op == tree.String || arg.Op == tree.List && len(arg.Args) > 0 && arg.Args[0].Op == tree.String
		switch {
		case isText && names == nil, i == 1 && arg.Op == tree.List && name.Text == "PolynomialRing":
			names = arg
		case isText:
			order = arg
		default:
			args = append(args, arg)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(options)) {
		if key == "n" || key == "modulus" {
			args = append(args, options[key])
		} else if !token.Among(key, "name names order sparse") {
			token.Fail(options[key].At, "the option %s is not supported", key)
		}
	}
	if names != nil {
		names = p.New(tree.Names, at, names)
	} else if p.AtStatementEnd() {
		names, p.pending = p.pending, nil
	}
	generator := cmp.Or(names, p.Strings(at))
	switch n := len(args); {
	case token.Among(name.Text, "PolynomialRing FunctionField") && (n == 1 || n == 2) && names != nil:
		ring := p.ordered(p.New(tree.Polynomials, at, slices.Insert(args, 1, names)...), order)
		if name.Text == "FunctionField" {
			ring = p.New(tree.Fractions, at, ring)
		}
		return p.New(tree.Offer, at, ring)
	case name.Text == "polygens" && n == 1 && names != nil:
		return p.New(tree.Gens, at, p.New(tree.Polynomials, at, args[0], names))
	case name.Text == "polygen" && n == 1:
		return p.New(tree.Index, at, p.New(tree.Polynomials, at, args[0], cmp.Or(names, p.Strings(at, "x"))), p.Int(0), p.Int(0))
	case token.Among(name.Text, "GF FiniteField") && (n == 1 || n == 2 && options["modulus"] != nil):
		return p.New(tree.Galois, at, append([]*tree.Node{generator}, args...)...)
	case name.Text == "NumberField" && n == 1:
		return p.New(tree.Extension, at, generator, args[0])
	case name.Text == "extension" && n == 2:
		return p.New(tree.Extension, at, generator, args[1], args[0])
	case name.Text == "QuadraticField" && n == 1:
		return p.New(tree.Quadratic, at, generator, args[0])
	case strings.HasPrefix(strings.ToLower(name.Text), "quo") && n == 2 && names != nil:
		return p.New(tree.Renamed, at, p.New(tree.Quotient, at, args...), names)
	case strings.HasPrefix(strings.ToLower(name.Text), "quo") && n == 2:
		return p.New(tree.Quotient, at, args...)
	}
	return p.Leaf(tree.Pure, at, "this form of "+name.Text, given...)
}

func (p *parser) ordered(ring, order *tree.Node) *tree.Node {
	switch {
	case order == nil || order.Op == tree.String && token.Among(order.Text, "degrevlex dp"):
		return ring
	case order.Op == tree.String && token.Among(order.Text, "lex invlex deglex degneglex wdeglex wdegrevlex lp Dp rp"):
		return p.New(tree.Reordered, ring.At, ring)
	}
	ring.Op, ring.At = tree.Refused, order.At
	ring.Text = "this ordering is local or unknown; use degrevlex, or for a local ring Singular's syntax with ds"
	return ring
}

// brackets reads those of K[], K['x,y'] or K[x,y].
func (p *parser) brackets(base *tree.Node) *tree.Node {
	at := p.Tok.At
	names := p.New(tree.Names, at, p.New(tree.List, at))
	quoted := p.Peek().Kind == token.String
	p.Each("]", func() {
		if quoted && p.Tok.Kind == token.Name {
			token.Fail(p.Tok.At, "%s", grammar.NotCommutative("a skew ring, which a map after the variable makes,"))
		}
		if p.Tok.Kind != token.String && p.Tok.Kind != token.Name {
			p.Unexpected("a name")
		}
		names.Args[0].Args = append(names.Args[0].Args, p.Take(tree.String))
	})
	if len(names.Args[0].Args) == 0 {
		if names, p.pending = p.pending, nil; names == nil || !p.AtStatementEnd() {
			token.Fail(at, "the variables need names, as in R.<x,y> = QQ[]")
		}
	}
	return p.New(tree.Offer, at, p.New(tree.Polynomials, at, base, names))
}

// symbolNames returns the names in 'x y', 'x,y' or 'x1:4'.
func symbolNames(text *tree.Node) (names []string) {
	const most = 10_000
	for _, word := range strings.Fields(strings.ReplaceAll(text.Text, ",", " ")) {
		first, limit, ranged := strings.Cut(word, ":")
		stem := strings.TrimRight(first, "0123456789")
		from, _ := strconv.Atoi(first[len(stem):])
		to, err := strconv.Atoi(limit)
		if !ranged {
			names = append(names, word)
		} else if err != nil || to <= from || to-from+len(names) > most {
			token.Fail(text.At, "this range of symbols is not supported")
		}
		for i := from; i < to; i++ {
			names = append(names, stem+strconv.Itoa(i))
		}
	}
	return names
}

// symbolFault says why the symbols with these options are no variables of a polynomial ring, or is empty.
func symbolFault(options map[string]*tree.Node) string {
	if v := options["commutative"]; v != nil && !token.Among(v.Text, "True 1") {
		return grammar.NotCommutative("a symbol that does not commute")
	}
	if v := options["cls"]; v != nil && !token.Among(v.Text, "Symbol Dummy") {
		return "a symbol of this class is no variable of a polynomial ring"
	}
	return ""
}

// declare returns symbolic variables, and binds their names if it is to inject
// them. All lie in one growing polynomial ring over Q, but for those with a fault.
func (p *parser) declare(at int, names []string, inject bool, fault string) *tree.Node {
	if p.Depth > 0 && inject {
		return p.Leaf(tree.Wipe, at, "var within an expression")
	}
	ring := p.Leaf(tree.Refused, at, fault)
	if fault == "" {
		p.symbols = p.New(tree.Adjoin, at, p.New(tree.Seen, at, p.symbols), p.Strings(at, names...))
		ring = p.symbols
	}
	var variables []*tree.Node
	for i, name := range names {
		if variables = append(variables, p.New(tree.Generator, at, p.New(tree.Seen, at, ring), p.Leaf(tree.String, at, name))); inject {
			p.Assign(tree.Assign, at, names[i:i+1], variables[i])
		}
	}
	return p.Group(at, variables)
}

// ringAndVariables is SymPy's ring('x,y', QQ).
func (p *parser) ringAndVariables(at int, base *tree.Node, names []string) *tree.Node {
	ring := p.New(tree.Reordered, at, p.New(tree.Polynomials, at, base, p.Strings(at, names...)))
	all := p.New(tree.List, at, ring)
	for _, name := range p.Strings(at, names...).Args {
		all.Args = append(all.Args, p.New(tree.Generator, at, p.New(tree.Seen, at, ring), name))
	}
	return all
}

// system returns the ideal of groebner(F, x, y, modulus=p) or of solve(F, [x, y]).
func (p *parser) system(at int, args []*tree.Node, options map[string]*tree.Node) *tree.Node {
	for key, v := range options {
		if !token.Among(key, "order method modulus dict set solution_dict check simplify manual strict") && (key != "domain" || v.Op != tree.Rationals && v.Text != "QQ") {
			return p.Leaf(tree.Pure, at, "an option other than order and modulus")
		}
	}
	over := p.New(tree.Over, at, args[0], p.New(tree.List, at, args[1:]...))
	if modulus := options["modulus"]; modulus != nil {
		over.Args = append(over.Args, modulus)
	}
	return over
}
