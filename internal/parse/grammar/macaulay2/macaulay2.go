// Package macaulay2 is the grammar of Macaulay2.
package macaulay2

import (
	"strings"
	"unicode"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "ideal", Op: tree.Generate, Args: "*"},
		{Names: "monomialIdeal", Op: tree.Monomials, Args: "*"},
		{Names: "trim mingens", Op: tree.Std, Args: "a"},
		{Names: "gb", Op: tree.Basis, Args: "a"},
		{Names: "intersect", Op: tree.Intersect, Args: "*"},
		{Names: "quotient", Op: tree.Quotient, Args: "ab"},
		{Names: "saturate", Op: tree.Saturate, Args: "ab"},
		{Names: "saturate", Op: tree.Saturate, Args: "a"},
		{Names: "eliminate", Op: tree.Eliminate, Args: "ab"},
		{Names: "radical", Op: tree.Radical, Args: "a"},
		{Names: "sub substitute promote", Op: tree.Transfer, Args: "ab"},
		{Names: "gens generators vars", Op: tree.Gens, Args: "a"},
		{Names: "product", Op: tree.Product, Args: "a"},
		{Names: "diff", Op: tree.Diff, Args: "ba"},
		{Names: "jacobian", Op: tree.Jacobian, Args: "a"},
		{Names: "matrix", Op: tree.Rows, Args: "a"},
		{Names: "image", Op: tree.Columns, Args: "a"},
		{Names: "coker cokernel comodule", Op: tree.Cokernel, Args: "a"},
		{Names: "directSum", Op: tree.DirectSum, Args: "*"},
		{Names: "genericMatrix", Op: tree.Generic, Args: "*"},
		{Names: "minors", Op: tree.Minors, Args: "ba"},
		{Names: "permanents", Op: tree.Permanents, Args: "ba"},
		{Names: "det determinant", Op: tree.Determinant, Args: "a"},
		{Names: "transpose", Op: tree.Transpose, Args: "a"},
		{Names: "ring", Op: tree.RingOf, Args: "a"},
		{Names: "frac", Op: tree.Fractions, Args: "a"},
		{Names: "toField", Op: tree.Field, Args: "a"},
		// These may give a ring that they find in a list.
		{Names: "apply table select toList toSequence flatten first last take drop append prepend join unique sort reverse", Op: tree.Mutate, Args: "*"},
		{Names: "use", Op: tree.Use, Args: "a"},
	},
	Decompositions: "primaryDecomposition associatedPrimes ass minimalPrimes minprimes decompose",
	Questions:      "radical isPrime isPrimary topComponents",
	Factorings:     "factor",
	Looks: "needsPackage loadPackage restart print netList net toString toExternalString tex texMath peek describe class instance " +
		"dim codim degree degrees numgens numRows numColumns rank length res resolution betti regularity pdim depth genus " +
		"multidegree euler genera isField isIdeal isMonomialIdeal isSquareFree isCM char cpuTime currentTime timing " +
		"isHomogeneous isSubset member assert hilbertSeries hilbertPolynomial hilbertFunction poincare independentSets " +
		"setRandomSeed help viewHelp methods options error true false null endl stdio gbTrace printWidth",
	Pure: "QQ ZZ scan entries monomialCurveIdeal localize removeLowestDimension top Hom Ext Tor exteriorPower symmetricPower dual " +
		"presentation diagonalMatrix inverse trace abs floor sqrt numerator denominator exponents part module getSymbol " +
		"sum gcd lcm min max all any random basis map kernel ker ann annihilator syz homogenize leadTerm " +
		"leadMonomial leadCoefficient terms support monomials coefficient coefficients contract lift resultant discriminant " +
		"pfaffians fittingIdeal subsets binomial submatrix genericSymmetricMatrix genericSkewMatrix",
	Wipes:          "load needs input value clearAll erase",
	Noncommutative: "makeWeylAlgebra makeWA freeAlgebra skewPolynomialRing threeDimSklyanin fourDimSklyanin oreExtension",
	Floats:         "RR CC",
	Comparisons:    "== != === =!= < > <= >= => and or",
	Control:        "for while if try then else do list from to when",
	Keywords:       "in of and or not new symbol global local return break continue time elapsedTime",
	Gates:          "then else do list when -> try",
	Functions:      "->",
	Rings:          "use [ GF",
	Scalars:        "QQ ZZ RR CC",
	Bridge:         "m2",
	Juxtaposes:     true,
}

var reserved = words.Control + " " + words.Keywords

type parser struct {
	grammar.Parser
	rings map[string]bool // the names that were last given something written as a ring
}

