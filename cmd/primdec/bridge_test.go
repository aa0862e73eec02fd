//go:build unix

package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/bridge"
	"primdec/cmd/primdec/settings"
	"primdec/internal/output/peertest"
)

// A host is a system that calls primdec through a bridge.
type host struct {
	bridge  string
	command []string // takes a script's path
	// decompose is a script that takes the variables, the ideal and the seconds
	// allowed, and prints RESULT if it gets one.
	decompose string
}

var (
	singularHost = host{"singular", []string{"Singular", "--quiet", "--no-rc", "--no-warn", "--no-tty"},
		`LIB "fastprimdec.lib"; ring r = 0, (%s), dp;
		proc go() { list L = primdecFast(ideal(%s), "timeout", "%s"); "RESULT", size(L); }
		go();`}
	macaulay2Host = host{"m2", []string{"M2", "--script"},
		`needsPackage "Primdec"; QQ[%s]; I = ideal(%s); primdecOptions#"timeout" = "%s";
		print("RESULT " | toString(#primaryDecomposition I))`}
	// Debian's SymPy is for this interpreter, whichever comes first on the PATH.
	sympyHost = host{"python", []string{"/usr/bin/python3", "-B"},
		"import primdec, sympy\nprint('RESULT', len(primdec.decompose(gens=sympy.symbols('%s'), ideal=sympy.sympify('''[%s]'''), timeout='%s')))"}
	sageHost = host{bridge: "python", command: []string{"sage", "-python", "-B"}}
)

// A visit is a script at work in a host. All its paths would do harm as code.
type visit struct {
	*process
	folder, temp string
}

const awkwardFolder = `it's "a" $(touch gotcha); b`

// open starts a script beside the bridge. The shell script program stands for primdec; none is a missing binary.
func (h host) open(t *testing.T, script, program string) visit {
	t.Helper()
	path := peertest.Require(t, h.command[0])
	root := t.TempDir()
	v := visit{folder: filepath.Join(root, "work"), temp: filepath.Join(root, awkwardFolder, "temp")}
	require.NoError(t, os.MkdirAll(v.temp, 0o700))
	file, _ := bridge.For(h.bridge)
	writeFile(t, filepath.Join(v.folder, file.Name), file.Text)
	binary := filepath.Join(root, awkwardFolder, "program")
	if program != "" {
		require.NoError(t, os.Chmod(writeFile(t, binary, "#!/bin/sh\n"+program+"\n"), 0o700))
	}
	switch h.bridge {
	case "singular":
		script += "\nquit;"
	case "m2":
		script = "path = prepend(currentDirectory(), path)\n" + script
	}
	writeFile(t, filepath.Join(v.folder, "script"), script+"\n")

	ctx, cancel := context.WithTimeout(t.Context(), patience)
	v.process = &process{Cmd: exec.CommandContext(ctx, path, append(h.command[1:], "script")...), exited: make(chan struct{})}
	v.Dir, v.Stdout, v.Stderr = v.folder, &v.stdout, &v.stdout
	v.Env = append(settings.Without(os.Environ()), "PRIMDEC="+binary, "PRIMDEC_CONFIG=", "TMPDIR="+v.temp, "GORACE=atexit_sleep_ms=0")
	// A terminal sends Ctrl-C to a whole group.
	v.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	v.Cancel = func() error { return syscall.Kill(-v.Process.Pid, syscall.SIGKILL) }
	require.NoError(t, v.Start())
	go func() {
		defer cancel()
		defer close(v.exited)
		_ = v.Wait() // code has the outcome
	}()
	return v
}

// output waits for all that the script prints, and checks that it left nothing behind.
func (v visit) output(t *testing.T) string {
	t.Helper()
	v.code()
	require.NoError(t, filepath.WalkDir(v.temp, func(path string, entry os.DirEntry, err error) error {
		assert.True(t, err == nil && entry.IsDir() && !strings.HasPrefix(entry.Name(), "primdec"), "%s is left", path)
		return err
	}))
	assert.NoFileExists(t, filepath.Join(v.folder, "gotcha"))
	return v.stdout.String()
}

const realProgram = `exec primdec "$@"`

func bridgeCases(t *testing.T, name string) string {
	return contentsOf(t, dataFile(t, "../cmd/primdec/bridge/testdata/"+name))
}

func requireSymPy(t *testing.T) {
	python := peertest.Require(t, sympyHost.command[0])
	probe := exec.CommandContext(t.Context(), python, "-c", "import importlib.util as u; assert u.find_spec('sympy')")
	if probe.Run() != nil && os.Getenv("CI") != "true" {
		t.Skip("SymPy is not installed")
	}
}

