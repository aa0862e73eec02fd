//go:build !purego

package sparse

import "golang.org/x/sys/cpu"

var vectorised = cpu.X86.HasAVX2 && cpu.X86.HasBMI2

func firstOpen(racks []rack, x uint64, met *[rackSize]uint64) int {
	if vectorised {
		return firstOpenVector(racks, x, met)
	}
	return firstOpenPortable(racks, x, met)
}

//go:noescape
func firstOpenVector(racks []rack, x uint64, met *[rackSize]uint64) int
