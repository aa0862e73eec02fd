package format

import (
	"slices"
	"strconv"

	"primdec/internal/decomp"
)

// ShowsAbsolute reports whether f can say how the primes split over the algebraic
// closure. A script has one ring, and each absolute prime would need its own.
func (f Format) ShowsAbsolute() bool {
	return !slices.Contains([]Format{Singular, Macaulay2, Asir, AsirProgram}, f)
}

// extended calls write with the generator of a as a further symbol, spelt as given.
func (p *printer) extended(generator string, write func()) {
	names := p.names
	p.names = append(slices.Clone(names), generator)
	write()
	p.names = names
}

func textAbsolute(p *printer, a decomp.Absolute, label string) {
	p.extended(a.Generator(), func() {
		p.put(label, " (")
		p.generators(a.Prime, ", ")
		p.put("), where ")
		p.flat(a.Minpoly)
		p.put(" = 0\n")
	})
}

func latexAbsolute(p *printer, a decomp.Absolute, label string) {
	p.extended(latexName(a.Generator()), func() {
		p.put("\n")
		latexIdeal(p, label, a.Prime)
		p.put("where $")
		p.flat(a.Minpoly)
		p.put(" = 0$\n")
	})
}

func jsonAbsolute(p *printer, a decomp.Absolute) {
	p.extended(a.Generator(), func() {
		p.put(`, "absolute": {"count": `, strconv.Itoa(a.Count), `, "generator": "`, a.Generator(), `", "minpoly": "`)
		p.flat(a.Minpoly)
		p.put(`", "prime": `)
		jsonPolys(p, a.Prime)
		p.put("}")
	})
}
