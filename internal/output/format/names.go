package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A name is a stem with integer indices, however they were spelt: x(1)(2),
// x_(1,2) and x_1_2 are all x with 1 and 2.
type name struct {
	stem    string
	indices []string
}

func splitName(text string) name {
	const openers, marks = "_([{", "_()[]{},"
	for i := 1; i < len(text); i++ {
		if !strings.ContainsRune(openers, rune(text[i])) {
			continue
		}
		indices := strings.FieldsFunc(text[i:], func(r rune) bool { return strings.ContainsRune(marks, r) })
		if len(indices) > 0 && !slices.ContainsFunc(indices, notIndex) {
			return name{text[:i], indices}
		}
	}
	return name{stem: text}
}

// notIndex refuses 01 as well as words: the systems would take x_01 for x_1.
func notIndex(text string) bool {
	n, err := strconv.ParseInt(text, 10, 32)
	return err != nil || strconv.FormatInt(n, 10) != text
}

// A lexicon is what a system allows as the name of a variable.
type lexicon struct {
	// reserved has the system's own words, and those of our script, between white space.
	reserved string
	// isVolatile, if set, picks out the endless family of names that the system assigns as it runs.
	isVolatile func(stem string) bool
	// first and next say which characters can begin and continue an identifier.
	first, next func(rune) bool
	// spell attaches indices to a stem.
	spell func(name) string
	// indexMark begins the indices of a name that has them; it is empty if
	// spell yields a plain identifier.
	indexMark string
	// exclusiveStems forbids a variable y beside a variable y with indices.
	exclusiveStems bool
}

func isLetter(r rune) bool { return r <= unicode.MaxASCII && unicode.IsLetter(r) }
func isDigit(r rune) bool  { return '0' <= r && r <= '9' }
func isWord(r rune) bool   { return isLetter(r) || isDigit(r) || r == '_' }

func (l lexicon) isIdentifier(text string) bool {
	for i, r := range text {
		if i == 0 && !l.first(r) || !l.next(r) {
			return false
		}
	}
	return text != ""
}

// cut returns the identifier that text begins with, and whether the rest is
// nothing, or indices as the system writes them.
func (l lexicon) cut(text string) (stem string, ok bool) {
	if l.indexMark == "" {
		return text, l.isIdentifier(text)
	}
	stem, _, _ = strings.Cut(text, l.indexMark)
	indices := splitName("x" + text[len(stem):]).indices
	return stem, l.isIdentifier(stem) && l.spell(name{stem, indices}) == text
}

// rename returns distinct names that the system accepts. Every name that can
// stay does; the others come as close as they can.
func (l lexicon) rename(names []string) []string {
	reserved, taken, indexedStems := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for word := range strings.FieldsSeq(l.reserved) {
		reserved[word] = true
	}
	claim := func(text string) bool {
		stem, ok := l.cut(text)
		if !ok || reserved[stem] || taken[text] || l.exclusiveStems && (taken[stem] || indexedStems[text]) {
			return false
		}
		if l.isVolatile != nil && l.isVolatile(stem) {
			return false
		}
		taken[text] = true
		indexedStems[stem] = stem != text || indexedStems[stem]
		return true
	}
	renamed := make([]string, len(names))
	// Indexed names go first, so that one y gives way to many y_i.
	for _, indexed := range []bool{true, false} {
		for v, text := range names {
			if (splitName(text).indices != nil) == indexed && claim(text) {
				renamed[v] = text
			}
		}
	}
	for v, text := range names {
		n := splitName(text)
		stem := l.nearestIdentifier(n.stem)
		for attempt := 0; renamed[v] == ""; attempt++ {
			if candidate := l.spell(name{stem + suffix(attempt), n.indices}); claim(candidate) {
				renamed[v] = candidate
			}
		}
	}
	return renamed
}

func suffix(attempt int) string {
	switch attempt {
	case 0:
		return ""
	case 1:
		return "Var"
	}
	return "Var" + strconv.Itoa(attempt)
}

func (l lexicon) nearestIdentifier(text string) string {
	var s strings.Builder
	for _, r := range text {
		switch {
		case l.next(r):
			s.WriteRune(r)
		case r == '\'':
			s.WriteString("p")
		case r > unicode.MaxASCII:
			s.WriteString(romanise(r))
		}
	}
	text = s.String()
	for _, candidate := range []string{text, strings.ToLower(text)} {
		if l.isIdentifier(candidate) {
			return candidate
		}
	}
	return "v" + text
}

// greek names the letters from U+03B1 on.
var greek = [...]string{
	"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
	"xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
}

// greekName returns alpha for α and Gamma for Γ.
func greekName(r rune) (word string, ok bool) {
	switch {
	case 'α' <= r && r <= 'ω':
		return greek[r-'α'], true
	case 'Α' <= r && r <= 'Ω':
		word = greek[r-'Α']
		return strings.ToUpper(word[:1]) + word[1:], true
	}
	return "", false
}

// romanise spells a character outside ASCII with letters and digits.
func romanise(r rune) string {
	if word, ok := greekName(r); ok {
		return word
	}
	if '₀' <= r && r <= '₉' {
		return string('0' + r - '₀')
	}
	return fmt.Sprintf("u%04x", r)
}
