//go:build !unix

package serve

import (
	"os"
	"runtime/debug"
)

// renew does what it can where a process cannot replace its program.
func renew([]string) { debug.FreeOSMemory() }

func hasNoReader(*os.File) bool { return false }

func interrupt(p *os.Process) error { return p.Kill() }

func exitCode(state *os.ProcessState) int { return state.ExitCode() }
