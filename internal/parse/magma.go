package parse

import "strings"

// magmaHeading opens an ideal as Magma prints it.
const magmaHeading = "Ideal of "

func magmaSyntax() *syntax {
	return &syntax{
		transcript:    terminatedTranscript(angledPrompt),
		lineComments:  []string{"//"},
		blockComments: [][2]string{{"/*", "*/"}},
		quotes:        `"`,
		nameMarks:     "_",
		lineDepth:     anyDepth,
		assign:        ":=",
		read: func(r *reader) *ideal {
			if strings.HasPrefix(r.text[r.tok.at:], magmaHeading) {
				return r.magmaPrinted()
			}
			r.declaredRing()
			return r.statements(r.magmaStatement)
		},
		operand:        (*reader).magmaOperand,
		suffix:         (*reader).magmaSuffix,
		decompositions: "PrimaryDecomposition RadicalDecomposition ProbableRadicalDecomposition",
		argument:       (*reader).firstArgument,
		harmless: "print printf assert SetVerbose SetSeed SetColumns Dimension Degree IsPrime IsPrimary IsRadical " +
			"Groebner GroebnerBasis Variety HilbertSeries Cputime",
		control: "for while if repeat case function procedure load AssignNames",
	}
}

func (r *reader) magmaStatement() {
	if r.tok.isWord("time") {
		r.next()
	}
	start := r.cursor
	var names []token
	for more := true; more && r.tok.kind == nameToken; more = r.accept(",") {
		names = append(names, r.next())
	}
	switch {
	case len(names) == 1 && r.tok.is("<") && !among(names[0].text, "ideal quo ext"):
		r.ringAssignment(names[0], r.angledNames())
	case names != nil && r.accept(":="):
		r.assignment(names[0])
		for _, other := range names[1:] {
			r.names[other.text] = unknown{&fault{at: other.at, cause: "a second result is not supported", deferrable: true, harmless: true}}
		}
	default:
		r.cursor = start
		r.expressionStatement()
	}
}

func (r *reader) magmaOperand() value {
	t := r.tok
	switch {
	case t.is("["):
		return r.magmaSequence("]")
	case t.is("{"):
		return r.unlisted(t.at, r.magmaSequence("}"))
	case r.accept("$"):
		return r.currentRing(t.at)
	case t.kind != nameToken || r.names[t.text] != nil:
		return r.commonOperand()
	}
	if s := r.magmaRing(); s != nil {
		return s
	}
	switch t.text {
	case "ideal":
		r.building = true
		s, generators := r.magmaConstructor()
		return r.idealIn(t.at, s, generators)
	case "Ideal":
		r.building = true
		return r.idealOf(t.at, r.arguments(1))
	case "Matrix":
		r.next()
		return r.matrixCall(t.at, r.bracketed("(", ")"))
	case "Minors":
		args := r.arguments(2)
		return r.minors(t.at, args[0], args[1])
	case "Determinant":
		return r.determinant(t.at, r.arguments(1)[0])
	case "Transpose":
		return r.transpose(t.at, r.arguments(1)[0])
	}
	if r.peek().is("[") {
		r.next()
		r.next()
		name := r.numbered(t.at, t.text+"[", r.intExpression(), 1, "]")[0]
		r.expect("]")
		return r.lookup(t.at, name)
	}
	return r.commonOperand()
}

// magmaSequence reads [f, g] or [P | f, g].
func (r *reader) magmaSequence(closer string) value {
	open := r.next()
	members := list{}
	if !r.tok.is(closer) {
		members = r.expressions()
	}
	if len(members) == 1 && is[*ring](members[0]) && r.accept("|") {
		universe := members[0].(*ring)
		if members = (list{}); !r.tok.is(closer) {
			members = r.transferred(open.at, r.expressions(), universe).(list)
		}
	}
	r.close(open, closer)
	return members
}

// magmaConstructor reads name<ring | members>.
func (r *reader) magmaConstructor() (s *ring, members list) {
	r.next()
	open := r.tok
	r.expect("<")
	s = as[*ring](r, open.at, r.expression())
	r.expect("|")
	// Within the constructor, $ is its ring.
	outer := r.ring
	if r.ring = s; !r.tok.is(">") {
		members = r.expressions()
	}
	r.ring = outer
	r.close(open, ">")
	return s, members
}

func (r *reader) magmaSuffix(v value) value {
	t := r.tok
	switch {
	case t.is("["):
		return r.indexed(t.at, v, r.bracketed("[", "]"), 1)
	case is[*ring](v) && r.accept("."):
		r.enter()
		index := r.magmaOperand()
		r.nesting--
		return r.member(t.at, r.generators(t.at, v.(*ring)), index, 1)
	case is[*ring](v) && r.accept("!"):
		r.enter()
		operand := r.magmaOperand()
		r.nesting--
		return r.lift(t.at, v.(*ring), operand)
	}
	return nil
}

