package parse

func msolveSyntax() *syntax {
	return &syntax{
		lineComments: []string{"#"},
		nameMarks:    "_",
		starPower:    true,
		lineDepth:    anyDepth,
		read:         (*reader).msolve,
		operand: func(r *reader) value {
			if t := r.tok; t.kind == nameToken {
				return r.lookup(t.at, r.nextAfter(r.indicesEnd(t.end)).text)
			}
			return r.commonOperand()
		},
	}
}

// msolveHeader reads a line of variables and a line with the characteristic.
func (l *lexer) msolveHeader() (names []string, characteristic token) {
	for more := true; more; more = l.accept(",") && l.tok.kind == nameToken && !l.tok.newline {
		if l.tok.kind != nameToken {
			l.unexpected("the variables on the first line")
		}
		names = append(names, l.nextAfter(l.indicesEnd(l.tok.end)).text)
	}
	if characteristic = l.tok; characteristic.kind != integerToken || !characteristic.newline {
		l.unexpected("the characteristic on the second line")
	}
	if l.next(); !l.tok.newline {
		l.unexpected("the polynomials on a new line")
	}
	return names, characteristic
}

func hasMsolveHeader(text string) bool {
	l := lexer{text: text, syntax: msolveSyntax()}
	return catch(func() {
		l.next()
		l.msolveHeader()
	}) == nil
}

func (r *reader) msolve() *ideal {
	r.refuseIdealOption()
	at := r.tok.at
	names, characteristic := r.msolveHeader()
	r.use(r.polynomialRing(at, r.primeField(characteristic.at, r.literal(characteristic).Num()), names))
	at = r.tok.at
	var members list
	for more := true; more && r.tok.kind != endToken; more = r.accept(",") {
		members = append(members, r.expression())
	}
	if r.tok.kind != endToken {
		r.unexpected("a comma")
	}
	return r.idealIn(at, r.ring, members)
}
