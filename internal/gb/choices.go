package gb

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/modular"
	"primdec/internal/gb/sparse"
)

// Every basis starts in the sparse kernel, which has the least overhead. These
// thresholds say when it is left; they were set on the ideals of docs/performance.md.
const (
	// trialWork is the work that the sparse kernel may always spend.
	trialWork = 100_000
	// Over Q it may spend exactWork for each column squared, since images have to be lifted and proved:
	// a kernel of Ishihara's I_10 takes eight times as long by way of them.
	exactWork = 10 * trialWork
	// denseLength is the mean number of terms from which rows beat merging.
	denseLength = 24
	// swellBits is how far coefficients may outgrow those of the input.
	swellBits = 192
	// Polynomials shorter than shortLength on average are cheap even with long
	// coefficients, and may go on up to shortSwellBits.
	shortLength, shortSwellBits = 8, 4096
)

// swollen returns the test for coefficients that have outgrown those of the problem.
func swollen(problem *sparse.Problem) func(sparse.Progress) bool {
	limit := -1
	return func(p sparse.Progress) bool {
		if p.Bits <= swellBits || p.Work < trialWork || p.Terms < shortLength*p.Elements && p.Bits <= shortSwellBits {
			return false
		}
		if limit < 0 {
			for f := range problem.Polys {
				limit = max(limit, swellBits+2*f.Bits())
			}
		}
		return p.Bits > limit
	}
}

func dense(p sparse.Progress) bool {
	return p.Work > trialWork+10*int64(p.Elements) && p.Terms > denseLength*p.Elements && p.Elements > 0
}

// leavesSparseKernel returns the test for handing an ideal over, nil for never.
func leavesSparseKernel(problem *sparse.Problem) func(sparse.Progress) bool {
	switch k := problem.Ring.Field; {
	case rare.On && (k.IsRationals() || hasDenseKernel(k)):
		return func(sparse.Progress) bool { return true }
	case k.IsRationals():
		swelled, columns := swollen(problem), int64(len(problem.Modulo))
		return func(p sparse.Progress) bool { return swelled(p) || p.Work > exactWork*columns*columns && dense(p) }
	case hasDenseKernel(k):
		return dense
	}
	return nil
}

// worthKeeping returns the short elements among those that the sparse kernel
// found. They spare the dense kernel the steps in which degrees fall.
func worthKeeping(found []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(found, func(f algebra.Poly) bool { return f.Len() > shortLength+2 || f.Bits() > 64 })
}

// afterSparseKernel computes a basis that the sparse kernel has given up.
func afterSparseKernel(m *work.Meter, r *algebra.Ring, gens, hints []algebra.Poly, opts Options) *Basis {
	known := cmp.Or(opts.Known, opts.Source, Assume(r, nil, nil))
	if r.Field.IsRationals() {
		return Assume(r, opts.Order, modular.Extend(m, known.Polys, known.Order, gens, opts.Order, hints...))
	}
	gens = slices.Concat(gens, hints)
	problem := f4.Problem{Gens: gens, Order: opts.Order, Known: known.Polys, Invertible: opts.Invertible}
	if opts.Known == nil {
		problem.Gens, problem.Known = slices.Concat(gens, known.Polys), nil
	}
	if opts.Source != nil && len(gens) == 0 {
		problem.Leads = Leads(opts.Source)
	}
	return Assume(r, opts.Order, problem.Basis(m))
}

// hasDenseKernel reports whether F4 works over k itself.
func hasDenseKernel(k algebra.Field) bool { return k.Word() != 0 }

var dividing = choice.Declare("division", "merging", "matrix")

// dividesSparsely calls divide, and reports whether that has finished. A matrix
// costs a pass over the basis, and takes over once merging has cost a few such.
func dividesSparsely(m *work.Meter, b *Basis, divide func()) bool {
	terms := algebra.Terms(b.Polys)
	m.Tick(20 + len(b.Polys)/4)
	if k := b.Ring.Field; b.Order != nil || terms <= rare.Choose(shortLength*len(b.Polys), 0) || !k.IsRationals() && !hasDenseKernel(k) {
		divide()
		return true
	}
	return dividing.Try(m, rare.Choose(int64(trialWork/4+terms*(8+b.Ring.N())), 0), divide)
}
