package checkpoint

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/compact"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
	"primdec/internal/decomp/run/stored"
)

var ring = algebra.NewRing(algebra.Rationals, "x", "y")

// component returns the component (x - n, y^exponent).
func component(n, exponent int) decomp.Component {
	line := ring.Var(0).Sub(ring.Int(int64(n)))
	return decomp.Component{
		Prime: []algebra.Poly{ring.Var(1), line}, Primary: []algebra.Poly{ring.VarPower(1, exponent), line},
		Degree: big.NewInt(1), Independent: []int{},
	}
}

// halves reports the components from low to below high, by bisection.
func halves(low, high, exponent int) run.Task {
	return func(s *run.Step) {
		s.Report(component(low, exponent))
		for _, part := range [][2]int{{low + 1, (low + high + 1) / 2}, {(low + high + 1) / 2, high}} {
			if part[0] < part[1] {
				s.Spawn(halves(part[0], part[1], exponent))
			}
		}
	}
}

func show(components []decomp.Component) []string {
	var lines []string
	for _, c := range components {
		lines = append(lines, fmt.Sprint(c))
	}
	slices.Sort(lines)
	return lines
}

func expected(count, exponent int) []string {
	var all []decomp.Component
	for n := range count {
		all = append(all, component(n, exponent))
	}
	return show(all)
}

type fixture struct {
	*testing.T
	path     string
	run      Run
	warnings []string
}

func newFixture(t *testing.T) *fixture {
	f := &fixture{T: t, path: filepath.Join(t.TempDir(), "checkpoint")}
	problem := Identify([]string{"decompose"}, algebra.Domain{Ring: ring}, []algebra.Poly{ring.VarPower(0, 2), ring.Var(1)})
	f.run = Run{Header: Header{Problem: problem}, Build: "first", Ring: ring, Warn: func(w string) { f.warnings = append(f.warnings, w) }}
	return f
}

// finish resumes the tree, and returns the whole answer.
func (f *fixture) finish(tree run.Task) []string {
	j, err := Open(f.path, f.run)
	require.NoError(f, err)
	found, err := run.Search(f.Context(), tree, run.Options{Jobs: 1, Journal: j})
	require.NoError(f, err)
	require.NoError(f, j.Close())
	return show(j.Join(found, true).Components)
}

func (f *fixture) bytes() []byte {
	text, err := os.ReadFile(f.path)
	require.NoError(f, err)
	return text
}

func (f *fixture) put(text []byte) { require.NoError(f, os.WriteFile(f.path, text, 0o600)) }

func (f *fixture) refuses(reason string) {
	before := f.bytes()
	_, err := Open(f.path, f.run)
	require.ErrorAs(f, err, new(Refusal))
	assert.ErrorContains(f, err, reason)
	assert.Equal(f, before, f.bytes())
}

func mustNotRun(*run.Step) { panic("the checkpoint has the whole answer") }

func TestResumesFromAnyPrefix(t *testing.T) {
	f := newFixture(t)
	f.finish(halves(0, 5, 2))
	whole := f.bytes()
	for length := range len(whole) + 1 {
		if length%29 != 0 && !bytes.Contains(whole[length-1:min(length+1, len(whole))], []byte("\n")) {
			continue
		}
		f.put(whole[:length])
		require.Equal(t, expected(5, 2), f.finish(halves(0, 5, 2)), "cut at %d", length)
		require.Equal(t, expected(5, 2), f.finish(mustNotRun), "cut at %d", length)
	}
	assert.Empty(t, f.warnings)
}

func TestDamageCostsOnlyWork(t *testing.T) {
	f := newFixture(t)
	f.finish(halves(0, 5, 2))
	lines := bytes.SplitAfter(f.bytes(), []byte("\n"))
	for i := 2; i < len(lines)-2; i++ {
		altered := bytes.Replace(lines[i], []byte(`":`), []byte(`": `), 1)
		for _, line := range [][]byte{altered, nil} {
			f.put(bytes.Join(slices.Concat(lines[:i], [][]byte{line}, lines[i+1:]), nil))
			f.warnings = nil
			require.Equal(t, expected(5, 2), f.finish(halves(0, 5, 2)))
			require.Len(t, f.warnings, 1)
			assert.Contains(t, f.warnings[0], fmt.Sprintf("line %d is damaged", i+1))
		}
	}
}

