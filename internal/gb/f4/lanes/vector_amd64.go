//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// With AVX-512 a Cell is one register, which the assembly uses where the time goes.
var vectorised, whole = cpu.X86.HasAVX2, cpu.X86.HasAVX512F

//go:noescape
func takeVector(q *Moduli, acc []Cell, out *Vector) int

//go:noescape
func drainVector(q *Moduli, acc []Cell, out []Vector)

//go:noescape
func subRowVector(q *Moduli, acc []Cell, cols []int32, coefs []uint32, factor *Vector)

//go:noescape
func subRowsVector(q *Moduli, acc []Cell, cols []int32, coefs []Vector, factor *Vector)

//go:noescape
func addDigitsVector(q *Moduli, acc *Cell, digits []uint32, powers []Cell)
