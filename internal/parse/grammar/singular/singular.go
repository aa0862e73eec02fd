// Package singular is the grammar of Singular.
package singular

import (
	"strings"
	"unicode/utf8"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

const (
	evaluatedTypes = "int bigint number poly ideal matrix vector module list def"
	// opaqueTypes can be declared, but nothing is taken from them.
	opaqueTypes = "string intvec intmat bigintmat map resolution link"
	// moduleDecompositions take whatever they are given for a module.
	moduleDecompositions = "modDec PrimdecA GTZmod zeroMod"
	settings             = "short printlevel echo timer rtimer TRACE pagewidth"
)

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "ideal", Op: tree.Generate, Args: "R*"},
		{Names: "poly number", Op: tree.Lift, Args: "Ra"},
		{Names: "list", Op: tree.List, Args: "*"},
		{Names: "std groebner slimgb", Op: tree.Std, Args: "a"},
		{Names: "interred", Op: tree.Loose, Args: "a"},
		{Names: "intersect", Op: tree.Intersect, Args: "*"},
		{Names: "quotient", Op: tree.Quotient, Args: "ab"},
		{Names: "sat", Op: tree.Saturate, Args: "ab"},
		{Names: "eliminate", Op: tree.Eliminate, Args: "ab"},
		{Names: "radical", Op: tree.Radical, Args: "a"},
		{Names: "maxideal", Op: tree.MaxIdeal, Args: "Ra"},
		{Names: "var", Op: tree.Index, Args: "Ra"},
		{Names: "diff", Op: tree.Diff, Args: "ab"},
		{Names: "jacob", Op: tree.Jacobian, Args: "a"},
		{Names: "matrix", Op: tree.Padded, Args: "Rbca"},
		{Names: "minor", Op: tree.Minors, Args: "ab"},
		{Names: "det", Op: tree.Determinant, Args: "a"},
		{Names: "transpose", Op: tree.Transpose, Args: "a"},
		{Names: "dsum", Op: tree.DirectSum, Args: "*"},
		{Names: "module", Op: tree.Columns, Args: "R*"},
		{Names: "gen", Op: tree.Unit, Args: "Ra"},
		{Names: "freemodule", Op: tree.Free, Args: "Ra"},
		{Names: "imap", Op: tree.Imap, Args: "ab"},
		{Names: "fetch", Op: tree.Fetch, Args: "ab"},
	},
	Decompositions: "primdecGTZ primdecSY primdecGTZE primdecSYE primdecZ primdecFast minAssGTZ minAssChar minAssGTZE minAssCharE " +
		"minAssZ minAssFast assPrimes assFast zerodec absPrimdecGTZ modPrimdecGTZ decomp " + moduleDecompositions,
	Questions:  "radical radicalEHV radicalZ radicalFast facstd equidim equidimMax equiRadical prepareAss",
	Factorings: "factorize",
	Looks: "print printf sprintf dbprint write option listvar type typeof defined nameof attrib size ncols nrows nvars npars char " +
		"dim vdim mult degree deg hilb betti res mres sres nres syz lift testPrimary timer rtimer memory help string int bigint " +
		"intvec intmat bigintmat vector map resolution link varstr ordstr charstr indepSet leadexp leadcoef rank LIB ERROR",
	Pure: "reduce NF simplify homog lead leadmonom jet coef coeffs gcd lcm kbase minbase mstd stdfglm stdhilb fglm modStd " +
		"resultant random par normalize cleardenom content elim elim1 product sum concat wedge trace modulo " +
		"bareiss char_series charstr contract division extgcd factmodd farey chinrem find finduni highcorner koszul liftstd minres " +
		"monomial names ord pardeg parstr prime primefactors prune qhweight regularity rvar sortvec sqrfree variables weight " +
		"Ann normal normalI milnor tjurina dim_slocus select select1 nselect maxdeg1 mindeg1 binomial factorial randomid " +
		"genericmat symmat unitmat submat compress show pmat sat_with_exp " +
		"preimage kernel ringlist insert delete sort cyclic katsura slocus def kill return",
	Wipes: "execute export exportto importfrom ` degBound multBound noether",
	Noncommutative: "nc_algebra ncalgebra Weyl makeWeyl Exterior superCommutative SuperCommutative freeAlgebra makeLetterplaceRing " +
		"makeUsl2 makeUsl makeUgl makeQsl2 makeQso3 makeHeisenberg envelope",
	Substitutions: "subst substitute",
	Floats:        "real complex RR CC",
	Comparisons:   "== != < > <= >= and or",
	Control:       "for while if else",
	Keywords:      "break continue quit exit not and or div mod",
	Gates:         "{ else",
	Binders:       evaluatedTypes + " " + opaqueTypes + " ring qring kill proc",
	Rings:         "ring qring setring keepring minpoly",
	Scalars:       "dp Dp lp wp ds Ds ls ws",
	Bridge:        "singular",
	Braces:        true,
}

