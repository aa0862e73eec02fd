//go:build !purego

package lanes

import "testing"

// A processor with AVX-512 would otherwise never run the other half of the assembly.
func TestSubtractionInTwoRegisters(t *testing.T) {
	defer func(was bool) { whole = was }(whole)
	whole = false
	TestSubtraction(t)
}
