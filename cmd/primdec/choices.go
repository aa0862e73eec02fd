package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"primdec/internal/algebra/choice"
)

func choicesCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "choices",
		Hidden:  true,
		Short:   "List each choice with its ways, for --only and --never",
		Example: "  primdec choices",
		Args:    needs(0, 0, "no argument"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			var text strings.Builder
			for _, c := range choice.All() {
				fmt.Fprintln(&text, c.Name, strings.Join(c.Ways, " "))
			}
			_, err := io.WriteString(cmd.OutOrStdout(), text.String())
			return err
		},
	}
}
