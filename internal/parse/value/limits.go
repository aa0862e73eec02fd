package value

import (
	"math"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
)

const (
	maxVariables     = 10000
	maxRank          = 10000
	maxDigits        = 1_000_000
	maxPrimeBits     = 4096
	maxMinpolyDegree = 1000

	// maxListed bounds the entries of a submodule that are listed with their zeros.
	maxListed = 1 << 23

	// The budget bounds both the time and the memory of evaluation. Its unit is
	// four bytes written, or a few nanoseconds. The part that grows with the text
	// lets a long file through while keeping the total linear in its length.
	baseBudget    = 1 << 27
	budgetPerByte = 24

	// objectCost is the price of a value, or of a place in a list, apart from its terms.
	objectCost = 16
	// factoringBudget is the work.Meter work allowed for one minimal polynomial.
	factoringBudget = 1 << 27
)

// afford refuses work beyond the budget, before it is done.
func (calc *Calculator) afford(at int, cost float64) {
	if !(calc.spent+cost <= baseBudget+budgetPerByte*float64(len(calc.Source.Text))) {
		token.Fail(at, "this is too large to expand: the limit is some ten million operations on terms")
	}
}

// Spend takes work from the budget.
func (calc *Calculator) Spend(at int, cost float64) {
	calc.afford(at, cost)
	calc.spent, calc.place = calc.spent+cost, at
}

// termCost is the price of writing one term of the ring with coefficients of that length.
func termCost(in *algebra.Ring, bits int) float64 {
	if bits < 63 {
		return float64(in.N() + 4)
	}
	return float64(in.N() + 2*objectCost + bits/32)
}

func polyCost(f algebra.Poly) float64 {
	return objectCost + float64(f.Len())*termCost(f.Ring(), f.Bits())
}

// coefCost is the price of multiplying numbers of the given lengths. Fractions
// take a gcd, which is quadratic in the length of the result.
func coefCost(a, b int, fractions bool) float64 {
	if fractions {
		words := float64(a+b) / 64
		return 4*objectCost + words*words
	}
	short, long := float64(min(a, b))/64, float64(max(a, b))/64
	return long * math.Min(short, 8*math.Sqrt(short)) / 4
}

func hasFractions(f algebra.Poly) bool {
	for i := range f.Len() {
		if !f.Coef(i).IsInteger() {
			return true
		}
	}
	return false
}

func productCost(f, g algebra.Poly) float64 {
	a, b := f.Bits(), g.Bits()
	each := termCost(f.Ring(), a+b) + coefCost(a, b, hasFractions(f) || hasFractions(g))
	return objectCost + float64(f.Len())*float64(g.Len())*each
}

// powerCost estimates the price of f^n by repeated multiplication, from the
// size of the power half way.
func powerCost(f algebra.Poly, n int) float64 {
	half := (n + 1) / 2
	support := f.Support().List()
	box := 1.0
	for _, v := range support {
		box *= float64(half)*float64(f.DegreeIn(v)) + 1
	}
	terms := min(box, binomial(float64(half+f.Len()-1), f.Len()-1),
		binomial(float64(half)*float64(f.Degree())+float64(len(support)), len(support)))
	bits := f.Bits()
	if f.Ring().Field.IsRationals() {
		bits = int(min(float64(half)*(float64(bits-1)+math.Log2(float64(f.Len()))), math.MaxInt32))
	}
	return float64(n) * terms * float64(f.Len()) * termCost(f.Ring(), bits)
}

func binomial(n float64, k int) float64 {
	b := 1.0
	for i := 1; i <= k && !math.IsInf(b, 0); i++ {
		b *= (n - float64(k-i)) / float64(i)
	}
	return b
}

// Place returns the offset of the last work that was paid for.
func (calc *Calculator) Place() int { return calc.place }
