package value

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

type (
	// A Vector has no length of its own: it goes on with zeros.
	Vector struct {
		ring    *Ring
		entries []Element
	}

	// A Module is the submodule that vectors generate in a free module.
	Module struct {
		ring    *Ring
		rank    int
		vectors []Vector
		// quotient says that the text means the free module modulo the vectors.
		quotient bool
	}
)

func (Vector) kind() string  { return "a vector" }
func (*Module) kind() string { return "a module" }

func (calc *Calculator) makeLinear(at int, op tree.Op, args List) Value {
	if !is[*Ring](args[0]) {
		if is[*Module](args[0]) {
			token.Fail(at, "expected a matrix, found a module")
		}
		module := calc.moduleIn(at, calc.homeOf(at, args), args)
		module.quotient = op == tree.Cokernel
		return module
	}
	s := args[0].(*Ring)
	switch op {
	case tree.Entries:
		v := Vector{ring: s}
		for _, entry := range calc.flatten(at, args[1:]) {
			v.entries = append(v.entries, calc.lift(at, s, entry))
		}
		return v
	case tree.Unit:
		return calc.unitVector(at, s, asInt(at, args[1]))
	case tree.Free:
		return calc.wholeModule(at, s, asInt(at, args[1]))
	}
	return calc.moduleIn(at, s, args[1:])
}

func (calc *Calculator) wholeModule(at int, s *Ring, rank int) *Module {
	var units List
	for i := range checkedRank(at, rank) {
		units = append(units, calc.unitVector(at, s, i+1))
	}
	return calc.moduleIn(at, s, units)
}

// moduleQuotient divides a quotient of a free module by a submodule of that, or by its multiples by an ideal.
func (calc *Calculator) moduleQuotient(at int, a *Module, b Value) Value {
	by, isModule := b.(*Module)
	switch {
	case !a.quotient || isModule && by.quotient || is[*Matrix](b):
		token.Fail(at, "only a free module or a cokernel can be divided, and only by an ideal or an image")
	case !isModule:
		b = calc.linearProduct(at, calc.idealIn(at, a.ring, b), calc.wholeModule(at, a.ring, a.rank))
	case by.rank != a.rank:
		token.Fail(at, "these modules have the ranks %d and %d", a.rank, by.rank)
	}
	sum := calc.moduleIn(at, a.ring, List{a, b})
	sum.quotient = true
	return sum
}

// directSum returns that of matrices, of quotients of free modules, or of submodules.
func (calc *Calculator) directSum(at int, parts List) Value {
	if len(parts) == 0 {
		token.Fail(at, "a direct sum needs at least one summand")
	}
	s := calc.homeOf(at, parts)
	if is[*Matrix](parts[0]) {
		return calc.blockDiagonal(at, s, parts)
	}
	sum := &Module{ring: s, quotient: as[*Module](at, parts[0]).quotient}
	for _, part := range parts {
		module := as[*Module](at, part)
		if module.quotient != sum.quotient {
			token.Fail(at, "a direct sum of an image with a cokernel or a free module is not supported")
		}
		for _, v := range module.vectors {
			shifted := calc.padded(at, Vector{ring: s}, sum.rank)
			shifted.entries = append(shifted.entries, calc.padded(at, calc.vectorIn(at, s, v), 0).entries...)
			sum.vectors = append(sum.vectors, shifted)
		}
		sum.rank = checkedRank(at, sum.rank+module.rank)
	}
	return sum
}

func checkedRank(at, rank int) int {
	if rank < 1 || rank > maxRank {
		token.Fail(at, "the rank of a free module must be from 1 to %d", maxRank)
	}
	return rank
}

func (calc *Calculator) unitVector(at int, s *Ring, position int) Vector {
	v := calc.padded(at, Vector{ring: s}, checkedRank(at, position))
	v.entries[position-1].num = s.Ring.One()
	return v
}

// padded returns a copy of v with at least n entries.
func (calc *Calculator) padded(at int, v Vector, n int) Vector {
	calc.Spend(at, float64(max(n, len(v.entries)))*2*objectCost)
	for v.entries = slices.Clone(v.entries); len(v.entries) < n; {
		v.entries = append(v.entries, Element{ring: v.ring, num: v.ring.Ring.Zero()})
	}
	return v
}

// vectorIn takes a polynomial for a first entry, as Singular does.
func (calc *Calculator) vectorIn(at int, s *Ring, v Value) Vector {
	w, ok := v.(Vector)
	if !ok {
		return Vector{s, []Element{calc.lift(at, s, v)}}
	} else if w.ring != s {
		token.Fail(at, "this vector belongs to another ring")
	}
	return w
}

