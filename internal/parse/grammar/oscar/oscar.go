// Package oscar is the grammar of the plain scripts of OSCAR, which are in Julia.
package oscar

import (
	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "ideal", Op: tree.Generate, Args: "*"},
		{Names: "intersect", Op: tree.Intersect, Args: "*"},
		{Names: "quotient", Op: tree.Quotient, Args: "ab"},
		{Names: "saturation", Op: tree.Saturate, Args: "ab"},
		{Names: "eliminate", Op: tree.Eliminate, Args: "ab"},
		{Names: "radical", Op: tree.Radical, Args: "a"},
		{Names: "groebner_basis", Op: tree.Basis, Args: "a"},
		{Names: "gens", Op: tree.Gens, Args: "a"},
		{Names: "derivative", Op: tree.Diff, Args: "ab"},
		{Names: "evaluate", Op: tree.Substitute, Args: "abc"},
		{Names: "matrix", Op: tree.Rows, Args: "*"},
		{Names: "minors", Op: tree.Minors, Args: "ab"},
		{Names: "det", Op: tree.Determinant, Args: "a"},
		{Names: "transpose", Op: tree.Transpose, Args: "a"},
		{Names: "fraction_field", Op: tree.Fractions, Args: "a"},
	},
	Decompositions: "primary_decomposition minimal_primes absolute_primary_decomposition",
	Questions:      "radical is_prime is_primary is_radical equidimensional_hull equidimensional_decomposition_weak",
	Factorings:     "factor",
	Looks:          "print println show display length typeof dim codim degree ngens is_zero is_subset issubset vector_space_dimension",
	Pure:           "sum prod map collect normal_form base_ring parent leading_ideal",
	Wipes:          "include eval @",
	Noncommutative: "free_associative_algebra free_algebra weyl_algebra exterior_algebra pbw_algebra matrix_ring group_algebra",
	Comparisons:    "== != < > <= >= in",
	Control:        "for while if function begin let try struct module macro",
	Keywords:       "in end do else elseif catch return global local true false",
	Gates:          "for while if function try do -> ? &",
	Binders:        "for do function",
	Locals:         "for",
	Blocks:         "for while if function begin let try struct module macro do",
	Functions:      "function -> do =",
	Scalars:        "QQ ZZ GF polynomial_ring",
	Options:        true,
}

type parser struct{ grammar.Parser }

// Prompt returns the length of a prompt that opens the line.
func Prompt(line string) int { return token.Prompt(line, "julia>", false, "") }

// Parse reads a script in which the given variables need no declaration.
func Parse(src *token.Source, known []string) tree.Program {
	p := new(parser)
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: token.LineTranscript(Prompt), LineComments: []string{"#"},
			BlockComments: [][2]string{{"#=", "=#"}}, Quotes: `"`, NameMarks: "_!"},
		Words: words, Rules: tree.Rules{Mutable: true}, Chains: grammar.RightFirst, TightMinus: true, Indices: "[",
		Operand: p.operand, Suffix: p.suffix,
		Factor: func(v *tree.Node, _, _ bool) *tree.Node {
			// // binds more tightly than /.
			if at := p.Tok.At; v.Op != tree.Divide && v.Op != tree.Mod && p.Accept("//") {
				return p.New(tree.Divide, at, v, p.Power())
			}
			return nil
		},
	})
	return p.Program(p.statement)
}

func (p *parser) statement() {
	if p.Tok.Is("@") && token.Among(p.Peek().Text, "time show") {
		p.Next()
		p.Next()
	}
	if !p.Tok.IsWord("using") && !p.Tok.IsWord("import") {
		p.Unpacking()
		return
	}
	for p.Next(); !p.AtStatementEnd(); {
		p.Next()
	}
}

func (p *parser) operand() *tree.Node {
	t := p.Tok
	switch {
	case t.Is(":") && p.Peek().Kind == token.Name:
		p.Next()
		return p.Take(tree.String)
	case t.Kind == token.Integer:
		n := p.Take(tree.Literal)
		if p.Adjoins() || p.Tok.Is("(") && p.Tok.At == t.End {
			return p.New(tree.Multiply, t.At, n, p.Power())
		}
		return n
	case t.Kind != token.Name || p.Defined[t.Text]:
		return p.Common()
	}
	switch p.Next(); {
	case t.Text == "QQ":
		return p.New(tree.Rationals, t.At)
	case t.Text == "ZZ":
		return p.New(tree.Residues, t.At)
	case !p.Follows("("):
		return p.Leaf(tree.Name, t.At, t.Text)
	}
	args, options := p.Arguments()
	switch n := len(args); {
	case token.Among(t.Text, "polynomial_ring PolynomialRing graded_polynomial_ring") && n == 2:
		return p.polynomialRing(t.At, args[0], args[1])
	case t.Text == "GF" && (n == 1 || n == 2) && len(options) == 0:
		return p.New(tree.Galois, t.At, append([]*tree.Node{p.Strings(t.At, "o")}, args...)...)
	case t.Text == "quo" && n == 2:
		return p.New(tree.List, t.At, p.New(tree.Quotient, t.At, args...), p.Leaf(tree.Look, t.At, "a projection"))
	}
	return p.Call(t, args)
}

// polynomialRing returns the ring and its variables, as a pair. The ordering of
// such a ring only says how it is stored.
func (p *parser) polynomialRing(at int, base, names *tree.Node) *tree.Node {
	ring := p.New(tree.Offer, at, p.New(tree.Reordered, at, p.New(tree.Polynomials, at, base, names)))
	variables := p.New(tree.Gens, at, p.New(tree.Seen, at, ring))
	if names.Op == tree.String {
		variables = p.New(tree.Index, at, variables, p.Int(0), p.Int(0))
	}
	return p.New(tree.List, at, ring, variables)
}

func (p *parser) suffix(v *tree.Node) *tree.Node {
	at := p.Tok.At
	switch after := p.Peek(); {
	case p.Tok.Is("[") && (after.Kind == token.String || after.Is(":")):
		names := p.Bracketed("[", "]")
		if len(names) == 1 {
			return p.polynomialRing(at, v, names[0])
		}
		return p.polynomialRing(at, v, p.New(tree.List, at, names...))
	case p.Tok.Is("("):
		return p.Leaf(tree.Apply, at, "this call", append(p.Bracketed("(", ")"), v)...)
	case v.Op == tree.String && p.Accept("=>"):
		// :x => 1:3 names x[1], x[2] and x[3].
		first := p.Common()
		p.Expect(":")
		return p.New(tree.Spell, at, v, p.Strings(at, "["), p.New(tree.Span, at, first, p.Common()), p.Strings(at, "]"))
	}
	return p.Index(v, 1)
}
