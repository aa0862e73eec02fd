// Package asir is the grammar of Asir. A program declares no ring, so it is read
// in one with all its indeterminates, and a Frame says where the ideal belongs.
package asir

import (
	"maps"
	"path"
	"slices"
	"strings"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// weyl are the calls that take their polynomials for differential operators.
const weyl = "nd_weyl_gr nd_weyl_gr_trace nd_weyl_f4 dp_weyl_gr_main dp_weyl_gr_mod_main dp_weyl_f4_main dp_weyl_mul"

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "append cons", Op: tree.Concat, Args: "ab"},
		{Names: "diff", Op: tree.Diff, Args: "ab"},
	},
	Decompositions: "syci_dec syc_dec syca_dec prime_dec primadec primedec primedec_mod",
	Factorings:     "fctr sqfr",
	Looks:          "print cputime ctrl time tstart tstop length ord dp_ord dp_gr_print type deg",
	Wipes:          "load import eval_str setmod setmod_ff # " + weyl,
	Noncommutative: weyl,
	Substitutions:  "subst",
	Comparisons:    "== != < > <= >=",
	Control:        "for while do if else module",
	Keywords:       "return break continue extern",
	Gates:          "{ else do",
	Braces:         true,
	Sealed:         true,
}

// libraries define nothing but functions.
const libraries = "noro_pd primdec primdec_mod gr sp bfct nn_ndbf"

type parser struct {
	grammar.Parser
	ring           *tree.Node // of the indeterminates; nil if the program may change the field
	indeterminates map[string]bool
	lists          map[string]bool // the names that hold a list of indeterminates
	last           string          // the name of the latest list that is not one of variables
}

// Parse reads a program.
func Parse(src *token.Source, known []string) tree.Program {
	p := &parser{indeterminates: map[string]bool{}, lists: map[string]bool{}}
	prompt := func(line string) int { return token.Prompt(line, "[", true, "] ") }
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: token.TerminatedTranscript(prompt), LineComments: []string{"//"},
			BlockComments: [][2]string{{"/*", "*/"}}, Quotes: `"`, NameMarks: "_", LineDepth: token.Never},
		Words: words, Rules: tree.Rules{Undeclared: true, Assumed: true}, Chains: grammar.RightFirst, LooseMinus: true, Indices: "[",
		Operand: p.operand, Suffix: func(v *tree.Node) *tree.Node { return p.Index(v, 0) },
	})
	ring := p.New(tree.Polynomials, 0, p.New(tree.Rationals, 0), nil)
	if !strings.Contains(src.Text, "setmod") {
		p.ring = p.New(tree.Seen, 0, ring)
	}
	p.Emit(p.New(tree.Use, 0, ring))
	program := p.Program(p.statement)
	ring.Args[1] = p.Strings(0, slices.SortedFunc(maps.Keys(p.indeterminates), token.CompareNames)...)
	return program
}

func isIndeterminate(name string) bool { return 'a' <= name[0] && name[0] <= 'z' }

func (p *parser) statement() {
	name := p.Tok
	// A file that was loaded may have assigned to names, but leaves the indeterminates what they are.
	if p.ring != nil {
		p.Emit(p.New(tree.Use, name.At, p.ring))
	}
	switch {
	case name.Is("#"):
		token.Fail(name.At, "preprocessor lines are not supported")
	case name.IsWord("def"):
		p.Next()
		function := p.ExpectName()
		p.Bracketed("(", ")")
		body := p.Skip(&token.Fault{At: name.At, Cause: "a function is not run"})
		p.Assign(tree.Assign, name.At, []string{function.Text}, p.New(tree.Function, name.At, body))
		return
	case name.Kind != token.Name || !p.Peek().Is("="):
		p.Emit(p.Expression())
		return
	case isIndeterminate(name.Text):
		token.Fail(name.At, "%s is an indeterminate; only a name with a capital can be assigned to in Asir", name.Text)
	}
	p.Next()
	p.Next()
	v := p.Rest(p.Expression)
	variables := v.Op == tree.List && len(v.Args) > 0 && !slices.ContainsFunc(v.Args, func(n *tree.Node) bool { return n.Op != tree.Name || !isIndeterminate(n.Text) })
	variables = variables || v.Op == tree.Name && p.lists[v.Text]
	if p.lists[name.Text] = variables; name.Text[0] == 'V' && v.Op == tree.Concat || variables && (name.Text[0] == 'V' || p.last != "" && name.Text != p.last && name.Text[0] != 'B') {
		p.Emit(p.Leaf(tree.Frame, name.At, "the list "+name.Text, v))
	} else if v.Op == tree.Concat || v.Op == tree.List && (len(v.Args) == 0 || v.Args[0].Op != tree.List) {
		p.last = name.Text
	}
	p.Assign(tree.Assign, name.At, []string{name.Text}, v)
}

func (p *parser) operand() *tree.Node {
	if p.Tok.IsWord("noro_pd") && p.Peek().Is(".") {
		p.Next()
		p.Next()
	}
	t := p.Tok
	switch {
	case t.Kind != token.Name:
	case p.Peek().Is("("):
		return p.call(p.Next())
	case isIndeterminate(t.Text):
		p.indeterminates[t.Text] = true
	case !p.Defined[t.Text]:
		p.Next()
		return p.Leaf(tree.Opaque, t.At, t.Text+" has no value: in Asir a name with a capital is a program variable, not an indeterminate")
	}
	return p.Common()
}

// call reads (B, V | mod=p).
func (p *parser) call(name token.Token) *tree.Node {
	var args, modulus []*tree.Node
	options := false
	p.Each(")", func() {
		if !options {
			args = append(args, p.Expression())
		}
		if options || p.Accept("|") {
			key := p.ExpectName()
			p.Expect("=")
			if v := p.Expression(); key.Text == "mod" {
				modulus = []*tree.Node{v}
			}
			options = true
		}
	})
	n := p.Apply(name, args)
	switch {
	case n.Op == tree.Wipe && len(args) == 1 && token.Among(strings.TrimSuffix(path.Base(args[0].Text), ".rr"), libraries):
		n.Op = tree.Look
	case n.Op == tree.Concat && name.Text == "cons":
		n.Args[0] = p.New(tree.List, n.At, args[0])
	case n.Op == tree.Decompose && len(args) < 2:
		token.Fail(name.At, "the second argument of %s must be a list of distinct indeterminates", name.Text)
	case n.Op == tree.Decompose:
		if name.Text == "primedec_mod" && len(args) > 3 {
			modulus = args[3:4]
		}
		n.Args = []*tree.Node{args[0], p.Leaf(tree.Frame, name.At, "the call", append(args[1:2:2], modulus...)...)}
	}
	return n
}
