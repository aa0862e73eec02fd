package format

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"primdec/internal/algebra"
)

// latexComma lets both the typeset line and the source line end.
const latexComma = ",\\allowbreak\n"

// writeLaTeX sets ideals as running mathematics, which TeX breaks after any
// sign, where a display would run off the page.
func writeLaTeX(p *printer, d document) {
	p.notation = latexNotation(p.names)
	p.put("\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n\\raggedright\n",
		"\\section*{", latexText(d.title()), "}\n", latexText(d.summary()), ".\nThe ring is\n$")
	field := `\mathbb{Q}`
	if !p.field.IsRationals() {
		field = `\mathbb{F}_{` + p.field.Characteristic().String() + "}"
	}
	p.ring(d.Domain, field, `\mathbb{Z}`, latexComma)
	p.put("$", locality(d.Domain), ".\n")
	for _, note := range d.notes() {
		p.put(latexText(note), "\n")
	}
	switch {
	case d.body != nil:
		d.body.latex(p)
	case d.Result != nil:
		for _, level := range d.levels() {
			if d.Result.Complete {
				p.put("\n\\subsection*{", heading(level), "}")
			}
			latexEntries(p, level)
		}
		if pending := d.pending(); pending != nil {
			p.put("\n\\subsection*{", pendingHeading, "}")
			latexEntries(p, pending)
		}
	case d.Ideal != nil:
		if d.Ideal.Complete || len(d.Ideal.Basis) > 0 {
			p.put("\n\\medskip\n")
			latexSpan(p, "J", p.members, d.Ideal.Basis)
		}
	case d.Local.Component != nil:
		latexEntries(p, d.shown())
	}
	p.put("\\end{document}\n")
}

func latexEntries(p *printer, entries []entry) {
	p.put("\n\\begin{itemize}\n")
	for _, e := range entries {
		number := strconv.Itoa(e.number)
		index := "_{" + number + "}"
		p.put("\\item[", number, ".] ")
		if e.isPrime() {
			latexIdeal(p, "Q"+index+" = P"+index, e.Prime)
		} else {
			latexIdeal(p, "P"+index, e.Prime)
		}
		p.put("\n", e.facts())
		if len(e.Independent) > 0 {
			p.put(`, independent $\{`, strings.Join(e.independent(p.names), latexComma), `\}$`)
		}
		p.put("\n")
		if e.hasPrimary && !e.isPrime() {
			p.put("\n")
			latexSpan(p, "Q"+index, p.members, e.Primary)
		}
		if e.splits() {
			latexAbsolute(p, *e.Absolute, `\bar P`+index)
		}
	}
	p.put("\\end{itemize}\n")
}

func latexIdeal(p *printer, label string, polys []algebra.Poly) {
	latexSpan(p, label, p.generators, polys)
}

func latexSpan(p *printer, label string, write func([]algebra.Poly, string), polys []algebra.Poly) {
	p.put("$", label, ` = \langle `)
	write(polys, latexComma)
	p.put(" \\rangle$\n")
}

func latexNotation(names []string) notation {
	n := notation{
		names: mapStrings(names, latexName), times: " ", raise: "^{", lower: "}",
		fraction: [3]string{`\tfrac{`, "}{", "}"},
		// TeX reads a source line whole, into a buffer of fixed size.
		terms:  runs{length: 8, between: "\n"},
		digits: runs{length: 20, between: "\\allowbreak\n"},
	}
	// Names that would look alike, as x1 and x_1 do, are set as they were typed.
	uses := map[string]int{}
	for _, set := range n.names {
		uses[set]++
	}
	for v, set := range n.names {
		if uses[set] > 1 {
			n.names[v] = latexVerbatim(names[v])
		}
	}
	if slices.ContainsFunc(n.names, func(set string) bool { return strings.HasPrefix(set, `\math`) }) {
		n.times = `\,`
	}
	return n
}

// latexName sets indices and trailing digits as a subscript.
func latexName(text string) string {
	n := splitName(text)
	stem := strings.TrimRightFunc(n.stem, isDigit)
	if digits := n.stem[len(stem):]; digits != "" {
		n.indices = slices.Insert(n.indices, 0, digits)
	}
	set, ok := latexStem(stem)
	if !ok {
		return latexVerbatim(text)
	}
	if n.indices != nil {
		set += "_{" + strings.Join(n.indices, ",") + "}"
	}
	return set
}

func latexStem(stem string) (set string, ok bool) {
	if r, size := utf8.DecodeRuneInString(stem); size == len(stem) {
		if isLetter(r) {
			return stem, true
		}
		if word, isGreek := greekName(r); isGreek {
			stem = word
		}
	}
	switch {
	case isGreekCommand(stem):
		return `\` + stem, true
	case stem == "" || strings.ContainsFunc(stem, func(r rune) bool { return !isLetter(r) && !isDigit(r) }):
		return "", false
	}
	return `\mathit{` + stem + "}", true
}

// isGreekCommand knows that TeX has none for the letters that look Latin.
func isGreekCommand(word string) bool {
	capitals := []string{"Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"}
	return word != "omicron" && slices.Contains(greek[:], word) || slices.Contains(capitals, word)
}

func latexVerbatim(text string) string { return `\mathord{\texttt{` + latexText(text) + "}}" }

// latexText escapes s into ASCII that needs no package and no font encoding.
func latexText(s string) string {
	var out strings.Builder
	for _, r := range printable(s) {
		word, _ := greekName(r)
		switch {
		case isGreekCommand(word):
			out.WriteString(`$\` + word + "$")
		case r > unicode.MaxASCII:
			out.WriteString("[" + romanise(r) + "]")
		case strings.ContainsRune(`#$%&_{}`, r):
			out.WriteString(`\` + string(r))
		case strings.ContainsRune(`\^~<>|"`, r):
			// Only the typewriter font has these in their ASCII places.
			out.WriteString(`\texttt{\symbol{` + strconv.Itoa(int(r)) + "}}")
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
