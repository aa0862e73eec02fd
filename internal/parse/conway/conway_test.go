package conway

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/algebra/work"
)

// The expected values are the moduli that Singular and Macaulay2 print.
func TestPolynomial(t *testing.T) {
	for _, c := range []struct {
		p    uint64
		want []uint64
	}{
		{7, []uint64{4}},
		{2, []uint64{1, 1, 0}},
		{3, []uint64{2, 2}},
		{7, []uint64{3, 6}},
		{29, []uint64{2, 24}},
		{101, []uint64{99, 3, 0}},
		{65521, []uint64{17, 65518}},
		{2, []uint64{1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0}},
	} {
		f, known := Polynomial(work.Background(), c.p, len(c.want))
		assert.True(t, known)
		assert.Equal(t, c.want, f, "p = %d", c.p)
	}
}

func TestOutOfReach(t *testing.T) {
	for p, degree := range map[uint64]int{2: 100, 0: 2, 1000003: 2} {
		_, known := Polynomial(work.Background(), p, degree)
		assert.False(t, known, "p = %d", p)
	}
}
