package parse

import (
	"strings"
	"unicode/utf8"
)

// superscript returns the ordinary form of a raised digit or minus, else 0.
func superscript(c rune) byte {
	switch {
	case c == '¹':
		return '1'
	case c == '²' || c == '³':
		return byte('2' + c - '²')
	case c == '⁰' || '⁴' <= c && c <= '⁹':
		return byte('0' + c - '⁰')
	case c == '⁻':
		return '-'
	}
	return 0
}

func (l *lexer) scanUnicode(t *token) {
	var digits []byte
	for _, c := range l.text[t.at:] {
		if superscript(c) == 0 {
			break
		}
		digits, t.end = append(digits, superscript(c)), t.end+utf8.RuneLen(c)
	}
	if digits != nil {
		t.kind, t.text = superscriptToken, string(digits)
		return
	}
	c, size := utf8.DecodeRuneInString(l.text[t.at:])
	t.kind, t.end = symbolToken, t.at+size
	switch c {
	case '−', '–', '‐', '‑':
		t.text = "-"
	case '·', '⋅', '∙', '×', '∗':
		t.text = "*"
	case '⟨', '\u2329', '\u3008':
		t.text = "<"
	case '⟩', '\u232A', '\u3009':
		t.text = ">"
	case 'ˆ':
		t.text = "^"
	default:
		t.text = l.text[t.at:t.end]
	}
}

// command returns the LaTeX command that opens the text, without its backslash.
func command(text string) string {
	end := 1
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	if end == 1 && len(text) > 1 && text[1] < utf8.RuneSelf {
		end++
	}
	return text[1:end]
}

// typesetting returns the length of the LaTeX that opens the text, if it has no
// mathematical meaning.
func typesetting(text string) int {
	if text[0] == '$' {
		if isPlaceholder(text) {
			return 0
		}
		return 1
	}
	if name := command(text); name == " " || among(name, "left right quad qquad big Big bigl bigr , ; ! [ ] ( )") {
		return 1 + len(name)
	}
	return 0
}

const greekLetters = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi " +
	"rho sigma tau upsilon phi chi psi omega"

func isGreek(name string) bool {
	letters := strings.TrimRightFunc(name, func(c rune) bool { return c >= utf8.RuneSelf || !isLetter(byte(c)) })
	return len(letters) > 1 && among(strings.ToLower(letters), greekLetters)
}

func (l *lexer) scanCommand(t *token) {
	name := command(l.text[t.at:])
	t.kind, t.end = symbolToken, t.at+1+len(name)
	switch name {
	case "cdot", "times":
		t.text = "*"
	case "langle":
		t.text = "<"
	case "rangle":
		t.text = ">"
	case "cap":
		t.text = "∩"
	case "{", "}":
		t.text = name
	default:
		if t.text = l.text[t.at:t.end]; isGreek(name) {
			t.at++
			l.scanName(t)
		}
	}
}
