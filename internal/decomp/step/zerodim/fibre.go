package zerodim

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

const (
	// fibresTried bounds the fibres that are looked at for one proof.
	fibresTried = 12
	// patience is how many fibres in a row may teach nothing.
	patience = 3
	// fewestPoints is the size of field in which a random fibre is likely to be smooth.
	fewestPoints = 8
	// smallPoints bounds the coordinates of a rational fibre.
	smallPoints = 8
)

// A fibre is the algebra at one point of the independent variables.
type fibre struct {
	*finiteAlgebra
	// degree is that of the point's field over the prime field. If it is above
	// 1, the last variable of the ring generates that field.
	degree int
}

// fibre specialises U to a random point over k, which is the extension's field
// or a modular image, or over an extension of k that has so many points. It
// returns nil if a leading coefficient vanishes there. Otherwise the basis
// specialises to a basis, and the fibre has the dimension of the extension.
func (s *algebraSplitter) fibre(e *ideal.Extension, k algebra.Field, points int) *fibre {
	m, r := s.meter, e.Ring().Over(k)
	degree := 1
	for size := k.Word(); k.Equal(e.Ring().Field) && size > 0 && size < uint64(points); size *= k.Word() {
		degree++
	}
	if degree > 1 {
		return s.extendedFibre(e, degree)
	}
	point := make([]algebra.Coef, r.N())
	for u := range point {
		if point[u] = k.Int(s.random.Int64()); k.IsRationals() {
			point[u] = k.Int(2 + s.random.Int64N(smallPoints))
		}
		if rare.On {
			point[u] = k.Int(s.random.Int64N(3) - 1)
		}
	}
	at := lift.Fibre{Ring: r, Fixed: e.Independent, Point: point}
	if slices.ContainsFunc(at.Of(m, e.Coefficients...), algebra.Poly.IsZero) {
		return nil
	}
	return &fibre{newFiniteAlgebra(m, gb.Assume(r, nil, at.Of(m, e.Basis...)), e.Independent.Complement()), 1}
}

func (s *algebraSplitter) extendedFibre(e *ideal.Extension, degree int) *fibre {
	m, r := s.meter, e.Ring().Extend(1)
	var modulus algebra.Poly
	for irreducible := false; !irreducible; {
		modulus = r.VarPower(r.N()-1, degree).Add(s.scalar(r, degree, 1<<30))
		degrees, _ := factor.Degrees(m, modulus)
		irreducible = len(degrees) == 1
	}
	equations := []algebra.Poly{modulus}
	for _, u := range e.Independent.List() {
		equations = append(equations, r.Var(u).Sub(s.scalar(r, degree, 1<<30)))
	}
	// Where the generator is the least variable, the point's equations reduce the coefficients.
	order := algebra.Order{{Vars: e.Independent.Complement().List()}, {Vars: e.Independent.List()}, {Vars: []int{r.N() - 1}}}
	point := gb.Compute(m, r, equations, gb.Options{Order: order})
	lift := func(f algebra.Poly) algebra.Poly { return f.In(r) }
	if len(point.Remainders(m, algebra.Map(e.Coefficients, lift))) < len(e.Coefficients) {
		return nil
	}
	basis := gb.Compute(m, r, algebra.Map(e.Basis, lift), gb.Options{Order: order, Known: point})
	return &fibre{newFiniteAlgebra(m, basis, append(e.Independent.Complement(), true)), degree}
}

// scalar returns a random element of the field of a point, with coordinates of magnitude up to bound.
func (s *algebraSplitter) scalar(r *algebra.Ring, degree int, bound int64) algebra.Poly {
	sum := r.Zero()
	for i := range degree {
		sum = sum.Add(r.VarPower(r.N()-1, i).Scale(r.Field.Int(s.random.Int64N(2*bound+1) - bound)))
	}
	return sum
}

// minimal returns the minimal polynomial of a random linear function on a fibre.
func (s *algebraSplitter) minimal(f *fibre, vars algebra.VarSet, bound int64) algebra.Poly {
	r := f.basis.Ring
	element := s.linearForm(r, vars, f.degree, bound).Add(s.scalar(r, f.degree, bound))
	return f.minimalOf(s.meter, element)
}

