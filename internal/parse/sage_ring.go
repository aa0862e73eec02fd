package parse

import (
	"math/big"
	"strings"
)

// A sageCall is the arguments of a ring constructor.
type sageCall struct {
	values  list
	names   []string // from strings, or from the left of R.<x,y> =
	modulus value
}

// sageArguments reads a constructor's name and arguments.
func (r *reader) sageArguments() sageCall {
	r.next()
	open := r.tok
	r.expect("(")
	// Sage starts with x defined, which is how minimal polynomials are written.
	if r.names["x"] == nil {
		r.names["x"] = variable{r.polynomialRing(open.at, r.rationals(), []string{"x"}), 0}
		defer delete(r.names, "x")
	}
	pending := r.takePending()
	var call sageCall
	for more := true; more && !r.tok.is(")"); more = r.accept(",") {
		keyword := ""
		if r.tok.kind == nameToken && r.peek().is("=") {
			keyword = r.next().text
			r.next()
		}
		at := r.tok.at
		switch {
		case keyword == "verbose" || keyword == "sparse":
			r.next()
		case keyword == "order":
			r.sageOrder(at, r.expression())
		case keyword == "modulus":
			call.modulus = r.expression()
		case keyword != "" && !among(keyword, "name names n"):
			r.fail(at, "the option %s is not supported", keyword)
		default:
			v := r.expression()
			if names := r.sageNames(at, v); names == nil {
				call.values = append(call.values, v)
			} else if call.names == nil {
				call.names = names
			} else {
				r.sageOrder(at, v)
			}
		}
	}
	r.close(open, ")")
	if r.pending = pending; call.names == nil {
		call.names = r.outermostNames()
	}
	return call
}

// sageNames returns the names in a string or a list of strings, else nil.
func (r *reader) sageNames(at int, v value) (names []string) {
	for _, member := range r.flatten(at, v) {
		s, ok := member.(text)
		if !ok {
			return nil
		}
		r.spend(at, float64(len(s))*4)
		for name := range strings.SplitSeq(string(s), ",") {
			names = append(names, strings.TrimSpace(name))
		}
	}
	return names
}

func (r *reader) sageOrder(at int, v value) {
	order := string(as[text](r, at, v))
	if !among(order, "lex invlex deglex degrevlex degneglex wdeglex wdegrevlex lp dp Dp rp") {
		r.fail(at, "the ordering %q is local or unknown, and only polynomial rings are supported; use degrevlex", clip(order))
	}
}

// sageRing evaluates a built-in ring or constructor, and returns nil if the
// current name is none that it knows.
func (r *reader) sageRing() *ring {
	t := r.tok
	at := t.at
	switch t.text {
	case "QQ":
		r.next()
		return r.rationals()
	case "ZZ":
		r.next()
		return r.integers()
	case "RR", "CC", "RDF", "CDF":
		r.fail(at, "floating-point coefficients are not supported; use QQ")
	case "RationalField":
		r.arguments(0)
		return r.rationals()
	case "IntegerRing":
		r.arguments(0)
		return r.integers()
	case "Zmod", "Integers", "IntegerModRing":
		return r.residues(at, r.asInteger(at, r.arguments(1)[0]))
	case "Frac", "FractionField":
		return r.fractionField(at, as[*ring](r, at, r.arguments(1)[0]))
	case "PolynomialRing":
		return r.sagePolynomialRing(at, r.sageArguments())
	case "FunctionField":
		return r.fractionField(at, r.sagePolynomialRing(at, r.sageArguments()))
	case "GF", "FiniteField":
		call := r.sageArguments()
		r.arity(at, call.values, 1)
		return r.sageGaloisField(at, r.asInteger(at, call.values[0]), call)
	case "NumberField":
		call := r.sageArguments()
		r.arity(at, call.values, 1)
		return r.extensionOf(at, r.rationals(), call.values[0], firstName(call.names))
	case "QuadraticField":
		call := r.sageArguments()
		r.arity(at, call.values, 1)
		return r.quadraticField(at, call.values[0], generatorName(firstName(call.names)))
	case "QuotientRing":
		call := r.sageArguments()
		r.arity(at, call.values, 2)
		return r.namedQuotient(at, as[*ring](r, at, call.values[0]), call.values[1], call.names)
	}
	return nil
}

func (r *reader) sagePolynomialRing(at int, call sageCall) *ring {
	if len(call.values) == 0 || len(call.values) > 2 || call.names == nil {
		r.fail(at, "a polynomial ring needs its coefficients and the names of its variables")
	}
	names := call.names
	if len(call.values) == 2 {
		n := r.asInt(at, call.values[1])
		switch {
		case len(names) == n:
		case len(names) != 1:
			r.fail(at, "the ring has %d variables but %d names", n, len(names))
		case len(names[0]) == n:
			names = strings.Split(names[0], "")
		default:
			names = r.numbered(at, clip(names[0]), 0, n, "")
		}
	}
	return r.offered(r.polynomialRing(at, as[*ring](r, at, call.values[0]), names))
}

func (r *reader) sageGaloisField(at int, order *big.Int, call sageCall) *ring {
	if call.modulus == nil {
		return r.galoisField(at, order, firstName(call.names))
	}
	p, degree := r.fieldOrder(at, order)
	k := r.extensionOf(at, r.primeField(at, p), call.modulus, firstName(call.names))
	if k.Minpoly.Degree() != degree {
		r.fail(at, "the modulus must have degree %d", degree)
	}
	return k
}

// sageBrackets reads the brackets of K[], K['x,y'] or K[x,y].
func (r *reader) sageBrackets(base *ring) *ring {
	open := r.next()
	var names []string
	for more := true; more && !r.tok.is("]"); more = r.accept(",") {
		if t := r.tok; t.kind == stringToken {
			names = append(names, r.sageNames(t.at, text(r.next().text))...)
		} else {
			names = append(names, r.expectName().text)
		}
	}
	r.close(open, "]")
	if names == nil {
		if names = r.outermostNames(); names == nil {
			r.fail(open.at, "the variables need names, as in R.<x,y> = QQ[]")
		}
	}
	return r.offered(r.polynomialRing(open.at, base, names))
}
