package value

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/parse/token"
)

// alphabet is the order of the letters in a..d and in vars(0..3).
const alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// CheckNames refuses names that cannot be the variables of one ring.
func CheckNames(at int, names []string) {
	checkCount(at, len(names))
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name] {
			token.Fail(at, "the variable %s is declared twice", name)
		}
		if !token.IsName(name) {
			token.Fail(at, "%q cannot be the name of a variable", token.Clip(name))
		}
		seen[name] = true
	}
}

func checkCount(at, variables int) {
	if variables > maxVariables {
		token.Fail(at, "this is over the limit of %d variables", maxVariables)
	}
}

// Names returns the strings in v.
func (calc *Calculator) Names(at int, v Value) (names []string) {
	for _, member := range calc.flatten(at, v) {
		names = append(names, string(as[Text](at, member)))
	}
	return names
}

// VariableNames returns the names in a list of distinct variables.
func (calc *Calculator) VariableNames(at int, v Value) (names []string) {
	for _, member := range calc.flatten(at, v) {
		f := as[Element](at, member)
		names = append(names, f.ring.Ring.Names[calc.indexOf(at, f)])
	}
	CheckNames(at, names)
	return names
}

// AreAtoms reports whether a list holds nothing but variables and numbers.
func (calc *Calculator) AreAtoms(at int, v Value) bool {
	return !slices.ContainsFunc(calc.flatten(at, v), func(member Value) bool {
		f, isElement := member.(Element)
		if !isElement {
			return false
		}
		_, isVariable := f.num.AsVar()
		return !isVariable
	})
}

func (calc *Calculator) indexOf(at int, f Element) int {
	calc.Spend(at, termCost(f.ring.Ring, 1))
	index, ok := f.num.AsVar()
	if !ok || !f.num.Coef(0).IsOne() || !f.den.IsZero() {
		token.Fail(at, "expected a variable, found %s", token.Clip(f.num.String()))
	}
	return index
}

// span returns the integers from first to last, counting down if need be.
func (calc *Calculator) span(at, first, last int) List {
	step := cmp.Compare(last, first)
	checkCount(at, (last-first)*step+1)
	calc.Spend(at, float64((last-first)*step)*objectCost)
	indices := List{integer(first)}
	for i := first; i != last; i += step {
		indices = append(indices, integer(i+step))
	}
	return indices
}

// spell joins one member of each part in every way; the last runs fastest.
func (calc *Calculator) spell(at int, parts ...Value) List {
	names := List{Text("")}
	for _, part := range parts {
		var longer List
		members := calc.flatten(at, part)
		checkCount(at, len(names)*len(members))
		calc.Spend(at, float64(len(names)*len(members))*objectCost)
		for _, prefix := range names {
			for _, member := range members {
				piece, ok := member.(Text)
				if !ok {
					piece = Text(strconv.Itoa(asInt(at, member)))
				}
				if len(prefix.(Text)+piece) > token.MaxNameLength {
					token.Fail(at, "this name is over the limit of %d bytes", token.MaxNameLength)
				}
				longer = append(longer, prefix.(Text)+piece)
			}
		}
		names = longer
	}
	return names
}

// rising is span for the ranges that do not count down.
func (calc *Calculator) rising(at, first, last int) List {
	if last < first {
		token.Fail(at, "this range is empty")
	}
	return calc.span(at, first, last)
}

// letterOf returns a name, or the letter at a place of the alphabet.
func letterOf(at int, v Value) string {
	if name, ok := v.(Text); ok {
		return string(name)
	}
	i := asInt(at, v)
	if i < 0 || i >= len(alphabet) {
		token.Fail(at, "vars needs a rising range within 0..%d", len(alphabet)-1)
	}
	return alphabet[i : i+1]
}

// nameRange returns a..d, or x1..x4.
func (calc *Calculator) nameRange(at int, first, last string) (names List) {
	if from, to := strings.Index(alphabet, first), strings.Index(alphabet, last); len(first+last) == 2 && from >= 0 && from <= to {
		for i := from; i <= to; i++ {
			names = append(names, Text(alphabet[i:i+1]))
		}
		return names
	}
	stem := strings.TrimRight(first, "0123456789")
	from, bad := strconv.ParseInt(first[len(stem):], 10, 32)
	to, worse := strconv.ParseInt(strings.TrimPrefix(last, stem), 10, 32)
	if bad != nil || worse != nil || stem+strconv.Itoa(int(from)) != first {
		token.Fail(at, "%s..%s is not a range of variables", first, last)
	}
	return calc.spell(at, Text(stem), calc.rising(at, int(from), int(to)))
}

// indexedNames returns x_1..x_3, x_(1,1)..x_(2,2), or the same with braces.
func (calc *Calculator) indexedNames(at int, stem Value, bracket Text, first, last List) List {
	if len(first) != len(last) || len(first) == 0 {
		token.Fail(at, "the two ends of this range do not match")
	}
	parts := List{stem, "_" + bracket}
	for i := range first {
		parts = append(parts, calc.rising(at, asInt(at, first[i]), asInt(at, last[i])), Text(","))
	}
	if parts[len(parts)-1] = Text(")"); bracket == "{" {
		parts[len(parts)-1] = Text("}")
	}
	names := calc.spell(at, parts...)
	for i, name := range names {
		// One index needs brackets only if it is negative.
		if stem, index, ok := strings.Cut(string(name.(Text)), "_("); ok && len(first) == 1 && index[0] != '-' {
			names[i] = Text(stem + "_" + index[:len(index)-1])
		}
	}
	return names
}

// Texts returns the names in v, which holds variables, or strings in which commas separate names.
func (calc *Calculator) Texts(at int, v Value) (names List) {
	for _, member := range calc.flatten(at, v) {
		if f, ok := calc.plain(at, member).(Element); ok {
			names = append(names, Text(f.ring.Ring.Names[calc.indexOf(at, f)]))
		} else if text, ok := member.(Text); ok {
			calc.Spend(at, float64(len(text))*4)
			for name := range strings.SplitSeq(string(text), ",") {
				names = append(names, Text(strings.TrimSpace(name)))
			}
		} else {
			token.Fail(at, "this name holds %s, and cannot name a variable", member.kind())
		}
	}
	return names
}
