package f4

import (
	"math/bits"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/lanes"
)

// Integers are the coefficients of a polynomial, cut into digits so that reducing
// one modulo several primes is a single sum of products.
type Integers struct {
	digits  []uint32 // of one magnitude after another, the least first
	ends    []int    // where those of each integer end
	signs   []uint8  // 1 for a negative integer
	longest int
}

// NewIntegers takes in coefficients that are integers.
func NewIntegers(m *work.Meter, coefs []algebra.Coef) *Integers {
	const mask = 1<<lanes.DigitBits - 1
	total := 0
	for _, c := range coefs {
		total += c.Bits()/lanes.DigitBits + 1
	}
	m.Tick(3*len(coefs) + total/4)
	d := &Integers{digits: make([]uint32, 0, total), ends: make([]int, len(coefs)), signs: make([]uint8, len(coefs))}
	for i, c := range coefs {
		n, start := c.Num(), len(d.digits)
		for at, length, words := 0, n.BitLen(), n.Bits(); at < length; at += lanes.DigitBits {
			word, shift := at/bits.UintSize, at%bits.UintSize
			digit := words[word] >> shift
			if word+1 < len(words) {
				digit |= words[word+1] << (bits.UintSize - shift)
			}
			d.digits = append(d.digits, uint32(digit&mask))
		}
		d.ends[i], d.signs[i], d.longest = len(d.digits), uint8(max(-n.Sign(), 0)), max(d.longest, len(d.digits)-start)
	}
	return d
}

// placeValues extends the powers of the base of the digits, and their opposites, to so many.
func (r *replay) placeValues(count int) {
	for at := len(r.powers[0]); at < count; at++ {
		var power, opposite lanes.Cell
		for l, p := range r.Primes {
			if power[l] = 1; at > 0 {
				power[l] = uint64(r.moduli.Residue(l, r.powers[0][at-1][l]<<lanes.DigitBits))
			}
			opposite[l] = uint64(p) - power[l]
		}
		r.hand.Tick(4)
		r.powers[0], r.powers[1] = append(r.powers[0], power), append(r.powers[1], opposite)
	}
}

func (r *replay) residues(d *Integers) []lanes.Vector {
	r.placeValues(d.longest)
	r.hand.Tick(len(d.ends) + len(d.digits)/16)
	r.widen(len(d.ends))
	start := 0
	for i, end := range d.ends {
		r.moduli.AddDigits(&r.acc[i], d.digits[start:end], r.powers[d.signs[i]])
		start = end
	}
	out := make([]lanes.Vector, len(d.ends))
	r.moduli.Drain(r.acc, out)
	return out
}

// monic divides residues by the first, in place. A lane in which that is zero becomes unlucky.
func (r *replay) monic(coefs []lanes.Vector) []lanes.Vector {
	r.hand.Tick(120 + len(coefs)/2)
	var factor lanes.Vector
	for l, lead := range coefs[0] {
		if r.Unlucky[l] = r.Unlucky[l] || lead == 0; lead != 0 {
			factor[l] = r.Primes[l] - lanes.Inverse(lead, r.Primes[l])
		}
	}
	r.moduli.SubRows(r.acc, r.upTo(len(coefs)), coefs, &factor)
	r.moduli.Drain(r.acc, coefs)
	return coefs
}
