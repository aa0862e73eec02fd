package format_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/decomp"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
	"primdec/internal/output/stored"
)

func store(t *testing.T, d report.Document) *stored.Document {
	t.Helper()
	s, err := stored.Read(strings.NewReader(render(t, format.JSON, d)))
	require.NoError(t, err)
	return s
}

func TestStoredShapes(t *testing.T) {
	read := map[string]*stored.Document{}
	for name, d := range shapes(t) {
		read[name] = store(t, d)
		assert.Equal(t, d.Command, read[name].Command)
		assert.Equal(t, !strings.HasPrefix(name, "stopped"), read[name].Complete, name)
	}
	assert.Equal(t, stored.Component{
		Primary: []stored.Member{{Polynomial: "x"}}, Prime: []string{"x"}, Dimension: new(1),
		Degree: big.NewInt(1), Independent: []string{"y"}, Multiplicity: big.NewInt(1),
	}, read["embedded"].Levels[0][0])
	assert.Nil(t, read["ass"].Levels[1][0].Primary)
	assert.Len(t, read["stopped"].Components, 2)
	assert.Equal(t, [][]stored.Component{}, read["unit"].Levels)
	assert.Equal(t, []stored.Member{}, read["zero"].Levels[0][0].Primary)
	assert.Equal(t, axes(t, true).Symmetry, read["representatives"].Symmetry)
	assert.Equal(t, new(2), read["representatives"].Levels[0][0].OrbitSize)
	assert.Equal(t, []stored.Member{{Polynomial: "x*y"}, {Polynomial: "x^2"}}, read["gb"].Ideal)
	assert.Equal(t, decomp.Embedded, read["lpa"].Status)
	assert.Equal(t, &stored.Verdict{Ideal: []string{"y", "x^3"}, Reason: "it does not contain the input"}, read["lpa"].Candidate)
	assert.Equal(t, []string{"y"}, read["lpa-not-associated"].Prime)
	assert.Equal(t, []string{"y", "x"}, read["stopped-pending"].Pending[0].Prime)
	assert.Equal(t, new(true), read["stopped-pending"].MinimalComplete)
}

func TestStoredRings(t *testing.T) {
	documents := rings(t)
	for name, d := range documents {
		s, b := store(t, d), bench{t, d.Domain}
		assert.Equal(t, d.Domain.Ring.Field.Characteristic().String(), s.Ring.Characteristic.String(), name)
		assert.Equal(t, []string{"x", "y"}, s.Ring.Variables, name)
		assert.Equal(t, d.Domain.Integers, s.Ring.Integers, name)
		for i, c := range s.Levels[0] {
			for k, f := range b.polys(strings.Join(c.Prime, ",")) {
				assert.True(t, f.Equal(d.Result.Components[i].Prime[k]), "%s: %s", name, f)
			}
		}
	}
	assert.Equal(t, []string{"a", "b"}, store(t, documents["parameters"]).Ring.Parameters)
	ring := store(t, documents["quotient of Q(i)"]).Ring
	assert.Equal(t, []string{"a", "a^2+1", "x^2+1"}, append([]string{ring.Generator, ring.Minpoly}, ring.Relations...))
	assert.Equal(t, hostileNames, store(t, hostile()).Ring.Variables)
}
