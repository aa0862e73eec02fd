package singular

import (
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

const defaultCharacteristic = 32003

// ring reads the declaration of a ring or of a quotient ring, which becomes current.
func (p *parser) ring() {
	quotient := p.Next().Text == "qring"
	name := p.ExpectName()
	var ring *tree.Node
	switch given := p.Accept("="); {
	case quotient:
		ring = p.New(tree.Quotient, name.At, p.New(tree.Current, name.At), p.Rest(p.Expressions))
	case given:
		if ring = p.Rest(p.ringBody); ring.Op == tree.Opaque {
			ring = p.Leaf(tree.Refused, ring.At, ring.Text, ring)
		}
	default:
		ring = p.New(tree.Polynomials, name.At, p.New(tree.PrimeField, name.At, p.Int(defaultCharacteristic)), p.Strings(name.At, "x", "y", "z"))
		p.variable("x")
		p.variable("y")
		p.variable("z")
	}
	p.Assign(tree.Declare, name.At, []string{name.Text}, ring)
	p.objects[name.Text] = true
	p.Emit(p.New(tree.Use, name.At, p.Leaf(tree.Name, p.Previous.End, name.Text)))
}

func (p *parser) ringBody() *tree.Node {
	base, at := p.coefficients(), p.Tok.At
	if p.Tok.Is("[") {
		return p.New(tree.Polynomials, at, base, p.variables("]"))
	}
	p.Expect(",")
	blocks := []*tree.Node{p.New(tree.Polynomials, p.Tok.At, base, p.variables(")"))}
	if !p.Accept(",") {
		p.Unexpected("a comma and an ordering such as dp")
	}
	at = p.Tok.At
	block := func() {
		name := p.ExpectName()
		members := p.Strings(name.At, name.Text)
		if p.Tok.Is("(") {
			members.Args = append(members.Args, p.Bracketed("(", ")")...)
		}
		blocks = append(blocks, members)
	}
	if p.Tok.Is("(") {
		p.Each(")", block)
	} else {
		block()
	}
	return p.New(tree.Ordered, at, blocks...)
}

// variables reads one name, or a list of them up to a closing bracket.
func (p *parser) variables(closer string) *tree.Node {
	list := p.New(tree.List, p.Tok.At)
	read := func() { list.Args = append(list.Args, p.newVariables()) }
	if p.Tok.Opens() {
		p.Each(closer, read)
	} else {
		read()
	}
	return list
}

func (p *parser) newVariables() *tree.Node {
	names := p.names()
	if len(names.Args) > 1 && p.Knows(names.Text) {
		token.Fail(names.At, "%s is not supported among the variables of a ring", names.Text)
	} else if len(names.Args) == 1 {
		p.variable(names.Text)
	}
	p.Defined[names.Text] = true
	return names
}

// coefficients reads 0, (0,a,b), (9,a), integer, (integer,7), (integer,2,3), QQ or ZZ/7.
func (p *parser) coefficients() (k *tree.Node) {
	bracketed := p.Accept("(")
	switch t := p.Tok; {
	case t.Kind == token.Name && token.Among(t.Text, words.Floats):
		token.Fail(t.At, "floating-point coefficients are not supported; use characteristic 0")
	case t.IsWord("QQ"):
		k = p.Take(tree.Rationals)
	case t.IsWord("integer") || t.IsWord("ZZ"):
		if k = p.Take(tree.Residues); p.Accept("/") || bracketed && p.Accept(",") {
			if k.Args = []*tree.Node{p.characteristic()}; bracketed && p.Accept(",") {
				k.Args[0] = p.New(tree.Raise, t.At, k.Args[0], p.Expression())
			}
		}
	default:
		if k = p.New(tree.PrimeField, t.At, p.characteristic()); bracketed && p.Tok.Is(",") {
			symbols := p.New(tree.List, t.At)
			for p.Accept(",") {
				symbols.Args = append(symbols.Args, p.newVariables())
			}
			k.Op, k.Args = tree.Parameters, append(k.Args, symbols)
		}
	}
	if bracketed {
		p.Expect(")")
	}
	return k
}

func (p *parser) characteristic() *tree.Node {
	if p.Tok.Kind == token.Integer && p.Peek().Is("[") {
		return p.Take(tree.Literal)
	}
	return p.Expression()
}
