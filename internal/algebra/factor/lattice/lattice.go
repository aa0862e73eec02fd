// Package lattice narrows down a set of unknown short integer vectors.
//
// Floating point only chooses unimodular steps. A vector is dropped from a
// basis on exact evidence alone, so no short vector is ever lost.
package lattice

import (
	"math"
	"math/big"
	"slices"

	"primdec/internal/algebra/work"
)

// MaxBits bounds the modulus of a constraint. It leaves a float64 some twenty
// bits to tell the short vectors apart.
const MaxBits = 30

// A Knapsack is a lattice that holds every vector of n zeros and ones which
// meets the constraints so far, extended by what it leaves over in each.
type Knapsack struct {
	meter *work.Meter
	n     int
	scale int64 // the weight of the first n coordinates, about that of the others
	bound int64 // on the squared length of the vectors sought
	rows  [][]int64
}

// NewKnapsack returns the lattice that allows every vector of length n.
func NewKnapsack(m *work.Meter, n int) *Knapsack {
	k := &Knapsack{meter: m, n: n, scale: int64(n/4 + 1), rows: make([][]int64, n)}
	k.bound = int64(n) * k.scale * k.scale
	for i := range k.rows {
		k.rows[i] = make([]int64, n)
		k.rows[i][i] = k.scale
	}
	return k
}

// Rank returns the dimension of the lattice.
func (k *Knapsack) Rank() int { return len(k.rows) }

// Classes groups the positions at which all vectors have equal entries,
// leaving out those at which all are zero.
func (k *Knapsack) Classes() [][]int {
	k.meter.Tick(k.n * k.n)
	var classes [][]int
	for i := range k.n {
		if !slices.ContainsFunc(k.rows, func(row []int64) bool { return row[i] != 0 }) {
			continue
		}
		at := slices.IndexFunc(classes, func(class []int) bool {
			return !slices.ContainsFunc(k.rows, func(row []int64) bool { return row[i] != row[class[0]] })
		})
		if at < 0 {
			classes = append(classes, []int{i})
		} else {
			classes[at] = append(classes[at], i)
		}
	}
	return classes
}

// Constrain takes in that the weights chosen by each vector sought sum to at
// most slack in magnitude, modulo 2^bits. It reports whether that was news.
func (k *Knapsack) Constrain(weights []int64, bits int, slack int64) bool {
	sums, news := make([]int64, len(k.rows)), false
	for i, row := range k.rows {
		var sum, size int64
		for j, w := range weights {
			// Overflow is harmless: 2^bits divides 2^64.
			u := row[j] / k.scale
			sum, size = sum+u*w, size+max(u, -u)
		}
		sums[i] = sum << (64 - bits) >> (64 - bits)
		news = news || max(sums[i], -sums[i]) > slack*min(size, 4)
	}
	k.meter.Tick(len(k.rows) * k.n)
	if !news {
		return false
	}
	for i, sum := range sums {
		k.rows[i] = append(k.rows[i], sum)
	}
	modulus := make([]int64, len(k.rows[0]))
	modulus[len(modulus)-1] = 1 << bits
	k.rows = slices.Insert(k.rows, 0, modulus)
	k.bound += slack * slack
	if lengths := reduce(k.meter, k.rows); lengths[len(lengths)-1] > float64(k.bound) {
		k.dropLong()
	}
	return true
}

// dropLong removes the last rows while their parts orthogonal to the rows before
// exceed the bound: a vector that used one would be at least that long.
func (k *Knapsack) dropLong() {
	minors := gramMinors(k.meter, k.rows)
	limit := new(big.Int)
	for n := len(k.rows); n > 0 && minors[n].Cmp(limit.Mul(minors[n-1], big.NewInt(k.bound))) > 0; n-- {
		k.rows = k.rows[:n-1]
	}
}

