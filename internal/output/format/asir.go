package format

import (
	_ "embed"
	"strings"

	"primdec/internal/algebra"
)

// asirWords has the keywords, the commands that run without brackets, the
// macros of the C preprocessor through which Asir loads a file, and the common
// functions. The name of any other function is read as an indeterminate.
//
//go:embed reserved/asir.txt
var asirWords string

func asirLexicon() lexicon {
	return lexicon{
		reserved: asirWords,
		// A capital begins a program variable.
		first: func(r rune) bool { return 'a' <= r && r <= 'z' },
		next:  isWord,
		spell: func(n name) string {
			return strings.ReplaceAll(strings.Join(append([]string{n.stem}, n.indices...), "_"), "-", "m")
		},
	}
}

// writeAsir writes a bare list, after comments only on what the list cannot say.
func writeAsir(p *printer, d document) {
	c := commenter{p: p, open: "/* ", close: " */"}
	if !d.IsComplete() || d.Local != nil {
		c.say(d.summary() + ".")
	}
	c.say(d.notes()...)
	c.say(p.adopt(asirLexicon())...)
	c.asirRing(d.Domain)
	for _, e := range d.pending() {
		c.say("A prime without a component yet: " + p.render(func(p *printer) { asirIdeal(p, e.Prime) }))
	}
	asirAnswer(p, d)
}

// writeAsirProgram declares B last, since a reader takes the last list. Asir
// loads a file only up to an end.
func writeAsirProgram(p *printer, d document) {
	c := commenter{p: p, open: "/* ", close: " */"}
	c.preamble(d, asirLexicon())
	c.asirRing(d.Domain)
	if d.body != nil {
		_, remark := d.body.script()
		c.say(remark)
	}
	c.say("V has the variables, L is the answer, and B the input.")
	p.put("V = [", strings.Join(p.names[:p.variables], ","), "]$\nL = ")
	asirAnswer(p, d)
	if pending := d.pending(); pending != nil {
		c.say("Pending" + pendingRemark)
		p.put("Pending = ")
		asirEntries(p, pending, ",\n ")
		p.put("$\n")
	}
	p.put("B = ")
	asirIdeal(p, d.Input)
	p.put("$\n")
	for _, warning := range d.warnings() {
		p.put("print(\"", warning, "\")$\n")
	}
	p.put("end$\n")
}

// asirRing names a ring that is not Asir's own, which has no declarations.
func (c commenter) asirRing(d algebra.Domain) {
	if !d.IsPlain() || !c.p.field.IsRationals() {
		c.say("The ring is " + ringName(d, c.p.names) + ".")
	}
}

func asirAnswer(p *printer, d document) {
	switch {
	case d.body != nil:
		value, _ := d.body.script()
		value.lines(p, syntax{"[", "]", (*printer).poly, asirIdeal})
	case d.Ideal != nil:
		asirIdeal(p, d.Ideal.Basis)
	case d.Local != nil && d.Local.Component != nil:
		asirEntry(p, d.shown()[0])
	case d.Result != nil && d.Result.Complete:
		p.put("[")
		each(p, d.levels(), ",\n ", func(level []entry) { asirEntries(p, level, ",\n  ") })
		p.put("]")
	default:
		asirEntries(p, d.shown(), ",\n ")
	}
	p.put("$\n")
}

func asirEntries(p *printer, entries []entry, separator string) {
	p.put("[")
	each(p, entries, separator, func(e entry) { asirEntry(p, e) })
	p.put("]")
}

func asirEntry(p *printer, e entry) {
	if !e.hasPrimary {
		asirIdeal(p, e.Prime)
		return
	}
	p.put("[")
	asirIdeal(p, e.Primary)
	p.put(",")
	asirIdeal(p, e.Prime)
	p.put("]")
}

func asirIdeal(p *printer, polys []algebra.Poly) {
	p.put("[")
	p.generators(polys, ",")
	p.put("]")
}
