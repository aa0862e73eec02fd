package resolution

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

func written(t *testing.T, p uint64, text string) *ideal.Ideal {
	t.Helper()
	r := algebra.NewRing(algebra.WordField(p), "a", "b", "c", "d", "e", "f")
	gens, err := parse.Polys("test", text, algebra.Domain{Ring: r})
	require.NoError(t, err)
	return ideal.New(work.Background(), r, gens...)
}

// The Stanley-Reisner ideal of the real projective plane is Cohen-Macaulay
// except in characteristic 2.
const projectivePlane = "a*b*c, a*b*d, a*c*e, a*d*f, a*e*f, b*c*f, b*d*e, b*e*f, c*d*e, c*d*f"

func TestResolutionsAreMinimalComplexes(t *testing.T) {
	for _, c := range []struct {
		characteristic uint64
		ideal          string
		betti          []int
	}{
		{0, "0", []int{1}},
		{0, "a^2, b^3, c^2+d^2, e^5", []int{1, 4, 6, 4, 1}},
		{0, "a*c-b^2, a*d-b*c, b*d-c^2", []int{1, 3, 2}},
		{0, "a*d-b*c, b^3-a^2*c, c^3-b*d^2, a*c^2-b^2*d", []int{1, 4, 4, 1}},
		{3, projectivePlane, []int{1, 10, 15, 6}},
		{2, projectivePlane, []int{1, 10, 15, 7, 1}},
	} {
		r := Of(work.Background(), written(t, c.characteristic, c.ideal))
		var betti []int
		for _, shifts := range r.shifts {
			betti = append(betti, len(shifts))
		}
		require.Equal(t, c.betti, betti, c.ideal)
		for i := 1; i < len(r.maps); i++ {
			for _, relation := range r.maps[i] {
				for _, column := range transpose(r.maps[i-1], betti[i-1]) {
					sum := r.ring.Zero()
					for j, f := range relation {
						sum = sum.Add(f.Mul(column[j]))
					}
					require.True(t, sum.IsZero(), c.ideal)
				}
			}
		}
	}
}

func TestExtAnnihilators(t *testing.T) {
	for _, c := range []struct {
		ideal string
		ext   map[int]string // the modules that are not zero; all are cyclic
	}{
		{"0", map[int]string{0: "0"}},
		{"a^2, b^2-c", map[int]string{2: "a^2, b^2-c"}},
		{"a^2, a*b", map[int]string{1: "a", 2: "a, b"}},
		{"a^2, a*(b^2-1), c-d*e", map[int]string{2: "a, c-d*e", 3: "a, b^2-1, c-d*e"}},
	} {
		m := work.Background()
		r := Of(m, written(t, 0, c.ideal))
		for i := range 8 {
			var want, got []string
			if text, ok := c.ext[i]; ok {
				want = append(want, fmt.Sprint(written(t, 0, text).Basis()))
			}
			for _, a := range r.ExtAnnihilators(m, i) {
				got = append(got, fmt.Sprint(a.Basis()))
			}
			require.Equal(t, want, got, "Ext^%d for %s", i, c.ideal)
		}
	}
}
