//go:build !amd64 || purego

package modular

import "math/big"

func addProduct(z, x, y []big.Word) { addProductPortable(z, x, y) }