// Parse reads a script in which the given variables need no declaration.
func Parse(src *token.Source, known []string) tree.Program {
	p := &parser{rings: map[string]bool{}}
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: transcript, LineComments: []string{"--", "#!"},
			BlockComments: [][2]string{{"-*", "*-"}, {"///", "///"}}, Quotes: `"`, NameMarks: "'"},
		Words: words, Rules: tree.Rules{AssignUses: true, FreeModules: true, Last: "oo"}, Chains: grammar.LeftFirst, Indices: "_",
		Operand: p.operand, Suffix: p.suffix, Loose: p.loose,
		Factor: func(v *tree.Node, _, _ bool) *tree.Node { return p.polynomialRing(v) },
	})
	p.Defined["oo"] = true
	return p.Program(p.statement)
}

func (p *parser) statement() {
	for p.Tok.IsWord("time") || p.Tok.IsWord("elapsedTime") {
		p.Next()
	}
	t := p.Tok
	var names *tree.Node
	if t.Kind == token.Name && strings.Contains("_ = :=", p.Peek().Text) {
		_ = p.Try(func() {
			target := p.name(tree.String)
			if !p.Tok.Is("=") && !p.Tok.Is(":=") {
				p.Unexpected("'='")
			}
			names = p.spelt(target, target)
		})
	}
	if names == nil {
		p.Emit(p.Expression())
		return
	}
	op := tree.Assign
	if p.Next().Is(":=") {
		op = tree.Let
	}
	var v *tree.Node
	if p.atFunction() {
		v = p.New(tree.Function, t.At, p.Skip(&token.Fault{At: t.At, Cause: "a function is not run"}))
	} else if braced := p.Tok.Is("{"); braced {
		// Whatever is in it, a list is no ideal and no ring.
		if v = p.Rest(p.Expression); v.Op == tree.Opaque && p.Previous.Is("}") {
			v = p.New(tree.List, v.At, v)
		}
	} else {
		v = p.Rest(p.Expression)
	}
	p.Defined[t.Text], p.rings[t.Text] = true, names.Op == tree.String && p.isRing(v)
	p.Emit(p.New(op, t.At, names, v))
}

// atFunction reports whether the parameters of a function follow.
func (p *parser) atFunction() bool {
	t := p.Tok
	for t.Kind == token.Name || t.Is("(") || t.Is(",") || t.Is(")") {
		if t = p.Scan(t.End); t.Newline {
			return false
		}
	}
	return t.Is("->") && (p.Tok.Is("(") || p.Peek().Is("->"))
}

func (p *parser) operand() *tree.Node {
	t := p.Tok
	switch {
	case t.Is("{"):
		return p.Leaf(tree.List, t.At, "{", p.Bracketed("{", "}")...)
	case t.Is("#"):
		p.Next()
		return p.Leaf(tree.Look, t.At, "#", p.Power())
	case t.Is("["):
		p.Unexpected("a polynomial")
	case t.Kind != token.Name:
		return p.Common()
	case token.Among(t.Text, "time elapsedTime"):
		p.Next()
		return p.Expression()
	case t.Text == "symbol" && p.Peek().Kind == token.Name:
		p.Next()
		return p.Take(tree.String)
	case !p.Defined[t.Text] && token.Among(t.Text, reserved):
		token.Fail(t.At, "%s is not supported here", t.Text)
	}
	p.Next()
	switch applied := p.startsOperand(); {
	case p.Defined[t.Text] && (!applied || p.rings[t.Text] && p.Tok.Is("{")):
		return p.Leaf(tree.Name, t.At, t.Text)
	case t.Text == "QQ":
		return p.New(tree.Rationals, t.At)
	case t.Text == "ZZ":
		return p.New(tree.Residues, t.At)
	case t.Text == "GF":
		return p.galoisField(t)
	case t.Text == "ideal" && (p.Tok.Kind == token.String || p.Tok.Is("(") && p.Peek().Kind == token.String):
		return p.classicIdeal(t)
	case applied:
		return p.call(t)
	case p.Knows(t.Text):
		return p.Call(t, nil)
	case len(strings.TrimRight(t.Text, "0123456789'")) > 1 && unicode.IsLower(rune(t.Text[0])) && !p.Tok.Is("_"):
		return p.Leaf(tree.Foreign, t.At, t.Text)
	}
	return p.Leaf(tree.Name, t.At, t.Text)
}

func (p *parser) startsOperand() bool {
	t := p.Tok
	if t.Kind == token.Name {
		return !p.LineEnds() && (token.Among(t.Text, "time elapsedTime") || !token.Among(t.Text, reserved))
	}
	return !p.LineEnds() && (t.Is("(") || t.Is("{") || t.Is("#") && t.At > p.Previous.End || t.Kind != token.Symbol && t.Kind != token.End)
}

