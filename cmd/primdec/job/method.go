package job

import (
	"io"
	"slices"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra"
	"primdec/internal/output/report"
)

// A Method is a command that reads one ideal and prints one answer. It has the
// common flags, the limits and the output formats, and works in batch and slurm.
type Method struct {
	// Name has two words for a command below another.
	Name string
	// Arguments follows FILE in the usage line.
	Arguments            string
	Group                string
	Short, Long, Example string
	Kind                 report.Kind
	Domains              Domains
	Printing             Printing
	Pruning              Pruning
	// Absolute gives a method that lists primes the flag --absolute.
	Absolute bool
	// Modules says that the method takes submodules of free modules too.
	Modules bool
	// NotLocal, if set, says why the method does not work in a local ring.
	NotLocal string
	// Refuses, if set, returns a further reason why a ring does not suit the method.
	Refuses func(algebra.Domain) error
	// Define declares the method's own flags, and returns the solver that reads them.
	Define func(*pflag.FlagSet) Solver
}

// A Solver fills in Job.Answer: a Result by one call of Job.Decompose, anything
// else through Compute. A Report must be set before the first such call. If it returns because the job was stopped, whatever it
// has put there is printed.
type Solver func(*Job) error

// Methods are all that a program has.
type Methods []*Method

// Find returns the method of the given name, or nil.
func (methods Methods) Find(name string) *Method {
	if at := slices.IndexFunc(methods, func(m *Method) bool { return m.Name == name }); at >= 0 {
		return methods[at]
	}
	return nil
}

// Domains says which rings a method takes. Each value includes those before it.
type Domains int

const (
	PrimeFields Domains = iota // polynomial rings over Q and F_p
	AllFields                  // also algebraic extensions, parameters and quotient rings
	AllRings                   // also the integers
)

// Printing says how a method meets --generators short.
type Printing int

const (
	OnBase  Printing = iota // it works on the base of a rings.Graph, and its ideals are shortened
	OnWhole                 // it needs the input as it is, and its ideals are shortened
	AsFound                 // it has no such flag
)

// Accepts returns why the method does not work in a ring, or nil if it does.
func (m *Method) Accepts(d algebra.Domain) error {
	switch {
	case d.Rank > 0 && !m.Modules:
		return exit.Usagef("%s works on ideals, and this is a submodule of a free module: use decompose, ass, minass, equidim or gb", m.Name)
	case d.Local && m.NotLocal != "":
		return exit.Usagef("%s does not work in a local ring: %s", m.Name, m.NotLocal)
	case d.Modulus() != nil && m.Domains < AllRings:
		return exit.Usagef("%s does not work over the integers modulo %s: use decompose", m.Name, d.Modulus())
	case d.Integers && m.Domains < AllRings:
		return exit.Usagef("%s does not work over the integers: use decompose", m.Name)
	case !d.IsPlain() && m.Domains < AllFields:
		return exit.Usagef("%s works only in a polynomial ring over Q or a prime field: use decompose", m.Name)
	case m.Refuses != nil:
		if err := m.Refuses(d); err != nil {
			return exit.Usage(err)
		}
	}
	return nil
}

// InPieces reports whether the work can be checkpointed and sharded, as that of
// Job.Decompose can.
func (m *Method) InPieces() bool { return m.Kind == report.KindResult }

// Flags returns the method's own flags, with the solver that they steer.
func (m *Method) Flags() (*pflag.FlagSet, Solver) {
	own := pflag.NewFlagSet(m.Name, pflag.ContinueOnError)
	own.SortFlags = false
	own.SetOutput(io.Discard)
	solve := m.Define(own)
	if m.Printing != AsFound {
		solve = withGenerators(own, solve)
	}
	if m.Absolute {
		solve = withAbsolute(own, solve)
	}
	return own, m.withRequest(own, solve)
}

// withGenerators declares --generators, and returns the solver that heeds it.
func withGenerators(flags *pflag.FlagSet, solve Solver) Solver {
	kind := new(settings.Basis)
	flags.Var(kind, "generators", "`KIND` of generators to print: basis; short, which needs no basis;\nor eliminant, which is shorter still on simple points")
	return func(j *Job) error {
		j.byEliminant = *kind == settings.Eliminant
		if *kind != settings.Basis {
			return j.solveShort(solve)
		}
		return solve(j)
	}
}
