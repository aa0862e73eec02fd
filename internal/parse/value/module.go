package value

import (
	"iter"
	"maps"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

type (
	// A Vector has no length of its own: it goes on with zeros.
	Vector struct {
		ring *Ring
		// entries has some of them by their positions, from 0. It is never changed.
		entries map[int]Element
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
		v := Vector{s, map[int]Element{}}
		for i, entry := range calc.flatten(at, args[1:]) {
			v.entries[i] = calc.lift(at, s, entry)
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
			shifted := Vector{s, map[int]Element{}}
			for i, f := range calc.walk(at, calc.vectorIn(at, s, v)) {
				shifted.entries[sum.rank+i] = f
			}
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
	return Vector{s, map[int]Element{checkedRank(at, position) - 1: {ring: s, num: s.Ring.One()}}}
}

// walk pays for the entries that v holds, and yields them by rising position.
func (calc *Calculator) walk(at int, v Vector) iter.Seq2[int, Element] {
	calc.Spend(at, float64(1+len(v.entries))*4*objectCost)
	return func(yield func(int, Element) bool) {
		for _, i := range slices.Sorted(maps.Keys(v.entries)) {
			if !yield(i, v.entries[i]) {
				return
			}
		}
	}
}

// mapped returns the image of v under a linear function of its entries.
func (calc *Calculator) mapped(at int, v Vector, image func(Element) Element) Vector {
	w := Vector{v.ring, map[int]Element{}}
	for i, f := range calc.walk(at, v) {
		w.entries[i] = image(f)
	}
	return w
}

// vectorIn takes a polynomial for a first entry, as Singular does.
func (calc *Calculator) vectorIn(at int, s *Ring, v Value) Vector {
	w, ok := v.(Vector)
	if !ok {
		return Vector{s, map[int]Element{0: calc.lift(at, s, v)}}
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
		kept := Vector{s, map[int]Element{}}
		for i, f := range calc.walk(at, w) {
			if !calc.isZeroCoefficientwise(at, f) {
				kept.entries[i], module.rank = f, max(module.rank, i+1)
			}
		}
		module.vectors = append(module.vectors, kept)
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
				w := Vector{s, map[int]Element{}}
				for i, f := range column {
					if f = calc.lift(at, s, f); !f.num.IsZero() {
						w.entries[i] = f
					}
				}
				include(w)
			}
		case *Ideal:
			for _, f := range calc.idealIn(at, s, member).generators {
				include(Vector{s, map[int]Element{0: {ring: s, num: f}}})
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
	sum := calc.mapped(at, calc.vectorIn(at, s, a), func(f Element) Element { return f })
	for i, f := range calc.walk(at, w) {
		if g, ok := sum.entries[i]; ok {
			f = calc.elementSum(at, g, f)
		}
		sum.entries[i] = f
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
		return calc.mapped(at, w, func(g Element) Element { return calc.elementProduct(at, f, g) })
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
	if len(v.entries) == 0 {
		v = calc.vectorIn(at, v.ring, integer(0))
	}
	return calc.mapped(at, v, func(f Element) Element { return calc.quotient(at, f, calc.lift(at, v.ring, divisor)) })
}

// entriesOf lists the entries that the vectors of a module hold, each times its vector's denominators, in the shape of an ideal.
func (calc *Calculator) entriesOf(at int, module *Module) *Ideal {
	id := &Ideal{ring: module.ring, at: at}
	for _, v := range module.vectors {
		var denominators []algebra.Poly
		for _, f := range calc.walk(at, v) {
			if !f.den.IsZero() && !slices.ContainsFunc(denominators, f.den.Equal) {
				denominators = append(denominators, f.den)
			}
		}
		for _, f := range calc.walk(at, v) {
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

// subject puts the polynomials of entriesOf back in their places.
func (module *Module) subject(entries *Ideal) Subject {
	s, next := Subject{Domain: entries.ring.Domain}, entries.generators
	s.Domain.Rank = module.rank
	for _, v := range module.vectors {
		w := algebra.SparseVector{}
		for _, i := range slices.Sorted(maps.Keys(v.entries)) {
			if !next[0].IsZero() {
				w[i] = next[0]
			}
			next = next[1:]
		}
		s.Vectors = append(s.Vectors, w)
	}
	if len(s.Vectors) <= maxListed/module.rank {
		s.Generators, s.Vectors = s.Domain.Ring.Listed(s.Vectors, module.rank), nil
	}
	return s
}