// call reads what a function is applied to. That takes in powers and
// subscripts, so ideal(x)^2 is ideal(x^2).
func (p *parser) call(name token.Token) *tree.Node {
	var args []*tree.Node
	if !p.Tok.Is("(") {
		args = append(args, p.Power())
	} else if args = p.Bracketed("(", ")"); len(args) == 1 {
		args[0] = p.Suffixes(args[0])
	} else if p.Follows("_") {
		token.Fail(p.Tok.At, "a subscript on the arguments of a function is not supported")
	}
	n := p.Apply(name, args)
	switch {
	case n.Op == tree.Use:
		p.Forget()
	case n.Op == tree.Transfer:
		return p.substitution(n)
	case n.Op == tree.Columns:
		return p.Leaf(tree.Warn, n.At, "%s is read as a submodule of the free module, so the primes are those of the cokernel", n, p.Leaf(tree.String, n.At, "this image"))
	case n.Op == tree.Jacobian:
		// The derivatives of a generator are a column.
		n.Args[0] = p.New(tree.Generate, n.At, n.Args[0])
		return p.New(tree.Transpose, n.At, n)
	case n.Op == tree.Std && name.Text == "mingens":
		return p.New(tree.Gens, n.At, n)
	case n.Op == tree.Generate:
		// The ideal of a ring is not an ideal in it.
		n.Args = []*tree.Node{p.New(tree.List, n.At, args...)}
	case n.Op == tree.Gens && name.Text == "vars":
		return p.New(tree.Rows, n.At, p.New(tree.List, n.At, n))
	}
	return n
}

// substitution reads sub(v, x => a) and sub(v, {x => a, y => b}), and leaves a map to a ring as it is.
func (p *parser) substitution(n *tree.Node) *tree.Node {
	rules := n.Args[1:]
	if rules[0].Op == tree.List {
		rules = rules[0].Args
	}
	variables, images := p.New(tree.List, n.At), p.New(tree.List, n.At)
	for _, rule := range rules {
		if rule.Op != tree.Look || rule.Text != "=>" {
			return n
		}
		variables.Args, images.Args = append(variables.Args, rule.Args[0]), append(images.Args, rule.Args[1])
	}
	return p.New(tree.Substitute, n.At, n.Args[0], variables, images)
}

func (p *parser) suffix(v *tree.Node) *tree.Node {
	t := p.Tok
	switch {
	case !t.Is("_") && !t.Is("#"):
		return nil
	case p.Next().Is("#"):
		return p.New(tree.Index, t.At, v, p.Int(0), p.index())
	case p.Accept("*"):
		return p.New(tree.Gens, t.At, v)
	}
	bracket := p.Leaf(tree.String, t.At, "(")
	if p.Tok.Is("{") {
		bracket.Text = "{"
	}
	return p.New(tree.Subscript, v.At, v, bracket, p.index())
}

// index reads what follows an underscore, which is never a call.
func (p *parser) index() *tree.Node {
	if p.Tok.Kind == token.Name && !token.Among(p.Tok.Text, "QQ ZZ") {
		return p.Take(tree.Name)
	}
	return p.Nested(p.operand)
}

// loose reads a direct sum, a range of variables, or an ideal quotient.
func (p *parser) loose(v *tree.Node) *tree.Node {
	t := p.Tok
	if t.Is("<") && p.ByteAt(t.End) == '-' {
		token.Fail(t.At, "an assignment by <- is not supported")
	}
	if t.Is("++") {
		return p.directSum(v)
	}
	if !p.Accept("..") && !p.Accept(":") {
		return nil
	}
	w, _ := p.Sum()
	switch {
	case t.Is(":"):
		return p.New(tree.Quotient, t.At, v, w)
	case v.Op == tree.Name || v.Op == tree.Subscript:
		return p.New(tree.Lookup, v.At, p.spelt(v, w))
	}
	return p.Leaf(tree.Look, t.At, "a range of numbers", v, w)
}

// directSum reads the summands after the first. ++ binds as + does.
func (p *parser) directSum(first *tree.Node) *tree.Node {
	at, parts := p.Tok.At, []*tree.Node{first}
	for p.Follows("++") {
		t := p.Next()
		part, added := p.Sum()
		if parts = append(parts, part); added {
			token.Fail(t.At, "a sum after ++ needs brackets")
		}
	}
	return p.New(tree.DirectSum, at, parts...)
}

// Prompt returns the length of a prompt that opens the line.
func Prompt(line string) int {
	n := token.Prompt(line, "i", true, ":")
	if strings.HasPrefix(line[n:], "=") {
		return 0
	}
	return n
}

func transcript(text string) string {
	if !token.HasPrompt(text, Prompt) {
		return text
	}
	// The exponents of an output stand on the line above it; left alone they are
	// numbers side by side, so a line of digits after a blank one starts the output.
	output, afterBlank := false, false
	return token.BlankLines(text, func(line string) int {
		blank := strings.TrimSpace(line) == ""
		exponents := afterBlank && !blank && strings.Trim(line, " 0123456789") == ""
		afterBlank = blank
		if n := Prompt(line); n > 0 {
			output = false
			return n
		}
		output = output || exponents || token.Prompt(line, "o", true, "=")+token.Prompt(line, "o", true, ":") > 0 ||
			strings.HasPrefix(line, "Macaulay2, version")
		if output {
			return len(line)
		}
		return 0
	})
}
