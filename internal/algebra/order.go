package algebra

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"

	"primdec/internal/algebra/work"
)

// Exponents is a monomial: one non-negative exponent for each variable.
type Exponents []int32

// MaxExponent is the greatest exponent of a variable.
const MaxExponent = math.MaxInt32

// ErrExponentOverflow is what work.Run returns when an exponent would exceed MaxExponent.
const ErrExponentOverflow work.Limit = "an exponent exceeds 2^31 - 1"

// ErrDegreeOverflow is what work.Run returns when the total degree of a term in a
// Groebner basis computation would exceed MaxExponent.
const ErrDegreeOverflow work.Limit = "the total degree of a term exceeds the limit of 2^31 - 1"

func checkedExponent(e int64) int32 {
	if e > MaxExponent {
		work.Fail(ErrExponentOverflow)
	}
	return int32(e)
}

// Degree returns the total degree of e.
func (e Exponents) Degree() int {
	d := 0
	for _, x := range e {
		d += int(x)
	}
	return d
}

// Weight returns the degree of e in the grading that gives the variables these weights.
func (e Exponents) Weight(weights []int) (sum int) {
	for v, x := range e {
		sum += weights[v] * int(x)
	}
	return sum
}

// Support returns the variables whose exponents are not zero.
func (e Exponents) Support() VarSet {
	s := make(VarSet, len(e))
	for v, x := range e {
		s[v] = x != 0
	}
	return s
}

// Divides reports whether e divides f.
func (e Exponents) Divides(f Exponents) bool {
	for v, x := range e {
		if x > f[v] {
			return false
		}
	}
	return true
}

// Compare orders monomials by degree, then reverse lexicographically.
func (e Exponents) Compare(f Exponents) int {
	degree, tie := 0, 0
	for v, x := range e {
		if d := int(x) - int(f[v]); d != 0 {
			degree += d
			tie = -d
		}
	}
	if degree == 0 {
		degree = tie
	}
	return cmp.Compare(degree, 0)
}

// An Order is a monomial order: it compares by its first block, then by the
// next. Every variable is in one block. The nil Order is degree reverse
// lexicographic order, in any ring.
type Order []Block

// A Block compares by weighted degree in its variables, then reverse
// lexicographically: the lower power of the last of Vars wins.
type Block struct {
	Vars    []int
	Weights []int // positive but in LocalOrder, parallel to Vars; nil for all ones
}

// Weight returns the weight of the block's i-th variable.
func (b Block) Weight(i int) int {
	if b.Weights == nil {
		return 1
	}
	return b.Weights[i]
}

func firstVars(n int) []int {
	vars := make([]int, n)
	for v := range vars {
		vars[v] = v
	}
	return vars
}

// Lex returns the lexicographic order on n variables.
func Lex(n int) Order {
	o := make(Order, n)
	for v := range o {
		o[v].Vars = []int{v}
	}
	return o
}

// Weighted returns the weighted reverse lexicographic order.
func Weighted(weights []int) Order {
	return Order{{Vars: firstVars(len(weights)), Weights: weights}}
}

// LocalOrder returns Singular's ds, in which the lower degree wins. It is no
// well-order, so it only compares: the kernels for polynomial rings do not take it.
func LocalOrder(n int) Order { return Weighted(slices.Repeat([]int{-1}, n)) }

// Eliminating returns the order in which the variables of first outweigh the
// rest, degree reverse lexicographic within both blocks.
func Eliminating(first VarSet) Order {
	return Order{{Vars: first.List()}, {Vars: first.Complement().List()}}
}

// Blocks returns the blocks of o in a ring of n variables, spelling out the nil Order.
func (o Order) Blocks(n int) []Block {
	if o == nil {
		return []Block{{Vars: firstVars(n)}}
	}
	return o
}

// Compare orders two monomials.
func (o Order) Compare(e, f Exponents) int {
	if o == nil {
		return e.Compare(f)
	}
	for _, b := range o {
		degree, tie := 0, 0
		for i, v := range b.Vars {
			if d := int(e[v]) - int(f[v]); d != 0 {
				degree += d * b.Weight(i)
				tie = -d
			}
		}
		if degree == 0 {
			degree = tie
		}
		if degree != 0 {
			return cmp.Compare(degree, 0)
		}
	}
	return 0
}

// Lead returns the index of the greatest term of the non-zero f.
func (o Order) Lead(f Poly) int {
	lead := 0
	for i := 1; o != nil && i < f.Len(); i++ {
		if o.Compare(f.Exp(i), f.Exp(lead)) > 0 {
			lead = i
		}
	}
	return lead
}

// AppendKey appends bytes that identify e among the monomials of its ring.
func (e Exponents) AppendKey(key []byte) []byte {
	for _, x := range e {
		key = binary.AppendUvarint(key, uint64(x))
	}
	return key
}
