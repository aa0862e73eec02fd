package parse

import "slices"

// Sage and Magma name the generators of a ring on the left of an assignment,
// as in R.<x,y> = ... and P<x,y> := ...; the names wait in script.pending for
// the outermost constructor on the right.

// angledNames reads <x,y>, or Magma's <[x]>, which it returns as the one name "x[".
func (r *reader) angledNames() (names []string) {
	r.expect("<")
	if r.accept("[") {
		names = []string{r.expectName().text + "["}
		r.expect("]")
	} else {
		for more := true; more && !r.tok.is(">"); more = r.accept(",") {
			names = append(names, r.expectName().text)
		}
	}
	if r.accept(">=") {
		return names
	}
	r.expect(">")
	r.expect(r.syntax.assign)
	return names
}

func (r *reader) ringAssignment(name token, generators []string) {
	at := r.tok.at
	r.pending = generators
	s := as[*ring](r, at, r.expression())
	r.endStatement()
	if r.takePending() != nil && s.Ring.N() > 0 {
		if len(generators) != len(r.generators(at, s)) {
			r.fail(name.at, "the number of names does not match the ring")
		}
		if !slices.Equal(generators, s.Ring.Names[:len(generators)]) {
			s = r.renamed(at, s, generators)
		}
	}
	r.names[name.text] = s
	r.use(s)
}

// takePending hides the names from the constructors within an argument list.
func (r *reader) takePending() (names []string) {
	names, r.pending = r.pending, nil
	return names
}

// outermostNames takes the pending names, if the constructor just read ends the statement.
func (r *reader) outermostNames() []string {
	if !r.atStatementEnd() {
		return nil
	}
	return r.takePending()
}

// offered lets the variables of s be used by name, where those mean nothing yet.
func (r *reader) offered(s *ring) *ring {
	r.ring = s
	for i, name := range s.Ring.Names {
		if r.names[name] == nil && i < len(s.Variables()) {
			r.names[name] = variable{s, i}
		}
	}
	return s
}

// namedQuotient returns s modulo an ideal, with new names for the variables if there are any.
func (r *reader) namedQuotient(at int, s *ring, by value, names []string) *ring {
	q := r.quotientRing(at, s, by)
	if names == nil {
		return q
	}
	if len(names) != len(r.generators(at, s)) {
		r.fail(at, "the number of names does not match the ring")
	}
	if slices.Equal(names, s.Ring.Names[:len(names)]) {
		return q
	}
	return r.renamed(at, q, names)
}

func firstName(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return names[0]
}

func generatorName(name string) string {
	if name == "" {
		return "a"
	}
	return name
}

// extensionOf adjoins a root of the polynomial v to a prime field.
func (r *reader) extensionOf(at int, base *ring, v value, generator string) *ring {
	f := as[element](r, at, v)
	if base.Ring.N() > 0 || base.Integers || f.ring.Symbols > 0 {
		r.fail(at, "an extension must be given by one polynomial in one variable over Q or a prime field")
	}
	return r.extensionBy(at, r.movedElement(at, f, r.derived(at, base, f.ring.Ring.Names)), generatorName(generator))
}
