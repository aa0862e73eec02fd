package rings

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

var witnessChecks = choice.Declare("verify-witness", "residues", "components")

// VerifyDecision returns nil if the decision and its witness are right, and otherwise why not.
func (p Problem) VerifyDecision(m *work.Meter, property decomp.Property, d decomp.Decision) error {
	switch {
	case p.Domain.Local:
		return p.checkContraction(m, Problem.provedPrimes, func(q Problem) error { return q.VerifyDecision(m, property, d) })
	case d.Holds && len(d.Witness) == 0:
		return p.verifyProperty(m, property)
	case d.Holds || len(d.Witness) == 0:
		return errors.New("there is a witness exactly if the answer is no")
	case len(d.Witness) > 2 || len(d.Witness) == 2 && property == decomp.Radical:
		return errors.New("the witness has too many polynomials")
	}
	return choice.Race(m, witnessChecks, witnessTurn,
		choice.Sure("residues", func() error { return p.judge(m, p.residues(m), property, d.Witness) }),
		choice.Sure("components", func() error { return p.judgeByComponents(m, property, d.Witness) }).If(len(d.Witness) == 1 && !isUnit(d.Witness)))
}

// proved returns what a task finds, once that is verified.
func (p Problem) proved(m *work.Meter, task run.Task, claim Claim) ([]decomp.Component, error) {
	hasPrimary := claim.Result.HasPrimary
	claim.Result = p.Assemble(m, run.Inline(m, task, hasPrimary), hasPrimary)
	return claim.Result.Components, p.Verify(m, claim)
}

func (p Problem) provedComponents(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.Decompose(), Claim{Result: decomp.Result{HasPrimary: true}})
}

func (p Problem) provedPrimes(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.Decompose(), Claim{})
}

func (p Problem) provedMinimalPrimes(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.MinimalPrimes(), Claim{MinimalOnly: true})
}

func (p Problem) verifyProperty(m *work.Meter, property decomp.Property) error {
	p.short = true
	components, err := p.provedComponents(m)
	reduced := !slices.ContainsFunc(components, func(c decomp.Component) bool { return !sameList(c.Prime, c.Primary) })
	if err == nil && (property != decomp.Primary && !reduced || property != decomp.Radical && len(components) != 1) {
		return fmt.Errorf("the ideal is not %s", property)
	}
	return err
}

var (
	errWitnessInside = errors.New("the witness lies in the ideal")
	errNoZeroDivisor = errors.New("the witness is no zero divisor")
	errNilpotent     = errors.New("a power of the witness lies in the ideal")
	errNotNilpotent  = errors.New("no power of the witness lies in the ideal")
)

// judge checks a witness of one or two polynomials.
func (p Problem) judge(m *work.Meter, r residues, property decomp.Property, witness []algebra.Poly) error {
	f := witness[0]
	switch {
	case property != decomp.Radical && isUnit(witness) && r.isZero(f):
		return nil
	case slices.ContainsFunc(witness, r.isZero):
		return errWitnessInside
	case property == decomp.Radical && !r.isNilpotent(f):
		return errNotNilpotent
	case property == decomp.Radical:
		return nil
	case property == decomp.Primary && r.isNilpotent(f):
		return errNilpotent
	case len(witness) == 1:
		if _, ok := r.partner(f); !ok {
			return errNoZeroDivisor
		}
	case !r.isZero(field{Domain: p.Domain}.mul(m, f, witness[1])):
		return errors.New("the product of the witness does not lie in the ideal")
	}
	return nil
}

// judgeByComponents checks a witness of one polynomial where the ideal has no
// basis in reach: the zero divisors are the elements of the associated primes.
func (p Problem) judgeByComponents(m *work.Meter, property decomp.Property, witness []algebra.Poly) error {
	components, err := p.provedComponents(m)
	inPrimes, inComponents := 0, 0
	for _, c := range components {
		if p.inside(m, c.Prime)(witness[0]) {
			if inPrimes++; p.inside(m, c.Primary)(witness[0]) {
				inComponents++
			}
		}
	}
	switch nilpotent := inPrimes == len(components); {
	case err != nil:
		return err
	case inComponents == len(components):
		return errWitnessInside
	case property == decomp.Radical && !nilpotent:
		return errNotNilpotent
	case property == decomp.Primary && nilpotent:
		return errNilpotent
	case inPrimes == 0:
		return errNoZeroDivisor
	}
	return nil
}
