//go:build !purego

package finite

import "golang.org/x/sys/cpu"

// convolveVector is convolvePortable for a length that is a positive multiple of 8.
//
//go:noescape
func convolveVector(a, b []uint64) uint64

func convolveShort(a, b []uint64) uint64 {
	whole := len(a) &^ 7
	if whole < 16 || !cpu.X86.HasAVX2 {
		return convolvePortable(a, b)
	}
	return convolveVector(a[:whole], b[len(b)-whole:]) + convolvePortable(a[whole:], b[:len(b)-whole])
}
