//go:build unix

package serve

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// renew replaces the program of this process by a fresh one. If that fails, the old one serves on.
func renew(args []string) {
	if program, err := os.Executable(); err == nil {
		_ = syscall.Exec(program, append([]string{os.Args[0]}, args...), os.Environ())
	}
}

// hasNoReader reports whether the other end of a pipe is closed.
func hasNoReader(pipe *os.File) bool {
	events := []unix.PollFd{{Fd: int32(pipe.Fd()), Events: unix.POLLOUT}}
	_, err := unix.Poll(events, 0)
	return err == nil && events[0].Revents&(unix.POLLERR|unix.POLLHUP) != 0
}

func interrupt(p *os.Process) error { return p.Signal(os.Interrupt) }

// exitCode counts a death by a signal as shells do.
func exitCode(state *os.ProcessState) int {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return 128 + int(status.Signal())
	}
	return state.ExitCode()
}
