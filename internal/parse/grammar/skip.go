package grammar

import (
	"cmp"
	"strings"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// maxPicks bounds the calls that are looked into within one statement that is passed over.
const maxPicks = 8

// A skipper collects the effects that a statement may have, from its tokens.
type skipper struct {
	*Parser
	effects []*Node
	locals  []*Node        // changes that count from the start
	pending []token.Token  // the names that an assignment would change
	binder  string         // the word whose names are being read
	chains  []token.Cursor // for each open bracket, where its latest a.b(c).d starts
	blocks  int
	picks   int
	loop    string // what kind of loop was met
	algebra string // the call that makes a ring which is not commutative
}

// Skip passes over the rest of a statement, and returns an Opaque for it. why is
// nil if the statement opens with a word of control. The effects err on the side
// of too many: every name before an assignment changes, and every call that is
// not known to be harmless may do harm.
func (p *Parser) Skip(why *token.Fault) *Node {
	d, first, depth := p.Dialect, p.Tok, p.Depth
	s := skipper{Parser: p, chains: []token.Cursor{p.Cursor}}
	control := why == nil
	if control {
		why = &token.Fault{At: first.At, Cause: first.Text + " is not supported: the input is read, not run"}
	}
	for p.Tok.Kind != token.End && (len(s.chains) > 1 || s.blocks > 0 || !s.ends(first, control)) {
		if p.Tok.Kind == token.Bad {
			token.Fail(p.Tok.At, "%s", p.Tok.Text)
		}
		s.note(control)
		p.Next()
		p.Depth = depth + len(s.chains) - 1
	}
	if len(s.chains) > 1 {
		if control {
			why.Cause = "a bracket of this statement is never closed"
		}
		panic(why)
	}
	n := p.Leaf(tree.Opaque, why.At, why.Cause, append(s.locals, s.effects...)...)
	if s.loop != "" {
		n.Text = s.loop + " is not supported: the input is read, not run"
	}
	if s.algebra != "" {
		n.Text = NotCommutative(s.algebra)
	} else if control || s.loop != "" {
		n.Text += "; write the generators out, or call primdec from your system: primdec bridge " + cmp.Or(d.Bridge, "singular|m2|python") + " --dir DIR"
	}
	for _, effect := range s.effects {
		if effect.Op == tree.Unread {
			effect.At, effect.Text = n.At, n.Text
		}
	}
	if first.Kind == token.Name && !p.Defined[first.Text] && d.effectOf(first.Text) == tree.Look {
		return p.Leaf(tree.Look, first.At, first.Text, n)
	}
	return n
}

// ends reports whether the statement that opened with a token is over, outside all brackets.
func (s *skipper) ends(first token.Token, control bool) bool {
	d, before := s.Dialect, s.Previous
	switch {
	case s.Tok.At == first.At:
		return s.isTerminator()
	case d.Indented && control:
		return s.Tok.Newline && s.IndentAt(s.Tok.At) <= s.IndentAt(first.At)
	case d.Indented || !s.LineEnds():
		return s.AtStatementEnd()
	case before.Kind == token.Name:
		return before.Text == "end" || !token.Among(before.Text, d.Keywords) && !token.Among(before.Text, d.Control)
	}
	// A line goes on after an operator, but J_* and 3! are complete.
	postfix := before.Is("!") || before.Is("~") || before.Is("*") && strings.ContainsAny(s.Text[max(before.At-1, 0):before.At], "_^")
	return before.Kind != token.Symbol || before.Closes() || postfix || s.isTerminator()
}

func (s *skipper) add(op tree.Op, t token.Token) {
	s.effects = append(s.effects, &Node{Op: op, At: t.At, End: t.End, Text: t.Text})
}

func (s *skipper) change(t token.Token) {
	s.Defined[t.Text] = true
	s.add(tree.Change, t)
}

// note looks at the current token.
func (s *skipper) note(control bool) {
	d, t, before, open := s.Dialect, s.Tok, s.Previous, len(s.chains)-1
	if t.Kind != token.Name && t.Kind != token.Symbol {
		return
	}
	continues := before.Is(".") || t.Is(".") || t.Opens() && (before.Kind == token.Name && !s.isKeyword(before) || before.Closes())
	if !continues && !t.Closes() {
		s.chains[open] = s.Cursor
	}
	keyword := s.isKeyword(t) && !before.Is(".")
	if keyword || t.Is(";") || d.Braces && (t.Is("{") || t.Is("}")) || t.Newline && open == 0 && s.LineDepth == 0 || d.Indented && t.Is(":") && open == 0 {
		s.pending, s.binder = s.pending[:0], ""
	}
	if token.Among(t.Text, d.Gates) || d.Braces && control && open == 0 && before.Is(")") {
		s.add(tree.Gate, t)
	}
	switch {
	case t.Opens():
		s.chains = append(s.chains, s.Cursor)
	case t.Closes() && open > 0:
		s.chains = s.chains[:open]
	case t.Is("<") && before.Is(".") || t.Is("~") && d.Sealed:
		s.assignment(t)
		s.binder = t.Text
	case t.Is("<") && d.Juxtaposes && s.ByteAt(t.End) == '-':
		s.add(tree.Wipe, t)
	case token.Among(t.Text, ":= += -= *=") || t.Is("=") && (open == 0 || !d.Options) || d.Braces && token.Among(t.Text, "++ --"):
		s.assignment(t)
		if s.binder = ""; d.Braces && t.Text[0] == t.Text[len(t.Text)-1] && len(t.Text) == 2 && s.Peek().Kind == token.Name {
			s.change(s.Peek())
		}
	case t.Kind == token.Name && !keyword:
		s.name(t)
		return
	}
	switch {
	case token.Among(t.Text, d.Functions):
		s.add(tree.Code, t)
	case token.Among(t.Text, d.Wipes):
		s.add(tree.Wipe, t)
	case token.Among(t.Text, d.Rings):
		s.add(tree.Unknown, t)
	}
	if !keyword {
		return
	}
	if token.Among(t.Text, d.Binders) {
		s.binder = t.Text
	}
	if open > 0 && (t.Text == "for" && d.Options || t.Text == "in" && d.Sealed) {
		s.loop = "a comprehension"
	} else if token.Among(t.Text, "for while repeat") && s.loop == "" {
		s.loop = "a loop"
	}
	if open == 0 && d.Blocks != "" && !before.IsWord("end") && token.Among(t.Text, d.Blocks) || before.IsWord("end") && t.Newline && token.Among(t.Text, d.Blocks) {
		s.blocks++
	} else if open == 0 && s.blocks > 0 && token.Among(t.Text, "end until") {
		s.blocks--
	}
}

func (s *skipper) isKeyword(t token.Token) bool {
	return t.Kind == token.Name && (token.Among(t.Text, s.Dialect.Control) || token.Among(t.Text, s.Dialect.Keywords))
}

// assignment changes the names before an operator. One that does not follow a
// bare name, or that builds on the old value, may change a list in place.
func (s *skipper) assignment(operator token.Token) {
	if operator.Is("~") {
		return
	}
	if s.Previous.Kind != token.Name || !operator.Is("=") {
		s.add(tree.Mutate, operator)
	}
	for _, t := range s.pending {
		t.End = operator.End
		s.change(t)
	}
	s.pending = s.pending[:0]
}

func (s *skipper) name(t token.Token) {
	d, after, method := s.Dialect, s.Peek(), s.Previous.Is(".") && s.Dialect.Options
	called := after.Is("(") || d.Juxtaposes && len(strings.TrimRight(t.Text, "0123456789'")) > 1 && !after.Is("=>") && !after.Is("_")
	if called && token.Among(t.Text, d.Noncommutative) {
		s.algebra = t.Text
	}
	// A ring that closes a call, as in sub(f, QQ), is only a target.
	if token.Among(t.Text, d.Scalars) && (!d.Juxtaposes || !s.Previous.Is("_") && !after.Is(",") && !after.Is("^") && (!after.Closes() || s.Previous.Is("("))) {
		s.add(tree.Seen, t)
	}
	switch {
	case method:
	case s.binder != "":
		if s.change(t); token.Among(s.binder, d.Locals) {
			last := len(s.effects) - 1
			s.effects[last].End = 0
			s.effects, s.locals = s.effects[:last], append(s.locals, s.effects[last])
		} else if s.binder == "~" {
			s.binder = ""
		}
		return
	case token.Among(t.Text, d.Binders) && after.Kind == token.Name:
		s.binder = t.Text
	case s.Defined[t.Text] || !s.Knows(t.Text) && (!called || after.Is("=")):
		s.pending = append(s.pending, t)
		s.add(tree.Name, t)
		if after.Is("(") && d.Rules.Mutable {
			s.add(tree.Mutate, t)
		}
		return
	case !d.Sealed || !called:
		s.pending = append(s.pending, t)
	}
	op := d.effectOf(t.Text)
	made, evaluated := d.form(t.Text)
	switch {
	case picks(op):
		s.pick(t, op, method)
	case method && op == tree.Unknown && !token.Among(t.Text, d.Rings):
		s.add(tree.Mutate, t)
	case op == tree.Unknown || op == tree.Wipe:
		s.add(op, t)
	case evaluated && made.Kind() == tree.Ideal:
		s.add(tree.Unread, t)
	case evaluated && made.Kind() == tree.Ring:
		s.add(tree.Seen, t)
	}
	if d.Juxtaposes && token.Among(t.Text, "apply scan table") && s.loop == "" {
		s.loop = "a loop"
	}
}

// pick reads a call that picks an ideal, and rewinds.
func (s *skipper) pick(t token.Token, op tree.Op, method bool) {
	if s.picks++; s.picks > maxPicks && op != tree.Decompose || s.picks > 2*maxPicks {
		return
	}
	here := s.Cursor
	if method {
		s.Cursor = s.chains[len(s.chains)-1]
	}
	var call *Node
	s.Forget()
	if why := s.Try(func() { call = s.Power() }); why != nil || s.Previous.End < t.End {
		why = cmp.Or(why, &token.Fault{At: t.At, Cause: "the ideal of this call cannot be read; give it a name"})
		call = s.Leaf(op, t.At, t.Text, s.Leaf(tree.Opaque, why.At, why.Cause))
		call.End, call.Args[0].End = t.End, t.End
	}
	s.Forget()
	s.effects, s.Cursor = append(s.effects, call), here
}
