//go:build unix

package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/serve"
	"primdec/cmd/primdec/settings"
)

// command returns primdec, to run in a folder that has its configuration too.
func command(t testing.TB, folder string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), "primdec", args...)
	cmd.Dir = folder
	cmd.Env = append(settings.Without(os.Environ()), "PRIMDEC_CONFIG="+filepath.Join(folder, "config.toml"), "GORACE=atexit_sleep_ms=0")
	return cmd
}

func configured(t testing.TB) (folder string) {
	folder = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(folder, "config.toml"), []byte("digits = 3\n"), 0o600))
	return folder
}

func request(input, args string) serve.Request {
	return serve.Request{Args: strings.Fields(args), Input: input}
}

func lineOf(t testing.TB, r serve.Request) []byte {
	line, err := json.Marshal(r)
	require.NoError(t, err)
	return append(line, '\n')
}

func inProcess(t testing.TB, folder string, r serve.Request) serve.Reply {
	var stdout, stderr strings.Builder
	cmd := command(t, folder, r.Args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(r.Input), &stdout, &stderr
	_ = cmd.Run() // the reply has the outcome
	return serve.Reply{Exit: cmd.ProcessState.ExitCode(), Stdout: stdout.String(), Stderr: stderr.String()}
}

func TestServeRepliesAsProcessesDo(t *testing.T) {
	folder := configured(t)
	writeFile(t, filepath.Join(folder, "ideal.txt"), "x^2, x*y")
	writeFile(t, filepath.Join(folder, "factor"), "x^2*y")
	probe := request(contentsOf(t, dataFile(t, "t08.ideal")), "- --max-memory 60MB")
	var requests []serve.Request
	for _, r := range []serve.Request{
		request("x*y", "minass --format=json -"), request("x^2+y^2", "is prime - --char 2"), request("x^2+y^2", "is prime -"),
		request("x^2-2", "points -"), request("", "-e x^2,x*y --generators short --verify"), request("", "ass ideal.txt -f m2"),
		request("", "ideal.txt"), request("", "factor"), request("x*y", "radical /dev/stdin"), request("x*y", "radical - -o /dev/stdout"),
		request("x*y", "lpa -e x*y --prime @/dev/stdin"), request("x*y", "- -o result.json"), request("x*y", "verify - result.json"),
		request("x +* y", "-"), request("", "minass missing"), request("", "minas -"), request("x", "gb - --nonsense"), request("", ""),
		request("x", "- --format nonsense"), request("", "--version"), request("", "gb --help"), request("{\"args\": [\"--version\"]}", "serve"),
		request(endless(), "gb - --timeout 0.1"), request(endless(), "gb - --max-memory 30MB"),
	} {
		requests = append(requests, r, probe)
	}
	// All requests are written at once, so a server that renews itself has read ahead.
	var input, stderr bytes.Buffer
	input.WriteString("\nnonsense\n{\"args\": 3}\n")
	for _, r := range requests {
		input.Write(lineOf(t, r))
	}
	server := command(t, folder, "serve")
	server.Stdin, server.Stderr = bytes.NewReader(bytes.TrimSpace(input.Bytes())), &stderr
	out, err := server.Output()
	require.NoError(t, err)
	assert.Empty(t, stderr.String())

	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	require.Len(t, lines, 2+len(requests))
	for _, line := range lines[:2] {
		assert.Regexp(t, `^\{"exit":2,"stdout":"","stderr":"primdec: a request is`, line)
	}
	wantOfProbe := inProcess(t, folder, probe)
	require.Zero(t, wantOfProbe.Exit)
	for i, r := range requests {
		var got serve.Reply
		require.NoError(t, json.Unmarshal([]byte(lines[2+i]), &got))
		want := wantOfProbe
		if i%2 == 0 {
			want = inProcess(t, folder, r)
		}
		assert.Equal(t, want, got, "%q", r.Args)
	}
}

// busyServer returns a server that has begun to work on a request without an end.
func busyServer(t *testing.T, args string) (*exec.Cmd, io.ReadCloser) {
	folder := configured(t)
	server := command(t, folder, "serve")
	in, err := server.StdinPipe()
	require.NoError(t, err)
	out, err := server.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, server.Start())
	_, err = in.Write(append(lineOf(t, request("x", "gb -")), lineOf(t, request(endless(), args))...))
	require.NoError(t, err)
	_, err = bufio.NewReader(out).ReadString('\n')
	require.NoError(t, err)
	return server, out
}

func TestServeEndsWithItsReaderOrOnASignal(t *testing.T) {
	for _, args := range []string{"minass -", "minass - -o result.json"} {
		server, out := busyServer(t, args)
		require.NoError(t, out.Close())
		assert.Error(t, server.Wait())

		server, out = busyServer(t, args)
		require.NoError(t, server.Process.Signal(syscall.SIGINT))
		rest, err := io.ReadAll(out)
		require.NoError(t, err)
		// The signal may come between two requests.
		assert.Regexp(t, regexp.MustCompile(`^$|^\{"exit":(130|1),.*\n$`), string(rest))
		assert.EqualError(t, server.Wait(), "exit status 130")
	}
}

var tinyRequest = request("x*y - z^2, x*z", "minass --format=json -")

// The most memory that the server held does not grow with -benchtime.
func BenchmarkTinyRequestToServe(b *testing.B) {
	server := command(b, configured(b), "serve")
	in, err := server.StdinPipe()
	require.NoError(b, err)
	out, err := server.StdoutPipe()
	require.NoError(b, err)
	require.NoError(b, server.Start())
	replies, line := bufio.NewReader(out), lineOf(b, tinyRequest)
	for b.Loop() {
		_, err := in.Write(line)
		require.NoError(b, err)
		reply, err := replies.ReadString('\n')
		require.NoError(b, err)
		require.Contains(b, reply, `"exit":0`)
	}
	require.NoError(b, in.Close())
	require.NoError(b, server.Wait())
	b.ReportMetric(float64(server.ProcessState.SysUsage().(*syscall.Rusage).Maxrss), "max-rss")
}

func BenchmarkTinyRequestToAProcess(b *testing.B) {
	folder := configured(b)
	for b.Loop() {
		require.Zero(b, inProcess(b, folder, tinyRequest).Exit)
	}
}
