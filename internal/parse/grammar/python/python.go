// Package python is the grammar of Sage and of SymPy. A method is read as a
// function whose first argument is the receiver.
package python

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// solvers take polynomials, and then their variables.
const solvers = "groebner solve solve_poly_system solve_triangulated nonlinsolve linsolve solveset"

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "ideal Ideal", Op: tree.Generate, Args: "*"},
		{Names: "intersection", Op: tree.Intersect, Args: "*"},
		{Names: "saturation", Op: tree.Saturate, Args: "ab"},
		{Names: "elimination_ideal", Op: tree.Eliminate, Args: "ab"},
		{Names: "radical", Op: tree.Radical, Args: "a"},
		{Names: "groebner_basis", Op: tree.Basis, Args: "a"},
		{Names: "gens", Op: tree.Gens, Args: "a"},
		{Names: "derivative diff", Op: tree.Diff, Args: "ab"},
		{Names: "gradient", Op: tree.Jacobian, Args: "a"},
		{Names: "jacobian", Op: tree.Jacobian, Args: "ab"},
		{Names: "matrix Matrix", Op: tree.Rows, Args: "*"},
		{Names: "minors", Op: tree.Minors, Args: "ab"},
		{Names: "det determinant", Op: tree.Determinant, Args: "a"},
		{Names: "transpose", Op: tree.Transpose, Args: "a"},
		{Names: "prod", Op: tree.Product, Args: "a"},
		{Names: "Eq", Op: tree.Equation, Args: "ab"},
		{Names: "Rational", Op: tree.Divide, Args: "ab"},
		{Names: "RationalField", Op: tree.Rationals},
		{Names: "IntegerRing Integers", Op: tree.Residues},
		{Names: "Zmod Integers IntegerModRing", Op: tree.Residues, Args: "a"},
		{Names: "Frac FractionField fraction_field", Op: tree.Fractions, Args: "a"},
		{Names: "inject_variables", Op: tree.Use, Args: "a"},
	},
	Decompositions: "primary_decomposition complete_primary_decomposition primary_decomposition_complete associated_primes " +
		"minimal_associated_primes decompose minimal_primes",
	Questions:  "radical is_prime is_primary is_radical " + solvers,
	Factorings: "factor factor_list",
	Looks: "print show pprint pretty_print latex str repr len type isinstance time dimension vector_space_dimension degree ngens " +
		"variety genus hilbert_series hilbert_polynomial normal_basis is_zero is_homogeneous set_verbose set_random_seed " +
		"init_printing format join assert",
	Pure: "range list tuple set sorted reversed enumerate zip map sum min max all any int gcd lcm binomial subs substitute reduce " +
		"homogenize resultant discriminant lt lm lc monomials coefficients change_ring base_ring ring parent random_element " +
		"expand Integer S Poly gen objgens jacobian_ideal " + constructors,
	Wipes: "load attach exec eval globals locals vars reset restore automatic_names inject_variables var function @",
	Noncommutative: "FreeAlgebra ExteriorAlgebra CliffordAlgebra DifferentialWeylAlgebra WeylAlgebra weyl_algebra g_algebra OreAlgebra " +
		"OrePolynomialRing SkewPolynomialRing QuaternionAlgebra GradedCommutativeAlgebra MatrixSymbol Operator Quaternion",
	Floats:      "RR CC RDF CDF",
	Comparisons: "== != < > <= >= in and or",
	Control:     "for while if elif else class with try except finally del global",
	Keywords:    "def in is not and or lambda return pass break continue raise as import from True False None",
	Gates:       ": else",
	Binders:     "for lambda as del import def class",
	Locals:      "for lambda",
	Functions:   "def lambda class",
	Scalars:     "QQ ZZ GF FiniteField PolynomialRing",
	Bridge:      "python",
	Indented:    true,
	Options:     true,
}

type parser struct {
	grammar.Parser
	pending *tree.Node // the names on the left of R.<x,y> =, until a constructor takes them
	symbols *tree.Node // the ring of the symbolic variables so far
}

// Prompt returns the length of a prompt of Sage that opens the line.
func Prompt(line string) int {
	return token.Prompt(line, "sage:", false, "") + token.Prompt(line, "....:", false, "")
}

func prompt(line string) int {
	return cmp.Or(Prompt(line), token.Prompt(line, ">>>", false, ""), token.Prompt(line, "... ", false, ""))
}

// Sage reads a script in which the given variables need no declaration.
func Sage(src *token.Source, known []string) tree.Program { return parse(src, known, false) }

