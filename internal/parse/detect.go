package parse

import "strings"

// detectionWindow is how many tokens are examined. Every dialect but Asir opens
// with its ring.
const detectionWindow = 2000

// detect returns the dialect of the source, from marks that only one dialect has.
func (r *reader) detect() string {
	text := r.source
	head := text[:min(len(text), 1<<16)]
	switch {
	case hasPrompt(head, macaulay2Prompt):
		return "m2"
	case hasPrompt(head, sagePrompt):
		return "sage"
	case strings.HasPrefix(strings.TrimSpace(head), magmaHeading):
		return "magma"
	}
	l := lexer{text: text, syntax: &syntax{
		lineComments:  []string{"//", "#", "--"},
		blockComments: [][2]string{{"/*", "*/"}, {"-*", "*-"}, {`"""`, `"""`}},
		quotes:        `"`,
		nameMarks:     "_",
	}}
	var seen marks
	// A fault here is the dialect's own lexer's to report.
	_ = catch(func() {
		l.next()
		for n := 0; n < detectionWindow && l.tok.kind != endToken && !seen.singular; n++ {
			seen.note(l.next(), l.tok)
		}
	})
	switch {
	case seen.singular:
		return "singular"
	case seen.colonEquals && (seen.constructor || !seen.macaulay2):
		return "magma"
	case seen.sage || seen.constructor:
		return "sage"
	case seen.macaulay2:
		return "m2"
	case seen.asir || seen.list && !strings.HasPrefix(strings.TrimSpace(head), "$") && endsStatement(text):
		return "asir"
	case hasMsolveHeader(text) || strings.HasSuffix(r.file, ".ms"):
		return "msolve"
	}
	return "plain"
}

type marks struct {
	singular, sage, macaulay2, asir bool
	colonEquals                     bool
	constructor                     bool // a ring constructor of Sage or Magma
	list                            bool // a list is assigned
}

func (m *marks) note(t, next token) {
	if t.kind == symbolToken {
		m.colonEquals = m.colonEquals || t.text == ":="
		m.sage = m.sage || t.text == "." && next.text == "<" || t.text == "[" && (next.text == "'" || next.kind == stringToken)
		m.list = m.list || t.text == "=" && next.text == "["
	}
	if t.kind != nameToken {
		return
	}
	switch t.text {
	case "ring", "qring", "poly":
		m.singular = next.kind == nameToken && !next.newline && !m.macaulay2 && !m.constructor && !m.colonEquals
	case "ideal":
		m.singular = next.kind == nameToken && !next.newline && *m == marks{}
		m.macaulay2 = m.macaulay2 || next.kind == stringToken
	case "LIB":
		m.singular = next.kind == stringToken
	case "PolynomialRing", "NumberField", "FiniteField", "Rationals", "RationalField", "polygens":
		m.constructor = true
	case "QQ", "ZZ", "RR", "CC", "GF", "needsPackage", "loadPackage":
		m.macaulay2 = true
	case "load", "import", "noro_pd", "primadec", "primedec":
		m.asir = true
	}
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