// moduleIn returns the module that everything in v generates. As in Singular, its
// rank reaches to the last row of a matrix, and to the last non-zero entry of a vector.
func (calc *Calculator) moduleIn(at int, s *Ring, v Value) *Module {
	module := &Module{ring: s, rank: 1}
	include := func(w Vector) {
		for len(w.entries) > 0 && calc.isZeroCoefficientwise(at, w.entries[len(w.entries)-1]) {
			w.entries = w.entries[:len(w.entries)-1]
		}
		calc.Spend(at, objectCost)
		module.rank, module.vectors = max(module.rank, len(w.entries)), append(module.vectors, w)
	}
	for _, member := range calc.flatten(at, v) {
		switch member := member.(type) {
		case *Module:
			module.rank = max(module.rank, member.rank)
			for _, w := range member.vectors {
				include(calc.vectorIn(at, s, w))
			}
		case *Matrix:
			module.rank = max(module.rank, member.rows)
			for column := range slices.Chunk(calc.transpose(at, member).entries, member.rows) {
				for i, f := range column {
					column[i] = calc.lift(at, s, f)
				}
				include(Vector{s, column})
			}
		case *Ideal:
			for _, f := range calc.idealIn(at, s, member).generators {
				include(Vector{s, []Element{{ring: s, num: f}}})
			}
		default:
			include(calc.vectorIn(at, s, member))
		}
	}
	checkedRank(at, module.rank)
	return module
}

// isZeroCoefficientwise reports whether f is zero before the relations of a quotient ring apply.
func (calc *Calculator) isZeroCoefficientwise(at int, f Element) bool {
	n := f.ring.Modulus()
	if n == nil {
		return f.num.IsZero() || calc.vanishes(at, f)
	}
	calc.Spend(at, polyCost(f.num))
	for i := range f.num.Len() {
		if new(big.Int).Mod(f.num.Coef(i).Num(), n).Sign() != 0 {
			return false
		}
	}
	return true
}

// isLinear reports whether v is a vector or a module that takes part in arithmetic.
func (calc *Calculator) isLinear(v Value) bool {
	return calc.Rules.Typed && (is[Vector](v) || is[*Module](v))
}

// linearSum adds two values, one of which is linear.
func (calc *Calculator) linearSum(at int, a, b Value) Value {
	s := calc.ringOf(at, List{a, b})
	switch either := func(test func(Value) bool) bool { return test(a) || test(b) }; {
	case either(is[*Matrix]) || either(is[List]) || either(is[*Ideal]):
		return mismatch(at, a, "+", b)
	case either(is[*Module]):
		return calc.moduleIn(at, s, List{a, b})
	}
	w := calc.vectorIn(at, s, b)
	sum := calc.padded(at, calc.vectorIn(at, s, a), len(w.entries))
	for i, f := range w.entries {
		sum.entries[i] = calc.elementSum(at, sum.entries[i], f)
	}
	return sum
}

// linearProduct multiplies the linear v by a polynomial or an ideal.
func (calc *Calculator) linearProduct(at int, factor, v Value) Value {
	if !isScalar(factor) && !is[*Ideal](factor) {
		return mismatch(at, factor, "*", v)
	}
	s := calc.ringOf(at, List{factor, v})
	multiple := func(f Element, w Vector) Vector {
		w = calc.padded(at, w, 0)
		for i, g := range w.entries {
			w.entries[i] = calc.elementProduct(at, f, g)
		}
		return w
	}
	if is[Vector](v) && isScalar(factor) {
		return multiple(calc.lift(at, s, factor), calc.vectorIn(at, s, v))
	}
	module := calc.moduleIn(at, s, v)
	product := &Module{ring: s, rank: module.rank}
	for _, f := range calc.idealIn(at, s, factor).generators {
		for _, w := range module.vectors {
			product.vectors = append(product.vectors, multiple(Element{ring: s, num: f}, w))
		}
	}
	return product
}

// vectorQuotient divides each entry by a scalar.
func (calc *Calculator) vectorQuotient(at int, v Vector, divisor Value) Vector {
	v = calc.padded(at, v, 1)
	for i, f := range v.entries {
		v.entries[i] = calc.quotient(at, f, calc.lift(at, v.ring, divisor))
	}
	return v
}

// entriesOf lists the vectors of a module, each times its denominators, in the shape of an ideal.
func (calc *Calculator) entriesOf(at int, module *Module) *Ideal {
	id := &Ideal{ring: module.ring, at: at}
	for _, v := range module.vectors {
		entries := calc.padded(at, v, module.rank).entries[:module.rank]
		var denominators []algebra.Poly
		for _, f := range entries {
			if !f.den.IsZero() && !slices.ContainsFunc(denominators, f.den.Equal) {
				denominators = append(denominators, f.den)
			}
		}
		for _, f := range entries {
			for _, den := range denominators {
				if f.den.IsZero() || !den.Equal(f.den) {
					f.num = calc.times(at, f.num, den)
				}
			}
			id.generators = append(id.generators, f.num)
		}
	}
	return id
}
