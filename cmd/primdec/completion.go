package main

import (
	"errors"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/settings"
	"primdec/internal/parse"
)

// offerValues has shells complete the values of flags, in cmd and below it. cobra never forgets such a flag.
func offerValues(cmd *cobra.Command) {
	for flag, values := range map[string][]string{"dialect": parse.Dialects, "format": settings.FormatNames(), "command": methodNames()} {
		if cmd.Flags().Lookup(flag) == nil {
			continue
		}
		if err := cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)); err != nil {
			panic(err)
		}
	}
	for _, below := range cmd.Commands() {
		offerValues(below)
	}
}

// describeCompletion gives cobra's own command our examples, and our exit code
// for a shell that it does not know.
func describeCompletion(root *cobra.Command) {
	completion, _, _ := root.Find([]string{"completion"})
	completion.Short = "Print the completion script for bash, zsh, fish or powershell"
	completion.Example = "  source <(primdec completion bash)\n  primdec completion fish | source"
	completion.Args = nil
	completion.RunE = func(cmd *cobra.Command, _ []string) error {
		return misuse(cmd, errors.New("completion needs one of bash, zsh, fish and powershell"))
	}
}
