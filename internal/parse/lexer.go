package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	nameToken
	integerToken
	decimalToken
	stringToken
	superscriptToken // its text is in ordinary digits
	symbolToken      // its text is in ASCII, if it has a meaning
)

type token struct {
	text    string
	at, end int
	kind    tokenKind
	newline bool // a line break precedes it
}

// A cursor is a place among the tokens; assigning a copy back rewinds.
type cursor struct {
	tok, previous token
	depth         int // the brackets open before tok
}

type lexer struct {
	cursor
	syntax    *syntax
	source    string // as the user sees it
	text      string // the source with prompts blanked, at the same offsets
	legacy    bool   // the source was not Unicode
	lineDepth int
}

// next moves on, and returns the token that was current.
func (l *lexer) next() token {
	if l.tok.kind == symbolToken && len(l.tok.text) == 1 {
		switch l.tok.text[0] {
		case '(', '[', '{':
			l.depth++
		case ')', ']', '}':
			l.depth--
		case '<':
			if l.syntax.handwritten {
				l.depth++
			}
		case '>':
			if l.syntax.handwritten {
				l.depth--
			}
		}
	}
	l.previous = l.tok
	l.scanInto(&l.tok, l.tok.end)
	return l.previous
}

// nextAfter moves past the current token, taken to extend to end.
func (l *lexer) nextAfter(end int) token {
	if end != l.tok.end {
		l.tok.text, l.tok.end = l.text[l.tok.at:end], end
	}
	return l.next()
}

func (l *lexer) peek() token { return l.scan(l.tok.end) }

func (t token) is(symbol string) bool { return t.kind == symbolToken && t.text == symbol }

func (t token) isWord(word string) bool { return t.kind == nameToken && t.text == word }

func (t token) closes() bool { return t.is(")") || t.is("]") || t.is("}") }

// lineEnds reports whether a line break that ends an expression precedes the current token.
func (l *lexer) lineEnds() bool { return l.tok.newline && l.depth <= l.lineDepth }

// follows reports whether the current token is the symbol and continues the expression.
func (l *lexer) follows(symbol string) bool { return l.tok.is(symbol) && !l.lineEnds() }

func (l *lexer) accept(symbol string) bool {
	found := l.tok.is(symbol)
	if found {
		l.next()
	}
	return found
}

func (l *lexer) expect(symbol string) {
	if !l.accept(symbol) {
		l.unexpected("'" + symbol + "'")
	}
}

func (l *lexer) expectName() token {
	if l.tok.kind != nameToken {
		l.unexpected("a name")
	}
	return l.next()
}

