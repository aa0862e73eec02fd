package macaulay2

import (
	"slices"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// name reads x, x_1, x_(1,2) or x_{1,2}; op is for a name without indices.
func (p *parser) name(op tree.Op) *tree.Node {
	if p.Tok.IsWord("symbol") {
		p.Next()
		op = tree.String
	}
	t := p.ExpectName()
	n := p.Leaf(op, t.At, t.Text)
	if p.Tok.Is("_") {
		return p.suffix(n)
	}
	return n
}

// spelt returns the names from first to last, which may be the same node.
func (p *parser) spelt(first, last *tree.Node) *tree.Node {
	text := func(n *tree.Node) *tree.Node {
		if n.Op != tree.Name && n.Op != tree.Fresh && n.Op != tree.String {
			token.Fail(first.At, "this is not a range of variables")
		}
		return p.Leaf(tree.String, n.At, n.Text)
	}
	switch {
	case first.Op == tree.Subscript && last.Op == tree.Subscript && first.Args[0].Text == last.Args[0].Text:
		return p.New(tree.Indexed, first.At, text(first.Args[0]), first.Args[1], first.Args[2], last.Args[2])
	case first.Op == tree.Subscript || last.Op == tree.Subscript || first.Op == tree.Gens:
		token.Fail(first.At, "the two ends of this range do not match")
	case first == last:
		return first
	}
	return p.New(tree.Range, first.At, text(first), text(last))
}

// isRing reports whether n is written as a ring or a quotient of one.
func (p *parser) isRing(n *tree.Node) bool {
	for n.Op == tree.Divide {
		n = n.Args[0]
	}
	return n.Op.Kind() == tree.Ring || n.Op == tree.Name && p.rings[n.Text]
}

// polynomialRing reads the brackets of base[x,y], or the braces of the local ring base{x,y}, if they follow.
func (p *parser) polynomialRing(base *tree.Node) *tree.Node {
	at := p.Tok.At
	r, closer := ringReader{parser: p}, "]"
	if p.Tok.Is("{") && p.isRing(base) {
		r.local, closer = true, "}"
	} else if !p.Tok.Is("[") {
		return nil
	}
	ring := p.New(tree.Polynomials, at, base, r.variables(closer))
	if r.weighted && r.local || r.notGlobal && !r.local {
		r.refusal = &token.Fault{At: at, Cause: "this ordering may be local for some variables only; write k[x,y] for the polynomial ring, or k{x,y} for the local ring"}
	}
	slices.Sort(r.stems)
	for _, name := range slices.Concat(r.stems, r.plain) {
		p.Defined[name] = true
	}
	for _, name := range r.plain {
		if _, both := slices.BinarySearch(r.stems, name); both {
			r.refusal = &token.Fault{At: at, Cause: name + " and " + name + " with an index cannot both be variables in Macaulay2"}
		}
	}
	if r.refusal != nil {
		ring.Op, ring.At, ring.Text = tree.Refused, r.refusal.At, r.refusal.Cause
	} else if r.local {
		ring = p.New(tree.Ordered, at, ring, p.Strings(at, "ds"))
	} else if r.reordered {
		ring = p.New(tree.Reordered, at, ring)
	}
	p.Forget()
	return p.New(tree.Bind, at, ring)
}

type ringReader struct {
	*parser
	stems, plain []string // of the variables with indices, and those without
	reordered    bool
	// local rings compare degrees first, unless they are weighted by the option Weights.
	local, weighted, notGlobal bool
	refusal                    *token.Fault
}

func (r *ringReader) variables(closer string) *tree.Node {
	return r.Nested(func() *tree.Node {
		list := r.New(tree.List, r.Tok.At)
		r.Each(closer, func() { list.Args = append(list.Args, r.member()) })
		return list
	})
}

func (r *ringReader) member() *tree.Node {
	switch t := r.Tok; {
	case t.Is("("):
		return r.variables(")")
	case t.Is("{"):
		return r.variables("}")
	case t.Kind == token.Name && r.Peek().Is("=>"):
		return r.option()
	case t.IsWord("gens"):
		return r.New(tree.Names, t.At, r.Power())
	case t.IsWord("vars"):
		r.Next()
		r.Expect("(")
		first, _ := r.Sum()
		r.Expect("..")
		last, _ := r.Sum()
		r.Expect(")")
		return r.New(tree.Range, t.At, first, last)
	}
	first := r.name(tree.Fresh)
	last := first
	if r.Accept("..") {
		last = r.name(tree.Fresh)
	}
	if first.Op == tree.Subscript {
		r.stems = append(r.stems, first.Args[0].Text)
	} else {
		r.plain = append(r.plain, first.Text, last.Text)
	}
	return r.spelt(first, last)
}

// option reads an option of a ring, and returns the variables that it makes.
func (r *ringReader) option() *tree.Node {
	option := r.Next()
	r.Next()
	switch r.reordered = r.reordered || token.Among(option.Text, "MonomialOrder Degrees Weights"); {
	case option.Text == "Variables":
		last := r.New(tree.Equation, option.At, r.Expression(), r.Int(1))
		return r.New(tree.Indexed, option.At, r.Strings(option.At, "p"), r.Leaf(tree.String, option.At, "("), r.Int(0), last)
	case option.Text == "Global":
		r.notGlobal = !r.Tok.IsWord("true")
	case option.Text == "Local" && r.Tok.IsWord("true"):
		r.local = true
	case option.Text == "Weights":
		r.weighted = true
	case !token.Among(option.Text, "MonomialOrder MonomialSize Degrees DegreeRank Heft Join"):
		r.refusal = &token.Fault{At: option.At, Cause: grammar.NotCommutative("the option " + option.Text)}
	}
	for depth := r.Depth; r.Tok.Kind != token.End && (r.Depth > depth || !r.Tok.Is(",") && !r.Tok.Closes()); {
		if t := r.Next(); t.Is("=") || t.Is("[") {
			token.Fail(t.At, "this value of an option is not understood")
		}
	}
	return r.New(tree.List, option.At)
}

// galoisField reads the rest of GF q, GF(p,k) or GF of a quotient ring, perhaps with Variable => a.
func (p *parser) galoisField(name token.Token) *tree.Node {
	args := []*tree.Node{p.Strings(name.At)}
	if !p.Tok.Is("(") {
		args = append(args, p.Power())
	} else {
		p.Each(")", func() {
			if p.Tok.Kind != token.Name || !p.Peek().Is("=>") {
				args = append(args, p.Expression())
			} else if option := p.Next(); option.Text != "Variable" {
				token.Fail(option.At, "the option %s of GF is not supported", option.Text)
			} else if p.Next(); p.Tok.Kind == token.String {
				args[0] = p.Take(tree.String)
			} else {
				generator := p.name(tree.String)
				args[0], p.Defined[generator.Text] = p.spelt(generator, generator), true
			}
		})
	}
	p.Forget()
	return p.New(tree.Bind, name.At, p.New(tree.Galois, name.At, args...))
}
