package lanes

// Take clears cells from the start of acc, up to and including the first that
// is not zero modulo the primes. It returns the index of that cell and puts
// its residues in out. If there is none it returns len(acc), and out is
// zero or unchanged.
func (q *Moduli) Take(acc []Cell, out *Vector) int {
	if vectorised {
		return takeVector(q, acc, out)
	}
	return q.takePortable(acc, out)
}

// Drain clears as many cells as out is long, and puts their residues there.
func (q *Moduli) Drain(acc []Cell, out []Vector) {
	if vectorised {
		drainVector(q, acc[:len(out)], out)
	} else {
		q.drainPortable(acc, out)
	}
}

// SubRow subtracts from each lane of acc its factor times one sparse row,
// whose entries are below 2^31.
func (q *Moduli) SubRow(acc []Cell, cols []int32, coefs []uint32, factor *Vector) {
	if vectorised {
		subRowVector(q, acc, cols, coefs[:len(cols)], factor)
	} else {
		q.subRowPortable(acc, cols, coefs, factor)
	}
}

// SubRows is SubRow with a row of its own for each lane.
func (q *Moduli) SubRows(acc []Cell, cols []int32, coefs []Vector, factor *Vector) {
	if vectorised {
		subRowsVector(q, acc, cols, coefs[:len(cols)], factor)
	} else {
		q.subRowsPortable(acc, cols, coefs, factor)
	}
}

// DigitBits bounds the length of the digits of AddDigits.
const DigitBits = 24

// AddDigits adds to each lane of acc the sum of the digits times the powers, which are residues.
func (q *Moduli) AddDigits(acc *Cell, digits []uint32, powers []Cell) {
	// So many products stay below p * 2^32.
	const run = 1 << (32 - DigitBits)
	for at := 0; at < len(digits); at += run {
		end := min(at+run, len(digits))
		if vectorised {
			addDigitsVector(q, acc, digits[at:end], powers[at:end])
		} else {
			q.addDigitsPortable(acc, digits[at:end], powers[at:end])
		}
	}
}