// unexpected fails at the current token. An operator that this reader lacks may
// be valid in the dialect, so that fault is deferrable.
func (l *lexer) unexpected(wanted string) {
	t := l.tok
	shown := clip(l.text[t.at:t.end])
	c, _ := utf8.DecodeRuneInString(t.text)
	operandEnded := l.previous.kind != symbolToken && l.previous.kind != endToken || l.previous.closes()
	switch {
	case t.kind == endToken:
		l.fail(l.previous.end, "expected %s, but the input ends", wanted)
	case t.kind == symbolToken && c >= utf8.RuneSelf && l.legacy:
		l.fail(t.at, "unexpected character in a file that is not UTF-8; save it as UTF-8")
	case t.kind == symbolToken && (c >= utf8.RuneSelf || c < ' '):
		l.fail(t.at, "unexpected character %#U", c)
	case t.is("**"):
		l.unsupported(t.at, "** is not a power in Macaulay2; write ^")
	case t.kind == symbolToken && among(t.text, ": :: == != < > <= >= -> => % // # | || & && ! ? @ .. . ' ~"):
		l.unsupported(t.at, "expected %s; the operator %s is not supported here", wanted, shown)
	case t.kind == nameToken && among(t.text, "for in where and or if cat div mod"):
		l.unsupported(t.at, "expected %s; %s is not supported here", wanted, shown)
	case operandEnded && !t.newline && (t.kind != symbolToken || t.is("(")) && l.previous.kind != stringToken:
		l.fail(t.at, "expected %s, found '%s'; is a * or a comma missing?", wanted, shown)
	}
	l.fail(t.at, "expected %s, found '%s'", wanted, shown)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func digitsEnd(text string, at int) int {
	for at < len(text) && isDigit(text[at]) {
		at++
	}
	return at
}

func (l *lexer) byteAt(at int) byte {
	if at < len(l.text) {
		return l.text[at]
	}
	return 0
}

// scan returns the first token at or after an offset.
func (l *lexer) scan(from int) (t token) {
	l.scanInto(&t, from)
	return t
}

func (l *lexer) scanInto(t *token, from int) {
	// The operators within a term are half of all tokens.
	if c := l.byteAt(from); (c == '^' || c == '*' || c == '+') && (isDigit(l.byteAt(from+1)) || isLetter(l.byteAt(from+1))) {
		*t = token{text: l.text[from : from+1], at: from, end: from + 1, kind: symbolToken}
		return
	}
	at, newline := l.skipBlank(from)
	if *t = (token{at: at, end: at, newline: newline}); at == len(l.text) {
		return
	}
	switch c := l.text[at]; {
	case isDigit(c) || c == '.' && l.syntax.handwritten && isDigit(l.byteAt(at+1)):
		l.scanNumber(t)
	case l.startsName(at):
		l.scanName(t)
	case c >= utf8.RuneSelf:
		l.scanUnicode(t)
	case (c == '"' || c == '\'') && strings.IndexByte(l.syntax.quotes, c) >= 0:
		l.scanString(t)
	case c == '\\' && l.syntax.handwritten:
		l.scanCommand(t)
	default:
		l.scanSymbol(t)
	}
}

func (l *lexer) skipBlank(at int) (end int, newline bool) {
	for at < len(l.text) {
		switch c := l.text[at]; {
		case c == '\n':
			at, newline = at+1, true
		case c == ' ' || '\t' <= c && c <= '\r':
			at++
		case c == '\\' && l.byteAt(at+1) == '\n':
			at += 2
		case c >= utf8.RuneSelf:
			wide, size := utf8.DecodeRuneInString(l.text[at:])
			if !unicode.IsSpace(wide) && wide != '\uFEFF' && wide != '\u200B' {
				return at, newline
			}
			at += size
		case c == '/' || c == '#' || c == '-' || c == '"' || c == '\\' || c == '$':
			end := l.commentEnd(at)
			if end == at {
				return at, newline
			}
			at = end
		default:
			return at, newline
		}
	}
	return at, newline
}

func (l *lexer) commentEnd(at int) int {
	rest := l.text[at:]
	for _, opener := range l.syntax.lineComments {
		if rest[0] == opener[0] && strings.HasPrefix(rest, opener) {
			line, _, _ := strings.Cut(rest, "\n")
			return at + len(line)
		}
	}
	for _, marks := range l.syntax.blockComments {
		if rest[0] == marks[0][0] && strings.HasPrefix(rest, marks[0]) {
			body, _, closed := strings.Cut(rest[len(marks[0]):], marks[1])
			if !closed {
				l.fail(at, "this comment is never closed")
			}
			return at + len(marks[0]) + len(body) + len(marks[1])
		}
	}
	if l.syntax.handwritten && (rest[0] == '\\' || rest[0] == '$') {
		return at + typesetting(rest)
	}
	return at
}

// scanNumber joins the pieces of a number that backslashes break over lines.
func (l *lexer) scanNumber(t *token) {
	t.kind, t.end = integerToken, digitsEnd(l.text, t.at)
	broken := false
	for l.byteAt(t.end) == '\\' && l.byteAt(t.end+1) == '\n' {
		resumed := t.end + 2 + indentation(l.text[t.end+2:])
		if !isDigit(l.byteAt(resumed)) {
			break
		}
		t.end, broken = digitsEnd(l.text, resumed), true
	}
	if l.byteAt(t.end) == '.' && isDigit(l.byteAt(t.end+1)) {
		t.kind, t.end = decimalToken, digitsEnd(l.text, t.end+1)
	}
	if t.text = l.text[t.at:t.end]; broken {
		t.text = strings.Join(strings.Fields(strings.ReplaceAll(t.text, `\`, "")), "")
	}
}

func (l *lexer) scanString(t *token) {
	for at := t.at + 1; at < len(l.text); at++ {
		switch l.text[at] {
		case '\\':
			at++
		case l.text[t.at]:
			t.kind, t.text, t.end = stringToken, l.text[t.at+1:at], at+1
			return
		}
	}
	l.fail(t.at, "this string is never closed")
}

func (l *lexer) scanSymbol(t *token) {
	t.kind, t.end = symbolToken, t.at+1
	if second := l.byteAt(t.end); second > ' ' && !isDigit(second) && !isLetter(second) {
		switch l.text[t.at : t.at+2] {
		case "**", "..", ":=", "==", "!=", "=>", "->", "+=", "-=", "*=", "//", "++", "--", "::", "<=", ">=":
			t.end++
		}
	}
	if t.text = l.text[t.at:t.end]; t.text == "**" && l.syntax.starPower {
		t.text = "^"
	}
}
