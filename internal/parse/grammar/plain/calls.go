package plain

import (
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

// isFunction reports whether a name that stands before a bracket is a well-known function,
// as log_2 is, or a letter times one, as xsqrt is.
func isFunction(name string) bool {
	name, _, _ = strings.Cut(strings.ReplaceAll(name, "[", "("), "(")
	name = strings.ToLower(strings.TrimRight(name, "_{}0123456789"))
	return token.Among(name, functions+" "+bracketedFunctions) || name != "" && token.Among(name[1:], functions)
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
