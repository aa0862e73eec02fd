// Package format writes answers for people and for other systems.
//
// Each format has a file. All of them stream through one printer, whose
// notation says how the target spells names, products and powers.
package format

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"primdec/internal/output/report"
)

// A Format is a way to write a report.Document.
type Format string

// The formats, by the names that users give them.
const (
	Text        Format = "text"
	JSON        Format = "json"
	Singular    Format = "singular"
	Macaulay2   Format = "m2"
	Asir        Format = "asir"
	AsirProgram Format = "rr"
	LaTeX       Format = "latex"
	Dot         Format = "dot"
	HTML        Format = "html"
)

// All lists every format.
var All = []Format{Text, JSON, Singular, Macaulay2, Asir, AsirProgram, LaTeX, Dot, HTML}

// A style is what a format consists of.
type style struct {
	write func(*printer, document)
	// extensions has the usual one first.
	extensions []string
	// diagram marks a picture of primes, which only a Result has.
	diagram bool
}

func (f Format) style() (s style, ok bool) {
	switch f {
	case Text:
		return style{write: writeText, extensions: []string{".txt"}}, true
	case JSON:
		return style{write: writeJSON, extensions: []string{".json"}}, true
	case Singular:
		return style{write: writeSingular, extensions: []string{".sing", ".singular"}}, true
	case Macaulay2:
		return style{write: writeMacaulay2, extensions: []string{".m2"}}, true
	case Asir:
		return style{write: writeAsir, extensions: []string{".asir"}}, true
	case AsirProgram:
		return style{write: writeAsirProgram, extensions: []string{".rr"}}, true
	case LaTeX:
		return style{write: writeLaTeX, extensions: []string{".tex"}}, true
	case Dot:
		return style{write: writeDot, extensions: []string{".dot", ".gv"}, diagram: true}, true
	case HTML:
		return style{write: writeHTML, extensions: []string{".html", ".htm"}, diagram: true}, true
	}
	return style{}, false
}

// Parse returns the format of the given name, in any case.
func Parse(name string) (Format, error) {
	f := Format(strings.ToLower(name))
	if !slices.Contains(All, f) {
		return "", fmt.Errorf("unknown format %q: choose from %s", name, formatsFor(report.KindResult))
	}
	return f, nil
}

// OfFile returns the format that the extension of a file's name suggests.
func OfFile(path string) (Format, bool) {
	extension := strings.ToLower(filepath.Ext(path))
	for _, f := range All {
		if s, _ := f.style(); slices.Contains(s.extensions, extension) {
			return f, true
		}
	}
	return "", false
}

// Extension returns the usual ending of a file in format f, with its dot.
func (f Format) Extension() string {
	if f == Asir {
		// The results of batches have this name, and are found again by it.
		f = AsirProgram
	}
	if s, ok := f.style(); ok {
		return s.extensions[0]
	}
	return ""
}

// Supports returns nil if f can show an answer of kind k, and otherwise an
// error that names the formats that can.
func Supports(f Format, k report.Kind) error {
	s, ok := f.style()
	if !ok {
		return fmt.Errorf("unknown format %q: choose from %s", f, formatsFor(k))
	}
	if !s.shows(k) {
		return fmt.Errorf("format %s draws the primes of a decomposition, which this command does not give: choose from %s",
			f, formatsFor(k))
	}
	return nil
}

func (s style) shows(k report.Kind) bool { return !s.diagram || k == report.KindResult }

func formatsFor(k report.Kind) string {
	var names []string
	for _, f := range All {
		if s, _ := f.style(); s.shows(k) {
			names = append(names, string(f))
		}
	}
	return strings.Join(names, ", ")
}

// Write streams d to w in format f, through a buffer of its own. It returns
// the first error of w, unwrapped.
func Write(w io.Writer, f Format, d report.Document) error {
	k, err := d.Kind()
	if err != nil {
		return err
	}
	if err := cmp.Or(Supports(f, k), f.Suits(d.Domain)); err != nil {
		return err
	}
	s, _ := f.style()
	p := newPrinter(w, d.Domain)
	if d.Ideal != nil {
		p.order = d.Ideal.Order.Order
	}
	s.write(p, document{d, bodyOf(d.Report)})
	return p.flush()
}
