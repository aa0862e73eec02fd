package job

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/limits"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
)

// Pruning says how a method meets the flags that ask for only some components.
type Pruning int

const (
	Saturates     Pruning = iota // it is given the saturation by --nonzero as its input
	Prunes                       // it heeds the polynomials of --nonzero in Problem.Scope
	PrunesByBound                // it also takes --max-codimension
	TakesNoIdeal                 // it has neither flag, nor --no-proof
)

// Pose returns the problem that the method is to solve under a restriction.
func (p Pruning) Pose(m *work.Meter, problem rings.Problem, r report.Restriction) rings.Problem {
	if problem.Scope.NonZero = r.NonZero; r.MaxCodimension != nil {
		problem = problem.UpToCodimension(m, *r.MaxCodimension)
	}
	if p == Saturates {
		return problem.Saturated(m)
	}
	return problem
}

// withRequest declares those flags of a settings.Request that suit the method, and returns the solver that heeds them.
// As the method's own, they are part of what names a checkpoint or a shard.
func (m *Method) withRequest(flags *pflag.FlagSet, solve Solver) Solver {
	if m.Pruning == TakesNoIdeal {
		return solve
	}
	var request settings.Request
	if request.DeclareNonZero(flags); m.Pruning == PrunesByBound {
		request.DeclareMaxCodimension(flags)
	}
	request.DeclareNoProof(flags)
	return func(j *Job) error {
		// After a stop the solver of a report still has to say what kind it is.
		if err := j.takeRequest(request); err != nil && (!limits.IsStop(err) || !m.Kind.IsReport()) {
			return err
		}
		return solve(j)
	}
}

func (j *Job) takeRequest(request settings.Request) (err error) {
	if j.Answer.Restriction, err = j.ReadRestriction(request); err != nil {
		return err
	}
	j.Answer.Unproved = request.NoProof && hasCharacteristicZero(j.Answer.Domain)
	// A check starts from the problem that is posed here, which must then be proved.
	j.ctx = work.WithProof(j.ctx, !j.Answer.Unproved || j.Verify)
	if input, restriction := j.input, j.Answer.Restriction; restriction.IsRestricted() {
		posed, err := Compute(j, "restricting the input", func(m *work.Meter) (rings.Problem, error) {
			return j.Method.Pruning.Pose(m, input, restriction), nil
		})
		if err != nil {
			return err
		}
		j.input, j.Problem = posed, posed
	}
	j.ctx = work.WithProof(j.ctx, !j.Answer.Unproved)
	return nil
}

// ReadRestriction returns what the flags ask of the ideal that has been read.
func (j *Job) ReadRestriction(request settings.Request) (r report.Restriction, err error) {
	r.MaxCodimension = request.MaxCodimension.Value
	r.NonZero, err = j.ReadNonZero(request.NonZero.String())
	return r, err
}

// ReadNonZero returns the polynomials in the text of --nonzero, which may be empty.
func (j *Job) ReadNonZero(text string) ([]algebra.Poly, error) {
	if text == "" {
		return nil, nil
	}
	return Compute(j, "parsing", func(*work.Meter) ([]algebra.Poly, error) { return j.parsed.Polys("--"+settings.NonZeroFlag, text) })
}

func hasCharacteristicZero(d algebra.Domain) bool {
	return d.Ring.Field.IsRationals() && d.Modulus() == nil
}
