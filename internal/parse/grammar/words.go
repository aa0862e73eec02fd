package grammar

import (
	"slices"
	"strings"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// A Form is one way to call some functions. Args has a letter for each argument
// of Op: a for the first that is written, b for the second, R for the current
// ring. * stands for all that are written.
type Form struct {
	Names string
	Op    tree.Op
	Args  string
}

// Words is the vocabulary of a dialect. A call that is on none of its lists is
// taken to change the current ring and whatever it is given.
type Words struct {
	Forms          []Form
	Decompositions string // their first argument is the ideal meant
	Questions      string // so is theirs, if nothing is decomposed
	Factorings     string // so is theirs, if there is no ideal
	Looks          string // calls that change nothing, and give no ideal and no ring
	Pure           string // calls that change nothing
	Wipes          string // calls and marks that may change anything
	Floats         string // coefficients that are not exact
	Noncommutative string // calls that make a ring or a symbol that is not commutative
	Substitutions  string // calls with a value, then variables and their images in turn
	Comparisons    string

	// The rest is for passing over a statement.
	Control   string // words that open a statement which would have to be run
	Keywords  string // further words that are no names
	Gates     string // what follows one of these need not run, or runs often
	Binders   string // words that give a value to the names after them
	Locals    string // binders whose names may be used before them
	Functions string // words and marks that make code which may run later
	Rings     string // words and marks that change the current ring
	Scalars   string // further words that show a ring being declared
	Blocks    string // words that open a block, which the word end closes
	Bridge    string // the name of the bridge for this system, if it has one
	// Braces and Indented say how a block is marked otherwise.
	Braces, Indented bool
	// Options says that = within brackets names an argument.
	Options bool
	// Juxtaposes says that f x is a call.
	Juxtaposes bool
	// Sealed says that no call can change the current ring or an argument.
	Sealed bool
}

// Call returns the node for a call of one of the dialect's own functions.
func (p *Parser) Call(name token.Token, args []*Node) *Node {
	var all []*Node
	d, found := p.Dialect, tree.Op(0)
	for _, form := range d.Forms {
		if !token.Among(name.Text, form.Names) {
			continue
		}
		if found = form.Op; !strings.Contains(form.Args, "*") && len(args) != len(form.Args)-strings.Count(form.Args, "R") {
			continue
		}
		for _, c := range form.Args {
			switch c {
			case 'R':
				all = append(all, p.New(tree.Current, name.At))
			case '*':
				all = append(all, args...)
			default:
				all = append(all, args[c-'a'])
			}
		}
		return p.Leaf(form.Op, name.At, name.Text, all...)
	}
	op := d.effectOf(name.Text)
	switch {
	case token.Among(name.Text, d.Substitutions) && len(args) > 1 && len(args)%2 == 1:
		v := args[0]
		for pair := range slices.Chunk(args[1:], 2) {
			v = p.New(tree.Substitute, name.At, v, pair[0], pair[1])
		}
		return v
	case token.Among(name.Text, d.Noncommutative):
		return p.Leaf(tree.Opaque, name.At, NotCommutative(name.Text), p.Leaf(op, name.At, name.Text, args...))
	case token.Among(name.Text, d.Floats):
		return p.Leaf(tree.Refused, name.At, "floating-point coefficients are not supported; use the rationals")
	case picks(op) && len(args) == 0:
		args = []*Node{p.Leaf(tree.Opaque, name.At, name.Text+" must be applied to one ideal; choose it with --ideal NAME")}
	case found == tree.Basis:
		op = tree.Look
	case found != 0 && op == tree.Pure:
		return p.Leaf(op, name.At, "this form of "+name.Text, args...)
	}
	return p.Leaf(op, name.At, name.Text, args...)
}

// NotCommutative returns why a ring is refused, given what makes it so.
func NotCommutative(word string) string {
	return word + " is not supported: the ring must be a commutative polynomial ring"
}

// picks reports whether the first argument of a call may be the ideal meant.
func picks(op tree.Op) bool { return op == tree.Decompose || op == tree.Ask || op == tree.Factor }

func (d *Dialect) form(name string) (op tree.Op, found bool) {
	i := slices.IndexFunc(d.Forms, func(form Form) bool { return token.Among(name, form.Names) })
	if i < 0 {
		return 0, false
	}
	return d.Forms[i].Op, true
}

// effectOf returns the node that stands for a call which is not evaluated.
func (d *Dialect) effectOf(name string) tree.Op {
	_, evaluated := d.form(name)
	switch {
	case token.Among(name, d.Decompositions):
		return tree.Decompose
	case token.Among(name, d.Questions):
		return tree.Ask
	case token.Among(name, d.Factorings):
		return tree.Factor
	case token.Among(name, d.Wipes):
		return tree.Wipe
	case token.Among(name, d.Rings):
		return tree.Unknown
	case token.Among(name, d.Looks):
		return tree.Look
	case evaluated || d.Sealed || token.Among(name, d.Pure) || token.Among(name, d.Substitutions) || token.Among(name, d.Floats):
		return tree.Pure
	}
	return tree.Unknown
}

// Knows reports whether a name is one of the dialect's own here.
func (p *Parser) Knows(name string) bool {
	return !p.Defined[name] && (p.Dialect.effectOf(name) != tree.Unknown || token.Among(name, p.Dialect.Rings))
}

// Apply returns the node for a call of a name, which may be the text's own.
func (p *Parser) Apply(name token.Token, args []*Node) *Node {
	if !p.Defined[name.Text] {
		return p.Call(name, args)
	}
	// The evaluator knows what code the name holds.
	return p.Leaf(tree.Apply, name.At, "this call", append(args, p.Leaf(tree.Name, name.At, name.Text))...)
}
