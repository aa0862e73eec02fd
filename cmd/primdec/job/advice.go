package job

import (
	"strings"

	"primdec/internal/output/report"
)

// afterStop returns the lines that follow the news of a stop: which step was
// running, and which smaller question may still get an answer.
func (j *Job) afterStop() string {
	var text string
	if j.doing.Name != "" {
		text += "\nThe step that was running: " + j.doing.String() + "."
	}
	if ways := j.cheaperWays(); len(ways) > 0 {
		text += "\nWhat may still finish: " + strings.Join(ways, "; ") + "."
	}
	return text
}

func (j *Job) cheaperWays() (ways []string) {
	r, d := j.Answer.Result, j.Problem.Domain
	if j.Method.Name == report.RadicalCommand || r != nil && !r.MinimalComplete && j.Method.Name != report.MinimalPrimesCommand {
		ways = append(ways, "minass, for the minimal primes alone")
	}
	if j.mayShorten() {
		ways = append(ways, "--generators short, which prints without a basis")
	}
	// A minimal polynomial may factor modulo a prime.
	if j.Answer.Report == nil && d.Ring.Field.IsRationals() && !d.Integers && d.Minpoly.IsZero() {
		ways = append(ways, "a prime characteristic, as with --char 32003")
	}
	return ways
}