// provesField reports whether the fibres prove that the algebra over k(U), of
// the given dimension, is a field.
//
// The algebra is free over a localisation of k[U], or of Z[U]. Where an element
// has a square-free minimal polynomial of full degree, it is etale, hence normal,
// and holds all idempotents. So if it has a factor of dimension d, the degrees of
// some irreducible factors of that polynomial sum to d, in every such fibre.
// When no d is left it is a field.
func (s *algebraSplitter) provesField(e *ideal.Extension, dimension int) bool {
	k, varies := e.Ring().Field, e.Independent.Meets(e.Ring().Support(e.Basis))
	if dimension > staircase.MaxStandard || !k.IsRationals() && (k.Word() == 0 || !varies) {
		return false
	}
	// Bit d is set while d could be the dimension of a factor.
	possible := new(big.Int).Lsh(big.NewInt(1), uint(dimension))
	possible.Sub(possible, big.NewInt(2))
	// The matrix of the last variable can mostly be read off the basis.
	lastGenerates := true
	for number, idle := 0, 0; number < fibresTried && idle < patience; number++ {
		idle++
		over := k
		if k.IsRationals() {
			over = lift.TinyPrimes.Field(number)
		}
		f := s.fibre(e, over, fewestPoints*(1+number))
		if f == nil {
			continue
		}
		var minimal algebra.Poly
		if lastGenerates = lastGenerates && f.degree == 1; lastGenerates {
			vars := e.Independent.Complement().List()
			minimal = f.minimalOf(s.meter, f.basis.Ring.Var(vars[len(vars)-1]))
			if k.IsRationals() && !varies && dimension%minimal.Degree() != 0 {
				return false // almost surely the degree of no subfield
			}
			lastGenerates = minimal.Degree() == dimension
		}
		if !lastGenerates {
			minimal = s.minimal(f, e.Independent.Complement(), 1<<30)
		}
		degrees, squareFree := factor.Degrees(s.meter, minimal)
		if minimal.Degree() < dimension*f.degree || !squareFree {
			if k.IsRationals() && number > 0 {
				return false // almost surely not reduced
			}
			continue
		}
		sums := big.NewInt(1)
		for _, d := range degrees {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(d/f.degree)))
		}
		if sums.And(sums, possible).Cmp(possible) != 0 {
			possible, idle = sums, 0
		}
		if possible.Sign() == 0 {
			return true
		}
	}
	return k.IsRationals() && varies && s.hasRationalField(e, dimension)
}

// hasRationalField looks at one fibre over Q. A small Galois group makes every
// modular fibre split, but by Hilbert's theorem few rational ones.
func (s *algebraSplitter) hasRationalField(e *ideal.Extension, dimension int) bool {
	for _, bound := range []int64{3, 30} {
		if f := s.fibre(e, algebra.Rationals, 0); f != nil {
			if factor.Factor(s.meter, s.minimal(f, e.Independent.Complement(), bound))[0].Base.Degree() == dimension {
				return true
			}
		}
	}
	return false
}

// linearForm returns a combination of the variables with random scalars, over Q not zero.
func (s *algebraSplitter) linearForm(r *algebra.Ring, vars algebra.VarSet, degree int, bound int64) algebra.Poly {
	form := r.Zero()
	for _, v := range vars.List() {
		c := s.scalar(r, degree, bound)
		if c.IsZero() && r.Field.IsRationals() {
			c = r.One()
		}
		form = form.Add(r.Var(v).Mul(c))
	}
	return form
}

// proofs are the dimensions of the algebras that the searches of a race are trying to prove fields.
type proofs []int

// inTurn waits for those that are no larger, since they would all succeed or fail alike.
func (p *proofs) inTurn(m *work.Meter, dimension int, prove func() bool) bool {
	for len(*p) > 0 && slices.Min(*p) <= dimension {
		m.Pass()
	}
	*p = append(*p, dimension)
	proved := prove()
	*p = slices.DeleteFunc(*p, func(d int) bool { return d == dimension })
	return proved
}
