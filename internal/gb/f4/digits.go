package f4

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/lanes"
)

// digitBits is a whole number of bytes, and within what lanes.SubRow can multiply by.
const digitBits = 24

// A digits is a list of integers, cut up so that reducing it modulo several
// primes is a sum of rows. For each place, the least first, there is one row
// with the digits of the positive integers and one for the negative; an
// integer's column is its position in the list.
type digits struct {
	count  int
	places [][2]sparse
}

func newDigits(m *work.Meter, coefs []algebra.Coef) digits {
	d := digits{count: len(coefs)}
	for i, c := range coefs {
		bytes, sign := c.Num().Bytes(), max(-c.Sign(), 0)
		m.Tick(5 + len(bytes)/2)
		for place := 0; len(bytes) > 0; place++ {
			cut := max(len(bytes)-digitBits/8, 0)
			var digit uint32
			for _, b := range bytes[cut:] {
				digit = digit<<8 | uint32(b)
			}
			if bytes = bytes[:cut]; place == len(d.places) {
				d.places = append(d.places, [2]sparse{})
			}
			row := &d.places[place][sign]
			row.cols, row.coefs = append(row.cols, int32(i)), append(row.coefs, digit)
		}
	}
	return d
}

func (r *replay) residues(d digits) []lanes.Vector {
	power := lanes.Repeat(1)
	for _, rows := range d.places {
		r.hand.Tick(5 + (len(rows[0].cols)+len(rows[1].cols))/8)
		var opposite, next lanes.Vector
		for l, x := range power {
			opposite[l], next[l] = r.Primes[l]-x, r.moduli.Residue(l, uint64(x)<<digitBits)
		}
		r.moduli.SubRow(r.acc, rows[0].cols, rows[0].coefs, &opposite)
		r.moduli.SubRow(r.acc, rows[1].cols, rows[1].coefs, &power)
		power = next
	}
	r.hand.Tick(d.count)
	out := make([]lanes.Vector, d.count)
	for i := range out {
		r.moduli.Take(r.acc[i:i+1], &out[i])
	}
	return out
}