// SymPy is Sage for a script whose polynomials are symbolic expressions.
func SymPy(src *token.Source, known []string) tree.Program { return parse(src, known, true) }

func parse(src *token.Source, known []string, symbolic bool) tree.Program {
	p := new(parser)
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: token.LineTranscript(prompt), LineComments: []string{"#"},
			BlockComments: [][2]string{{`"""`, `"""`}, {"'''", "'''"}}, Quotes: `"'`, NameMarks: "_", StarPower: true},
		Words: words, Rules: tree.Rules{Mutable: true, ListSums: true, Assumed: symbolic, Symbolic: symbolic},
		Chains: grammar.RightFirst, TightMinus: true, Indices: "[", Operand: p.operand, Suffix: p.suffix,
	})
	p.symbols = p.New(tree.Rationals, 0)
	if !symbolic && !p.Defined["x"] {
		// Sage starts with x defined, which is how minimal polynomials are written.
		p.Emit(p.New(tree.Offer, 0, p.New(tree.Polynomials, 0, p.symbols, p.Strings(0, "x"))))
	}
	return p.Program(p.statement)
}

func (p *parser) statement() {
	if p.pending = nil; p.Tok.Is("%") && p.Peek().IsWord("time") {
		p.Next()
		p.Next()
	}
	t, after := p.Tok, p.Peek()
	switch {
	case t.IsWord("from") || t.IsWord("import"):
		p.imports()
	case t.IsWord("def") && after.Kind == token.Name:
		p.Assign(tree.Assign, t.At, []string{after.Text}, p.New(tree.Function, t.At, p.Skip(nil)))
	case t.Kind == token.Name && after.Is(".") && p.Scan(after.End).Is("<"):
		p.Next()
		p.Next()
		p.NamedRing(t, &p.pending, "=")
	case t.Kind == token.Name && after.Is("+="):
		old := p.Take(tree.Name)
		p.Next()
		sum := p.New(tree.Sum, t.At, old, p.Rest(p.Expression))
		sum.Terms, sum.Powers = slices.Repeat([]tree.Term{{At: int32(after.At), Factors: 1}}, 2), []tree.Power{{Exponent: 1}, {Atom: 1, Exponent: 1}}
		// A list grows in place, under all its names.
		p.Emit(p.Leaf(tree.Mutate, after.At, "+= on a list with two names", p.Leaf(tree.Name, t.At, t.Text)))
		p.Assign(tree.Assign, t.At, []string{t.Text}, sum)
	case t.IsWord("print") && !after.Is("(") || t.IsWord("assert"):
		p.Next()
		p.Emit(p.Leaf(tree.Look, t.At, t.Text, p.Members()...))
	default:
		p.Unpacking()
	}
}

// imports passes over an import. Only one from a module of the user's can replace a definition.
func (p *parser) imports() {
	t, module := p.Next(), p.Tok
	for !p.AtStatementEnd() || p.Depth > 0 && p.Tok.Kind != token.End {
		if name := p.Next(); module.Text == "sympy" && name.IsWord("abc") && p.Peek().Kind == token.Name {
			p.Next()
			var names []string
			for more := true; more; more = p.Accept(",") {
				names = append(names, p.ExpectName().Text)
			}
			p.declare(t.At, names, true, "")
		}
	}
	if t.Text == "from" && !token.Among(module.Text, "sage sympy primdec itertools functools time pprint __future__") {
		p.Emit(p.Leaf(tree.Wipe, t.At, "an import from "+module.Text))
	}
}

func (p *parser) operand() *tree.Node {
	t := p.Tok
	if t.Is("(") {
		// (f,) is a tuple.
		members := p.Bracketed("(", ")")
		if strings.HasSuffix(strings.TrimSpace(p.Text[t.At:p.Previous.At]), ",") {
			return p.New(tree.List, t.At, members...)
		}
		return p.Group(t.At, members)
	}
	if t.Kind != token.Name || p.Defined[t.Text] {
		n := p.Common()
		for _, member := range n.Args {
			if member.Op == tree.Look && member.Text == "==" {
				member.Op = tree.Equation
			}
		}
		return n
	}
	switch p.Next(); {
	case token.Among(t.Text, words.Control+" not lambda"):
		token.Fail(t.At, "%s is not supported here", t.Text)
	case token.Among(t.Text, "sympy sp sym") && p.Accept("."):
		return p.Nested(p.operand)
	case t.Text == "QQ":
		return p.New(tree.Rationals, t.At)
	case t.Text == "ZZ":
		return p.New(tree.Residues, t.At)
	case p.Follows("("):
		return p.call(t, nil)
	case token.Among(t.Text, words.Floats):
		return p.Call(t, nil)
	}
	return p.Leaf(tree.Name, t.At, t.Text)
}

