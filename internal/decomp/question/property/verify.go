package property

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
)

var witnessChecks = choice.Declare("verify-witness", "residues", "components")

// Verify returns nil if the decision and its witness are right, and otherwise why not.
func Verify(m *work.Meter, p rings.Problem, property decomp.Property, d decomp.Decision) error {
	p, d.Witness = p.OnBase(m, d.Witness)
	switch {
	case p.Domain.Local:
		return p.CheckContraction(m, rings.Problem.ProvedPrimes, func(q rings.Problem) error { return Verify(m, q, property, d) })
	case d.Holds && len(d.Witness) == 0:
		return verifyProperty(m, p, property)
	case d.Holds || len(d.Witness) == 0:
		return errors.New("there is a witness exactly if the answer is no")
	case len(d.Witness) > 2 || len(d.Witness) == 2 && property == decomp.Radical:
		return errors.New("the witness has too many polynomials")
	}
	return choice.Race(m, witnessChecks, witnessTurn,
		choice.Sure("residues", func() error { return judge(m, p, p.Residues(m), property, d.Witness) }),
		choice.Sure("components", func() error { return judgeByComponents(m, p, property, d.Witness) }).If(len(d.Witness) == 1 && !rings.IsUnit(d.Witness)))
}

func verifyProperty(m *work.Meter, p rings.Problem, property decomp.Property) error {
	p.ByGenerators = true
	components, err := p.ProvedComponents(m)
	reduced := !slices.ContainsFunc(components, func(c decomp.Component) bool { return !rings.SameList(c.Prime, c.Primary) })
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
func judge(m *work.Meter, p rings.Problem, r rings.Residues, property decomp.Property, witness []algebra.Poly) error {
	f := witness[0]
	switch {
	case property != decomp.Radical && rings.IsUnit(witness) && r.IsZero(f):
		return nil
	case slices.ContainsFunc(witness, r.IsZero):
		return errWitnessInside
	case property == decomp.Radical && !r.IsNilpotent(f):
		return errNotNilpotent
	case property == decomp.Radical:
		return nil
	case property == decomp.Primary && r.IsNilpotent(f):
		return errNilpotent
	case len(witness) == 1:
		if _, ok := r.Partner(f); !ok {
			return errNoZeroDivisor
		}
	case !r.IsZero(rings.Field{Domain: p.Domain}.Mul(m, f, witness[1])):
		return errors.New("the product of the witness does not lie in the ideal")
	}
	return nil
}

// judgeByComponents checks a witness of one polynomial where the ideal has no
// basis in reach: the zero divisors are the elements of the associated primes.
func judgeByComponents(m *work.Meter, p rings.Problem, property decomp.Property, witness []algebra.Poly) error {
	components, err := p.ProvedComponents(m)
	inPrimes, inComponents := 0, 0
	for _, c := range components {
		if p.Inside(m, c.Prime)(witness[0]) {
			if inPrimes++; p.Inside(m, c.Primary)(witness[0]) {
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
