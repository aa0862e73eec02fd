package parse

import (
	"maps"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isPlaceholder reports whether the text opens with Magma's name for an unnamed variable.
func isPlaceholder(text string) bool { return len(text) > 2 && text[:2] == "$." && isDigit(text[2]) }

func isSubscript(c rune) bool { return '₀' <= c && c <= '₉' }

// letterAt returns the size of the letter outside ASCII at an offset, or 0.
func (l *lexer) letterAt(at int) int {
	c, size := utf8.DecodeRuneInString(l.text[at:])
	if l.legacy || !unicode.IsLetter(c) || unicode.Is(unicode.Lm, c) {
		return 0
	}
	return size
}

func (l *lexer) startsName(at int) bool {
	switch c := l.text[at]; c {
	case '_', '@':
		return strings.IndexByte(l.syntax.nameMarks, c) >= 0 && (!l.syntax.handwritten || l.byteAt(at+1) != '{')
	case '$':
		return l.syntax.handwritten && isPlaceholder(l.text[at:])
	default:
		return isLetter(c) || c >= utf8.RuneSelf && l.letterAt(at) > 0
	}
}

func (l *lexer) scanName(t *token) {
	end := t.at
	if l.text[end] == '$' {
		end = digitsEnd(l.text, end+2)
	}
	for end < len(l.text) {
		c := l.text[end]
		if isLetter(c) || isDigit(c) || (c == '_' || c == '\'' || c == '@') && strings.IndexByte(l.syntax.nameMarks, c) >= 0 {
			end++
		} else if c < utf8.RuneSelf {
			break
		} else if size := l.letterAt(end); size > 0 {
			end += size
		} else if wide, size := utf8.DecodeRuneInString(l.text[end:]); l.syntax.handwritten && isSubscript(wide) {
			end += size
		} else {
			break
		}
	}
	if l.syntax.handwritten && l.text[t.at:end] != "ideal" {
		end = l.indicesEnd(end)
	}
	if end-t.at > maxNameLength {
		l.fail(t.at, "this name is over the limit of %d bytes", maxNameLength)
	}
	t.kind, t.text, t.end = nameToken, l.text[t.at:end], end
}

// indicesEnd returns the end of the literal indices that follow a name: (1)(2),
// [1], _1, _(1,2) or _{1,2}.
func (l *lexer) indicesEnd(end int) int {
	for {
		at := end
		if l.byteAt(at) == '_' {
			if at++; isDigit(l.byteAt(at)) {
				return digitsEnd(l.text, at)
			}
		}
		subscript := l.text[at-1] == '_'
		var closer byte
		switch c := l.byteAt(at); {
		case c == '(':
			closer = ')'
		case c == '[':
			closer = ']'
		case c == '{' && subscript:
			closer = '}'
		default:
			return end
		}
		first := at + 1
		for at = first; ; at++ {
			c := l.byteAt(at)
			sign := c == '-' && (at == first || l.text[at-1] == ',')
			if !isDigit(c) && c != ',' && !sign && (!subscript || !isLetter(c) && c != ' ') {
				break
			}
		}
		if at == first || l.byteAt(at) != closer {
			return end
		}
		end = at + 1
	}
}

func isName(name string) (valid bool) {
	l := lexer{text: name, syntax: plainSyntax()}
	return catch(func() {
		t := l.scan(0)
		valid = t.kind == nameToken && t.text == name
	}) == nil && valid
}

// canonical returns one spelling for the ways to write a subscript: x_12 for
// x_{12} and x₁₂, and x_(1,2) for x_{1, 2}.
func canonical(name string) string {
	var s strings.Builder
	lowered := false
	for _, c := range name {
		switch {
		case isSubscript(c) && !lowered:
			s.WriteString("_" + string('0'+c-'₀'))
		case isSubscript(c):
			s.WriteRune('0' + c - '₀')
		case c != ' ':
			s.WriteRune(c)
		}
		lowered = isSubscript(c)
	}
	name = s.String()
	base, index, braced := strings.Cut(name, "_{")
	if index, closed := strings.CutSuffix(index, "}"); braced && closed && !strings.ContainsAny(index, "}") {
		if strings.ContainsAny(index, ",-") {
			return base + "_(" + index + ")"
		}
		return base + "_" + index
	}
	return name
}

func (r *reader) checkNames(at int, names []string) {
	r.checkCount(at, len(names))
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name] {
			r.fail(at, "the variable %s is declared twice", name)
		}
		if !isName(name) {
			r.fail(at, "%q cannot be the name of a variable", clip(name))
		}
		seen[name] = true
	}
}

