//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

var vectorised = cpu.X86.HasAVX2

//go:noescape
func takeVector(q *Moduli, acc []Cell, out *Vector) int

//go:noescape
func subRowVector(q *Moduli, acc []Cell, cols []int32, coefs []uint32, factor *Vector)

//go:noescape
func subRowsVector(q *Moduli, acc []Cell, cols []int32, coefs []Vector, factor *Vector)