func TestBridgeCommand(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "folder")
	run := func(args ...string) (string, int) {
		cmd := exec.CommandContext(t.Context(), "primdec", append([]string{"bridge"}, args...)...)
		cmd.Env = append(settings.Without(os.Environ()), "PRIMDEC_CONFIG=")
		out, _ := cmd.CombinedOutput() // the code has the outcome
		return string(out), cmd.ProcessState.ExitCode()
	}
	for system, name := range map[string]string{"singular": "fastprimdec.lib", "m2": "Primdec.m2", "python": "primdec.py"} {
		path := filepath.Join(folder, name)
		out, code := run(system, "--dir", folder)
		assert.Zero(t, code)
		assert.Equal(t, path+"\n", out)
		assert.Equal(t, contentsOf(t, dataFile(t, "../cmd/primdec/bridge/"+name)), contentsOf(t, path))
	}
	for _, args := range [][]string{{"maple"}, {}} {
		out, code := run(args...)
		assert.Equal(t, 2, code)
		assert.Contains(t, out, "singular|m2|python")
	}

	t.Chdir(folder)
	writeFile(t, "bridge", "x^2, x*y")
	out, _ := run()
	assert.Contains(t, out, "2 primary components")
}

func TestSingularBridge(t *testing.T) {
	out := singularHost.open(t, bridgeCases(t, "cases.sing"), realProgram).output(t)
	assert.Equal(t, strings.Repeat("ok\n", 27), out)

	library, _ := bridge.For("singular")
	script := `LIB "fastprimdec.lib";`
	procedures := regexp.MustCompile(`(?m)^proc (\w+)`).FindAllStringSubmatch(library.Text, -1)
	for _, procedure := range procedures {
		script += "example " + procedure[1] + ";\n"
	}
	out = singularHost.open(t, script, realProgram).output(t)
	assert.Equal(t, len(procedures), strings.Count(out, "EXAMPLE:"))
	assert.NotContains(t, out, "?")

	out = singularHost.open(t, `LIB "fastprimdec.lib"; ring r = 0, (x,y), (dp(1), ds(1)); primdecFast(x);
		ring s = integer, x, ds; primdecFast(x); primdecFast(x, "output", "file");`, realProgram).output(t)
	assert.Regexp(t, `(?s)\? primdec needs a global or a local ordering.*\? .*needs a field.*\? unknown option output`, out)
}

func TestMacaulay2Bridge(t *testing.T) {
	assert.Regexp(t, `(^|\n)ok\n$`, macaulay2Host.open(t, bridgeCases(t, "cases.m2"), realProgram).output(t))
}

func TestSymPyBridge(t *testing.T) {
	requireSymPy(t)
	assert.Regexp(t, `\nOK\n$`, sympyHost.open(t, bridgeCases(t, "sympy_cases.py"), realProgram).output(t))
}

func TestSageBridge(t *testing.T) {
	if _, err := exec.LookPath("sage"); err != nil || testing.Short() {
		t.Skip("Sage is too large to require")
	}
	assert.Regexp(t, `\nOK\n`, sageHost.open(t, bridgeCases(t, "sage_cases.py"), realProgram).output(t))
}

func TestBridgesGiveAllOrNothing(t *testing.T) {
	const variables = "x0,x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11,x12,x13"
	hard := endless()
	for _, h := range []host{singularHost, macaulay2Host, sympyHost} {
		t.Run(h.bridge, func(t *testing.T) {
			if h.bridge == "python" {
				requireSymPy(t)
			}
			easy := fmt.Sprintf(h.decompose, variables, "x0*x1", "60")
			// In characteristic 2, or with any of the other settings, there would be another answer or none.
			const settings = "export PRIMDEC_CHAR=2 PRIMDEC_VARS=a PRIMDEC_PARAMS=v1,v2 PRIMDEC_INTEGERS=true\n"
			assert.Contains(t, h.open(t, fmt.Sprintf(h.decompose, variables, "x0^2-x1^2", "60"), settings+realProgram).output(t), "RESULT 2")

			fails := func(v visit, message string) {
				t.Helper()
				out := v.output(t)
				assert.Regexp(t, message, out)
				assert.NotRegexp(t, `RESULT \d`, out)
			}
			fails(h.open(t, easy, ""), "program.*(not found|No such file)")
			fails(h.open(t, easy, "exit 0"), "primdec ended without an answer")
			fails(h.open(t, fmt.Sprintf(h.decompose, variables, hard, "100ms"), realProgram), "primdec: .*time")

			v := h.open(t, fmt.Sprintf(h.decompose, variables, hard, "1h"), "echo $$ >pid\n"+realProgram)
			pidFile := filepath.Join(v.folder, "pid")
			require.True(t, v.await(t, func() bool { return strings.HasSuffix(contentsOf(t, pidFile), "\n") }))
			child, err := strconv.Atoi(strings.TrimSpace(contentsOf(t, pidFile)))
			require.NoError(t, err)
			require.NoError(t, syscall.Kill(-v.Process.Pid, syscall.SIGINT))
			fails(v, "(?i)interrupt|ended without an answer")
			assert.Eventually(t, func() bool { return syscall.Kill(child, 0) != nil }, patience, time.Millisecond)
		})
	}
}
