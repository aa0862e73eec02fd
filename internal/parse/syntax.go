package parse

import (
	"slices"
	"strings"
)

// Dialects lists the values of Options.Dialect.
var Dialects = []string{"singular", "asir", "m2", "sage", "magma", "msolve", "plain"}

// A grouping says how a dialect reads x^2^3.
type grouping int

const (
	ambiguous grouping = iota
	leftFirst
	rightFirst
)

// A syntax is what sets one dialect apart.
type syntax struct {
	// transcript blanks what is not input in a pasted session.
	transcript func(string) string

	lineComments  []string
	blockComments [][2]string
	quotes        string
	nameMarks     string // the characters of a name other than letters and digits
	starPower     bool   // ** is ^
	// lineDepth is the bracket depth up to which a line break ends an expression.
	lineDepth int
	chains    grouping
	// handwritten turns on ordinary notation: indices within names, products
	// without a sign, brackets of every shape, and LaTeX.
	handwritten bool
	// shortMonomials makes 3x2y and 1/2 single operands.
	shortMonomials bool
	ringBrackets   bool // K[x] binds as loosely as a product
	listSums       bool // + joins lists
	assign         string

	read func(*reader) *ideal
	// operand reads the smallest unit of an expression.
	operand func(*reader) value
	// suffix applies one index or method, and returns nil if none follows.
	suffix func(*reader, value) value
	// decompositions are the functions whose argument is the ideal meant.
	decompositions string
	// argument reads that argument; the current token is the function's name.
	argument func(*reader) value
	// harmless are functions and words that make no ideal and change none.
	harmless string
	// control are the words that open a construct which would have to be run.
	control string
}

const anyDepth = -1

func (r *reader) syntaxOf(dialect string) *syntax {
	switch dialect {
	case "singular":
		return singularSyntax()
	case "asir":
		return asirSyntax()
	case "m2", "macaulay2":
		return macaulay2Syntax()
	case "sage":
		return sageSyntax()
	case "magma":
		return magmaSyntax()
	case "msolve":
		return msolveSyntax()
	case "plain", "bare":
		return plainSyntax()
	}
	r.fail(nowhere, "unknown dialect %q: the dialects are %s%s", clip(dialect), listed(Dialects),
		suggestion(clip(dialect), slices.Values(Dialects)))
	return nil
}

// among reports whether word is one of the words, which spaces separate.
func among(word, words string) bool {
	for w := range strings.FieldsSeq(words) {
		if w == word {
			return true
		}
	}
	return false
}
