package parse

// The grammar, from the loosest binding to the tightest:
//
//	expression = sum { ("∩" | "meet") sum }
//	sum        = product { ("+" | "-") product }
//	product    = signed { ("*" | "/" | "div" | "mod" | "%") signed }
//	signed     = { "+" | "-" } power
//	power      = operand { suffix | "^" exponent }

func (r *reader) enter() {
	if r.nesting++; r.nesting > maxNesting {
		r.fail(r.tok.at, "this is nested over the limit of %d levels", maxNesting)
	}
}

func (r *reader) expression() value {
	v, added := r.sum()
	for t := r.tok; r.follows("∩") || t.isWord("meet"); t = r.tok {
		r.next()
		w, alsoAdded := r.sum()
		if added || alsoAdded {
			r.fail(t.at, "a sum beside an intersection is ambiguous; add brackets")
		}
		v = r.intersection(t.at, list{v, w})
	}
	return v
}

// sum also reports whether there was more than one summand.
func (r *reader) sum() (total value, added bool) {
	var s summation
	for summands := 0; ; summands++ {
		at, minus := r.tok.at, r.tok.is("-")
		if signed := minus || r.tok.is("+"); signed && (summands == 0 || !r.lineEnds()) {
			r.next()
		} else if summands > 0 {
			return r.total(&s), summands > 1
		}
		if minus && s.rest != nil && !isScalar(s.rest) {
			r.unsupported(at, "nothing can be subtracted from %s; are brackets missing?", s.rest.kind())
		}
		if !r.monomial(&s, minus) {
			v := r.product()
			if minus {
				v = r.negate(at, v)
			}
			r.include(at, &s, v)
		}
	}
}

func (r *reader) product() value {
	v := r.signed()
	for divided := false; !r.lineEnds(); {
		switch t := r.tok; {
		case r.accept("*"):
			v, divided = r.multiply(t.at, v, r.signed()), false
		case r.accept("/"):
			divided = !is[number](v)
			v = r.divide(t.at, v, r.signed())
		case r.syntax.ringBrackets && t.is("["):
			v = r.macaulay2Ring(v)
		case r.syntax.handwritten && startsFactor(t):
			r.checkJuxtaposed(v, divided)
			v = r.multiply(t.at, v, r.power())
		case !r.syntax.handwritten && (t.is("%") || t.isWord("div") || t.isWord("mod")):
			r.next()
			v = r.integerDivision(t, v, r.signed())
		default:
			return v
		}
	}
	return v
}

func (r *reader) signed() value {
	at := r.tok.at
	if minus := r.signs(); minus {
		return r.negate(at, r.power())
	}
	return r.power()
}

func (r *reader) signs() (minus bool) {
	for r.tok.is("-") || r.tok.is("+") {
		minus = minus != r.next().is("-")
	}
	return minus
}

func (r *reader) power() value {
	r.enter()
	v := r.suffixes(r.syntax.operand(r))
	r.nesting--
	return v
}

func (r *reader) suffixes(v value) value {
	for raised := false; !r.lineEnds(); {
		t := r.tok
		if t.is("^") || t.kind == superscriptToken {
			if raised && r.syntax.chains == ambiguous {
				r.fail(t.at, "a power of a power is ambiguous; add brackets")
			}
			v, raised = r.raise(t.at, v, r.exponent()), true
		} else if r.syntax.suffix == nil {
			break
		} else if w := r.syntax.suffix(r, v); w != nil {
			v = w
		} else {
			break
		}
	}
	return v
}

// exponent reads a superscript, or a caret and what follows it.
func (r *reader) exponent() int {
	if t := r.next(); t.kind == superscriptToken {
		return r.smallInt(t.at, t.text)
	}
	at, minus := r.tok.at, r.signs()
	var v value
	switch {
	case r.syntax.chains == rightFirst:
		v = r.power()
	case r.tok.kind == integerToken:
		v = number{r.literal(r.next())}
	default:
		r.enter()
		v = r.syntax.operand(r)
		r.nesting--
	}
	if n, ok := v.(number); !ok || !n.IsInteger() {
		r.fail(at, "an exponent must be an integer")
	}
	if minus {
		return -r.asInt(at, v)
	}
	return r.asInt(at, v)
}

// commonOperand reads the operands that look alike in all dialects.
func (r *reader) commonOperand() value {
	switch t := r.tok; {
	case t.kind == integerToken || t.kind == decimalToken:
		return number{r.literal(r.next())}
	case t.kind == stringToken:
		return text(r.next().text)
	case t.kind == nameToken:
		r.next()
		if _, defined := r.names[t.text]; !defined && r.follows("(") {
			r.unknownFunction(t)
		}
		return r.lookup(t.at, t.text)
	case t.is("("):
		members := r.bracketed("(", ")")
		if len(members) == 1 {
			return members[0]
		}
		return members
	}
	r.unexpected("a polynomial")
	return nil
}

func (r *reader) unknownFunction(name token) {
	if among(name.text, r.syntax.harmless) || among(name.text, r.syntax.decompositions) {
		r.undefined(name.at, name.text)
	}
	r.unsupported(name.at, "the function %s is not supported", name.text)
}

// bracketed reads expressions that commas separate, within brackets.
func (r *reader) bracketed(opener, closer string) list {
	open := r.tok
	r.expect(opener)
	members := list{}
	for !r.tok.is(closer) && (len(members) == 0 || r.accept(",")) && !r.tok.is(closer) {
		members = append(members, r.expression())
	}
	r.close(open, closer)
	return members
}

func (r *reader) close(open token, closer string) {
	if r.tok.kind == endToken || r.tok.is(";") {
		r.fail(open.at, "this bracket is never closed")
	}
	r.expect(closer)
}

// expressions reads one or more expressions that commas separate.
func (r *reader) expressions() list {
	members := list{r.expression()}
	for r.accept(",") {
		members = append(members, r.expression())
	}
	return members
}

func (r *reader) arity(at int, args list, n int) {
	if len(args) != n {
		r.unsupported(at, "only the form with %d arguments is supported here, and this has %d", n, len(args))
	}
}

// arguments reads a call: the function's name, then exactly n arguments.
func (r *reader) arguments(n int) list {
	at := r.next().at
	args := r.bracketed("(", ")")
	r.arity(at, args, n)
	return args
}

// firstArgument reads a call as far as the end of its first argument.
func (r *reader) firstArgument() value {
	r.next()
	r.expect("(")
	v := r.expression()
	if !r.tok.is(",") && !r.tok.is(":") && !r.tok.is(")") {
		r.unexpected("')'")
	}
	return v
}

func (r *reader) intExpression() int {
	at := r.tok.at
	return r.asInt(at, r.expression())
}
