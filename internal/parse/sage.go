package parse

import "strings"

const sageDecompositions = "primary_decomposition complete_primary_decomposition primary_decomposition_complete " +
	"associated_primes minimal_associated_primes"

func sageSyntax() *syntax {
	return &syntax{
		transcript:    sageTranscript,
		lineComments:  []string{"#"},
		blockComments: [][2]string{{`"""`, `"""`}},
		quotes:        `"'`,
		nameMarks:     "_",
		starPower:     true,
		chains:        rightFirst,
		listSums:      true,
		assign:        "=",
		read: func(r *reader) *ideal {
			r.declaredRing()
			return r.statements(r.sageStatement)
		},
		operand:        (*reader).sageOperand,
		suffix:         (*reader).sageSuffix,
		decompositions: sageDecompositions,
		argument:       (*reader).sageReceiver,
		harmless: "from import print show len latex time assert dimension vector_space_dimension is_prime is_primary " +
			"groebner_basis variety hilbert_series hilbert_polynomial",
		control: "for while if def class with try load attach exec del",
	}
}

func (r *reader) sageStatement() {
	if r.tok.is("%") && r.peek().isWord("time") {
		r.next()
		r.next()
	}
	start := r.cursor
	if r.tok.kind == nameToken {
		name := r.next()
		switch t := r.tok; {
		case t.is(".") && r.peek().is("<"):
			r.next()
			r.ringAssignment(name, r.angledNames())
			return
		case r.accept("="):
			r.assignment(name)
			return
		case r.accept("+="):
			r.define(name, r.rest(func() value { return r.add(t.at, r.lookup(name.at, name.text), r.expression()) }))
			return
		}
		r.cursor = start
	}
	if !r.sageUnpacking() {
		r.cursor = start
		r.expressionStatement()
	}
}

// sageUnpacking reads x, y = R.gens(), and reports whether the statement was of that form.
func (r *reader) sageUnpacking() bool {
	var names []token
	bracketed := r.accept("(") || r.accept("[")
	for more := true; more && r.tok.kind == nameToken; more = r.accept(",") {
		names = append(names, r.next())
	}
	if names == nil || bracketed && !r.next().closes() || !r.accept("=") {
		return false
	}
	at := r.tok.at
	values := r.expressions()
	r.endStatement()
	if len(values) == 1 {
		values = as[list](r, at, values[0])
	}
	if len(values) != len(names) {
		r.fail(at, "%d names are given %d values", len(names), len(values))
	}
	for i, name := range names {
		r.define(name, values[i])
		if f, ok := values[i].(element); ok && f.den.IsZero() {
			if v, ok := f.num.AsVar(); ok && f.num.Coef(0).IsOne() {
				r.names[name.text] = variable{f.ring, v}
			}
		}
	}
	return true
}

// sageReceiver returns the ideal whose method is the current name, if that is a plain name too.
func (r *reader) sageReceiver() value {
	before := strings.TrimSuffix(r.text[:r.tok.at], ".")
	start := len(before)
	for start > 0 && (isLetter(before[start-1]) || isDigit(before[start-1]) || before[start-1] == '_') {
		start--
	}
	if start == len(before) || start > 0 && before[start-1] == '.' {
		r.unsupported(r.tok.at, "the ideal decomposed here cannot be read; give it a name")
	}
	return r.lookup(start, before[start:])
}

func (r *reader) sageOperand() value {
	t := r.tok
	if t.is("[") {
		return r.bracketed("[", "]")
	}
	if t.kind != nameToken || r.names[t.text] != nil {
		return r.commonOperand()
	}
	if s := r.sageRing(); s != nil {
		return s
	}
	switch t.text {
	case "ideal", "Ideal":
		r.building = true
		r.next()
		args := r.bracketed("(", ")")
		if len(args) > 0 && is[*ring](args[0]) {
			return r.idealIn(t.at, args[0].(*ring), r.transferred(t.at, args[1:], args[0].(*ring)))
		}
		return r.idealOf(t.at, args)
	case "matrix", "Matrix":
		r.next()
		return r.matrixCall(t.at, r.bracketed("(", ")"))
	case "det":
		return r.determinant(t.at, r.arguments(1)[0])
	case "polygen":
		return r.variable(t.at, r.polynomialRing(t.at, as[*ring](r, t.at, r.arguments(1)[0]), []string{"x"}), 0)
	}
	return r.commonOperand()
}

func (r *reader) sageSuffix(v value) value {
	at := r.tok.at
	s, isRing := v.(*ring)
	switch {
	case r.tok.is("[") && isRing:
		return r.sageBrackets(s)
	case r.tok.is("["):
		return r.indexed(at, v, r.bracketed("[", "]"), 0)
	case r.tok.is("(") && isRing:
		args := r.bracketed("(", ")")
		r.arity(at, args, 1)
		return r.transferred(at, args[0], s)
	case !r.accept("."):
		return nil
	case isRing:
		return r.sageRingMethod(s)
	}
	switch method := r.tok; method.text {
	case "intersection":
		r.building = true
		r.next()
		return r.intersection(at, append(list{v}, r.bracketed("(", ")")...))
	case "minors":
		return r.minors(at, v, r.arguments(1)[0])
	case "det", "determinant":
		r.arguments(0)
		return r.determinant(at, v)
	case "transpose":
		r.arguments(0)
		return r.transpose(at, v)
	case "gens":
		r.arguments(0)
		return r.entries(at, as[*ideal](r, at, v))
	}
	if among(r.tok.text, sageDecompositions) {
		r.decomposed(at, v)
	}
	r.unknownFunction(r.expectName())
	return nil
}

func (r *reader) sageRingMethod(s *ring) value {
	method := r.tok
	at := method.at
	switch method.text {
	case "ideal":
		r.building = true
		r.next()
		return r.idealIn(at, s, r.transferred(at, r.bracketed("(", ")"), s))
	case "gens":
		r.arguments(0)
		return r.generators(at, s)
	case "gen":
		r.next()
		return r.member(at, r.generators(at, s), append(r.bracketed("(", ")"), number{})[0], 0)
	case "inject_variables":
		r.sageArguments()
		r.use(s)
		return s
	case "fraction_field":
		r.arguments(0)
		return r.fractionField(at, s)
	case "quotient", "quotient_ring", "quo":
		call := r.sageArguments()
		r.arity(at, call.values, 1)
		return r.namedQuotient(at, s, call.values[0], call.names)
	case "extension":
		call := r.sageArguments()
		r.arity(at, call.values, 1)
		return r.extensionOf(at, s, call.values[0], firstName(call.names))
	}
	if method.kind == integerToken {
		return r.member(at, r.generators(at, s), number{r.literal(r.next())}, 0)
	}
	r.unknownFunction(r.expectName())
	return nil
}