func (r *reader) checkCount(at, variables int) {
	if variables > maxVariables {
		r.fail(at, "this is over the limit of %d variables", maxVariables)
	}
}

// span returns the integers from first to last, counting down if need be.
func (r *reader) span(at, first, last int) []int {
	step := 1
	if last < first {
		step = -1
	}
	r.checkCount(at, (last-first)*step+1)
	r.spend(at, float64((last-first)*step)*objectCost)
	indices := []int{first}
	for i := first; i != last; {
		i += step
		indices = append(indices, i)
	}
	return indices
}

// extended returns every prefix followed by every index and a closer; the index runs fastest.
func (r *reader) extended(at int, prefixes []string, opener string, indices []int, closer string) []string {
	r.checkCount(at, len(prefixes)*len(indices))
	r.spend(at, float64(len(prefixes)*len(indices))*objectCost)
	var names []string
	for _, prefix := range prefixes {
		if len(prefix) > maxNameLength {
			r.fail(at, "this name is over the limit of %d bytes", maxNameLength)
		}
		for _, i := range indices {
			names = append(names, prefix+opener+strconv.Itoa(i)+closer)
		}
	}
	return names
}

// numbered returns count names, each with its number between an opener and a closer.
func (r *reader) numbered(at int, opener string, first, count int, closer string) []string {
	if count < 1 {
		r.fail(at, "a ring needs at least one variable")
	}
	return r.extended(at, []string{""}, opener, r.span(at, first, first+count-1), closer)
}

// lookup returns the value of a name.
func (r *reader) lookup(at int, name string) value {
	switch v := r.names[name].(type) {
	case nil:
		r.undefined(at, name)
	case unknown:
		panic(v.why)
	case variable:
		return r.variable(at, v.ring, v.index)
	default:
		return v
	}
	return nil
}

func (r *reader) lookupAll(at int, names []string) value {
	if len(names) == 1 {
		return r.lookup(at, names[0])
	}
	var all list
	for _, name := range names {
		all = append(all, r.lookup(at, name))
	}
	return all
}

func (r *reader) undefined(at int, name string) {
	if among(name, r.syntax.harmless) || among(name, r.syntax.decompositions) {
		panic(&fault{at: at, cause: name + " is not supported in the definition of an ideal", deferrable: true, harmless: true})
	}
	if r.ring == nil {
		r.unsupported(at, "unknown name %s: no ring has been declared; declare one, or name the variables with --vars", name)
	}
	r.spend(at, float64(len(r.names)+r.ring.Ring.N())*float64(len(name)+4*objectCost))
	hint := suggestion(name, maps.Keys(r.names))
	if hint == "" {
		hint = ": the variables are " + listed(r.ring.Ring.Names)
	}
	if factors, _ := r.split(name); factors != nil && !r.syntax.handwritten {
		hint = "; a product needs * between its factors"
	}
	r.unsupported(at, "unknown name %s%s", name, hint)
}

// split returns the variables whose names, run together, make the given one,
// and whether there is no other way to make it.
func (r *reader) split(name string) (factors []variable, unique bool) {
	// ways[i] counts, up to two, the ways to make name[i:]; cut[i] ends the first piece of one.
	ways, cut := make([]int, len(name)+1), make([]int, len(name))
	ways[len(name)] = 1
	for i := len(name) - 1; i >= 0; i-- {
		for j := i + 1; j <= len(name); j++ {
			if ways[j] == 0 {
				continue
			}
			if _, ok := r.names[name[i:j]].(variable); ok {
				ways[i], cut[i] = min(ways[i]+ways[j], 2), j
			}
		}
	}
	for i := 0; ways[0] > 0 && i < len(name); i = cut[i] {
		factors = append(factors, r.names[name[i:cut[i]]].(variable))
	}
	return factors, ways[0] == 1
}
