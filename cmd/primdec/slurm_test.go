//go:build linux

package main

import (
	"crypto/rand"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/peertest"
)

// slurmConfiguration describes one node with four slots, on loopback.
const slurmConfiguration = `ClusterName=test
SlurmctldHost=@host(127.0.0.1)
SlurmctldPort=@controller
SlurmdPort=@node
SlurmUser=@user
SlurmdUser=@user
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
CredType=cred/munge
AuthInfo=socket=@folder/munge.socket,cred_expire=5
StateSaveLocation=@folder/state
SlurmdSpoolDir=@folder/spool
SlurmctldPidFile=@folder/slurmctld.pid
SlurmdPidFile=@folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=@host NodeAddr=127.0.0.1 CPUs=4 RealMemory=1000
PartitionName=test Nodes=@host Default=YES State=UP
`

// A cluster is a private Slurm, which the environment points to until the test ends.
type cluster struct {
	*testing.T
	folder string
}

func startCluster(t *testing.T) cluster {
	for _, program := range []string{"munged", "slurmctld", "slurmd", "sbatch", "scontrol"} {
		peertest.Require(t, program)
	}
	if os.Geteuid() != 0 && os.Getenv("CI") != "true" {
		t.Skip("slurmd needs root")
	}
	// The path of a socket must be short, which that of t.TempDir is not.
	folder, err := os.MkdirTemp("", "slurm")
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, os.RemoveAll(folder)) })
	c := cluster{t, folder}
	host, err := os.Hostname()
	require.NoError(t, err)
	host, _, _ = strings.Cut(host, ".")
	account, err := user.Current()
	require.NoError(t, err)
	t.Setenv("SLURM_CONF", writeFile(t, c.path("slurm.conf"), strings.NewReplacer("@host", host, "@user", account.Username,
		"@folder", folder, "@controller", freePort(t), "@node", freePort(t)).Replace(slurmConfiguration)))

	c.daemon("munged", "--foreground", "--force", "--key-file="+writeFile(t, c.path("munge.key"), rand.Text()+rand.Text()),
		"--socket="+c.path("munge.socket"), "--pid-file="+c.path("munge.pid"), "--seed-file="+c.path("munge.seed"))
	c.until("munged listens", func() bool { _, err := os.Stat(c.path("munge.socket")); return err == nil })
	c.daemon("slurmctld", "-D")
	c.daemon("slurmd", "-D")
	c.until("the node is idle", func() bool { return c.ask("sinfo", "--noheader", "--format=%t") == "idle" })
	t.Cleanup(func() {
		c.ask("scancel", "--partition=test")
		c.drain()
	})
	return c
}

func freePort(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, listener.Close())
	return fmt.Sprint(listener.Addr().(*net.TCPAddr).Port)
}

func (c cluster) path(name string) string { return filepath.Join(c.folder, name) }

func (c cluster) daemon(program string, args ...string) {
	log, err := os.Create(c.path(program + ".log"))
	require.NoError(c, err)
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = c.folder, log, log
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	require.NoError(c, cmd.Start())
	c.Cleanup(func() {
		_ = cmd.Process.Kill() // its state is about to be deleted
		_ = cmd.Wait()
		assert.NoError(c, log.Close())
		if c.Failed() {
			c.Logf("%s:\n%s", program, contentsOf(c.T, log.Name()))
		}
	})
}

// ask returns what a command of Slurm prints, or its error.
func (c cluster) ask(program string, args ...string) string {
	out, err := exec.Command(program, args...).CombinedOutput()
	if err != nil {
		return fmt.Sprint(err, ": ", string(out))
	}
	return strings.TrimSpace(string(out))
}

func (c cluster) until(what string, condition func() bool) {
	for deadline := time.Now().Add(patience); !condition(); time.Sleep(10 * time.Millisecond) {
		require.True(c, time.Now().Before(deadline), "waiting until %s", what)
	}
}

func (c cluster) drain() {
	c.until("the queue is empty", func() bool {
		time.Sleep(200 * time.Millisecond)
		return c.ask("squeue", "--noheader") == ""
	})
}

// submit runs primdec slurm, and returns the number of the job array.
func (c cluster) submit(args ...string) string {
	return regexp.MustCompile(`\d+`).FindString(primdec(c.T, append([]string{"slurm"}, args...)...))
}

