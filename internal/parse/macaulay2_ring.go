package parse

import (
	"slices"
	"strconv"
	"strings"
)

// alphabet is the order of the letters in a..d and in vars(0..3).
const alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// macaulay2Ring reads the brackets of base[x,y].
func (r *reader) macaulay2Ring(base value) *ring {
	open := r.next()
	names := r.macaulay2Variables("]")
	r.close(open, "]")
	s := r.polynomialRing(open.at, as[*ring](r, open.at, base), names)
	for _, name := range names {
		if family, _, indexed := strings.Cut(name, "_"); indexed {
			if slices.Contains(names, family) {
				r.fail(open.at, "%s and %s cannot both be variables in Macaulay2", family, name)
			}
			delete(r.names, family)
		}
	}
	r.use(s)
	return s
}

func (r *reader) macaulay2Variables(closer string) (names []string) {
	r.enter()
	for more := !r.tok.is(closer); more; more = r.accept(",") {
		switch t := r.tok; {
		case r.accept("("):
			names = append(names, r.macaulay2Variables(")")...)
			r.expect(")")
		case r.accept("{"):
			names = append(names, r.macaulay2Variables("}")...)
			r.expect("}")
		case t.kind == nameToken && r.peek().is("=>"):
			names = append(names, r.macaulay2Option()...)
		case t.isWord("vars"):
			names = append(names, r.macaulay2Letters()...)
		default:
			names = append(names, r.macaulay2Range()...)
		}
		r.checkCount(r.previous.at, len(names))
	}
	r.nesting--
	return names
}

// macaulay2Option reads an option of a ring, and returns the variables that it makes.
func (r *reader) macaulay2Option() []string {
	option := r.next()
	r.next()
	switch {
	case option.text == "Variables":
		return r.numbered(option.at, "p_", 0, r.intExpression(), "")
	case option.text == "Global" && !r.tok.isWord("true"):
		r.fail(option.at, "a local ordering would mean an ideal of the local ring, and only polynomial rings are supported")
	case !among(option.text, "MonomialOrder MonomialSize Degrees DegreeRank Heft Weights Join Global"):
		r.fail(option.at, "the option %s is not supported: the ring must be a commutative polynomial ring", option.text)
	}
	for depth := r.depth; r.tok.kind != endToken && (r.depth > depth || !r.tok.is(",") && !r.tok.closes()); {
		r.next()
	}
	return nil
}

func (r *reader) macaulay2Letters() (names []string) {
	at := r.next().at
	r.expect("(")
	first := r.intExpression()
	r.expect("..")
	last := r.intExpression()
	r.expect(")")
	if first < 0 || last < first || last >= len(alphabet) {
		r.fail(at, "vars needs a rising range within 0..%d", len(alphabet)-1)
	}
	return strings.Split(alphabet[first:last+1], "")
}

// An indexedName is x, x_1, x_(1,2) or x_{1,2}.
type indexedName struct {
	base    string
	indices []int
	braces  bool
}

func (r *reader) macaulay2Name() indexedName {
	if r.tok.isWord("symbol") {
		r.next()
	}
	name := indexedName{base: r.expectName().text}
	if r.accept("_") {
		at := r.tok.at
		name.braces = r.tok.is("{")
		r.enter()
		for _, i := range r.flatten(at, r.macaulay2Operand()) {
			name.indices = append(name.indices, r.asInt(at, as[number](r, at, i)))
		}
		r.nesting--
		if name.indices == nil {
			r.fail(at, "expected an index")
		}
	}
	return name
}

// macaulay2Range reads a name or a range of names.
func (r *reader) macaulay2Range() []string {
	at := r.tok.at
	first := r.macaulay2Name()
	last := first
	if r.accept("..") {
		last = r.macaulay2Name()
	}
	switch {
	case len(first.indices) != len(last.indices) || first.indices != nil && first.base != last.base:
		r.fail(at, "the two ends of this range do not match")
	case first.indices == nil:
		return r.plainRange(at, first.base, last.base)
	}
	names, opener, closer := []string{first.base}, "_", ""
	if first.braces {
		opener, closer = "_{", "}"
	} else if len(first.indices) > 1 || first.indices[0] < 0 {
		opener, closer = "_(", ")"
	}
	for i, from := range first.indices {
		if last.indices[i] < from {
			r.fail(at, "this range is empty")
		}
		names, opener = r.extended(at, names, opener, r.span(at, from, last.indices[i]), ""), ","
	}
	for i, name := range names {
		// A range may pass from negative indices, which need brackets, to others.
		if index := strings.TrimPrefix(name, first.base+"_("); len(first.indices) == 1 && isDigit(index[0]) {
			names[i] = first.base + "_" + index
		} else {
			names[i] += closer
		}
	}
	return names
}

// plainRange returns a..d, or x1..x4.
func (r *reader) plainRange(at int, first, last string) []string {
	if first == last {
		return []string{first}
	}
	from, to := strings.Index(alphabet, first), strings.Index(alphabet, last)
	if len(first) == 1 && len(last) == 1 && from >= 0 && from <= to {
		return strings.Split(alphabet[from:to+1], "")
	}
	stem := strings.TrimRight(first, "0123456789")
	from, bad := strconv.Atoi(first[len(stem):])
	to, worse := strconv.Atoi(strings.TrimPrefix(last, stem))
	if bad != nil || worse != nil || to < from || to-from > maxVariables || stem+strconv.Itoa(from) != first {
		r.fail(at, "%s..%s is not a range of variables", first, last)
	}
	return r.numbered(at, stem, from, to-from+1, "")
}

// macaulay2GaloisField reads GF q, GF(p,k) or GF of a quotient ring, perhaps with Variable => a.
func (r *reader) macaulay2GaloisField() *ring {
	at := r.next().at
	var args list
	generator := ""
	if open := r.tok; r.accept("(") {
		for more := true; more; more = r.accept(",") {
			if r.tok.kind != nameToken || !r.peek().is("=>") {
				args = append(args, r.expression())
			} else if option := r.next(); option.text == "Variable" && r.next().is("=>") {
				if r.tok.kind == stringToken {
					generator = r.next().text
				} else {
					generator = r.macaulay2Range()[0]
				}
			} else {
				r.fail(option.at, "the option %s of GF is not supported", option.text)
			}
		}
		r.close(open, ")")
	} else {
		args = list{r.power()}
	}
	if len(args) == 2 {
		args = list{r.raise(at, as[number](r, at, args[0]), r.asInt(at, args[1]))}
	}
	r.arity(at, args, 1)
	k, given := args[0].(*ring)
	if given {
		k = r.asField(at, k)
	} else {
		k = r.galoisField(at, r.asInteger(at, args[0]), generator)
	}
	r.use(k)
	return k
}
