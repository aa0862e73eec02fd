package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A stratum is the set of the primes that contain some variables and do not
// contain certain others. Its module is the submodule that the former kill, in
// the localisation of R/I at the latter. So the module's associated primes are
// those of I in the stratum, and it holds the whole socle of R/I at each.
type stratum struct {
	module ideal.Subquotient
	// parts are those of the claim that lie in the stratum.
	parts []part
	// chart is nil where the primes must stay primes, which a chart need not leave them.
	chart *chart
	// scope has its bound on dimensions in the coordinates of the chart.
	scope ideal.Scope
}

// isSpent reports whether the module has no prime of a dimension in the scope.
func (s stratum) isSpent(m *work.Meter) bool {
	return s.module.IsZero() || s.scope.MinDimension > 0 &&
		!slices.ContainsFunc(s.module.Filtration(m), func(a *ideal.Ideal) bool { return !s.scope.IsAbove(m, a) })
}

// stratify divides the spectrum by the variables that tell the claimed primes
// apart, and checks each stratum on its own. The claim guides the division,
// but the strata cover every prime whatever it says. The root needs no module.
func stratify(m *work.Meter, a *ideal.Ideal, root stratum, check func(*work.Meter, stratum) error) error {
	root.module = a.Span(m, a.Ring().One())
	round := []func(*work.Meter) stratum{func(*work.Meter) stratum { return root }}
	for len(round) > 0 {
		halves := make([][]func(*work.Meter) stratum, len(round))
		err := each(m, len(round), func(m *work.Meter, i int) error {
			s := round[i](m)
			v, ok := s.divider()
			if !ok || s.module.IsZero() {
				return check(m, s)
			}
			halves[i] = append(halves[i],
				func(m *work.Meter) stratum { return s.with(m, v) },
				func(m *work.Meter) stratum { return s.without(m, v) })
			return nil
		})
		if err != nil {
			return err
		}
		round = slices.Concat(halves...)
	}
	return nil
}

func (s stratum) with(m *work.Meter, v int) stratum {
	s.parts = slices.DeleteFunc(slices.Clone(s.parts), func(p part) bool { return !hasVariable(p.Prime, v) })
	s.module = s.module.KilledBy(m, s.module.Base.Ring().Var(v))
	return s
}

func (s stratum) without(m *work.Meter, v int) stratum {
	s.parts = slices.DeleteFunc(slices.Clone(s.parts), func(p part) bool { return hasVariable(p.Prime, v) })
	if s.chart != nil {
		var done bool
		before := len(s.chart.removed)
		if s.chart, s.module, done = s.chart.atOne(m, s.module, v); done {
			// The removed variables are free now, which only v was before.
			s.scope = s.scope.Raised(len(s.chart.removed) - before - 1)
			return s
		}
	}
	inverted := s.module.Base.Ring().Set(v)
	s.module.Base = s.module.Base.SaturateVars(m, inverted)
	s.module = s.module.Trimmed(m, inverted)
	return s
}

// hasVariable uses that a variable of a proper ideal is in its reduced basis.
func hasVariable(prime *ideal.Ideal, v int) bool {
	return slices.ContainsFunc(prime.Basis(), func(f algebra.Poly) bool { return f.Len() == 1 && f.Degree() == 1 && f.Exp(0)[v] == 1 })
}

// divider returns, of the variables in some but not all of the claimed primes,
// the one that occurs in the most terms of low degree of the base.
func (s stratum) divider() (v int, ok bool) {
	base := s.module.Base
	primes, terms := make([]int, base.Ring().N()), make([]int, base.Ring().N())
	for _, p := range s.parts {
		for _, f := range p.Prime.Basis() {
			if w, isVariable := f.AsVar(); isVariable {
				primes[w]++
			}
		}
	}
	for _, f := range base.Basis() {
		weight := 1 << max(20-2*f.Degree(), 0)
		for i := range f.Len() {
			for w, e := range f.Exp(i) {
				terms[w] += weight * int(min(e, 1))
			}
		}
	}
	for w, n := range primes {
		if 0 < n && n < len(s.parts) && (s.chart == nil || s.chart.has(w)) && (!ok || terms[w] > terms[v]) {
			v, ok = w, true
		}
	}
	return v, ok
}
