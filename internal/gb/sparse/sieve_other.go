//go:build !amd64 || purego

package sparse

func firstOpen(racks []rack, x uint64, met *[rackSize]uint64) int {
	return firstOpenPortable(racks, x, met)
}
