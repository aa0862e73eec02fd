package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

var (
	parameterWays        = choice.Declare("parameters", "fractions", "contraction")
	parameterBasisWays   = choice.Declare("basis-over-parameters", "fractions", "blocks")
	parameterRadicalWays = choice.Declare("radical-over-parameters", "fractions", "contraction")
)

// parameterTurn is a turn in these races. Fractions win on dense systems with many parameters. The
// polynomial ring wins where the equations factor, and on many unknowns with one or two parameters.
var parameterTurn = rare.Choose[int64](500_000, 1000)

// basisOverParameters returns the canonical reduced basis over K.
func (k Field) basisOverParameters(m *work.Meter, p ideal.Presentation) []algebra.Poly {
	return choice.Race(m, parameterBasisWays, parameterTurn,
		choice.Sure("fractions", func() []algebra.Poly {
			return algebra.Map(fraction.Basis(m, k.Ring, p.Parameters, k.ranking, p.Gens), k.normalised)
		}).If(p.HasParameters()),
		choice.Sure("blocks", func() []algebra.Poly { return k.Basis(m, ideal.New(m, k.Ring, p.Gens...)) }).If(!p.HasParameters() || !k.isLinear(p)))
}

func (k Field) isLinear(p ideal.Presentation) bool {
	return !slices.ContainsFunc(p.Gens, func(f algebra.Poly) bool { return Field{Domain: k.Domain}.degree(f) > 1 })
}

// AsOnePart returns the ideal as its only equidimensional part, if it is finite or a complete intersection over parameters.
func (p Problem) AsOnePart(m *work.Meter) (part decomp.Part, ok bool) {
	k := p.Field()
	if !k.HasParameters() {
		return part, false
	}
	basis, n := p.Basis(m), k.VariableCount()
	dimension := staircase.Dimension(m, n, k.leads(basis))
	return decomp.Part{Dimension: dimension, Ideal: basis}, dimension == 0 || dimension > 0 && n-dimension == len(k.Presentation(m, p.Generators).Gens)
}

// withParameters races the work over K itself against that on the contraction.
func (p Problem) withParameters(goal plan.Goal) run.Task {
	k, contraction := p.Field(), p.onPreimage(goal.Task)
	return func(s *run.Step) {
		whole := k.Presentation(s.Meter, p.Generators)
		fractions := &run.Entrant{Way: choice.Way{Name: "fractions"}}
		fractions.Root = p.filtered(func(s *run.Step) { fractions.Partial = !k.byFractions(s, whole, goal.Minimal) })
		if len(whole.Gens) < 2 || !whole.HasParameters() {
			contraction(s)
			return
		} else if k.isLinear(whole) {
			fractions.Root(s)
			return
		}
		contracted := &run.Entrant{Way: choice.Way{Name: "contraction"}, Root: contraction}
		race := s.Race(parameterWays, parameterTurn, fractions, contracted)
		defer race.End(nil)
		for race.Round() == nil {
			if fractions.IsFinished() {
				race.Admit()
				race.Commit(contracted)
				return
			}
		}
	}
}

// byFractions reports the components, if the ideal is finite over K or evidently prime.
func (k Field) byFractions(s *run.Step, p ideal.Presentation, minimal bool) (answered bool) {
	m := s.Meter
	s.Doing("basis over the parameters", algebra.Terms(p.Gens))
	defer s.Time("work over the parameters")()
	a := ideal.Over(m, k.Ring, p.Parameters, p.Gens)
	s.Doing("primes over the parameters", algebra.Terms(a.Basis))
	primes, ok := k.primesOver(m, a)
	if !ok {
		return false
	}
	components := primes
	switch {
	case minimal || !s.Primary || len(primes) == 0:
	case len(primes) == 1:
		components = []*ideal.Extension{a}
	default:
		components, _ = zerodim.ComponentsOver(m, a, primes)
	}
	s.Notes().Remark("method: over the field of the parameters")
	for i, prime := range primes {
		s.Report(k.described(m, prime, components[i], s.Primary))
	}
	return true
}

// primesOver returns the primes of an ideal over K, if that is finite or evidently prime.
func (k Field) primesOver(m *work.Meter, a *ideal.Extension) (primes []*ideal.Extension, ok bool) {
	if a.IsUnit() {
		return nil, true
	}
	independent := k.freeOver(m, a)
	if slices.Equal(independent, a.Independent) {
		return zerodim.PrimesOver(m, a), true
	}
	return []*ideal.Extension{a}, independent != nil && zerodim.IsField(m, ideal.Over(m, k.Ring, independent, a.Basis))
}

// radical returns the reduced basis of the radical.
func (k Field) radical(m *work.Meter, p ideal.Presentation) []algebra.Poly {
	return choice.Race(m, parameterRadicalWays, parameterTurn,
		choice.Maybe("fractions", func() ([]algebra.Poly, bool) {
			a := ideal.Over(m, k.Ring, p.Parameters, p.Gens)
			primes, ok := k.primesOver(m, a)
			return k.radicalOver(m, a, primes), ok && !slices.ContainsFunc(primes, func(prime *ideal.Extension) bool { return isExcluded(m, prime, p.NonZero) })
		}).If(p.HasParameters()),
		choice.Sure("contraction", func() []algebra.Poly { return k.Basis(m, plan.Radical(m, p)) }))
}

func isExcluded(m *work.Meter, prime *ideal.Extension, nonZero []algebra.Poly) bool {
	return slices.ContainsFunc(nonZero, func(f algebra.Poly) bool { return prime.Contains(m, f) })
}

func (k Field) radicalOver(m *work.Meter, a *ideal.Extension, primes []*ideal.Extension) []algebra.Poly {
	if len(primes) == 1 {
		a = primes[0]
	} else if len(primes) > 1 {
		a = zerodim.RadicalOver(m, a, primes)
	}
	return algebra.Map(a.Basis, k.normalised)
}

// freeOver returns the parameters and the variables V that are in no leading monomial, if the quotient is finite
// over K[V]; otherwise nil. It is then free over K[V], so the ideal is the contraction of its extension to K(V).
func (k Field) freeOver(m *work.Meter, a *ideal.Extension) algebra.VarSet {
	free := k.Ring.Set().Complement()
	for _, lead := range a.Leads {
		for _, v := range lead.Support().List() {
			free[v] = false
		}
	}
	if staircase.Dimension(m, k.Ring.N(), a.Leads) != len(free.List()) {
		return nil
	}
	return free
}

func (k Field) described(m *work.Meter, prime, primary *ideal.Extension, hasPrimary bool) decomp.Component {
	c := k.measure(m, algebra.Map(prime.Basis, k.normalised))
	if hasPrimary {
		c.Primary = algebra.Map(primary.Basis, k.normalised)
	}
	return c
}
