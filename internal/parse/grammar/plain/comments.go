package plain

import (
	"slices"
	"strings"

	"primdec/internal/parse/token"
)

var (
	// firstOperand matches the opening of a text that starts as an expression does. Its group is the first name, if any.
	firstOperand = token.Pattern(`^[\s(+-]*(?:[\d.]+|[\d.]*(\pL[\pL\d_]*))\s*(?:$|[-+*/^=,;()\]}>])`)
	// longWord matches a word that no operator but a hyphen ties to its neighbours.
	longWord       = token.Pattern(`(?:^|[\pL\d),]\s+|\pL-)(\pL{3,})(?:$|[\s,.)])`)
	equationNumber = token.Pattern(`^\s+(?:\(\d+\)|\d+[.)])\s*$`)
)

// checkComments refuses a comment mark that stands between two operands: // divides
// in Julia, Python and Macaulay2, and # is an index in Macaulay2.
func (p *parser) checkComments() {
	if !strings.Contains(p.Text, "//") && !strings.Contains(p.Text, "#") {
		return
	}
	names := map[string]bool{}
	var marks []int // each // that follows an operand
	for t := p.Tok; t.Kind != token.End; t = p.Scan(t.End) {
		if t.Kind == token.Name && !names[t.Text] {
			names[t.Text] = true
			for _, piece := range pieces(t.Text) {
				names[piece] = true
			}
		}
		if rest := strings.TrimLeft(p.Text[t.End:], " \t"); (t.Kind != token.Symbol || t.Closes()) && strings.HasPrefix(rest, "//") {
			marks = append(marks, len(p.Text)-len(rest))
		} else if (t.Kind == token.Name || t.Closes()) && p.ByteAt(t.End) == '#' && token.IsDigit(p.ByteAt(t.End+1)) {
			token.Fail(t.End, "this # may be an index or start a comment; write an index after _, or a space before a comment")
		}
	}
	for _, at := range marks {
		if line, _, _ := strings.Cut(p.Text[at+len("//"):], "\n"); mayBeDivisor(line, names) {
			token.Fail(at, "this // may divide or start a comment; write / for a division, or # for a comment")
		}
	}
}

// mayBeDivisor reports whether the rest of a line reads as an expression in a
// list with these names, and not as prose, a label or the number of an equation.
func mayBeDivisor(line string, names map[string]bool) bool {
	line, _, _ = strings.Cut(line, "#")
	line, _, _ = strings.Cut(line, " // ")
	known := func(name string) bool {
		letters := pieces(name)
		return names[name] || token.IsGreek(name) || letters != nil && !slices.ContainsFunc(letters, func(letter string) bool { return !names[letter] })
	}
	first := firstOperand().FindStringSubmatch(line)
	if first == nil || equationNumber().MatchString(line) ||
		slices.ContainsFunc(longWord().FindAllStringSubmatch(line, -1), func(word []string) bool { return !known(word[1]) }) {
		return false
	}
	name := first[1]
	return name == "" || known(name) || len(name) == 1 && !isLabel(name)
}
