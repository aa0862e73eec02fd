package perm

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Format writes p as a product of disjoint cycles of the points' names.
func (p Perm) Format(names []string) string {
	var text strings.Builder
	written := make([]bool, len(p))
	for start, image := range p {
		if written[start] || image == start {
			continue
		}
		var cycle []string
		for i := start; !written[i]; i = p[i] {
			cycle, written[i] = append(cycle, names[i]), true
		}
		text.WriteString("(" + strings.Join(cycle, " ") + ")")
	}
	if text.Len() == 0 {
		return "()"
	}
	return text.String()
}

// Parse returns generators of the group that the text describes, on points with
// the given names. The text is symmetric, alternating, cyclic, dihedral or
// trivial, or else permutations with commas between them. A permutation is a
// product of cycles, applied from left to right; a cycle lists names, or
// positions from 1, with spaces or commas between them.
func Parse(text string, names []string) ([]Perm, error) {
	text = strings.TrimSpace(text)
	if !strings.HasPrefix(text, "(") {
		return named(text, len(names))
	}
	gens := []Perm{Identity(len(names))}
	for text != "" {
		inside, rest, err := cutCycle(text)
		if err != nil {
			return nil, err
		}
		cycle, err := parseCycle(inside, names)
		if err != nil {
			return nil, err
		}
		gens[len(gens)-1] = gens[len(gens)-1].Then(cycle)
		rest, comma := strings.CutPrefix(strings.TrimSpace(rest), ",")
		if text = strings.TrimSpace(rest); comma {
			if text == "" {
				return nil, errors.New("expected a cycle after the last comma")
			}
			gens = append(gens, Identity(len(names)))
		}
	}
	return gens, nil
}

// cutCycle splits off what the leading brackets enclose. Names such as x(1,2)
// have brackets of their own.
func cutCycle(text string) (inside, rest string, err error) {
	if text[0] != '(' {
		return "", "", fmt.Errorf("expected a cycle such as (1 2) at %q", text)
	}
	depth := 0
	for i, c := range text {
		if depth += nesting(c); depth == 0 {
			return text[1:i], text[i+1:], nil
		}
	}
	return "", "", fmt.Errorf("the cycle %q has no closing bracket", text)
}

func nesting(c rune) int {
	switch c {
	case '(', '[':
		return 1
	case ')', ']':
		return -1
	}
	return 0
}

// words splits at the spaces and commas that are outside all brackets.
func words(text string) []string {
	var list []string
	var word strings.Builder
	depth := 0
	for _, c := range text + " " {
		switch depth += nesting(c); {
		case depth == 0 && (c == ',' || unicode.IsSpace(c)):
			if word.Len() > 0 {
				list = append(list, word.String())
			}
			word.Reset()
		case !unicode.IsSpace(c):
			word.WriteRune(c)
		}
	}
	return list
}

func parseCycle(text string, names []string) (Perm, error) {
	var points []int
	for _, word := range words(text) {
		point := slices.Index(names, word)
		if position, err := strconv.Atoi(word); err == nil && 1 <= position && position <= len(names) {
			point = position - 1
		}
		if point < 0 {
			return nil, fmt.Errorf("%q is neither a variable nor a position from 1 to %d", word, len(names))
		}
		if slices.Contains(points, point) {
			return nil, fmt.Errorf("%s occurs twice in the cycle (%s)", names[point], text)
		}
		points = append(points, point)
	}
	return Cycle(len(names), points...), nil
}

func named(name string, n int) ([]Perm, error) {
	all := Identity(n)
	rotation := Cycle(n, all...)
	switch strings.ToLower(name) {
	case "trivial":
		return nil, nil
	case "cyclic":
		return []Perm{rotation}, nil
	case "dihedral":
		slices.Reverse(all)
		return []Perm{rotation, all}, nil
	case "symmetric":
		return []Perm{Cycle(n, all[:min(n, 2)]...), rotation}, nil
	case "alternating":
		if n < 3 {
			return nil, nil
		}
		// The longest cycle that is even has an odd number of points.
		return []Perm{Cycle(n, 0, 1, 2), Cycle(n, all[1-n%2:]...)}, nil
	}
	return nil, fmt.Errorf("unknown group %q: give cycles such as '(1 2),(1 2 3)', "+
		"or one of symmetric, alternating, cyclic, dihedral and trivial", name)
}