func TestRefusals(t *testing.T) {
	f := newFixture(t)
	f.finish(halves(0, 3, 2))
	good, owner := f.bytes(), f.run

	f.run.Problem = Identify([]string{"decompose"}, algebra.Domain{Ring: ring}, []algebra.Poly{ring.Var(1)})
	f.refuses("another ideal")
	f.run = owner
	f.run.Shard = run.Shard{Index: 1, Count: 2}
	f.refuses("belongs to a whole run, and this is shard 1/2")
	f.run = owner

	holder, err := Open(f.path, f.run)
	require.NoError(t, err)
	f.refuses("in use")
	require.NoError(t, holder.Close())

	f.put(bytes.Replace(good, []byte("checkpoint 1"), []byte("checkpoint 2"), 1))
	f.refuses(`format "2"`)
	f.put(bytes.Replace(good, []byte("header"), []byte("Header"), 1))
	f.refuses("header is damaged")
	f.put([]byte("my thesis"))
	f.refuses("not a checkpoint")
}

func TestAnotherBuildKeepsComponentsButNoPaths(t *testing.T) {
	f := newFixture(t)
	f.finish(halves(0, 6, 2))
	text := f.bytes()
	f.put(text[:len(text)-1])

	f.run.Build = "second"
	j, err := Open(f.path, f.run)
	require.NoError(t, err)
	assert.False(t, j.IsFinished("0"))
	require.True(t, j.Add(component(5, 3)))
	assert.Equal(t, slices.Sorted(slices.Values(append(expected(5, 2), fmt.Sprint(component(5, 3))))),
		show(j.Join(decomp.Findings{Components: []decomp.Component{component(5, 3)}}, false).Components))
	require.NoError(t, j.Close())
	assert.Contains(t, strings.Join(f.warnings, "\n"), "another build")

	flat := func(s *run.Step) {
		for n := range 6 {
			s.Spawn(halves(5-n, 6-n, 3))
		}
	}
	assert.Equal(t, expected(6, 3), f.finish(flat))
}

func TestTreeThatChangesIsNoticed(t *testing.T) {
	f := newFixture(t)
	f.finish(halves(0, 6, 2))
	text := f.bytes()
	f.put(text[:len(text)-1])
	j, err := Open(f.path, f.run)
	require.NoError(t, err)
	_, err = runtest.All(t.Context(), halves(0, 2, 2), run.Options{Journal: j})
	assert.ErrorContains(t, err, "has 1 children, and the checkpoint says 2")
	require.NoError(t, j.Close())
}

// The file is never to be rewritten: it stands for those that users have.
func TestVersion1StillOpens(t *testing.T) {
	f := newFixture(t)
	text, err := os.ReadFile(filepath.Join("testdata", "version-1.checkpoint"))
	require.NoError(t, err)
	f.put(text)
	f.run.Build = "a later release"
	assert.Equal(t, expected(4, 2), f.finish(mustNotRun))
	assert.Empty(t, f.warnings)
}

var errDiskFull = errors.New("no space left")

type fullDisk struct{ writes int }

func (d *fullDisk) Write(p []byte) (int, error) { d.writes++; return len(p) / 2, errDiskFull }
func (d *fullDisk) Sync() error                 { return nil }
func (d *fullDisk) Close() error                { return nil }

func TestNothingFollowsAFailedWrite(t *testing.T) {
	disk, failure := &fullDisk{}, make(chan error, 2)
	l := newLog(disk, 0, func(err error) { failure <- err })
	l.append(record{Build: "first"})
	require.ErrorIs(t, <-failure, errDiskFull)
	l.append(record{Build: "second"})
	l.close()
	assert.Equal(t, 1, disk.writes)
	assert.Empty(t, failure)
}

