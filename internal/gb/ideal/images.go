package ideal

import (
	"encoding/binary"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// Image returns the ideal of the basis modulo the characteristic of k. If that
// divides no leading coefficient, it is again the basis; otherwise ok is false.
func (a *Ideal) Image(k algebra.Field) (image *Ideal, ok bool) {
	r := a.Ring().Over(k)
	basis, ok := monicImages(r, a.Basis())
	if !ok {
		return nil, false
	}
	return FromBasis(r, basis), true
}

// monicImages takes normalised polynomials. ok is false if the characteristic divides a leading coefficient.
func monicImages(r *algebra.Ring, polys []algebra.Poly) (images []algebra.Poly, ok bool) {
	images = make([]algebra.Poly, len(polys))
	for i, f := range polys {
		if c, _ := r.Field.Image(f.Coef(0)); c.IsZero() {
			return nil, false
		}
		g, _ := f.Image(r)
		images[i] = g.Monic()
	}
	return images, true
}

// Images returns polynomials with integer coefficients in a ring over a prime field.
func Images(r *algebra.Ring, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		image, _ := f.Image(r)
		return image
	})
}

// FromImages guesses an ideal of r, which is over Q, from ideals modulo primes.
// The way to it may swell where the result does not. image may decline a prime.
//
// accept has to prove a candidate. It knows only that the polynomials are shaped
// like a reduced basis, and that their image is the latest result. If the meter
// asks for no proof, it is enough that they agree with the image at a further prime.
func FromImages(m *work.Meter, r *algebra.Ring, image func(*algebra.Ring) (*Ideal, bool), accept func(*Ideal) bool) *Ideal {
	if !m.MustProve() {
		accept = agreesWith(image)
	}
	return Guess(m, r, image, accept)
}

// Guess is FromImages for a caller whose test is made in any case: it is no proof, or costs less than an image.
func Guess(m *work.Meter, r *algebra.Ring, image func(*algebra.Ring) (*Ideal, bool), accept func(*Ideal) bool) *Ideal {
	for g := (gathering{ring: r}); ; {
		if result, ok := image(g.next(m)); ok {
			if candidate := g.add(m, result); candidate != nil && accept(candidate) {
				return candidate
			}
		}
	}
}

// GuessPolys is Guess for any list of monic polynomials. The candidates are normalised, and the
// prime of the latest result divides none of their leading coefficients.
func GuessPolys(m *work.Meter, r *algebra.Ring, image func(*algebra.Ring) ([]algebra.Poly, bool), accept func([]algebra.Poly) bool) []algebra.Poly {
	for g := (gathering{ring: r}); ; {
		modular := g.next(m)
		if result, ok := image(modular); ok {
			if candidate, ok := g.addPolys(m, modular, result); ok && accept(candidate) {
				return candidate
			}
		}
	}
}

// A gathering takes in the images of one ideal.
type gathering struct {
	ring   *algebra.Ring
	primes int
	// start is the work before the first image, and effort that of it.
	start, effort int64
	// Unlucky primes give other leading monomials, and gather apart.
	guesses []*guess
}

// denseImage is the work from which most of it tends to be in the dense kernel.
const denseImage = 2_000_000

// next returns the ring of a further image.
func (g *gathering) next(m *work.Meter) *algebra.Ring {
	m.Tick(1)
	switch g.primes++; g.primes {
	case 1:
		g.start = m.Spent()
	case 2:
		g.effort = m.Spent() - g.start
	}
	// Most results need one short prime. A long one gives twice the digits for less than twice the work, unless the matrices are large.
	primes := lift.LargePrimes
	if g.primes == 1 || g.effort > denseImage {
		primes = lift.SmallPrimes
	}
	return g.ring.Over(primes.Field(g.primes - 1))
}

// add returns the ideal that the images suggest, or nil.
func (g *gathering) add(m *work.Meter, image *Ideal) *Ideal {
	if basis, ok := g.addPolys(m, image.Ring(), image.Basis()); ok {
		return FromBasis(g.ring, basis)
	}
	return nil
}

func (g *gathering) addPolys(m *work.Meter, modular *algebra.Ring, image []algebra.Poly) (polys []algebra.Poly, ok bool) {
	at := slices.IndexFunc(g.guesses, func(g *guess) bool { return g.hasLeadsOf(image) })
	if at < 0 {
		at, g.guesses = len(g.guesses), append(g.guesses, &guess{first: image, position: map[string]int{}})
	}
	return g.guesses[at].add(m, g.ring, modular, image)
}

// agreesWith returns the test of a candidate at a prime that it was not lifted from, a new one each time.
func agreesWith(image func(*algebra.Ring) (*Ideal, bool)) func(*Ideal) bool {
	witnesses := 0
	return func(candidate *Ideal) bool {
		witnesses++
		guessed, ok := candidate.Image(lift.Witnesses.Field(witnesses))
		if !ok {
			return false
		}
		result, ok := image(guessed.Ring())
		return ok && result.Equal(guessed)
	}
}

// IsBasisAbove reports whether a candidate of FromImages is a basis, of an ideal that contains the polynomials.
func (a *Ideal) IsBasisAbove(m *work.Meter, polys []algebra.Poly) bool {
	// Division by it shows most wrong guesses at once.
	return a.Contains(m, polys...) && gb.IsBasis(m, a.Basis())
}

