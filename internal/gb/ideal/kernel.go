package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/f4"
)

// A multiplication by f takes a module to the quotient by target.
type multiplication struct {
	f      algebra.Poly
	target *Ideal
	// nested promises that target lies in the module's base.
	nested bool
	// firstOnly allows the kernel to be any non-zero part of it.
	firstOnly bool
}

// A span remembers the sum of a base and some generators. Only its owner may fill
// it in, so that the work of one task never depends on the progress of another.
type span struct {
	owner *work.Meter
	base  *Ideal
	gens  []algebra.Poly
	sum   *Ideal
}

func (s Subquotient) knownSum() *Ideal {
	if s.span != nil && s.span.base == s.Base && slices.EqualFunc(s.span.gens, s.Gens, algebra.Poly.Equal) {
		return s.span.sum
	}
	return nil
}

// withSum returns s with the result of Ideal, which may be nil. It is then kept once m has found it.
func (s Subquotient) withSum(m *work.Meter, sum *Ideal) Subquotient {
	s.span = &span{m, s.Base, s.Gens, sum}
	return s
}

// Remembering returns s, which will compute its Ideal only once with this meter.
func (s Subquotient) Remembering(m *work.Meter) Subquotient { return s.withSum(m, s.knownSum()) }

// Ideal returns the sum of the base and the generators.
func (s Subquotient) Ideal(m *work.Meter) *Ideal {
	sum := s.knownSum()
	if sum == nil {
		if sum = s.Base.Add(m, s.Gens...); s.span != nil && s.span.owner == m {
			*s.span = span{m, s.Base, s.Gens, sum}
		}
	}
	return sum
}

// kernel returns the kernel of a multiplication. The rows (f*g | g) that fall
// out of the first column generate it.
func (s Subquotient) kernel(m *work.Meter, by multiplication) Subquotient {
	module := gb.Module{
		Ring: s.Base.Ring(), Modulo: []*gb.Basis{s.Base.basis, by.target.basis},
		Nested: by.nested, Killers: s.Killers, Collect: 1, FirstOnly: by.firstOnly,
	}
	for _, f := range s.Killing {
		module.Spared = append(module.Spared, f.Exp(0))
	}
	module.Rows = make([]gb.Row, len(s.Gens))
	for i, g := range s.Gens {
		m.Tick(by.f.Len() * g.Len())
		module.Rows[i] = gb.Row{{Column: 1, Poly: by.f.Mul(g)}, {Column: 0, Poly: g}}
	}
	gens, ok := gb.Kernel(m, module)
	if !ok {
		return s.kernelByImages(m, by)
	}
	s.Gens = Distinct(gens)
	return s.withSum(m, nil)
}

// kernelByImages finds the sum of the kernel and the base. That is the
// intersection of the module's own ideal with target : f.
func (s Subquotient) kernelByImages(m *work.Meter, by multiplication) Subquotient {
	whole, f := s.Ideal(m), by.f.Normalized()
	sum := s.Base.enlarged(m, enlargement{
		of: func(base *Ideal) *Ideal {
			r := base.Ring()
			target, ok := by.target.Image(r.Field)
			wholeImage, wholeOK := whole.Image(r.Field)
			if !ok || !wholeOK {
				return nil
			}
			image := base.Span(m, wholeImage.Basis()...)
			image.Killers, image.Killing = s.Killers, slices.DeleteFunc(Images(r, algebra.Map(s.Killing, algebra.Poly.Normalized)), algebra.Poly.IsZero)
			g, _ := f.Image(r)
			return image.kernel(m, multiplication{f: g, target: target, nested: by.nested}).Ideal(m)
		},
		conditions: func() []f4.Condition {
			return []f4.Condition{{Basis: by.target.Basis(), Multiplier: f}, {Basis: whole.Basis(), Multiplier: f.Ring().One()}}
		},
		isWithin: func(candidate *Ideal) bool {
			fresh := s.Base.Remainders(m, candidate.Basis())
			m.Tick(4 * f.Len() * algebra.Terms(fresh))
			return whole.Contains(m, fresh...) && by.target.Contains(m, algebra.Map(fresh, f.Mul)...)
		},
	})
	s.Gens = s.Base.Remainders(m, sum.Basis())
	return s.withSum(m, sum)
}
