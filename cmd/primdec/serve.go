package main

import (
	"cmp"
	"encoding/base64"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/bridge"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/serve"
	"primdec/cmd/primdec/settings"
	"primdec/cmd/primdec/sink"
)

const serveHelp = `Answer requests from the standard input until it closes, one JSON object on each
line. This spares a script the start of a process for each ideal.

  {"args": ["minass", "--format=json", "-"], "input": "x*y"}
  {"exit": 0, "stdout": "...", "stderr": ""}

A reply is what a process with those arguments and that input would have given.`

func serveCommand() *cobra.Command {
	var unread []byte
	var forSingular bool
	cmd := &cobra.Command{
		Use:     "serve",
		GroupID: groupSetup,
		Short:   "Answer many requests in one process",
		Long:    serveHelp,
		Example: `  echo '{"args": ["minass", "-"], "input": "x*y"}' | primdec serve`,
		Args:    needs(0, 0, "no argument: requests come from the standard input"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			server := serve.Server{
				Direct: func(args []string, c job.Console) (int, bool) { return runDirectly(cmd.Root(), args, c) },
				Encode: serve.JSON,
				Unread: unread,
				Successor: func(unread []byte) []string {
					return append(settings.Given(cmd.Flags(), "unread"), "serve", "--unread="+base64.StdEncoding.EncodeToString(unread))
				},
			}
			if forSingular {
				server.Encode = func(r serve.Reply) []byte { return bridge.SingularReply(r.Exit, r.Stdout, r.Stderr) }
			}
			return server.Run()
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&forSingular, "singular", false, "reply as fastprimdec.lib reads it")
	flags.BytesBase64Var(&unread, "unread", nil, "what an earlier server had taken from the standard input")
	flags.Lookup("singular").Hidden, flags.Lookup("unread").Hidden = true, true
	return cmd
}

// runDirectly is serve.Server.Direct. It accepts the plain calls that write no
// file, and read none that could be the server's own input or output.
func runDirectly(root *cobra.Command, args []string, c job.Console) (code int, accepted bool) {
	if slices.ContainsFunc(args, func(arg string) bool { return strings.Contains(arg, "/dev/") || strings.Contains(arg, "/proc/") }) {
		return 0, false
	}
	call, ok := plainCall(root, args)
	if !ok || !sink.IsStandard(call.Output) || cmp.Or(call.Checkpoint, call.Common, call.Trace, call.CPUProfile) != "" ||
		slices.ContainsFunc(call.files, func(file string) bool { return file != "-" && sink.IsStream(file) }) {
		return 0, false
	}
	return conclude(c.Err, func() error { return call.run(c) }), true
}
