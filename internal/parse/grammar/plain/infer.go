package plain

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"primdec/internal/parse/token"
)

// A word is a name in a plain list, with what is known of its uses.
type word struct {
	at     int
	pieces []string // single letters, each with its index
	// uses counts all occurrences; the others count those of one suspect kind.
	uses, labels, exponents, alone int
	spaced                         bool // it stands beside another name with a space between
}

// A census is what a plain list shows of how it is written.
type census struct {
	words  map[string]*word
	stars  bool // products are written out
	carets bool // powers are written out
	// indices says that digits after letters cannot all be exponents.
	indices bool
}

// inferVariables returns the variables of a plain list, in natural order. It
// refuses a name that reads well both as one variable and as a product.
func (p *parser) inferVariables(params []string) []string {
	c := p.takeCensus()
	for _, name := range params {
		c.word(name, 0)
	}
	inOrder := slices.SortedFunc(maps.Keys(c.words), func(a, b string) int { return c.words[a].at - c.words[b].at })
	variables := map[string]bool{}
	for _, name := range inOrder {
		w := c.words[name]
		if w.labels == w.uses && isLabel(name) || slices.Contains(params, name) {
			continue
		}
		if doubt := c.doubt(name); doubt != "" {
			token.Fail(w.at, "%s %s; name the variables with --vars", name, doubt)
		}
		if c.stars || len(w.pieces) == 0 {
			variables[name] = true
			continue
		}
		for _, piece := range w.pieces {
			variables[piece] = true
		}
	}
	for _, name := range params {
		delete(variables, name)
	}
	return slices.SortedFunc(maps.Keys(variables), token.CompareNames)
}

func (p *parser) takeCensus() census {
	c := census{words: map[string]*word{}}
	spellings := map[string]*word{}
	var before token.Token
	for t := p.Tok; t.Kind != token.End; {
		after := p.Scan(t.End)
		c.stars = c.stars || t.Is("*") && p.Text[t.At] == '*'
		c.carets = c.carets || t.Is("^") || t.Kind == token.Superscript
		if t.Kind == token.Name && !token.Among(t.Text, keywords) {
			w := spellings[t.Text]
			if w == nil {
				w = c.word(token.Canonical(t.Text), t.At)
				spellings[t.Text] = w
			}
			w.uses++
			first := before.Kind == token.End || t.Newline || before.Is(",") || before.Is(";") || opens(before)
			if first && after.Is("=") {
				w.labels++
			}
			if first && (after.Newline || after.Is(":")) && !after.Closes() {
				w.alone++
			}
			if p.looksScientific(before, t) {
				w.exponents++
			}
			w.spaced = w.spaced || after.Kind == token.Name && !after.Newline && after.At > t.End
		}
		before, t = t, after
	}
	return c
}

// looksScientific reports whether t is the e of a number such as 1e5 or 2.5E-3.
func (p *parser) looksScientific(before, t token.Token) bool {
	if before.Kind != token.Integer && before.Kind != token.Decimal || before.End != t.At || t.Text[0]|0x20 != 'e' {
		return false
	}
	if sign := p.ByteAt(t.End); len(t.Text) == 1 {
		return (sign == '-' || sign == '+') && token.IsDigit(p.ByteAt(t.End+1))
	}
	return token.IsDigit(t.Text[1])
}

func (c *census) word(name string, at int) *word {
	w := c.words[name]
	if w == nil {
		w = &word{at: at, pieces: pieces(name)}
		c.words[name] = w
		for i, piece := range w.pieces {
			digits := piece[1:]
			repeated := i > 0 && piece[0] == w.pieces[i-1][0]
			c.indices = c.indices || digits == "1" || strings.HasPrefix(digits, "0") || repeated && digits != ""
		}
	}
	return w
}

// pieces cuts a name before each letter that is not part of an index. It
// returns nil for a name that can only be one variable.
func pieces(name string) (all []string) {
	if token.IsGreek(name) {
		return nil
	}
	for name != "" {
		_, end := utf8.DecodeRuneInString(name)
		if name[0] < utf8.RuneSelf && !token.IsLetter(name[0]) {
			return nil
		}
		for bracketed := false; end < len(name); end++ {
			c := name[end]
			if !bracketed && (token.IsLetter(c) || c >= utf8.RuneSelf) {
				if name[end-1] == '_' {
					return nil
				}
				break
			}
			bracketed = c == '(' || c == '[' || bracketed && c != ')' && c != ']'
		}
		all, name = append(all, name[:end]), name[end:]
	}
	return all
}

// doubt says why a word cannot be read safely, or is empty.
func (c *census) doubt(name string) string {
	w := c.words[name]
	base, _, _ := strings.Cut(name, "(")
	known, rising, numbered := 0, true, 0
	for i, piece := range w.pieces {
		if c.words[piece] != nil {
			known++
		}
		if len(piece) > 1 && token.IsDigit(piece[1]) {
			numbered++
			if c.words[piece[:1]] != nil && !c.indices {
				return "may be a variable or a power of " + piece[:1]
			}
		}
		rising = rising && (i == 0 || token.CompareNames(w.pieces[i-1], piece) < 0)
	}
	indexed := strings.ContainsAny(name, "_([0123456789")
	switch several := len(w.pieces) > 1; {
	case token.Among(base, functions):
		return "looks like a function, which a plain list cannot use"
	case w.exponents == w.uses:
		return "may be a variable or part of a number in scientific notation, which is not supported"
	case numbered > 0 && !c.stars && !c.carets && !c.indices:
		return "may have indices or exponents for its digits (write exponents after ^)"
	case !several:
	case c.stars && !indexed && (w.spaced || w.alone == w.uses && len(name) > 3):
		return "looks like a word of prose (start a comment with #)"
	case c.stars && (known == len(w.pieces) || known > 0 && rising),
		!c.stars && numbered > 0 && numbered < len(w.pieces) && !c.indices,
		!c.stars && !indexed && known < len(w.pieces) && !rising:
		return "may be one variable or a product"
	}
	return ""
}
