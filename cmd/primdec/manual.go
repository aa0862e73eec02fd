package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
)

func manCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "man DIR",
		GroupID: groupSetup,
		Short:   "Write the man pages",
		Long:    "Write a man page for each command into DIR.",
		Example: "  primdec man ~/.local/share/man/man1",
		Args:    needs(1, 1, "a folder for the pages"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := os.MkdirAll(args[0], 0o777); err != nil {
				return err
			}
			header := &doc.GenManHeader{Section: "1", Source: "primdec " + version(), Manual: "Primdec manual"}
			return doc.GenManTree(cmd.Root(), header, args[0])
		},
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
