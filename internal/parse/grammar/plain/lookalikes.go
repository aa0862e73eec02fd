package plain

// This file refuses what belongs to another notation, and would pass for a
// comment or a product in this one.

import (
	"regexp"
	"slices"
	"strings"

	"primdec/internal/parse/token"
)

// functions are never taken for variables, and bracketedFunctions not before a bracket.
const (
	functions          = "sin cos tan exp log ln sqrt abs det gcd lcm diff minor minors matrix radical saturate quotient"
	bracketedFunctions = "cot sec csc sinh cosh tanh asin acos atan arcsin arccos arctan lg cbrt root pow power conj conjugate re im " +
		"min max mod sign sgn floor ceil binomial factorial rational frac sum prod int deg eq"
)

// isFunction reports whether a name that stands before a bracket is a well-known function, as log_2 is.
func isFunction(name string) bool {
	name, _, _ = strings.Cut(strings.ReplaceAll(name, "[", "("), "(")
	return token.Among(strings.ToLower(strings.TrimRight(name, "_{}0123456789")), functions+" "+bracketedFunctions)
}

// checkCalls refuses a name before a bracket that may be a function. Unless the
// variables are given, it must show itself to be a factor.
func (p *parser) checkCalls(inferred bool) {
	if !strings.ContainsAny(p.Text, "([{") {
		return
	}
	var suspects []token.Token
	factors := map[string]bool{} // the names that occur without a bracket
	for t := p.Tok; t.Kind != token.End; {
		after := p.Scan(t.End)
		switch {
		case t.Kind != token.Name || p.variables[t.Text] != "" || token.Among(t.Text, keywords):
		case after.Opens() && !after.Newline:
			suspects = append(suspects, t)
		case !factors[t.Text]:
			if factors[t.Text] = true; inferred && strings.ContainsAny(t.Text, "([") && isFunction(t.Text) {
				refuseCall(t)
			}
		}
		t = after
	}
	variables := map[string]bool{}
	for name := range factors {
		if variables[token.Canonical(name)] = true; !p.starred {
			for _, piece := range pieces(token.Canonical(name)) {
				variables[piece] = true
			}
		}
	}
	for _, t := range suspects {
		name := token.Canonical(t.Text)
		if !variables[name] && isFunction(name) || inferred && !p.isFactor(t, variables) {
			refuseCall(t)
		}
	}
}

func refuseCall(t token.Token) {
	token.Fail(t.At, "%s looks like a function, which a plain list cannot use; write out the polynomials, with * before a bracket in a product", t.Text)
}

// isFactor reports whether a name before a bracket is made of variables that
// occur elsewhere, or else is of letters in their order before a sum, as in xy(z+1).
func (p *parser) isFactor(t token.Token, variables map[string]bool) bool {
	name := token.Canonical(t.Text)
	letters := pieces(name)
	isNew := func(letter string) bool { return !variables[letter] }
	switch {
	case variables[name] || letters != nil && !slices.ContainsFunc(letters, isNew):
		return true
	case isLabel(name) && !variables["e"], len(letters) > 1 && (p.starred || !slices.IsSortedFunc(letters, token.CompareNames)),
		letters == nil && (p.starred || !token.IsGreek(name)):
		return false
	}
	return p.enclosesSum(p.Scan(t.End))
}

// enclosesSum reports whether a bracket holds one expression that a product would need brackets for.
func (p *parser) enclosesSum(open token.Token) (sum bool) {
	for t, depth := p.Scan(open.End), 0; t.Kind != token.End && depth >= 0; t = p.Scan(t.End) {
		switch {
		case t.Opens():
			depth++
		case t.Closes():
			depth--
		case depth == 0 && t.Is(","):
			return false
		case depth == 0:
			sum = sum || t.Is("+") || t.Is("-")
		}
	}
	return sum
}

// operand matches the opening of a text that goes on as an expression would, and not as prose.
// Its group is the first number or monomial, with any bracket or sign before it left out.
var operand = regexp.MustCompile(`^[\s(+-]*(\d*\.?[\pL\d_]+)\s*($|[-+*/^=,;()\]}>#]|\.\s*$)`)

// equationNumber matches a comment such as (3).
var equationNumber = regexp.MustCompile(`^\s+\(\d+\)\s*$`)

// checkComments refuses a comment mark that stands between two operands: // divides
// in Julia, Python and Macaulay2, and # is an index in Macaulay2.
func (p *parser) checkComments() {
	if !strings.Contains(p.Text, "//") && !strings.Contains(p.Text, "#") {
		return
	}
	names := map[string]bool{}
	var ends []int // of the operands that a comment follows
	for t := p.Tok; t.Kind != token.End; t = p.Scan(t.End) {
		if t.Kind == token.Name && !names[t.Text] {
			names[t.Text] = true
			for _, piece := range pieces(t.Text) {
				names[piece] = true
			}
		}
		if rest := strings.TrimLeft(p.Text[t.End:], " \t"); (t.Kind != token.Symbol || t.Closes()) && strings.HasPrefix(rest, "//") {
			ends = append(ends, len(p.Text)-len(rest))
		} else if (t.Kind == token.Name || t.Closes()) && p.ByteAt(t.End) == '#' && token.IsDigit(p.ByteAt(t.End+1)) {
			token.Fail(t.End, "this # may be an index or start a comment; write an index after _, or a space before a comment")
		}
	}
	for _, at := range ends {
		comment, _, _ := strings.Cut(p.Text[at+len("//"):], "\n")
		found := operand.FindStringSubmatch(comment)
		if found == nil || equationNumber.MatchString(comment) {
			continue
		}
		name := strings.TrimLeft(found[1], "0123456789.")
		letters := pieces(name)
		if len(name) < 2 && !token.Among(name, "f g h I J") || names[name] || letters != nil && !slices.ContainsFunc(letters, func(letter string) bool { return !names[letter] }) {
			token.Fail(at, "this // may divide or start a comment; write / for a division, or # for a comment")
		}
	}
}
