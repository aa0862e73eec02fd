//go:build !amd64 || purego

package finite

func convolveShort(a, b []uint64) uint64 { return convolvePortable(a, b) }
