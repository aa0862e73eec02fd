package parse

// singularCall evaluates a call of a built-in function, and returns nil if the
// current name is none that it knows.
func (r *reader) singularCall() value {
	at := r.tok.at
	switch name := r.tok.text; name {
	case "ideal":
		r.next()
		return r.idealIn(at, r.currentRing(at), r.bracketed("(", ")"))
	case "poly", "number":
		return r.lift(at, r.currentRing(at), r.arguments(1)[0])
	case "std", "groebner", "slimgb", "interred":
		return r.unlisted(at, r.notMatrix(at, r.arguments(1)[0]))
	case "intersect":
		r.next()
		return r.intersection(at, r.bracketed("(", ")"))
	case "maxideal":
		s := r.currentRing(at)
		variables, n := r.idealIn(at, s, r.generators(at, s)), r.asInt(at, r.arguments(1)[0])
		if n == 1 {
			return variables
		}
		return r.idealPower(at, variables, n)
	case "var":
		return r.member(at, r.generators(at, r.currentRing(at)), r.arguments(1)[0], 1)
	case "matrix":
		args := r.arguments(3)
		return r.newMatrix(at, r.currentRing(at), r.asInt(at, args[1]), r.asInt(at, args[2]), args[0])
	case "minor":
		args := r.arguments(2)
		return r.minors(at, args[0], args[1])
	case "det":
		return r.determinant(at, r.arguments(1)[0])
	case "transpose":
		return r.transpose(at, r.arguments(1)[0])
	case "imap", "fetch":
		return r.singularMap(name == "fetch")
	}
	return nil
}

// notMatrix refuses a matrix where Singular would take it for a module.
func (r *reader) notMatrix(at int, v value) value {
	if is[*matrix](v) {
		r.unsupported(at, "modules are not supported")
	}
	return v
}

// singularMap reads imap or fetch, in the cases where both keep every name.
func (r *reader) singularMap(byPosition bool) value {
	at := r.next().at
	r.expect("(")
	from, to := as[*ring](r, at, r.expression()), r.currentRing(at)
	r.expect(",")
	name := r.expectName()
	r.expect(")")
	v := from.objects[name.text]
	if u, failed := v.(unknown); failed {
		panic(u.why)
	} else if v == nil {
		r.unsupported(name.at, "that ring has no object called %s", name.text)
	}
	for i, variable := range from.Variables() {
		if byPosition && (i >= len(to.Variables()) || variable != to.Ring.Names[i]) {
			r.unsupported(at, "fetch is supported only between rings whose variables have the same names")
		}
	}
	return r.transferred(at, v, to)
}