type parser struct {
	grammar.Parser
	letters [utf8.RuneSelf]bool // the variables of one letter, of any ring
	objects map[string]bool     // the names that were declared as anything else
	pieces  []grammar.Piece
}

// Parse reads a script in which the given variables need no declaration.
func Parse(src *token.Source, known []string) tree.Program {
	p := &parser{objects: map[string]bool{}}
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: token.TerminatedTranscript(token.AngledPrompt), LineComments: []string{"//", "#!"},
			BlockComments: [][2]string{{"/*", "*/"}}, Quotes: `"`, NameMarks: "_@'", StarPower: true, LineDepth: token.Never},
		Words: words, Rules: tree.Rules{Typed: true, Unreduced: true, RoundsDivision: true},
		Chains: grammar.LeftFirst, Indices: "([", Short: true, Split: p.split, Operand: p.operand,
		Suffix: func(v *tree.Node) *tree.Node { return p.Index(v, 1) },
		Loose: func(v *tree.Node) *tree.Node {
			if at := p.Tok.At; p.Accept("..") {
				last, _ := p.Sum()
				return p.New(tree.Span, at, v, last)
			}
			return nil
		},
	})
	for _, name := range known {
		p.variable(name)
	}
	return p.Program(p.statement)
}

func (p *parser) statement() {
	t, after := p.Tok, p.Peek()
	switch word := t.Kind == token.Name && !p.Defined[t.Text]; {
	case t.Is("<"):
		p.Emit(p.Leaf(tree.Wipe, t.At, "reading another file", p.Skip(&token.Fault{At: t.At})))
	case t.IsWord("LIB") && after.Kind == token.String:
		p.Next()
		p.Next()
	case word && token.Among(t.Text, "proc static example"):
		p.procedure()
	case word && token.Among(t.Text, "ring qring") && (after.Kind == token.Name || after.Is("=")):
		p.ring()
	case word && t.Text == "setring":
		p.Next()
		p.Emit(p.New(tree.Use, t.At, p.Expression()))
	case word && after.Is("=") && (t.Text == "minpoly" || token.Among(t.Text, settings)):
		p.Next()
		p.Next()
		if v := p.Expression(); t.Text == "minpoly" {
			p.Emit(p.New(tree.Minpoly, t.At, v))
		} else {
			p.Emit(p.Leaf(tree.Look, t.At, t.Text, v))
		}
	case word && after.Kind == token.Name && token.Among(t.Text, evaluatedTypes+" "+opaqueTypes):
		p.declaration()
	case word && after.Kind == token.Name && token.Among(t.Text, "kill type help export keepring"):
		p.Emit(p.Skip(&token.Fault{At: t.At, Cause: t.Text + " is not supported"}))
	case word && after.Kind == token.Name:
		token.Fail(t.At, "unknown statement %s%s", t.Text, token.Suggestion(t.Text, strings.FieldsSeq("ring qring ideal poly matrix")))
	default:
		p.assignment()
	}
}

// procedure binds a name to its body, which runs where the name is mentioned.
func (p *parser) procedure() {
	for p.Tok.IsWord("static") || p.Tok.IsWord("proc") {
		p.Next()
	}
	name := p.ExpectName()
	for !p.Tok.Is("{") {
		if p.Next().Kind == token.End {
			token.Fail(name.At, "this procedure is never closed")
		}
	}
	body := p.Skip(&token.Fault{At: name.At, Cause: "a procedure is not run"})
	if name.Text != "example" {
		p.Assign(tree.Declare, name.At, []string{name.Text}, p.New(tree.Function, name.At, body))
		p.objects[name.Text] = true
	}
}

