package bridge

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// singularLine is below the 1,023 bytes that Singular reads from a pipe at a time.
const singularLine = 1000

var (
	toLists  = strings.NewReplacer("[", "list(", "{", "list(", "]", ")", "}", ")", `":`, `",`, " true", "1", " false", "0", "\n", "")
	toString = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `"+newline+"`)
	numbered = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[vp][0-9]+`) })
)

// SingularReply returns a reply of primdec serve for fastprimdec.lib, whose language cannot take
// JSON apart in reasonable time. Installed copies of that file rely on this form, version 1.
//
// A line "reply 1 N" is followed by N lines. Joined, they are an expression: the list of the
// exit code, the standard error and, after a success, the JSON. Each array of that is a list, and each object
// a list of keys and values in turn. Polynomials are strings in var(i) and par(i).
func SingularReply(exit int, stdout, stderr string) []byte {
	text := fmt.Sprintf(`list(%d, "%s"`, exit, toString.Replace(strings.TrimSpace(stderr)))
	if exit == 0 {
		// No string of an answer to the bridge has a bracket, a brace or a quotation mark in it.
		text += ", " + numbered().ReplaceAllStringFunc(toLists.Replace(stdout), func(name string) string {
			return name[:1] + "ar(" + name[1:] + ")"
		})
	}
	lines := slices.Collect(slices.Chunk([]byte(text+")"), singularLine))
	reply := fmt.Appendf(nil, "reply 1 %d\n", len(lines))
	for _, line := range lines {
		reply = append(append(reply, line...), '\n')
	}
	return reply
}
