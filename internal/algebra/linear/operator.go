// Package linear finds echelon forms, and minimal polynomials of linear operators, exactly.
package linear

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// An Operator is a square matrix over a field, by the images of the unit vectors.
type Operator struct {
	Field  algebra.Field
	Images [][]Entry
	// Over Q the entries are integers, and each image is divided by its denominator.
	Denominators []algebra.Coef
}

// An Entry is a non-zero coordinate of a vector.
type Entry struct {
	Index int
	Value algebra.Coef
}

func (o Operator) apply(m *work.Meter, v []algebra.Coef) []algebra.Coef {
	image := make([]algebra.Coef, len(v))
	for i, c := range v {
		if c.IsZero() {
			continue
		}
		m.Tick(len(o.Images[i]) * (1 + c.Bits()/64))
		for _, e := range o.Images[i] {
			image[e.Index] = o.Field.Add(image[e.Index], o.Field.Mul(c, e.Value))
		}
	}
	return image
}

func (o Operator) firstUnitVector() []algebra.Coef {
	v := make([]algebra.Coef, len(o.Images))
	v[0] = algebra.One
	return v
}

// An Orbit is the sequence v, Av, A^2 v, ... of the first unit vector v.
type Orbit struct {
	// Minimal lists from the constant term up the coefficients of the monic
	// polynomial f of least degree with f(A)v = 0.
	Minimal []algebra.Coef

	// Either words has the sequence, or the fields below.
	words *wordOrbit
	field algebra.Field
	// A^i v is scales[i] times powers[i]; over Q, powers[i] has coprime integer coordinates.
	powers [][]algebra.Coef
	scales []algebra.Coef
}

// fewestElements is the size of field from which a random projection mostly keeps the minimal polynomial.
const fewestElements = 50

// Orbit returns the orbit of the first unit vector.
func (o Operator) Orbit(m *work.Meter) *Orbit {
	if o.Field.IsRationals() {
		return o.Guess(m).Prove(m)
	}
	if o.Field.Word() >= fewestElements {
		words := o.wordOrbit(m, o.Field)
		if f := words.recurrence(m); IsZero(words.Evaluate(m, f)) {
			return &Orbit{Minimal: f, words: words}
		}
	}
	return o.byElimination(m)
}

// IsZero reports whether v is the zero vector.
func IsZero(v []algebra.Coef) bool {
	return !slices.ContainsFunc(v, func(c algebra.Coef) bool { return !c.IsZero() })
}

// byElimination finds the first linear relation in the orbit.
func (o Operator) byElimination(m *work.Meter) *Orbit {
	k, n := o.Field, len(o.Images)
	orbit := &Orbit{field: k}
	// Each row is a combination of the powers, followed by its coefficients.
	var rows [][]algebra.Coef
	var pivots []int
	for v := o.firstUnitVector(); ; v = o.apply(m, v) {
		orbit.powers, orbit.scales = append(orbit.powers, v), append(orbit.scales, algebra.One)
		row := make([]algebra.Coef, n+len(rows)+1)
		copy(row, v)
		row[len(row)-1] = algebra.One
		for i, pivot := range pivots {
			if c := row[pivot]; !c.IsZero() {
				m.Tick(len(rows[i])/8 + 1)
				k.AddScaled(row[pivot:], k.Neg(c), rows[i][pivot:])
			}
		}
		pivot := 0
		for row[pivot].IsZero() {
			pivot++
		}
		if pivot >= n {
			orbit.Minimal = row[n:]
			return orbit
		}
		monic := make([]algebra.Coef, len(row))
		k.AddScaled(monic, k.Inv(row[pivot]), row)
		rows, pivots = append(rows, monic), append(pivots, pivot)
	}
}

// Power returns A^i v over Q as a scale times a vector, for i up to the degree of the minimal polynomial.
func (o *Orbit) Power(i int) (scale algebra.Coef, vector []algebra.Coef) {
	return o.scales[i], o.powers[i]
}

// Evaluate returns a non-zero constant times f(A)v, for the coefficients of a
// polynomial f of at most the minimal polynomial's degree.
func (o *Orbit) Evaluate(m *work.Meter, f []algebra.Coef) []algebra.Coef {
	if o.words != nil {
		return o.words.Evaluate(m, f)
	}
	weights := make([]algebra.Coef, len(f))
	for i, c := range f {
		weights[i] = o.field.Mul(c, o.scales[i])
	}
	if o.field.IsRationals() {
		makePrimitive(weights)
	}
	sum := make([]algebra.Coef, len(o.powers[0]))
	for i, c := range weights {
		m.Tick(len(sum) * (1 + c.Bits()/64))
		o.field.AddScaled(sum, c, o.powers[i])
	}
	return sum
}