func TestComponentsSurviveStorage(t *testing.T) {
	for _, k := range []algebra.Field{algebra.Rationals, algebra.WordField(32003)} {
		r := ring.Over(k)
		huge := k.Div(k.Pow(k.Int(-7), 51), k.Int(3))
		f := r.VarPower(0, algebra.MaxExponent).Mul(r.Var(1)).Scale(huge).Sub(r.One())
		for _, c := range []decomp.Component{
			{},
			{Prime: []algebra.Poly{f}, Dimension: 1, Independent: []int{1}, Orbit: 3},
			{Prime: []algebra.Poly{f}, Primary: []algebra.Poly{f}, Degree: big.NewInt(5), Multiplicity: big.NewInt(1)},
			{Prime: []algebra.Poly{r.Var(1), f}, Primary: []algebra.Poly{f, r.Int(4)}},
		} {
			loaded, err := load(r, stored.Of(c))
			require.NoError(t, err)
			assert.Equal(t, fmt.Sprint(c), fmt.Sprint(loaded))
		}
	}
	for _, bad := range []string{"1 2", "1/0", "x", "1 0^-1", "0", "1;"} {
		_, ok := compact.Decode(ring, bad)
		assert.False(t, ok, bad)
	}
}

func TestShareThatIsCutShortIsUnfinished(t *testing.T) {
	var text bytes.Buffer
	share := Share{Header: Header{Shard: run.Shard{Index: 2, Count: 3}}, Build: "first", Request: []byte(`{}`), Finished: true}
	require.NoError(t, share.Write(&text, decomp.Findings{Components: []decomp.Component{component(0, 2), component(1, 2)}}))

	whole, err := ReadShare(bytes.NewReader(text.Bytes()))
	require.NoError(t, err)
	assert.True(t, whole.Finished)
	found, err := Join(ring, []*Share{whole})
	require.NoError(t, err)
	assert.Equal(t, expected(2, 2), show(found.Components))
	_, err = Join(ring, []*Share{whole, whole})
	assert.ErrorContains(t, err, "same prime")

	cut, err := ReadShare(bytes.NewReader(text.Bytes()[:text.Len()-1]))
	require.NoError(t, err)
	assert.False(t, cut.Finished)
}

func TestAnnouncedPrimesOutliveTheRunAndTheBuild(t *testing.T) {
	f := newFixture(t)
	j, err := Open(f.path, f.run)
	require.NoError(t, err)
	assert.True(t, j.Announce(component(0, 2).PrimeOnly()))
	assert.True(t, j.Announce(component(1, 2).PrimeOnly()))
	j.MinimalComplete()
	j.Add(component(0, 2))
	require.NoError(t, j.Close())

	for _, f.run.Build = range []string{"first", "second"} {
		j, err := Open(f.path, f.run)
		require.NoError(t, err)
		known := j.Join(decomp.Findings{}, false).Result(true)
		require.NoError(t, j.Close())
		assert.Equal(t, expected(1, 2), show(known.Components))
		assert.Equal(t, show([]decomp.Component{component(1, 2).PrimeOnly()}), show(known.Pending))
		assert.True(t, known.MinimalComplete)
	}
}

func TestStoppedSharesJoinAllThatTheyKnow(t *testing.T) {
	var shares []*Share
	for i, found := range []decomp.Findings{
		{Components: []decomp.Component{component(0, 2)}, Announced: []decomp.Component{component(1, 2).PrimeOnly(), component(2, 2).PrimeOnly()}, MinimalComplete: true},
		{Components: []decomp.Component{component(0, 2), component(1, 2)}, Announced: []decomp.Component{component(2, 2).PrimeOnly()}},
	} {
		var text bytes.Buffer
		require.NoError(t, (&Share{Header: Header{Shard: run.Shard{Index: i + 1, Count: 2}}, Request: []byte(`{}`)}).Write(&text, found))
		share, err := ReadShare(&text)
		require.NoError(t, err)
		shares = append(shares, share)
	}
	found, err := Join(ring, shares)
	require.NoError(t, err)
	known := found.Result(true)
	assert.Equal(t, expected(2, 2), show(known.Components))
	assert.Equal(t, show([]decomp.Component{component(2, 2).PrimeOnly()}), show(known.Pending))
	assert.True(t, known.MinimalComplete)
}
