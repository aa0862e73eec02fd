//go:build !purego

package modular

import (
	"math/big"

	"golang.org/x/sys/cpu"
)

var hasADX = cpu.X86.HasADX && cpu.X86.HasBMI2

func addProduct(z, x, y []big.Word) {
	if hasADX {
		addProductADX(z, x, y)
	} else {
		addProductPortable(z, x, y)
	}
}

//go:noescape
func addProductADX(z, x, y []big.Word)
