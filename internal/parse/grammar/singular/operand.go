package singular

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

func (p *parser) operand() *tree.Node {
	t := p.Tok
	switch called := t.Kind == token.Name && p.ByteAt(t.End) != '*' && p.Peek().Is("("); {
	case t.Kind == token.Integer || t.Kind == token.Name && !called && len(t.Text) > 1 && p.letterPieces(t.Text) != nil && !p.Knows(t.Text):
		return p.shortMonomial()
	case t.Is("["):
		return p.New(tree.Entries, t.At, slices.Insert(p.Bracketed("[", "]"), 0, p.New(tree.Current, t.At))...)
	case t.IsWord("basering"):
		return p.Take(tree.Current)
	case t.Kind == token.Name && !called && p.Knows(t.Text) && token.Among(t.Text, words.Wipes+" "+words.Looks):
		return p.Call(p.Next(), nil)
	case !called:
		return p.Common()
	case p.Defined[t.Text]:
		return p.indexed()
	}
	p.Next()
	call := p.Call(t, p.Bracketed("(", ")"))
	switch call.Op {
	case tree.Index:
		call.Args = slices.Insert(call.Args, 1, p.Int(1))
	case tree.Decompose:
		if token.Among(t.Text, moduleDecompositions) {
			call.Args[0] = p.New(tree.Columns, call.Args[0].At, p.New(tree.Current, t.At), call.Args[0])
		}
	case tree.Look:
		if args := call.Args; t.Text == "attrib" && len(args) == 3 && (args[1].Op != tree.String || args[1].Text == "rank") {
			return p.Leaf(tree.Opaque, t.At, "setting the rank is not supported; declare a matrix with that many rows", p.Leaf(tree.Change, t.At, args[0].Text))
		}
	case tree.Saturate:
		// It is a list, of the ideal and an exponent, up to version 4.3.1.
		return p.New(tree.List, t.At, call)
	}
	return call
}

// indexed reads x(1), x(i..j), or a call of the script's own procedure or map.
func (p *parser) indexed() *tree.Node {
	t := p.Tok
	if end := p.IndicesEnd(t.End); p.ByteAt(end-1) == ')' && !p.Scan(end).Is("(") && !strings.Contains(p.Text[t.At:end], "[") && !p.objects[t.Text] {
		p.NextAfter(end)
		return p.Leaf(tree.Name, t.At, p.Text[t.At:end])
	}
	names := p.names()
	return p.Leaf(tree.Lookup, t.At, t.Text, names, p.Leaf(tree.Name, t.At, t.Text))
}

func (p *parser) variable(name string) {
	if p.Defined[name] = true; len(name) == 1 {
		p.letters[name[0]] = true
	}
}

// split reads a name as one-letter variables, each with an optional exponent.
// After a number it is that whatever else it may mean.
func (p *parser) split(t token.Token, afterNumber bool) []grammar.Piece {
	if !afterNumber && (len(t.Text) == 1 || p.Defined[t.Text] || p.ByteAt(t.End) == '(') || afterNumber && p.hidden(t) {
		return nil
	}
	return p.letterPieces(t.Text)
}

// hidden reports whether a short monomial after a number is also a name, which calls for a warning.
func (p *parser) hidden(t token.Token) bool { return len(t.Text) > 1 && p.Defined[t.Text] }

func (p *parser) letterPieces(name string) []grammar.Piece {
	p.pieces = p.pieces[:0]
	for i := 0; i < len(name); {
		end, exponent := token.DigitsEnd(name, i+1), int64(1)
		if name[i] >= utf8.RuneSelf || !p.letters[name[i]] {
			return nil
		}
		if end > i+1 {
			var err error
			if exponent, err = strconv.ParseInt(name[i+1:end], 10, 32); err != nil {
				token.Fail(p.Tok.At, "this is over the limit of 2^31 - 1 for exponents and indices")
			}
		}
		p.pieces, i = append(p.pieces, grammar.Piece{Name: name[i : i+1], Exponent: int32(exponent)}), end
	}
	return p.pieces
}

// shortMonomial reads what Singular takes for one token: 3, 1/2, x2y or 1/2x2y.
func (p *parser) shortMonomial() *tree.Node {
	at, divisor, number := p.Tok.At, p.Previous.Is("/"), ""
	if p.Tok.Kind == token.Integer {
		number = p.Fraction()
	}
	v := p.Leaf(tree.Literal, at, cmp.Or(number, "1"))
	warn := func(format, about string) {
		v = p.Leaf(tree.Warn, at, format, v, p.Leaf(tree.String, at, token.Clip(about)))
	}
	compound := strings.Contains(number, "/")
	if t := p.Tok; number == "" || p.Adjoins() {
		pieces := p.letterPieces(t.Text)
		if pieces == nil {
			token.Fail(t.At, "a * is needed between a number and %s, which is not a monomial", t.Text)
		}
		p.Next()
		for _, piece := range pieces {
			v = p.New(tree.Multiply, at, v, p.New(tree.Raise, at, p.Leaf(tree.Letter, t.At, piece.Name), p.Int(int(piece.Exponent))))
		}
		if compound = true; number == "" && p.Defined[t.Text] {
			// The name has its own meaning in some ring, but perhaps not in this one.
			return p.Leaf(tree.Name, at, t.Text, v)
		} else if p.hidden(t) {
			warn("after a number, Singular reads %s as a short monomial and not as the name; write * to mean the name", t.Text)
		}
	}
	if written := p.Text[at:p.Previous.End]; compound && (p.Tok.Is("^") || p.Tok.Kind == token.Superscript) {
		warn("as in Singular, the power applies to all of %s; write * between factors to raise only the last", written)
	} else if divisor && strings.Contains(number, "/") {
		warn("as in Singular, the divisor is all of %s", written)
	}
	return v
}
