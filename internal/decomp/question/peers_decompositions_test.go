package question_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

// sayPairs prints the list L of components and primes, a line for each ideal.
const sayPairs = `for (i = 1; i <= size(L); i++) { "@" + string(L[i][1]); "@" + string(L[i][2]); }`

// compare requires that our answer is proved, and that the peer has the same primes or is proved wrong.
func (d *disputes) compare(m *work.Meter, p rings.Problem, theirs []decomp.Component) {
	ours := p.Assemble(m, run.Inline(m, p.Decompose(), true), true)
	require.NoError(d.t, p.Verify(m, rings.Claim{Result: ours}), "%v", p.Generators)
	primes := func(components []decomp.Component) (texts []string) {
		for _, c := range components {
			texts = append(texts, fmt.Sprint(c.Prime))
		}
		return slices.Sorted(slices.Values(texts))
	}
	if !slices.Equal(primes(ours.Components), primes(theirs)) {
		d.settle(p, nil, fmt.Errorf("it has the primes %v, and not %v", primes(theirs), primes(ours.Components)))
		return
	}
	// Its components must serve in the place of ours, so the isolated ones are equal.
	for i, c := range ours.Components {
		at := slices.IndexFunc(theirs, func(e decomp.Component) bool { return fmt.Sprint(e.Prime) == fmt.Sprint(c.Prime) })
		ours.Components[i].Primary = theirs[at].Primary
	}
	if err := p.Verify(m, rings.Claim{Result: ours}); err != nil {
		d.settle(p, nil, err)
	}
}

// pairs reads what sayPairs printed, less the unit ideal.
func (c peerCase) pairs(t *testing.T, m *work.Meter) (found []decomp.Component) {
	for line := 0; line < len(c.lines); line += 2 {
		if prime := c.basis(t, m, line+1); fmt.Sprint(prime) != "[1]" {
			found = append(found, decomp.Component{Prime: prime, Primary: ringstest.Polys(t, c.Problem, c.lines[line])})
		}
	}
	return found
}

func TestPeerModules(t *testing.T) {
	const rank = 2
	m, d := work.Background(), disputes{t: t}
	entries := func(s algebratest.Source, _ int) (entries []algebra.Poly) {
		for range 1 + s.IntN(3) {
			factor, zero := s.Monomial(s.IntN(2)), s.IntN(2*rank)
			for i := range rank {
				if entries = append(entries, s.Poly(1+s.IntN(2), 1).Mul(factor).Mul(s.Monomial(s.IntN(2)))); i == zero {
					entries[len(entries)-1] = s.Ring.Zero()
				}
			}
		}
		return entries
	}
	// modDec of Singular 4.3.1 misses associated primes in 2 of 200 cases. For [4x2z-xz2, yz2],
	// [-2yz, 0], [2y-yz, 2x] modulo 32003 it lacks (x, y), which Macaulay2 finds too.
	for _, c := range ask(t, "Singular", overBoth, entries, func(p rings.Problem) string {
		return fmt.Sprintf(`LIB "mprimdec.lib"; list L = modDec(module(transpose(matrix(I, %d, %d))));
			for (i = 1; i <= size(L); i++) { L[i][1] = transpose(matrix(L[i][1], %[2]d, ncols(L[i][1]))); }`, len(p.Generators)/rank, rank) + sayPairs
	}) {
		theirs := c.pairs(t, m)
		c.Domain.Rank = rank
		d.compare(m, c.Problem, theirs)
	}
}

func TestPeerLocalRings(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	// The factors put some components through the origin. On longer generators Singular can take minutes.
	gens := func(s algebratest.Source, i int) []algebra.Poly {
		short := proper(s, i)
		for algebra.Terms(short) > 8 {
			short = proper(s, s.IntN(algebratest.Kinds))
		}
		return algebra.Map(short, func(f algebra.Poly) algebra.Poly {
			if f.Exp(f.Len()-1).Degree() == 0 && s.IntN(8) > 0 {
				return f.Mul(s.Monomial(1))
			}
			return f
		})
	}
	for _, c := range ask(t, "Singular", overBoth, gens, func(rings.Problem) string {
		return `execute("ring S = " + charstr(R) + ", (" + varstr(R) + "), ds;"); short = 0; list L = primdecGTZ(imap(R, I));` + sayPairs + "kill S;"
	}) {
		// Singular's generators are those of the local ring, so each ideal is contracted.
		var theirs []decomp.Component
		c.Domain.Local = true
		for _, pair := range c.pairs(t, m) {
			prime := parts.Find(m, rings.Problem{Domain: c.Domain, Generators: pair.Prime}, false)
			primary := parts.Find(m, rings.Problem{Domain: c.Domain, Generators: pair.Primary}, false)
			if len(prime) > 0 {
				require.Len(t, primary, 1, "%v", c.Generators)
				theirs = append(theirs, decomp.Component{Prime: prime[0].Ideal, Primary: primary[0].Ideal})
			}
		}
		d.compare(m, c.Problem, theirs)
	}
}

// The modulus is the last generator. primdecZ may list redundant components,
// which are dropped once they are proved so.
func TestPeerIdealsModuloN(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	gens := func(s algebratest.Source, _ int) (gens []algebra.Poly) {
		for range 1 + s.IntN(2) {
			gens = append(gens, s.Poly(2, 1).Mul(s.Poly(1+s.IntN(2), 1)).Mul(s.Monomial(s.IntN(2))))
		}
		return append(gens, s.Ring.Int([]int64{4, 6, 9, 10, 12, 15, 18, 35}[s.IntN(8)]))
	}
	for _, c := range ask(t, "Singular", func(i int) algebratest.Source { return algebratest.New(uint64(i), 0, 2) }, gens, func(p rings.Problem) string {
		return fmt.Sprintf(`LIB "primdecint.lib"; ring S = integer, (%s), dp; short = 0; list L = primdecZ(ideal(%s));`,
			strings.Join(p.Domain.Ring.Names, ","), algebratest.Text(p.Generators)) + sayPairs + "kill S;"
	}) {
		last := len(c.Generators) - 1
		c.Domain.Integers, c.Domain.Relations, c.Generators = true, c.Generators[last:], c.Generators[:last]
		d.compare(m, c.Problem, c.irredundant(m, c.pairs(t, m)))
	}
}

// irredundant joins the components of one prime, and drops those that contain the intersection of the others.
func (c peerCase) irredundant(m *work.Meter, components []decomp.Component) []decomp.Component {
	meet := func(components []decomp.Component) []algebra.Poly {
		all := []algebra.Poly{c.Domain.Ring.One()}
		for _, e := range components {
			all = rings.Intersect(m, c.Domain, all, e.Primary)
		}
		return all
	}
	for i := len(components) - 1; i >= 0; i-- {
		others := slices.Delete(slices.Clone(components), i, i+1)
		if at := slices.IndexFunc(others, func(e decomp.Component) bool { return fmt.Sprint(e.Prime) == fmt.Sprint(components[i].Prime) }); at >= 0 {
			others[at].Primary = meet([]decomp.Component{others[at], components[i]})
		}
		if fmt.Sprint(meet(others)) == fmt.Sprint(meet(components)) {
			components = others
		}
	}
	return components
}
