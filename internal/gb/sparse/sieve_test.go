package sparse

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSieveAgreesWithAScan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	few := func() uint64 { return random.Uint64() & random.Uint64() & random.Uint64() & random.Uint64() }
	var s sieve
	for _, size := range []int{200, 0, 1, 63, 64, 65, 128, 256, 512, 1500} {
		s.reset()
		for i := range size {
			// Whole racks have a bit in common.
			s.add(few() | 1<<(i/400))
		}
		for range 100 {
			x, y := few()|few()<<1, few()&(few()<<1)|1
			var got, want [rackSize]uint64
			require.Equal(t, firstOpenPortable(s.racks, x, &want), firstOpen(s.racks, x, &got))
			require.Equal(t, want, got)
			lacking := make([]uint64, s.blocks())
			for at, found := s.lacking(0, x); found != 0; at, found = s.lacking(at+1, x) {
				lacking[at] = found
			}
			for at := range s.blocks() {
				var none, atMostOne, all uint64
				for i, mask := range s.masks[at*blockSize : min(size, (at+1)*blockSize)] {
					if mask&x == 0 {
						none |= 1 << i
					}
					if bits.OnesCount64(mask&x) <= 1 {
						atMostOne |= 1 << i
					}
					if mask&y == y {
						all |= 1 << i
					}
				}
				require.Equal(t, [3]uint64{none, atMostOne, all}, [3]uint64{lacking[at], atMostOne & s.nearlyLacking(at, x), s.having(at, y)})
			}
		}
	}
}
