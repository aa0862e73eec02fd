package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
)

// A call is a method with its settings, ready to run.
type call struct {
	*settings.Settings
	files []string
	run   func(job.Console) error
}

// plainCall reads a faultless command line of a method, without the tree of all commands, which takes
// longer to build than a small ideal to decompose. Any other is left to that tree, which has the messages.
// So is a configuration with settings of other commands, unless root is given.
func plainCall(root *cobra.Command, args []string) (c call, ok bool) {
	m, rest := namedMethod(args)
	c.Settings = &settings.Settings{}
	cmd, run := methodJob(m, c.Settings)
	if root != nil {
		root.AddCommand(cmd)
		defer root.RemoveCommand(cmd)
	}
	flags := cmd.Flags()
	flags.Usage = func() {}
	if flags.Parse(rest) != nil || oneIdeal(cmd, flags.Args()) != nil {
		return c, false
	}
	c.files = flags.Args()
	// Where no method is named, a bare word may be a command.
	if len(rest) == len(args) && len(c.files) > 0 && c.files[0] != "-" && !strings.ContainsAny(c.files[0], `./\`) {
		return c, false
	}
	c.run = func(console job.Console) error { return run(console, c.files) }
	return c, c.Resolve(cmd) == nil
}

// namedMethod returns the method that the arguments begin with, or else the default, and the other arguments.
func namedMethod(args []string) (m *job.Method, rest []string) {
	for _, m := range methods {
		if words := strings.Fields(m.Name); slices.Equal(words, args[:min(len(words), len(args))]) {
			return m, args[len(words):]
		}
	}
	return decomposeMethod, args
}