// fromImages finds an ideal over Q that contains a, by any operation on the images
// of a. accept sees only candidates that are bases and contain a.
func (a *Ideal) fromImages(m *work.Meter, accept func(*Ideal) bool, operation func(*Ideal) *Ideal) *Ideal {
	return FromImages(m, a.Ring(),
		func(r *algebra.Ring) (*Ideal, bool) {
			image, ok := a.Image(r.Field)
			if !ok {
				return nil, false
			}
			return operation(image), true
		},
		func(candidate *Ideal) bool { return candidate.IsBasisAbove(m, a.Given()) && accept(candidate) })
}

// A guess gathers the coefficients of lists with the same leading monomials.
type guess struct {
	first            []algebra.Poly
	terms            []placedTerm
	position         map[string]int
	residues         lift.Residues
	images, restarts int
}

type placedTerm struct {
	poly int
	exp  algebra.Exponents
}

func (g *guess) hasLeadsOf(image []algebra.Poly) bool {
	return slices.EqualFunc(g.first, image, func(f, h algebra.Poly) bool { return slices.Equal(f.Exp(0), h.Exp(0)) })
}

// add takes in an image, and returns the list that the images suggest if there is one.
// An unlucky image may have the right leading monomials and would spoil all
// that follow, so the gathering starts afresh at ever longer intervals.
func (g *guess) add(m *work.Meter, r, modular *algebra.Ring, image []algebra.Poly) (polys []algebra.Poly, ok bool) {
	if len(image) == 0 {
		return nil, true
	}
	if g.images++; g.images == rare.Choose(256, 4)<<(2*g.restarts) {
		g.residues, g.restarts = lift.Residues{}, g.restarts+1
	}
	values := make([]algebra.Coef, len(g.terms))
	var key []byte
	for i, f := range image {
		for t := range f.Len() {
			key = f.Exp(t).AppendKey(binary.AppendUvarint(key[:0], uint64(i)))
			at, seen := g.position[string(key)]
			if !seen {
				at = len(g.terms)
				g.position[string(key)], g.terms, values = at, append(g.terms, placedTerm{i, f.Exp(t)}), append(values, algebra.Coef{})
			}
			values[at] = f.Coef(t)
		}
	}
	g.residues.Add(m, values, modular.Field)
	fractions := g.residues.Fractions(m)
	if fractions == nil {
		return nil, false
	}
	builders := make([]algebra.Builder, len(image))
	for i := range builders {
		builders[i] = r.NewBuilder(0)
	}
	for at, t := range g.terms {
		builders[t.poly].Add(fractions[at], t.exp)
	}
	polys = make([]algebra.Poly, len(builders))
	for i := range builders {
		polys[i] = builders[i].Poly().Normalized()
	}
	guessed, ok := monicImages(modular, polys)
	return polys, ok && slices.EqualFunc(guessed, image, algebra.Poly.Equal)
}

var cutWays = choice.Declare("cut-points", "exact", "images")

// Cut returns the sum of the zero-dimensional a and f, through modular images
// where the field is Q.
//
// The quotient by a is a finite free module over the integers localised at a
// good prime. So the quotient by the sum is no larger than its image, which is
// as large as the quotient by a candidate that contains the sum.
func (a *Ideal) Cut(m *work.Meter, f algebra.Poly) *Ideal {
	sum := a
	if !a.Ring().Field.IsRationals() {
		return a.Add(m, f)
	}
	if cutWays.Try(m, rare.Choose[int64](quickCut, 0), func() { sum = a.Add(m, f) }) {
		return sum
	}
	return a.cutByImages(m, f)
}

func (a *Ideal) cutByImages(m *work.Meter, f algebra.Poly) *Ideal {
	f = a.NormalForm(m, f).Normalized()
	return a.fromImages(m,
		func(candidate *Ideal) bool { return candidate.Contains(m, f) },
		func(image *Ideal) *Ideal {
			g, _ := f.Image(image.Ring())
			return image.Add(m, g)
		})
}

// Near returns the intersection of those components of the zero-dimensional a at
// which all the polynomials vanish. Over Q it is proved as in Cut: an image can
// only gain length there.
func (a *Ideal) Near(m *work.Meter, polys []algebra.Poly) *Ideal {
	if !a.Ring().Field.IsRationals() {
		for _, f := range polys {
			a = a.Add(m, a.highPower(m, f))
		}
		return a
	}
	vanishes := func(b *Ideal) bool {
		return !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !b.highPower(m, f).IsZero() })
	}
	return a.fromImages(m, vanishes, func(image *Ideal) *Ideal {
		return image.Near(m, algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
			g, _ := f.Normalized().Image(image.Ring())
			return g
		}))
	})
}

// highPower returns a power of f, modulo the zero-dimensional a, that is zero
// wherever f is nilpotent: no nilpotent element outlasts the length of the algebra.
func (a *Ideal) highPower(m *work.Meter, f algebra.Poly) algebra.Poly {
	power := a.NormalForm(m, f)
	for range a.Degree(m, a.Ring().N()-len(a.Support().List())).Bits() {
		m.Tick(power.Len() * power.Len())
		power = a.NormalForm(m, power.Mul(power)).Normalized()
	}
	return power
}

// quickCut is the work that exact arithmetic gets before Cut turns to images.
const quickCut = 30_000
