package parse

import (
	"path/filepath"
	"strings"

	"primdec/internal/parse/grammar/macaulay2"
	"primdec/internal/parse/grammar/magma"
	"primdec/internal/parse/grammar/msolve"
	"primdec/internal/parse/grammar/oscar"
	"primdec/internal/parse/grammar/python"
	"primdec/internal/parse/token"
)

// detectionWindow is how many tokens are examined. Every dialect but Asir opens
// with its ring.
const detectionWindow = 2000

// anyLexis passes over the comments of every dialect.
var anyLexis = token.Lexis{
	LineComments:  []string{"//", "#", "--"},
	BlockComments: [][2]string{{"/*", "*/"}, {"-*", "*-"}, {`"""`, `"""`}},
	Quotes:        `"`,
	NameMarks:     "_",
}

// listOfLists matches a result for Asir: pairs of ideals, or primes and a dollar sign.
var listOfLists = token.Pattern(`\A(/\*(?s:.*?)\*/\s*)*\[\s*\[(\s*\[|[^\[\]]*\](,\s*\[[^\[\]]*\])*\]\$|[^\[\]]*\],\n \[)`)

// isOwnResult recognises the opening of the formats that are not read back.
func isOwnResult(head string) bool {
	opens := func(prefix string) bool { return strings.HasPrefix(head, prefix) }
	return strings.Contains(head, "\nRing: ") || opens("{") && strings.Contains(head, `"format"`) || opens("digraph primes") ||
		(opens(`\documentclass`) || opens("<!DOCTYPE")) && strings.Contains(head, "primdec ") || (opens("[") || opens("/*")) && listOfLists().MatchString(head)
}

// detect returns the dialect of the source, from marks that only one dialect
// has. It refuses the languages that would pass for another.
func detect(src *token.Source) string {
	head := src.Text[:min(len(src.Text), 1<<16)]
	switch {
	case token.HasPrompt(head, macaulay2.Prompt):
		return "m2"
	case token.HasPrompt(head, python.Prompt):
		return "sage"
	case token.HasPrompt(head, oscar.Prompt):
		return "oscar"
	case strings.HasPrefix(strings.TrimSpace(head), magma.Heading):
		return "magma"
	case isOwnResult(strings.TrimSpace(head[:min(len(head), 1<<10)])):
		token.Fail(token.Nowhere, "this is a result of a decomposition, not an ideal; verify checks a result, and one in the format singular, m2 or rr is read as its input")
	}
	var seen marks
	l := token.NewLexer(src, anyLexis)
	for n := 0; n < detectionWindow && l.Tok.Kind != token.End && !seen.singular; n++ {
		seen.note(l.Next(), l.Tok)
	}
	if foreign := seen.foreign(src.Name); foreign != "" {
		token.Fail(token.Nowhere, "this looks like %s, which is not read; give the generators as a plain list, with --vars and --char", foreign)
	}
	switch {
	case seen.singular:
		return "singular"
	case seen.oscar:
		return "oscar"
	case seen.sympy && !seen.constructor:
		return "sympy"
	case seen.colonEquals && (seen.constructor || !seen.macaulay2):
		return "magma"
	case seen.sage || seen.constructor:
		return "sage"
	case seen.macaulay2:
		return "m2"
	case seen.asir || seen.list && !strings.HasPrefix(strings.TrimSpace(head), "$") && endsStatement(src.Text):
		return "asir"
	case msolve.HasHeader(src) || strings.HasSuffix(src.Name, ".ms"):
		return "msolve"
	}
	return "plain"
}

type marks struct {
	singular, sage, sympy, oscar, macaulay2, asir bool
	maple, mathematica, cocoa                     bool
	colonEquals                                   bool
	constructor                                   bool // a ring constructor of Sage or Magma
	list                                          bool // a list is assigned
}

func (m *marks) note(t, next token.Token) {
	if t.Kind == token.Symbol {
		m.colonEquals = m.colonEquals || t.Text == ":="
		m.sage = m.sage || t.Text == "." && next.Text == "<" || t.Text == "[" && (next.Text == "'" || next.Kind == token.String)
		m.list = m.list || t.Text == "=" && next.Text == "["
		m.maple = m.maple || t.Text == ":=" && next.Text == "<"
		m.cocoa = m.cocoa || t.Text == "::" && next.Text == "="
		m.mathematica = m.mathematica || t.Text == "(" && next.Text == "*" && t.End == next.At
	}
	if t.Kind != token.Name {
		return
	}
	named := next.Kind == token.Name && !next.Newline
	switch t.Text {
	case "ring", "qring", "poly":
		m.singular = named && !m.macaulay2 && !m.constructor && !m.colonEquals && !m.oscar && !m.sympy
	case "ideal":
		m.singular = named && *m == marks{}
		m.macaulay2 = m.macaulay2 || next.Kind == token.String
	case "LIB":
		m.singular = next.Kind == token.String
	case "PolynomialRing", "NumberField", "FiniteField", "Rationals", "RationalField", "polygens":
		m.constructor = true
	case "QQ", "ZZ", "RR", "CC", "GF", "needsPackage", "loadPackage":
		m.macaulay2 = true
	case "load", "import", "noro_pd", "primadec", "primedec":
		m.asir = true
	case "Oscar", "polynomial_ring", "graded_polynomial_ring":
		m.oscar = true
	case "sympy", "symbols":
		m.sympy = m.sympy || t.Text == "sympy" || next.Is("(")
	case "var":
		m.sage = m.sage || next.Is("(")
	case "with", "plex", "tdeg", "PolynomialIdeal":
		m.maple = m.maple || next.Is("(") && t.End == next.At
	case "PolynomialIdeals", "Groebner":
		m.maple = m.maple || !next.Is("(")
	case "solve", "fsolve", "factor", "gbasis", "restart":
		m.maple = m.maple || m.colonEquals
	case "Use":
		m.cocoa = m.cocoa || named
	case "GroebnerBasis", "Solve", "NSolve", "Reduce", "Eliminate", "Factor", "Expand", "PolynomialReduce", "Table", "In":
		m.mathematica = m.mathematica || next.Is("[")
	}
}

// foreign names the system of a text that none of the grammars is for.
func (m *marks) foreign(file string) string {
	extension := strings.TrimPrefix(filepath.Ext(file), ".")
	ringless := !m.constructor && !m.macaulay2 && !m.sympy && !m.oscar
	switch {
	case m.singular:
	case m.cocoa && !m.oscar || m.colonEquals && token.Among(extension, "cocoa cocoa5 coc cpkg5"):
		return "CoCoA"
	case ringless && (m.maple || m.colonEquals && token.Among(extension, "mpl maple mw")):
		return "Maple"
	case ringless && m.mathematica:
		return "Mathematica"
	}
	return ""
}

// endsStatement reports whether a list is closed as only an Asir program closes
// one: by a dollar sign, or by a semicolon with another statement to come.
func endsStatement(text string) bool {
	for {
		_, rest, found := strings.Cut(text, "]")
		if !found {
			return false
		}
		text = strings.TrimSpace(rest)
		if strings.HasPrefix(text, "$") || strings.HasPrefix(text, ";") {
			return text[0] == '$' || strings.Contains(text, "[")
		}
	}
}
