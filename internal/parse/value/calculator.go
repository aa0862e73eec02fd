// Package value computes with what scripts are made of: numbers, polynomials,
// matrices, ideals and rings. It knows nothing of names or statements. Values
// are immutable, and all work but the Engine's is paid for from one budget.
package value

import (
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// MatrixHint is the fault of a matrix in the place of an ideal.
const MatrixHint = "a matrix is no ideal; for the module of its columns write module(m) in Singular, or coker m in Macaulay2"

// Settings are the user's word on the coefficients, which overrides the text's.
type Settings struct {
	Char     *big.Int // nil: as the text says, else Q
	Params   []string
	Integers bool
	Engine   Engine // nil refuses what would need it
}

// A Calculator does the arithmetic of one text. It fails by token.Fail.
type Calculator struct {
	Settings
	Rules  tree.Rules
	Source *token.Source
	Meter  *work.Meter // for factoring minimal polynomials
	// Current returns the ring in which a plain number is an ideal at an offset.
	Current func(at int) *Ring

	spent     float64
	place     int
	exponents algebra.Exponents // of the monomial being added
}

// plain turns a variable into a polynomial.
func (calc *Calculator) plain(at int, v Value) Value {
	if x, ok := v.(Variable); ok {
		return calc.variable(at, x.ring, x.index)
	}
	return v
}

// Apply performs an operation. The grammars see to the number of arguments.
func (calc *Calculator) Apply(at int, op tree.Op, args ...Value) Value {
	for i, v := range args {
		args[i] = calc.plain(at, v)
	}
	switch op.Kind() {
	case tree.Ring:
		return calc.makeRing(at, op, args)
	case tree.Ideal:
		if (op == tree.Std || op == tree.Loose) && is[*Module](args[0]) && calc.Rules.Typed {
			return args[0]
		}
		return calc.makeIdeal(at, op, args)
	case tree.Vector, tree.Module:
		return calc.makeLinear(at, op, args)
	}
	switch op {
	case tree.List:
		return List(args)
	case tree.Literal:
		return Number{calc.literal(at, string(as[Text](at, args[0])))}
	case tree.Negate:
		return calc.negate(at, args[0])
	case tree.Multiply:
		return calc.multiply(at, args[0], args[1])
	case tree.Divide:
		return calc.divide(at, args[0], args[1])
	case tree.Div, tree.Mod:
		quotient, remainder := calc.divMod(at, args[0], args[1])
		if op == tree.Div {
			return quotient
		}
		return remainder
	case tree.Raise:
		if n, ok := args[1].(Number); !ok || !n.IsInteger() {
			token.Fail(at, "an exponent must be an integer")
		}
		return calc.raise(at, args[0], asInt(at, args[1]))
	case tree.Equation:
		if !isScalar(args[0]) || !isScalar(args[1]) {
			token.Fail(at, "both sides of an equation must be polynomials")
		}
		return calc.add(at, args[0], calc.negate(at, args[1]))
	case tree.Product:
		var product Value = integer(1)
		for _, factor := range as[List](at, args[0]) {
			product = calc.lift(at, calc.homeOf(at, List{product, factor}), calc.multiply(at, product, factor))
		}
		return product
	case tree.Count:
		if weights, ok := args[0].(List); ok {
			return integer(len(weights))
		}
		return args[0]
	case tree.Concat:
		calc.Spend(at, float64(len(as[List](at, args[0]))+len(as[List](at, args[1])))*objectCost)
		return slices.Concat(args[0].(List), args[1].(List))
	case tree.Index:
		if s, ok := args[0].(*Ring); ok {
			args[0] = calc.generators(at, s)
		}
		return calc.indexed(at, args[0], args[2:], asInt(at, args[1]))
	case tree.Subscript:
		return calc.subscript(at, args[0], args[2])
	case tree.WithEntry:
		return calc.withEntry(at, args[0], args[2:], args[1])
	case tree.Gens:
		if s, ok := args[0].(*Ring); ok {
			return calc.generators(at, s)
		}
		if id := as[*Ideal](at, args[0]); id.likeness != listed {
			spread := *id
			spread.spread = true
			return &spread
		}
		return calc.entries(at, args[0])
	case tree.Generator:
		v, _ := as[*Ring](at, args[0]).Find(string(as[Text](at, args[1])))
		return v
	case tree.Lift:
		return calc.lift(at, as[*Ring](at, args[0]), args[1])
	case tree.Apply:
		if len(args) != 2 || !is[*Ring](args[1]) {
			token.Fail(at, "this call is not supported in the definition of an ideal")
		}
		fallthrough
	case tree.Transfer:
		return calc.Transferred(at, args[0], as[*Ring](at, args[1]), false)
	case tree.Basis:
		id := calc.makeIdeal(at, tree.Std, args)
		id.spread, id.likeness = true, reduced
		return id
	case tree.Quotient:
		if s, ok := args[0].(*Ring); ok {
			return calc.quotientRing(at, s, args[1])
		}
		return calc.computed(at, op, args[0], args[1])
	case tree.Diff:
		return calc.derivative(at, args[0], args[1])
	case tree.Substitute:
		return calc.substitute(at, args[0], args[1], args[2])
	case tree.DirectSum:
		return calc.directSum(at, calc.flatten(at, List(args)))
	case tree.Jacobian:
		return calc.jacobian(at, args[0], args[1:])
	case tree.Rows:
		return calc.matrixCall(at, args)
	case tree.Padded:
		return calc.newMatrix(at, as[*Ring](at, args[0]), asInt(at, args[1]), asInt(at, args[2]), args[3])
	case tree.Generic:
		return calc.genericMatrix(at, args)
	case tree.Transpose:
		return calc.transpose(at, args[0])
	case tree.Determinant:
		return calc.determinant(at, args[0])
	case tree.Span:
		return calc.span(at, asInt(at, args[0]), asInt(at, args[1]))
	case tree.Spell:
		return calc.spell(at, args...)
	case tree.Names:
		return calc.Texts(at, args[0])
	case tree.Range:
		return calc.nameRange(at, letterOf(at, args[0]), letterOf(at, args[1]))
	case tree.Indexed:
		return calc.indexedNames(at, args[0], as[Text](at, args[1]), calc.flatten(at, args[2]), calc.flatten(at, args[3]))
	}
	panic(fmt.Sprintf("the operation %#x is the evaluator's", op))
}

func (calc *Calculator) makeIdeal(at int, op tree.Op, args List) *Ideal {
	switch op {
	case tree.Generate:
		var id *Ideal
		if len(args) > 0 && is[*Ring](args[0]) {
			id = calc.idealIn(at, args[0].(*Ring), args[1:])
		} else {
			id = calc.idealOf(at, args)
		}
		// In one variable, Sage keeps the greatest common divisor alone.
		if calc.Rules.ListSums && len(id.ring.Variables()) == 1 && len(id.generators) > 1 {
			id.atMost(basis)
		}
		return id
	case tree.Monomials:
		id := calc.idealOf(at, args)
		if slices.ContainsFunc(id.generators, func(f algebra.Poly) bool { return f.Len() > 1 }) {
			token.Fail(at, "monomialIdeal is supported for monomials only")
		}
		id.generators = algebra.Map(id.generators, algebra.Poly.Monic)
		return id.atMost(shuffled)
	case tree.Std, tree.Loose:
		if is[*Matrix](args[0]) {
			token.Fail(at, MatrixHint)
		}
		id := calc.idealOf(at, args[0])
		if id.likeness = basis; op == tree.Loose {
			id.likeness = unlike
		}
		return id
	case tree.MaxIdeal:
		variables := calc.idealOf(at, calc.generators(at, as[*Ring](at, args[0])))
		if n := asInt(at, args[1]); n != 1 {
			return calc.idealPower(at, variables, n)
		}
		return variables
	case tree.Minors, tree.Permanents:
		return calc.minors(at, args[0], args[1], op == tree.Minors)
	case tree.Over:
		return calc.Over(at, calc.idealOf(at, args[0]), calc.VariableNames(at, args[1]), "the call", args[2:])
	case tree.Intersect:
		args = calc.flatten(at, args)
	}
	return calc.computed(at, op, args...)
}

// subscript is Macaulay2's underscore.
func (calc *Calculator) subscript(at int, v, index Value) Value {
	if s, ok := index.(*Ring); ok {
		return calc.lift(at, s, v)
	}
	if s, ok := v.(*Ring); ok {
		if calc.Params != nil {
			return calc.member(at, calc.generators(at, s), index, 0)
		}
		return calc.variable(at, s, asInt(at, index))
	}
	if pair, ok := index.(List); ok && is[*Matrix](v) {
		return calc.indexed(at, v, pair, 0)
	}
	return calc.member(at, v, index, 0)
}

// Parts returns the n values that are given to as many names.
func (calc *Calculator) Parts(at int, v Value, n int) List {
	parts := as[List](at, v)
	if calc.Rules.Typed {
		parts = calc.flatten(at, parts)
	}
	if len(parts) != n {
		token.Fail(at, "%d names are given %d values", n, len(parts))
	}
	return parts
}

// Convert returns what a declared name holds once it is given v. A matrix keeps
// the shape of its old value, unless v is a matrix or the old value has one entry.
func (calc *Calculator) Convert(at int, kind tree.Kind, v Value, old func() Value) Value {
	if id, ok := v.(*Ideal); ok && kind == tree.Ideal && id.ring == calc.Current(at) {
		return id
	}
	members := calc.flatten(at, calc.plain(at, v))
	switch one := len(members) == 1; {
	case kind == tree.Ideal:
		return calc.idealIn(at, calc.Current(at), members)
	case kind == tree.Module:
		return calc.moduleIn(at, calc.Current(at), members)
	case kind == tree.Vector && one:
		return calc.vectorIn(at, calc.Current(at), members[0])
	case kind == tree.Polys || kind == tree.Nested:
		return v
	case kind == tree.Matrix && one && is[*Matrix](members[0]):
		return members[0]
	case kind == tree.Matrix:
		m := as[*Matrix](at, old())
		if len(m.entries) == 1 && one {
			return calc.newMatrix(at, m.ring, 1, len(calc.entries(at, members)), members)
		}
		return calc.newMatrix(at, m.ring, m.rows, m.columns, members)
	case !one:
		token.Fail(at, "this name takes one value, and is given %d; is it meant to be an ideal?", len(members))
	case kind == tree.Number:
		asInteger(at, members[0])
		return members[0]
	}
	return calc.lift(at, calc.Current(at), members[0])
}

// A Subject is an ideal or a submodule, and its ring.
type Subject struct {
	Domain algebra.Domain
	// Generators lie in Domain.Ring and are as written, zeros and repeats
	// included, except that denominators in the symbols are cleared.
	Generators []algebra.Poly
	// Vectors take their place for a submodule with too many entries to list.
	Vectors []algebra.SparseVector
}

// Finish returns the ideal or the module that v stands for.
// If variables is not nil, the ring has exactly those.
func (calc *Calculator) Finish(at int, v Value, variables []string) Subject {
	module, isModule := v.(*Module)
	if isModule {
		v = calc.entriesOf(at, module)
	}
	id := calc.IdealOf(at, v)
	if variables != nil {
		id = calc.Over(at, id, variables, "--vars", nil)
	}
	switch s := id.ring; {
	case len(s.Variables()) == 0:
		token.Fail(id.at, "the ring has no variables; name them with --vars")
	case calc.Integers && !s.Integers:
		token.Fail(id.at, "--integers does not go with parameters or an extension")
	case calc.Rules.Assumed && calc.Char == nil && !s.Integers && s.Ring.Field.IsRationals():
		for _, f := range id.generators {
			if f.Len() == 1 && f.IsConstant() && f.Coef(0).IsInteger() && f.Bits() > 1 {
				calc.Source.Warn(token.Nowhere, "over Q the generator %s makes this the whole ring; for an ideal over the integers add --integers", token.Clip(f.String()))
			}
		}
	}
	if isModule {
		return module.subject(id)
	}
	return Subject{Domain: id.ring.Domain, Generators: id.generators}
}

// IdealOf returns the ideal that a chosen value stands for.
func (calc *Calculator) IdealOf(at int, v Value) *Ideal {
	if id, ok := v.(*Ideal); ok {
		return id
	}
	if members, ok := v.(List); ok && slices.ContainsFunc(members, func(m Value) bool { return !isScalar(m) }) {
		token.Fail(at, "this list is not one of polynomials, and so no ideal; is it the result of a decomposition?")
	}
	return calc.idealOf(at, calc.plain(at, v))
}
