package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// The groups of commands in the help, in their order.
const (
	groupEveryday   = "everyday"
	groupQuestions  = "questions"
	groupAlgorithms = "algorithms"
	groupLong       = "long"
	groupSetup      = "setup"
)

const rootHelp = `Primdec finds the primary decomposition of a polynomial ideal:

  primdec FILE

FILE holds the ideal as Singular, Macaulay2, Asir, Sage, Magma, OSCAR, SymPy or
msolve would read it, or as a bare list of polynomials; - is the standard input.
There is nothing to choose: the method follows from the shape of the ideal.`

// methods are the commands that answer a question about one ideal, in the order of the help.
var methods = job.Methods{
	decomposeMethod, assMethod, minassMethod, radicalMethod, gbMethod,
	isMethod(decomp.Prime), isMethod(decomp.Primary), isMethod(decomp.Radical),
	pointsMethod, factorMethod, equidimMethod, symbolicMethod, cellularMethod,
	syciMethod, sycMethod, gtzMethod, syMethod, noroMethod, ehvMethod, lpaMethod, symsyMethod,
}

func init() { cobra.EnableCommandSorting = false }

// newRoot returns the whole command line. Without a command it decomposes.
func newRoot() *cobra.Command {
	root := methodCommand(decomposeMethod, &settings.Settings{})
	root.Use, root.GroupID = "primdec FILE", ""
	root.Short, root.Long = "Primary decomposition of polynomial ideals", rootHelp
	root.Example = strings.ReplaceAll(root.Example, "primdec decompose", "primdec")
	root.Version = version()
	root.SilenceErrors, root.SilenceUsage, root.DisableAutoGenTag = true, true, true
	root.SetVersionTemplate("primdec {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	suggestCommands(root)

	root.AddGroup(
		&cobra.Group{ID: groupEveryday, Title: "Everyday commands:"},
		&cobra.Group{ID: groupQuestions, Title: "Other questions:"},
		&cobra.Group{ID: groupAlgorithms, Title: "Particular algorithms:"},
		&cobra.Group{ID: groupLong, Title: "Many files, many machines:"},
		&cobra.Group{ID: groupSetup, Title: "Setting up:"},
	)
	is := isCommand()
	root.AddCommand(is)
	for _, m := range methods {
		parent := root
		if m.Kind == report.KindDecision {
			parent = is
		}
		parent.AddCommand(methodCommand(m, &settings.Settings{}))
	}
	root.AddCommand(verifyCommand(), batchCommand(&batchSettings{}), slurmCommand(), mergeCommand(), forecastCommand(),
		bridgeCommand(), serveCommand(), manCommand(), choicesCommand())
	root.SetHelpCommandGroupID(groupSetup)
	root.SetCompletionCommandGroupID(groupSetup)
	root.InitDefaultCompletionCmd()
	describeCompletion(root)
	offerValues(root)
	return root
}

// preferFile returns the arguments for root. The commands of groupQuestions, and
// some others, are younger than the rule that any other word is a file; so a file with
// such a name is still decomposed if it is the only argument.
func preferFile(root *cobra.Command, args []string) []string {
	cmd, _, err := root.Find(args)
	if err != nil || cmd.GroupID != groupQuestions && !slices.Contains([]string{"bridge", "serve", "choices"}, cmd.Name()) {
		return args
	}
	flags := methodCommand(decomposeMethod, &settings.Settings{}).Flags()
	flags.Usage = func() {}
	if flags.Parse(args) != nil || flags.NArg() != 1 || flags.Changed("expression") {
		return args
	}
	if file, err := os.Stat(cmd.Name()); err != nil || file.IsDir() {
		return args
	}
	return slices.Concat([]string{decomposeMethod.Name}, args)
}

// misuse turns a fault in the command line into an error that points to the help.
func misuse(cmd *cobra.Command, err error) error {
	return exit.Usagef("%w\nRun '%s --help' for examples.", err, cmd.CommandPath())
}

// needs returns a check that a command has from least to most arguments; what
// names them.
func needs(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return misuse(cmd, fmt.Errorf("%s needs %s", cmd.Name(), what))
		}
		return nil
	}
}