// magmaRing evaluates a ring constructor, and returns nil if the current name
// is none that it knows.
func (r *reader) magmaRing() *ring {
	t := r.tok
	at := t.at
	if among(t.text, "RealField ComplexField LocalPolynomialRing") {
		r.fail(at, "%s is not supported: the ring must be a polynomial ring with exact coefficients", t.text)
	}
	if t.text == "quo" || t.text == "ext" {
		pending := r.takePending()
		s, members := r.magmaConstructor()
		if r.pending = pending; t.text == "quo" {
			return r.namedQuotient(at, s, members, r.outermostNames())
		}
		r.arity(at, members, 1)
		return r.extensionOf(at, s, members[0], firstName(r.outermostNames()))
	}
	if !among(t.text, "Rationals RationalField Integers IntegerRing GF FiniteField GaloisField PolynomialRing PolynomialAlgebra "+
		"FunctionField RationalFunctionField FieldOfFractions NumberField QuadraticField") {
		return nil
	}
	r.next()
	pending := r.takePending()
	args := r.bracketed("(", ")")
	r.pending = pending
	switch t.text {
	case "Rationals", "RationalField":
		return r.rationals()
	case "PolynomialRing", "PolynomialAlgebra":
		return r.offered(r.magmaPolynomialRing(at, args))
	case "FunctionField", "RationalFunctionField":
		return r.fractionField(at, r.magmaPolynomialRing(at, args))
	case "Integers", "IntegerRing":
		if len(args) == 0 {
			return r.integers()
		}
		return r.residues(at, r.asInteger(at, args[0]))
	case "GF", "FiniteField", "GaloisField":
		if len(args) == 2 {
			args = list{r.raise(at, as[number](r, at, args[0]), r.asInt(at, args[1]))}
		}
	}
	r.arity(at, args, 1)
	if t.text == "FieldOfFractions" {
		return r.fractionField(at, as[*ring](r, at, args[0]))
	}
	generator := firstName(r.outermostNames())
	switch t.text {
	case "NumberField":
		return r.extensionOf(at, r.rationals(), args[0], generator)
	case "QuadraticField":
		return r.magmaQuadraticField(at, args[0], generator)
	}
	return r.galoisField(at, r.asInteger(at, args[0]), generator)
}

// magmaQuadraticField takes out square factors, as Magma does before it names the root.
func (r *reader) magmaQuadraticField(at int, v value, generator string) *ring {
	d := r.asInt(at, v)
	for p := 2; p <= max(d, -d)/p; p++ {
		r.spend(at, 1)
		for d%(p*p) == 0 {
			d /= p * p
		}
	}
	return r.quadraticField(at, integer(d), generatorName(generator))
}

func (r *reader) magmaPolynomialRing(at int, args list) *ring {
	if len(args) == 0 {
		r.fail(at, "a polynomial ring needs its coefficients")
	}
	base, rank := as[*ring](r, at, args[0]), 1
	if len(args) > 1 {
		if weights, graded := args[1].(list); graded {
			rank = len(weights)
		} else {
			rank = r.asInt(at, args[1])
		}
	}
	names := r.outermostNames()
	switch {
	case names == nil:
		names = r.numbered(at, "$.", 1, rank, "")
	case strings.HasSuffix(names[0], "["):
		delete(r.names, strings.TrimSuffix(names[0], "["))
		names = r.numbered(at, names[0], 1, rank, "]")
	case len(names) != rank:
		r.fail(at, "the ring has %d variables but %d names", rank, len(names))
	}
	return r.polynomialRing(at, base, names)
}

// magmaPrinted reads an ideal as Magma prints it: a heading, then a basis.
func (r *reader) magmaPrinted() *ideal {
	at := r.tok.at
	for !r.next().isWord("over") {
		if r.tok.kind == endToken || r.tok.isWord("Localization") {
			r.fail(at, "only an ideal of a polynomial ring is supported")
		}
	}
	var base *ring
	switch t := r.tok; {
	case t.isWord("Rational") && r.peek().isWord("Field"):
		base = r.rationals()
	case t.isWord("Integer"):
		base = r.integers()
	case t.isWord("GF"):
		base = r.primeField(t.at, r.asInteger(t.at, r.arguments(1)[0]))
	default:
		r.fail(t.at, "a printed ideal is supported over Q, Z and prime fields only")
	}
	r.skipTo(at, "Variables")
	var names []string
	for more := true; more; more = r.accept(",") {
		names = append(names, r.nextAfter(r.magmaNameEnd()).text)
	}
	r.use(r.polynomialRing(at, base, names))
	for !r.tok.is("[") && r.tok.kind != endToken {
		r.next()
	}
	id := r.idealIn(at, r.ring, r.bracketed("[", "]"))
	if r.tok.kind != endToken {
		r.unexpected("the end of the input")
	}
	return id
}

func (r *reader) magmaNameEnd() int {
	if isPlaceholder(r.text[r.tok.at:]) {
		return digitsEnd(r.text, r.tok.at+2)
	}
	if r.tok.kind != nameToken {
		r.unexpected("a name")
	}
	return r.indicesEnd(r.tok.end)
}

// skipTo moves past a label and its colon.
func (r *reader) skipTo(at int, label string) {
	for !r.next().isWord(label) {
		if r.tok.kind == endToken {
			r.fail(at, "this heading has no line %s:", label)
		}
	}
	r.expect(":")
}