func (p *parser) suffix(v *tree.Node) *tree.Node {
	t := p.Tok
	switch after := p.Peek(); {
	case t.Is("[") && (after.Is("]") || after.Kind == token.String || v.Op.Kind() == tree.Ring):
		return p.brackets(v)
	case t.Is("[") && v.Op == tree.List && after.Text == "0" && p.Scan(after.End).Is("]") && len(v.Args) > 0:
		p.Bracketed("[", "]")
		return v.Args[0]
	case t.Is("["):
		return p.Index(v, 0)
	case t.Is("("):
		args := p.Bracketed("(", ")")
		return p.Leaf(tree.Apply, t.At, "this call", append(args, v)...)
	case !p.Accept("."):
		return nil
	case after.Kind == token.Integer:
		return p.New(tree.Index, t.At, v, p.Int(0), p.Take(tree.Literal))
	}
	return p.call(p.ExpectName(), v)
}

// call reads the arguments of a function, or of a method if there is a receiver.
func (p *parser) call(name token.Token, receiver *tree.Node) *tree.Node {
	if !p.Tok.Is("(") {
		return p.Leaf(tree.Mutate, name.At, name.Text, receiver)
	}
	if receiver != nil && token.Among(name.Text, "subs substitute") {
		return p.substitution(name, receiver)
	}
	pending := p.pending
	p.pending = nil
	args, options := p.Arguments()
	p.pending = pending
	if receiver != nil {
		args = slices.Insert(args, 0, receiver)
	}
	at := name.At
	switch one := len(args) == 1 && len(options) == 0; {
	case token.Among(name.Text, constructors):
		return p.constructor(name, args, options)
	case token.Among(name.Text, "var symbols Symbol") && len(args) == 1 && args[0].Op == tree.String && receiver == nil:
		return p.declare(at, symbolNames(args[0]), name.Text == "var", symbolFault(options))
	case token.Among(name.Text, solvers) && len(args) > 0 && receiver == nil,
		token.Among(name.Text, words.Factorings) && len(args) > 0 && !one:
		return p.Call(name, []*tree.Node{p.system(at, args, options)})
	case one && token.Among(name.Text, "expand simplify cancel as_expr Integer S Poly list tuple"):
		return args[0]
	case one && name.Text == "objgens":
		return p.New(tree.List, at, args[0], p.New(tree.Gens, at, p.New(tree.Seen, at, args[0])))
	case one && name.Text == "objgen":
		return p.New(tree.List, at, args[0], p.New(tree.Index, at, p.New(tree.Seen, at, args[0]), p.Int(0), p.Int(0)))
	case name.Text == "ring" && len(args) > 1 && args[0].Op == tree.String:
		return p.ringAndVariables(at, args[1], symbolNames(args[0]))
	case one && name.Text == "jacobian_ideal":
		return p.New(tree.Generate, at, p.New(tree.Jacobian, at, args[0]))
	case name.Text == "gen" && len(args) > 0:
		return p.New(tree.Index, at, args[0], p.Int(0), append(args, p.Int(0))[1])
	}
	n := p.Call(name, args)
	switch {
	case n.Op == tree.Unknown && receiver != nil && !strings.HasPrefix(name.Text, "inject"):
		n.Op = tree.Mutate
	case n.Op == tree.Unknown && receiver != nil:
		n.Op = tree.Wipe
	case len(options) > 0 && n.Op.Kind() != tree.Other && n.Op != tree.Opaque && n.Op != tree.Radical:
		n.Op = tree.Mutate
	case n.Op == tree.Generate && len(args) > 1 && (receiver != nil || args[0].Op.Kind() == tree.Ring):
		// The generators may come from any ring with the same names.
		n.Args = []*tree.Node{args[0], p.New(tree.Transfer, at, p.New(tree.List, at, args[1:]...), args[0])}
	case n.Op == tree.Saturate:
		return p.New(tree.List, at, n, p.Leaf(tree.String, at, "exponent"))
	}
	if n.Op == tree.Look || n.Op.Kind() == tree.Anything {
		for _, key := range slices.Sorted(maps.Keys(options)) {
			n.Args = append(n.Args, options[key])
		}
	}
	return n
}