// gramMinors returns the Gram determinants of the first 0, 1, ... of the
// independent rows, by fraction-free elimination.
func gramMinors(m *work.Meter, rows [][]int64) []*big.Int {
	minors := []*big.Int{big.NewInt(1)}
	table := make([][]big.Int, len(rows))
	var s, t, rest big.Int
	for i, row := range rows {
		table[i] = make([]big.Int, i+1)
		for j := range table[i] {
			entry := &table[i][j]
			exactDot(entry, row, rows[j])
			for l := range j {
				s.Mul(entry, minors[l+1])
				s.Sub(&s, t.Mul(&table[i][l], &table[j][l]))
				entry.QuoRem(&s, minors[l], &rest)
			}
			m.Tick(len(row)/4 + j*(8+minors[j].BitLen()/32))
		}
		minors = append(minors, &table[i][i])
	}
	return minors
}

func exactDot(sum *big.Int, a, b []int64) {
	// Fewer than 2^22 products of such entries cannot overflow.
	const small = 1 << 20
	var short int64
	for i, x := range a {
		if y := b[i]; max(x, -x, y, -y) < small {
			short += x * y
		} else {
			sum.Add(sum, new(big.Int).Mul(big.NewInt(x), big.NewInt(y)))
		}
	}
	sum.Add(sum, big.NewInt(short))
}

// reduce applies the algorithm of Lenstra, Lenstra and Lovász to independent
// rows, and returns estimates of their squared Gram-Schmidt lengths.
func reduce(m *work.Meter, rows [][]int64) []float64 {
	const (
		lovasz = 0.9
		// After a step this large the rounded projections are too coarse to keep.
		coarse = 1 << 10
	)
	n, width := len(rows), len(rows[0])
	orthogonal, mu, lengths := make([][]float64, n), make([][]float64, n), make([]float64, n)
	for i := range rows {
		orthogonal[i], mu[i] = make([]float64, width), make([]float64, n)
	}
	for i := 0; i < n; {
		m.Tick(1 + i*width/8)
		v := orthogonal[i]
		for c, x := range rows[i] {
			v[c] = float64(x)
		}
		for j, w := range orthogonal[:i] {
			mu[i][j] = dot(v, w) / lengths[j]
			subtract(v, w, mu[i][j])
		}
		lengths[i] = dot(v, v)
		largest := 0.0
		for j := i - 1; j >= 0; j-- {
			if math.Abs(mu[i][j]) > 0.51 {
				q := math.Round(mu[i][j])
				subtractRow(rows[i], rows[j], q)
				subtract(mu[i][:j], mu[j], q)
				mu[i][j] -= q
				largest = max(largest, math.Abs(q))
			}
		}
		if largest > coarse {
			continue
		}
		// Sink the row as far as successive swaps would, without projecting it again.
		j, length := i, lengths[i]
		for ; j > 0; j-- {
			length += float64(float64(mu[i][j-1]*mu[i][j-1]) * lengths[j-1])
			if length >= lovasz*lengths[j-1] {
				break
			}
			rows[j], rows[j-1] = rows[j-1], rows[j]
		}
		if j == i {
			j++
		}
		i = j
	}
	return lengths
}

func subtractRow(a, b []int64, q float64) {
	step := int64(q)
	var sizeA, sizeB int64
	for c, y := range b[:len(a)] {
		sizeA, sizeB = sizeA|(a[c]^a[c]>>63), sizeB|(y^y>>63)
		a[c] -= step * y
	}
	if !(float64(sizeA)+math.Abs(q)*float64(sizeB+1) < 1<<62) {
		panic("lattice: an entry overflows")
	}
}

// The conversions in dot and subtract forbid fused multiplication, which would
// make the work counted depend on the processor.
func dot(a, b []float64) float64 {
	var even, odd float64
	for ; len(a) >= 2 && len(b) >= 2; a, b = a[2:], b[2:] {
		even += float64(a[0] * b[0])
		odd += float64(a[1] * b[1])
	}
	if len(a) == 1 {
		even += float64(a[0] * b[0])
	}
	return even + odd
}

func subtract(a, b []float64, q float64) {
	for c, y := range b[:len(a)] {
		a[c] -= float64(q * y)
	}
}
