package limits

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCollectionsComeAtTheFloorOrAtTwiceTheLiveHeap(t *testing.T) {
	for _, live := range []int64{0, 1 << 20, 5 << 20, 30 << 20, 50 << 20, 150 << 20} {
		percent := int64(pace(live, 1<<40))
		goal := max(live+live*percent/100, goFloor*percent/100)
		assert.InEpsilon(t, max(heapFloor, 2*live), goal, 0.02, "live heap of %d bytes", live)
	}
	assert.Equal(t, 50, pace(2*mostGarbage, 1<<40))
	assert.Equal(t, leastPercent, pace(64<<30, 1<<40))
	assert.Equal(t, 100*firstFloor/goFloor, pace(0, 0))
}

func TestSlurmJobBoundsTheMemory(t *testing.T) {
	t.Setenv("SLURM_MEM_PER_NODE", "0") // all that the node has
	t.Setenv("SLURM_MEM_PER_CPU", "")
	assert.Greater(t, Available(), int64(180<<20))
	t.Setenv("SLURM_MEM_PER_CPU", "50")
	t.Setenv("SLURM_CPUS_ON_NODE", "4")
	assert.Equal(t, int64(180<<20), Available())
	t.Setenv("SLURM_MEM_PER_NODE", "100")
	assert.Equal(t, int64(90<<20), Available())
}