// names reads a name with its round indices, as the names that it stands for.
func (p *parser) names() *tree.Node {
	t := p.ExpectName()
	parts := []*tree.Node{p.Leaf(tree.String, t.At, t.Text)}
	for p.Tok.Is("(") {
		mark := "("
		for _, index := range p.Bracketed("(", ")") {
			parts, mark = append(parts, p.Leaf(tree.String, t.At, mark), index), ","
		}
		parts = append(parts, p.Leaf(tree.String, t.At, ")"))
	}
	return p.Leaf(tree.Spell, t.At, t.Text, parts...)
}

func (p *parser) nameList() *tree.Node {
	list := p.New(tree.List, p.Tok.At)
	for more := true; more; more = p.Accept(",") {
		list.Args = append(list.Args, p.names())
	}
	return list
}

// declaration gives the names their first value before it reads the right-hand
// side, as Singular does: in ideal I = I,x; the old I is gone.
func (p *parser) declaration() {
	kind, at := p.Next().Text, p.Tok.At
	names, shape := p.nameList(), []*tree.Node{p.Int(1), p.Int(1)}
	for i := 0; i < len(shape) && p.Tok.Is("["); i++ {
		shape[i] = p.Group(at, p.Bracketed("[", "]"))
	}
	for _, name := range names.Args {
		p.Defined[name.Text], p.objects[name.Text] = true, true
	}
	ring, first := p.New(tree.Current, at), p.Leaf(tree.Look, at, "the type "+kind)
	switch kind {
	case "int", "bigint":
		first = p.Int(0)
	case "number", "poly":
		first = p.New(tree.Lift, at, ring, p.Int(0))
	case "ideal":
		first = p.New(tree.Generate, at, ring, p.Int(0))
	case "matrix":
		first = p.New(tree.Padded, at, ring, shape[0], shape[1], p.Int(0))
	case "vector":
		first = p.New(tree.Entries, at, ring)
	case "module":
		first = p.New(tree.Columns, at, ring)
	case "list":
		first = p.New(tree.List, at, p.New(tree.List, at))
	case "def":
		if first.Op = tree.Pure; len(names.Args) == 1 && p.Accept("=") {
			first = p.Rest(p.Expression)
		}
	}
	p.Emit(p.New(tree.Declare, at, names, first))
	if kind == "list" && p.Accept("=") {
		p.Emit(p.New(tree.Assign, at, names, p.Rest(p.list)))
	} else if p.Accept("=") {
		p.Emit(p.New(tree.Assign, at, names, p.Rest(p.Expressions)))
	}
}

// list reads the value of a list, which is not one within another.
func (p *parser) list() *tree.Node {
	v := p.Expressions()
	if kind := v.Op.Kind(); kind == tree.Ideal || kind == tree.Poly || v.Op == tree.Sum {
		return p.New(tree.List, v.At, v)
	}
	return v
}

// assignment reads an assignment to declared names or to an entry, or else what is only shown.
func (p *parser) assignment() {
	at, target := p.Tok.At, p.Expressions()
	if !p.Accept("=") {
		p.Emit(target)
		return
	}
	v := p.Rest(p.Expressions)
	if target.Op == tree.Index {
		target, v = target.Args[0], p.New(tree.WithEntry, at, append([]*tree.Node{target.Args[0], v}, target.Args[2:]...)...)
	}
	p.Emit(p.New(tree.Assign, at, p.named(target), v))
}

// named returns the names that an expression is made of.
func (p *parser) named(n *tree.Node) *tree.Node {
	switch n.Op {
	case tree.Name:
		return p.Strings(n.At, n.Text)
	case tree.Lookup:
		return n.Args[0]
	case tree.List:
		names := p.New(tree.List, n.At)
		for _, member := range n.Args {
			names.Args = append(names.Args, p.named(member))
		}
		return names
	}
	token.Fail(n.At, "this assignment is not understood")
	return nil
}
