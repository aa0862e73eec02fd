package token

import (
	"regexp"
	"sync"
)

// Pattern returns a regular expression that is compiled on first use, and not at every start of the program.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
