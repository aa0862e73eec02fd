package checkpoint

import (
	"crypto/sha256"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"runtime"
	"runtime/debug"

	"primdec/internal/algebra"
	"primdec/internal/algebra/compact"
)

// Identify returns a digest of a question: the command with its own flags, the
// ring and the generators. It is part of the format, and must never change.
func Identify(command []string, d algebra.Domain, generators []algebra.Poly) string {
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%q\n%s %q %d %t\n%s\n%s\n%s\n",
		command, d.Ring.Field.Characteristic(), d.Ring.Names, d.Symbols, d.Integers,
		compact.Encode([]algebra.Poly{d.Minpoly}), compact.Encode(d.Relations), compact.Encode(generators))))
}

// Build names the running program. Programs of one name grow the same tree of
// tasks from a problem. The name is the commit if the source was exactly that,
// so that machines of different kinds can share a run, and otherwise a checksum
// of the executable.
func Build() (name string, err error) {
	if info, ok := debug.ReadBuildInfo(); ok {
		settings := map[string]string{}
		for _, s := range info.Settings {
			settings[s.Key] = s.Value
		}
		if settings["vcs.modified"] == "false" && settings["vcs.revision"] != "" {
			return settings["vcs.revision"] + " " + info.GoVersion, nil
		}
	}
	// On Linux this is the running file even if another has taken its name.
	path := "/proc/self/exe"
	if runtime.GOOS != "linux" {
		if path, err = os.Executable(); err != nil {
			return "", err
		}
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	// Only accidents are to be told apart, and processors compute these two
	// at a speed that a short run does not notice.
	first, second := crc32.NewIEEE(), crc32.New(crc32.MakeTable(crc32.Castagnoli))
	length, err := io.Copy(io.MultiWriter(first, second), file)
	return fmt.Sprintf("%x-%08x%08x", length, first.Sum32(), second.Sum32()), err
}
