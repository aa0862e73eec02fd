package modular

import (
	"math/big"
	"math/bits"
)

// A sum accumulates products of integers in place. Positive and negative
// products are kept apart, so adding one needs no comparison and no temporary.
//
// Invariant: each part is longer by a word than any product added to it, and
// so cannot overflow. The zero value is 0.
type sum struct{ parts [2][]big.Word }

func (s *sum) isEmpty() bool { return len(s.parts[0])+len(s.parts[1]) == 0 }

// add adds a*b.
func (s *sum) add(a, b *big.Int) {
	x, y := a.Bits(), b.Bits()
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(y) == 0 {
		return
	}
	z := &s.parts[(a.Sign()^b.Sign())>>1&1]
	if missing := len(x) + len(y) + 1 - len(*z); missing > 0 {
		*z = append(*z, make([]big.Word, missing)...)
	}
	addProduct(*z, x, y)
}

// take moves the value of s to z.
func (s *sum) take(z *big.Int) {
	var positive, negative big.Int
	z.Sub(positive.SetBits(s.parts[0]), negative.SetBits(s.parts[1]))
	s.parts[0], s.parts[1] = s.parts[0][:0], s.parts[1][:0]
}

// addProductPortable adds x*y to z. Neither x nor y is empty, z is longer than
// both together, and the result fits.
func addProductPortable(z, x, y []big.Word) {
	var pending uint // a carry into the word after the last one written
	for j, digit := range y {
		row := z[j:][:len(x)+1]
		var carry uint
		for i, word := range x {
			high, low := bits.Mul(uint(word), uint(digit))
			low, c := bits.Add(low, uint(row[i]), 0)
			high, _ = bits.Add(high, 0, c)
			low, c = bits.Add(low, carry, 0)
			carry, _ = bits.Add(high, 0, c)
			row[i] = big.Word(low)
		}
		carry, pending = bits.Add(uint(row[len(x)]), carry, pending)
		row[len(x)] = big.Word(carry)
	}
	for i := len(x) + len(y); pending != 0; i++ {
		if z[i]++; z[i] != 0 {
			return
		}
	}
}

// productCost is the work of multiplying two integers.
func productCost(a, b *big.Int) int { return 1 + len(a.Bits())*len(b.Bits())/16 }

// quotientCost is the work of dividing a by b.
func quotientCost(a, b *big.Int) int {
	return 8 + max(len(a.Bits())-len(b.Bits())+1, 0)*(len(b.Bits())+16)/8
}

// gcdCost is the work of a greatest common divisor with x.
func gcdCost(x *big.Int) int { return 60*len(x.Bits()) + 8*productCost(x, x) }
