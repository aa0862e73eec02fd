package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/paper/lpa"
	"primdec/internal/decomp/question/atprime"
	"primdec/internal/decomp/rings"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/report"
	"primdec/internal/parse"
)

var lpaMethod = &job.Method{
	Name: "lpa", Arguments: " --prime GENERATORS", Group: groupAlgorithms, Domains: job.AllFields, Kind: report.KindLocal, Printing: job.OnWhole,
	NotLocal: "declare the ring with dp, which has the same components through the origin",
	Short:    "Find the component at one prime, without the others",
	Long: `Say whether a prime is isolated, embedded or not associated, and find its
primary component without decomposing the rest of the ideal.

The default follows the prime's branch of the split tree. The other variants are
the local primary algorithms of Ishihara and Yokoyama:

  plain        powers of the prime, hulls by regular sequences
  powers       powers of its generators, hulls by regular sequences
  mis          powers of the prime, over a maximal independent set
  powers-mis   powers of its generators, over a maximal independent set
  no-diq       the same, without double ideal quotients`,
	Example: `  primdec lpa ideal.sing --prime 'x, y'
  primdec lpa ideal.sing --prime @prime.txt --variant powers-mis
  primdec lpa -e 'x^2, x*y' --component 'x^2, x+y'`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		q := &localQuestion{flags: flags}
		flags.StringVar(&q.prime, "prime", "", "the prime's `generators`, or @FILE")
		flags.StringVar(&q.component, "component", "",
			"test whether the ideal with these `generators`, or @FILE, can be the component")
		flags.StringVar(&q.variant, "variant", string(lpa.Branch), fmt.Sprintf("the `name` of the algorithm, one of %v", lpa.Variants))
		return q.solve
	},
}

// A localQuestion holds the flags of lpa.
type localQuestion struct {
	flags                     *pflag.FlagSet
	prime, component, variant string
}

func (q *localQuestion) solve(j *job.Job) error {
	variant, err := lpa.ParseVariant(q.variant)
	if err != nil {
		return exit.Usage(err)
	}
	candidate, err := q.ideal(j, "component", q.component)
	if err != nil {
		return err
	}
	prime, err := q.provedPrime(j, candidate)
	if err != nil {
		return err
	}
	j.Notes.Remark("variant: " + q.variant)
	found, err := job.Compute(j, "localising", func(m *work.Meter) (located, error) { return locate(m, j.Problem, variant, prime), nil })
	if err != nil {
		return err
	}
	*j.Answer.Local = found.shown
	j.Check = func(m *work.Meter) error { return atprime.Verify(m, j.Problem, claimOf(*j.Answer.Local)) }
	if candidate != nil {
		j.Answer.Local.Candidate, err = job.Compute(j, "testing the component", func(m *work.Meter) (*report.Verdict, error) {
			verdict := &report.Verdict{Ideal: rings.Problem{Domain: j.Problem.Domain, Generators: candidate.Basis()}.Basis(m), Valid: true}
			if fault := variant.CheckComponent(m, found.gens, prime, found.Answer, candidate); fault != nil {
				verdict.Valid, verdict.Reason = false, fault.Error()
			}
			return verdict, nil
		})
	}
	return err
}

// ideal returns the ideal that a flag gives, or nil if it was not given.
func (q *localQuestion) ideal(j *job.Job, flag, text string) (*ideal.Ideal, error) {
	if !q.flags.Changed(flag) {
		return nil, nil
	}
	name := "--" + flag
	if path, inFile := strings.CutPrefix(text, "@"); inFile {
		content, err := j.ReadFile(path, parse.MaxFileSize+1)
		if err != nil {
			return nil, err
		}
		name, text = path, string(content)
	}
	if strings.TrimSpace(text) == "" {
		return nil, exit.Usagef("--%s is empty: the zero ideal is written 0", flag)
	}
	return job.Compute(j, "reading the "+flag, func(m *work.Meter) (*ideal.Ideal, error) {
		gens, err := parse.Polys(name, text, j.Problem.Domain)
		if err != nil {
			return nil, exit.Usage(err)
		}
		return j.Problem.Ideal(m, gens), nil
	})
}

// provedPrime returns the ideal of --prime, or without it the candidate's radical.
func (q *localQuestion) provedPrime(j *job.Job, candidate *ideal.Ideal) (*ideal.Ideal, error) {
	given, err := q.ideal(j, "prime", q.prime)
	switch {
	case err != nil:
		return nil, err
	case given == nil && candidate == nil:
		return nil, exit.Usagef("lpa needs --prime or --component, as in --prime 'x, y'")
	}
	return job.Compute(j, "proving the prime", func(m *work.Meter) (*ideal.Ideal, error) {
		if given == nil {
			radical, err := lpa.PrimeOf(m, candidate)
			if err != nil {
				return nil, exit.Usagef("--component is not a primary ideal: %w", err)
			}
			return radical, nil
		}
		if err := lpa.CheckPrime(m, given); err != nil {
			return nil, exit.Usagef("--prime is not a prime ideal: %w", err)
		}
		return given, nil
	})
}

// A located is an answer about the ideal that gens generate, and the same in the user's terms.
type located struct {
	lpa.Answer
	gens  []algebra.Poly
	shown report.Local
}

func locate(m *work.Meter, p rings.Problem, variant lpa.Variant, prime *ideal.Ideal) located {
	l := located{gens: p.Generators}
	if !p.Domain.IsPlain() {
		l.gens = p.Ideal(m, p.Generators).Basis()
	}
	l.Answer = variant.Locate(m, l.gens, prime)
	c := p.Describe(m, prime, l.Component)
	if l.shown = (report.Local{Status: l.Status, Prime: c.Prime}); l.Status == decomp.NotAssociated {
		return l
	}
	if l.Status == decomp.Isolated {
		c = p.Assemble(m, []decomp.Component{c}, true).Components[0]
	}
	l.shown.Component = &c
	return l
}

// claimOf returns all that an answer asserts.
func claimOf(l report.Local) atprime.Claim {
	claim := atprime.Claim{Status: l.Status, Component: decomp.Component{Prime: l.Prime}}
	if l.Component != nil {
		claim.Component = *l.Component
	}
	if v := l.Candidate; v != nil {
		claim.Candidate = &atprime.Candidate{Generators: v.Ideal, Valid: v.Valid, Reason: v.Reason}
	}
	return claim
}