// writerOf returns the process that was given the checkpoint, or 0.
func writerOf(checkpoint string) (pid int) {
	commands, _ := filepath.Glob("/proc/[0-9]*/cmdline") // the pattern is valid
	for _, path := range commands {
		// A process may have ended since.
		if text, _ := os.ReadFile(path); strings.Contains(string(text), "\x00--checkpoint="+checkpoint+"\x00") {
			pid, _ = strconv.Atoi(filepath.Base(filepath.Dir(path)))
		}
	}
	return pid
}

// killAndRequeue has Slurm kill a task and run it again, as on pre-emption,
// once the task's checkpoint holds a component.
func (c cluster) killAndRequeue(task, checkpoint string) {
	var pid int
	c.until("the task is at work", func() bool { pid = writerOf(checkpoint); return pid > 0 })
	c.until("the task has found a component", holdsComponents(c.T, checkpoint, 1))
	// Frozen, it cannot finish before Slurm gets round to it.
	require.NoError(c, syscall.Kill(pid, syscall.SIGSTOP))
	require.Empty(c, c.ask("scontrol", "requeue", task))
}

func TestSlurm(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a long run")
	}
	c := startCluster(t)
	// A quarter of it must outlast the moment between the SIGCONT of Slurm and its SIGTERM.
	minors := contentsOf(t, dataFile(t, "adj2-3x9.ideal"))
	small := contentsOf(t, dataFile(t, "t08.ideal"))
	// Every path has what a shell or sbatch would take for more than text.
	folder := filepath.Join(t.TempDir(), `it's "100%a" $(touch oops); here`)
	file := writeFile(t, filepath.Join(folder, "in", "2.ideal"), minors)
	for _, name := range []string{"1.ideal", "3.ideal", "a/1.ideal", "b/1.ideal", "b/$HOME `x`.ideal"} {
		writeFile(t, filepath.Join(folder, "in", name), small)
	}
	t.Chdir(folder)
	want := primdec(t, file, "-f", "json")

	result := filepath.Join(folder, "result.json")
	array := c.submit("--tasks", "4", "--sbatch=--time=10", file, "--verbose", "-o", result)
	c.killAndRequeue(array+"_2", filepath.Join(result+".slurm", "2-of-4.checkpoint"))
	c.drain()
	assert.Regexp(t, "(?s)interrupted.*resuming", contentsOf(t, filepath.Join(result+".slurm", "2-of-4.log")))
	assert.Contains(t, contentsOf(t, filepath.Join(result+".slurm", "prepare.log")), "first basis")
	assert.NotContains(t, contentsOf(t, filepath.Join(result+".slurm", "3-of-4.log")), "first basis")
	assert.True(t, want == contentsOf(t, result), contentsOf(t, filepath.Join(result+".slurm", "merge.log")))

	out := filepath.Join(folder, "out")
	array = c.submit("--tasks", "4", "batch", "in", "--out", out)
	c.killAndRequeue(array+"_2", filepath.Join(out, "state", "2.ideal.checkpoint"))
	c.drain()
	assert.True(t, want == contentsOf(t, filepath.Join(out, "results", "2.ideal.json")))
	assert.Equal(t, primdec(t, "in/1.ideal", "-f", "json"), contentsOf(t, filepath.Join(out, "results", "b", "$HOME `x`.ideal.json")))
	summary := contentsOf(t, filepath.Join(out, "summary.jsonl"))
	assert.Equal(t, 6, strings.Count(summary, `"status":"done"`), contentsOf(t, filepath.Join(out, "slurm", "merge.log")))
	assert.Contains(t, summary, "resuming")
	assert.NoFileExists(t, "oops")

	// A job takes the cores and the memory that Slurm gives it.
	hungry := filepath.Join(folder, "hungry.json")
	c.submit("--tasks", "2", "--sbatch=--quiet", "--sbatch=--array=1-2%1", "--sbatch=--exclusive", "--sbatch=--mem=30M",
		"decompose", "-e", endless(), "--char", "32003", "--verbose", "-o", hungry)
	c.drain()
	log := contentsOf(t, filepath.Join(hungry+".slurm", "2-of-2.log"))
	assert.Contains(t, log, "out of memory at the limit of 27 MiB")
	assert.Contains(t, log, "cores: 4")
	assert.Equal(t, 1, strings.Count(contentsOf(t, filepath.Join(hungry+".slurm", "merge.log")), "unfinished shards"))
}
