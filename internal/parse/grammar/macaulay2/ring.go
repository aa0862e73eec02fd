package macaulay2

import (
	"slices"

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

// polynomialRing reads the brackets of base[x,y], if they follow.
func (p *parser) polynomialRing(base *tree.Node) *tree.Node {
	at := p.Tok.At
	if !p.Tok.Is("[") {
		return nil
	}
	r := ringReader{parser: p}
	ring := p.New(tree.Polynomials, at, base, r.variables("]"))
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
	refusal      *token.Fault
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
	case option.Text == "Global" && !r.Tok.IsWord("true"):
		r.refusal = &token.Fault{At: option.At, Cause: "a local ordering is read only from Singular's syntax, as in ring R = 0, (x,y), ds;"}
	case !token.Among(option.Text, "MonomialOrder MonomialSize Degrees DegreeRank Heft Weights Join Global"):
		r.refusal = &token.Fault{At: option.At, Cause: "the option " + option.Text + " is not supported: the ring must be a commutative polynomial ring"}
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
