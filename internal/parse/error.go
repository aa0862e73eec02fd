package parse

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/width"
)

// An Error is a fault in the input or in the options.
type Error struct {
	File         string
	Line, Column int // from 1, the column in characters; 0 if the fault has no place
	Cause        string
	Excerpt      string // the line, or a window of it, over a caret
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d:%d: %s\n%s", e.File, e.Line, e.Column, e.Cause, e.Excerpt)
}

// nowhere is the place of a fault that is not in the text.
const nowhere = -1

// A fault abandons reading, by a panic. It holds only an offset, because most
// deferrable faults are never shown.
type fault struct {
	at    int
	cause string
	// deferrable says that the text may be valid but is beyond this reader.
	deferrable bool
	// harmless says that what could not be evaluated is neither an ideal nor a ring.
	harmless bool
}

func (l *lexer) fail(at int, format string, args ...any) {
	panic(&fault{at: at, cause: fmt.Sprintf(format, args...)})
}

func (l *lexer) unsupported(at int, format string, args ...any) {
	panic(&fault{at: at, cause: fmt.Sprintf(format, args...), deferrable: true})
}

// catch calls f and returns the fault that it raised, if any.
func catch(f func()) (found *fault) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case *fault:
			found = p
		default:
			panic(p)
		}
	}()
	f()
	return nil
}

func (r *reader) position(at int) (line, column int) {
	before := r.source[:at]
	return 1 + strings.Count(before, "\n"), 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
}

func (r *reader) locate(f *fault) *Error {
	e := &Error{File: r.file, Cause: strings.Map(visible, f.cause)}
	if f.at != nowhere {
		e.Line, e.Column = r.position(f.at)
		e.Excerpt = excerpt(r.source, f.at)
	}
	return e
}

// warn records the first warning of each kind.
func (r *reader) warn(at int, format string, args ...any) {
	if r.warned[format] {
		return
	}
	if r.warned == nil {
		r.warned = map[string]bool{}
	}
	r.warned[format] = true
	place := r.file
	if at != nowhere {
		line, column := r.position(at)
		place = fmt.Sprintf("%s:%d:%d", r.file, line, column)
	}
	r.warnings = append(r.warnings, place+": "+strings.Map(visible, fmt.Sprintf(format, args...)))
}

func excerpt(text string, at int) string {
	const before, after = 60, 30
	start, end := at, at
	for n := 0; n < before && start > 0 && text[start-1] != '\n'; n++ {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	for n := 0; n < after && end < len(text) && text[end] != '\n'; n++ {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	left, right := strings.Map(visible, text[start:at]), strings.Map(visible, text[at:end])
	if start > 0 && text[start-1] != '\n' {
		left = "..." + left
	}
	if end < len(text) && text[end] != '\n' {
		right += "..."
	}
	cells := 0
	for _, c := range left {
		cells++
		if kind := width.LookupRune(c).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells++
		}
	}
	return "  " + left + right + "\n  " + strings.Repeat(" ", cells) + "^"
}

// visible keeps the input's control characters away from the terminal.
func visible(c rune) rune {
	switch {
	case unicode.IsSpace(c):
		return ' '
	case !unicode.IsGraphic(c):
		return utf8.RuneError
	}
	return c
}

// clip shortens a piece of the input for a message.
func clip(s string) string {
	const longest = 40
	if len(s) <= longest {
		return s
	}
	return strings.ToValidUTF8(s[:longest], "") + "..."
}

func listed(names []string) string {
	const most = 40
	if len(names) > most {
		return fmt.Sprintf("%s, ... (%d in all)", strings.Join(names[:most], ", "), len(names))
	}
	return strings.Join(names, ", ")
}

// suggestion returns a clause that offers the candidate nearest to a misspelt
// name, or nothing if none is near.
func suggestion(name string, candidates iter.Seq[string]) string {
	bare := func(s string) string {
		return strings.Map(func(c rune) rune {
			if strings.ContainsRune("_()[]{},", c) {
				return -1
			}
			return unicode.ToLower(c)
		}, s)
	}
	wanted := bare(name)
	best, least := "", min(len(wanted)/3+2, len(wanted))
	for c := range candidates {
		d := levenshtein.ComputeDistance(wanted, bare(c))
		if d < least || d == least && best != "" && c < best {
			best, least = c, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}
