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
	command []string // runs the file named script
	// decompose is a script that takes the variables, the ideal and the seconds
	// allowed, and prints RESULT if it gets one.
	decompose string
}

var (
	singularHost = host{"singular", []string{"Singular", "--quiet", "--no-rc", "--no-warn", "--no-tty", "script"},
		`LIB "fastprimdec.lib"; ring r = 0, (%s), dp;
		proc go() { list L = primdecFast(ideal(%s), "timeout", "%s"); "RESULT", size(L); }
		go();`}
	macaulay2Host = host{"m2", []string{"M2", "--script", "script"},
		`needsPackage "Primdec"; QQ[%s]; I = ideal(%s); primdecOptions#"timeout" = "%s";
		print("RESULT " | toString(#primaryDecomposition I))`}
	// Debian's SymPy is for this interpreter, whichever comes first on the PATH.
	sympyHost = host{"python", []string{"/usr/bin/python3", "-B", "script"},
		"import primdec, sympy\nprint('RESULT', len(primdec.decompose(gens=sympy.symbols('%s'), ideal=sympy.sympify('''[%s]'''), timeout='%s')))"}
	// Sage 10 has no -python, and does not run a file as the main module.
	sageHost = host{bridge: "python", command: []string{"sage", "-c",
		`import runpy, sys; sys.path.insert(0, ""); sys.argv[1:] = []; runpy.run_path("script", run_name="__main__")`}}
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
	v.process = &process{Cmd: exec.CommandContext(ctx, path, h.command[1:]...), exited: make(chan struct{})}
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
	assert.Equal(t, strings.Repeat("ok\n", 35), out)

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

func requireSage(t *testing.T) {
	if _, err := exec.LookPath("sage"); err != nil || testing.Short() {
		t.Skip("Sage is too large to require")
	}
}

func TestSageBridge(t *testing.T) {
	requireSage(t)
	assert.Regexp(t, `\nOK\n`, sageHost.open(t, bridgeCases(t, "sage_cases.py"), realProgram).output(t))
}

func TestBridgesMendTheirFaults(t *testing.T) {
	fault := func(name string) string { return contentsOf(t, dataFile(t, "faults/bridges/"+name)) }
	for _, name := range []string{"alarm.m2", "fraction-over-parameters.m2", "integers.m2"} {
		// No test is timed; TestAlarmEndsTheServer shows that the alarm ends the call.
		script := strings.ReplaceAll(fault(name), "assert(currentTime() - start <= 3)", "")
		assert.Equal(t, "ok\n", macaulay2Host.open(t, script+`print "ok"`, realProgram).output(t), name)
	}
	assert.Equal(t, "1\n1\n1\n", singularHost.open(t, fault("renamed-calls.sing"), realProgram).output(t))
	t.Run("sympy", func(t *testing.T) {
		requireSymPy(t)
		assert.Equal(t, "10 of 10 right\n", sympyHost.open(t, fault("sympy_inputs.py"), realProgram).output(t))
	})
	t.Run("sage", func(t *testing.T) {
		requireSage(t)
		script := fmt.Sprintf("from sage.all import *\nfrom sage.repl.preparse import preparse_file\nexec(preparse_file(%q))\nprint('ok')", fault("inputs.sage"))
		assert.Equal(t, "ok\n", sageHost.open(t, script, realProgram).output(t))
	})
}

// recorded is a program that leaves the number of each of its processes in the file pids.
const recorded = "echo $$ >>pids\n" + realProgram

// servers returns those numbers, once the processes have ended.
func (v visit) servers(t *testing.T) []string {
	t.Helper()
	pids := strings.Fields(contentsOf(t, filepath.Join(v.folder, "pids")))
	for _, pid := range pids {
		assert.Eventually(t, func() bool {
			// An orphan may wait for ever to be reaped.
			state, _ := exec.CommandContext(t.Context(), "ps", "-o", "stat=", "-p", pid).Output()
			return len(state) == 0 || state[0] == 'Z'
		}, patience, 10*time.Millisecond)
	}
	return pids
}

// Each script makes two calls, one of them refused; one in a fork; one more; and one after its server was killed.
func TestOneProcessServesAScript(t *testing.T) {
	const kill = "p=$(head -n 1 pids); kill -9 $p; while ps -o stat= -p $p | grep -qv Z; do sleep 0.01; done; sleep 0.1"
	for h, script := range map[*host]string{
		&singularHost: `LIB "fastprimdec.lib"; LIB "parallel.lib"; ring r = 0, (x,y), dp;
			proc count(ideal I) { return(size(minAssFast(I))); }
			"RESULT", count(x2y-y);
			cellularFast(x+y+1);
			"RESULT", parallelWaitAll("count", list(list(ideal(x2y-y))))[1];
			"RESULT", count(x2y-y);
			int i = system("sh", "` + kill + `");
			"RESULT", count(x2y-y);`,
		&macaulay2Host: `needsPackage "Primdec"; QQ[x,y]
			count = () -> (print("RESULT " | toString(#minimalPrimes ideal(x^2*y-y))); flush stdio)
			count(); try primdecCellular ideal(x+y+1)
			if (child = fork()) == 0 then (count(); exit 0) else wait child
			count(); run "` + kill + `"; count()`,
		&sympyHost: strings.ReplaceAll(`import contextlib, os, primdec
			from sympy.abc import x, y
			def count(): print("RESULT", len(primdec.minimal_primes([x**2*y-y])), flush=True)
			count()
			with contextlib.suppress(primdec.PrimdecError): primdec.cellular_decomposition([x+y+1])
			if os.fork() == 0: count(); raise SystemExit
			os.wait(); count(); os.system("`+kill+`"); count()`, "\t", ""),
	} {
		t.Run(h.bridge, func(t *testing.T) {
			if h.bridge == "python" {
				requireSymPy(t)
			}
			v := h.open(t, script, recorded)
			out := v.output(t)
			assert.Equal(t, 4, strings.Count(out, "RESULT 3"), out)
			assert.Len(t, v.servers(t), 3)
		})
	}
}

func TestAlarmEndsTheServer(t *testing.T) {
	v := macaulay2Host.open(t, `needsPackage "Primdec"; QQ[`+endlessVariables+`]; I = ideal(`+endless()+`)
		print try (alarm 1; minimalPrimes I) else "stopped"
		print run "kill -0 $(cat pids) 2>/dev/null"
		print(#minimalPrimes ideal(x0^2 - x1^2))`, recorded)
	assert.Regexp(t, `^stopped\n[1-9]\d*\n2\n$`, v.output(t))
	assert.Len(t, v.servers(t), 2)
}

func TestNamedStrategyDoesNotStartPrimdec(t *testing.T) {
	v := macaulay2Host.open(t, `needsPackage "Primdec"; QQ[x,y,z]
		I = () -> ideal(x^2*y - y*z^2, y^2*z - y^2)
		scan({ShimoyamaYokoyama, EisenbudHunekeVasconcelos, "Comodule"}, s -> primaryDecomposition(I(), Strategy => s))
		scan({1, 2}, s -> associatedPrimes(I(), Strategy => s))
		radical(I(), Strategy => Decompose); radical(I(), Unmixed => true)
		isPrime(I(), Strategy => "Birational"); isPrimary(I(), Strategy => "Birational")
		J = I(); assert(decompose(J, Strategy => "Legacy") == minimalPrimes J)
		try minimalPrimes(I(), Strategy => "none such")
		print fileExists "pids"
		(() -> (() -> minimalPrimes I())())()
		print fileExists "pids"`, recorded)
	assert.Equal(t, "false\ntrue\n", v.output(t))
}

// No basis of this ideal is within reach, in the host or in primdec.
func TestBridgesNeedNoBasis(t *testing.T) {
	variables, ideal := graphIdeal()
	for h, script := range map[*host]string{
		&singularHost: `LIB "fastprimdec.lib"; ring r = 0, (%s), dp; ideal I = %s;
			"RESULT", size(minAssFast(I)), size(primdecFast(I)), size(assFast(I)), size(radicalFast(I)) > 0;`,
		&macaulay2Host: `needsPackage "Primdec"; QQ[%s]; I = () -> ideal(%s)
			assert(#minimalPrimes(I(), CodimensionLimit => 3) == 0 and #decompose I() == 2 and all(minimalPrimes I(), isPrime))
			print demark(" ", toString \ {"RESULT", #minimalPrimes I(), #primaryDecomposition I(), #associatedPrimes I(), min(1, numgens radical I())})`,
		&sympyHost: "import sympy, primdec as p\ngens = sympy.symbols('%s'); I = sympy.sympify('[%s]')\n" +
			"print('RESULT', *(len(f(I, gens=gens)) for f in (p.minimal_primes, p.decompose, p.associated_primes)), min(1, len(p.radical(I))))",
	} {
		t.Run(h.bridge, func(t *testing.T) {
			if h.bridge == "python" {
				requireSymPy(t)
			}
			assert.Equal(t, "RESULT 2 2 2 1\n", h.open(t, fmt.Sprintf(script, variables, ideal), realProgram).output(t))
		})
	}
}

func TestBridgesGiveAllOrNothing(t *testing.T) {
	const variables = endlessVariables
	hard := endless()
	for _, h := range []host{singularHost, macaulay2Host, sympyHost} {
		t.Run(h.bridge, func(t *testing.T) {
			if h.bridge == "python" {
				requireSymPy(t)
			}
			easy := fmt.Sprintf(h.decompose, variables, "x0*x1-x1", "60")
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
