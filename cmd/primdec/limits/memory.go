package limits

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"strconv"
	"sync"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"github.com/dustin/go-humanize"
)

const (
	// A decomposition allocates much and keeps little, so Go's own floor has it
	// collect all the time. But the first touch of a page costs more than
	// collecting it, so ours rises between these two as the run goes on.
	firstFloor, heapFloor = 16 << 20, 100 << 20
	// floorShare is the part of all that has been allocated at which the floor stands.
	floorShare = 4
	// A large heap is mostly matrices, which cost the collector little. So it may grow by only
	// mostGarbage, or by leastPercent if that is more.
	mostGarbage, leastPercent = 192 << 20, 20
	// goFloor is that floor at GOGC=100; it grows in proportion to GOGC.
	goFloor = 4 << 20
	// hugeRange is the part of the heap that is to have huge pages. Asking takes some
	// milliseconds, so it waits until a run has allocated hugeFrom.
	hugeRange, hugeFrom = 256 << 20, 128 << 20
)

// Available returns nine tenths of the memory of the machine, or of the
// process's cgroup or Slurm job if that has less. The rest is the margin in which to stop.
func Available() int64 {
	least := uint64(math.MaxInt64)
	for _, provider := range []memlimit.Provider{memlimit.FromSystem, memlimit.FromCgroup, fromSlurm} {
		if bytes, err := provider(); err == nil && bytes > 0 {
			least = min(least, bytes)
		}
	}
	return int64(least / 10 * 9)
}

// fromSlurm returns the memory that a job was given on this node, or 0. Many
// sites hold a job to it by sampling, and not through a cgroup.
func fromSlurm() (uint64, error) {
	number := func(name string) uint64 {
		n, err := strconv.ParseUint(os.Getenv(name), 10, 32)
		if err != nil {
			return 0
		}
		return n
	}
	mebibytes := cmp.Or(number("SLURM_MEM_PER_NODE"), number("SLURM_MEM_PER_CPU")*number("SLURM_CPUS_ON_NODE"))
	return mebibytes * humanize.MiByte, nil
}

// A heap keeps the collector's settings in step with the live data.
type heap struct {
	limit int64
	// percent is the GOGC in force, or 0 if the user chose it.
	percent int
	// huge is set once huge pages have been asked for.
	huge bool
	// before is what the process had allocated when it was first looked at, and
	// outer Go's soft limit before ours. Both are known once limit is.
	before, outer int64
}

// setFirstPace is done once, since it stops the world. Each watch leaves it as it found it.
var setFirstPace = sync.OnceFunc(func() { debug.SetGCPercent(pace(0, 0)) })

func newHeap(limit int64) *heap {
	h := &heap{}
	if os.Getenv("GOGC") == "" {
		setFirstPace()
		h.percent = pace(0, 0)
	}
	if limit > 0 {
		h.setLimit(limit)
	}
	return h
}

// pace returns the GOGC at which the next collection comes at the floor, or
// at twice the live heap if that is more; a large heap gets less room.
func pace(live, allocated int64) int {
	floor := min(max(allocated/floorShare, firstFloor), heapFloor)
	garbage := max(floor-live, min(live, mostGarbage))
	return int(min(max(100*garbage/max(live, 1), leastPercent), 100*floor/goFloor))
}

func (h *heap) setPercent(percent int) {
	h.percent = percent
	debug.SetGCPercent(percent)
}

// setLimit has the collector work harder well short of the limit, so that only
// live data ends a run.
func (h *heap) setLimit(limit int64) {
	h.limit, h.outer = limit, debug.SetMemoryLimit(-1)
	_, _, h.before = usage()
	debug.SetMemoryLimit(min(limit/5*4, h.outer))
}

// restore undoes the heap's changes to the collector's settings.
func (h *heap) restore() {
	if h.limit != 0 {
		debug.SetMemoryLimit(h.outer)
	}
	if first := pace(0, 0); h.percent != 0 && h.percent != first {
		h.setPercent(first)
	}
}

// tend adjusts the pace, and returns an error if the process is over its limit.
func (h *heap) tend() error {
	if h.limit == 0 {
		// Looked up late, since the shortest runs would notice the cost.
		h.setLimit(Available())
	}
	live, held, allocated := usage()
	allocated -= h.before
	if !h.huge && allocated > hugeFrom && h.limit > 2*hugeRange {
		h.huge = true
		useMoreHugePages()
	}
	// A change stops the world, so small ones are passed over.
	if percent := pace(live, allocated); h.percent != 0 && (percent < h.percent*7/8 || percent > h.percent*9/8) {
		h.setPercent(percent)
	}
	// Garbage can outrun the collector for a moment; it gets one chance to
	// catch up where the live heap is small enough for that to be quick.
	if held > h.limit && live < min(h.limit/2, heapFloor) {
		debug.FreeOSMemory()
		_, held, _ = usage()
	}
	if held > h.limit {
		return fmt.Errorf("%w at the limit of %s", ErrMemory, humanize.IBytes(uint64(h.limit)))
	}
	return nil
}

// IsBloated reports whether the process holds much more memory than short runs need.
func IsBloated() bool {
	_, held, _ := usage()
	return held > 4*firstFloor
}

// usage returns the size of the live heap, of all that the process holds, and
// of all that it ever allocated.
func usage() (live, held, allocated int64) {
	samples := []metrics.Sample{
		{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"},
		{Name: "/gc/heap/allocs:bytes"},
	}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64() - samples[2].Value.Uint64()), int64(samples[3].Value.Uint64())
}
