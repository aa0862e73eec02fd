package format

import (
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// A captionedIdeal is an item of a report that lists ideals.
type captionedIdeal struct {
	caption string
	// variables, unless nil, follow the caption as a set.
	variables []int
	ideal     []algebra.Poly
}

type captionedIdeals []captionedIdeal

func (items captionedIdeals) text(p *printer) {
	if len(items) > 0 {
		p.put("\n")
	}
	for i, item := range items {
		lead := numbered(i, len(items))
		if p.put(lead, item.caption); item.variables != nil {
			p.put(" {", strings.Join(p.namesOf(item.variables), ", "), "}")
		}
		p.put("\n", strings.Repeat(" ", len(lead)), "(")
		p.members(item.ideal, ", ")
		p.put(")\n")
	}
}

func (items captionedIdeals) latex(p *printer) {
	for i, item := range items {
		number := strconv.Itoa(i + 1)
		if p.put("\n\\medskip\n", number, ". ", item.caption); item.variables != nil {
			p.put(` $\{`, strings.Join(p.namesOf(item.variables), latexComma), `\}$`)
		}
		p.put(":\n")
		latexSpan(p, "J_{"+number+"}", p.members, item.ideal)
	}
}

// numbered returns the start of the line of item i in a list of n.
func numbered(i, n int) string {
	number := strconv.Itoa(i + 1)
	return strings.Repeat(" ", 2+len(strconv.Itoa(n))-len(number)) + number + ". "
}

func (p *printer) namesOf(variables []int) (names []string) {
	for _, v := range variables {
		names = append(names, p.names[v])
	}
	return names
}
