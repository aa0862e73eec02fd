package factor

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

func benchmark(b *testing.B, name string, build func(rng *rand.Rand) algebra.Poly) {
	b.Run(name, func(b *testing.B) {
		f, m := build(rand.New(rand.NewPCG(1, 1))), work.Background()
		b.ReportAllocs()
		for b.Loop() {
			Factor(m, f)
		}
		b.ReportMetric(float64(m.Spent())/float64(b.N), "work/op")
	})
}

func randomProduct(r *algebra.Ring, factors, terms, degree, bits int) func(*rand.Rand) algebra.Poly {
	return func(rng *rand.Rand) algebra.Poly {
		f := r.One()
		for range factors {
			f = f.Mul(randomPoly(r, rng, terms, degree, bits))
		}
		return f
	}
}

func BenchmarkSmall(b *testing.B) {
	r, few := newRing(b, "0", 40), newRing(b, "0", 6)
	embedded := func(factors, terms, degree int) func(*rand.Rand) algebra.Poly {
		return func(rng *rand.Rand) algebra.Poly {
			return randomProduct(few, factors, terms, degree, 3)(rng).Rename(r, []int{1, 5, 11, 20, 21, 38})
		}
	}
	benchmark(b, "binomial", embedded(1, 2, 2))
	benchmark(b, "trinomial", embedded(1, 3, 2))
	benchmark(b, "multilinear", embedded(1, 12, 1))
	benchmark(b, "irreducible12", embedded(1, 12, 3))
	benchmark(b, "irreducible300", embedded(1, 300, 4))
	benchmark(b, "twoBinomials", embedded(2, 2, 1))
	benchmark(b, "twoTrinomials", embedded(2, 3, 2))
}

func BenchmarkUnivariate(b *testing.B) {
	r := newRing(b, "0", 1)
	x, one := r.Var(0), r.One()
	for _, n := range []int{100, 300, 500} {
		benchmark(b, fmt.Sprint("shiftedBinomial", n), func(*rand.Rand) algebra.Poly { return x.Add(one).Pow(n).Add(one) })
	}
	for _, n := range []int{6, 7} {
		benchmark(b, fmt.Sprint("swinnertonDyer", 1<<n), func(*rand.Rand) algebra.Poly { return swinnertonDyer(r, n) })
	}
	benchmark(b, "cyclotomicsAndOneMore", func(*rand.Rand) algebra.Poly { return x.Pow(240).Sub(one).Mul(x.Add(r.Int(2))) })
	benchmark(b, "irreducible300", randomProduct(r, 1, 1500, 300, 3000))
	benchmark(b, "threeOfDegree100", randomProduct(r, 3, 500, 100, 1000))
	benchmark(b, "degree1000Mod2", randomProduct(newRing(b, "2", 1), 1, 1000, 1000, 1))
	benchmark(b, "degree500Mod32003", randomProduct(newRing(b, "32003", 1), 1, 1000, 500, 20))
}

func BenchmarkProducts(b *testing.B) {
	benchmark(b, "power", func(rng *rand.Rand) algebra.Poly { return randomPoly(newRing(b, "0", 4), rng, 5, 2, 2).Pow(20) })
	for _, characteristic := range []string{"0", "2", "32003"} {
		benchmark(b, "twoOf200Terms/"+characteristic, randomProduct(newRing(b, characteristic, 8), 2, 200, 4, 10))
		benchmark(b, "sixOf5Terms/"+characteristic, randomProduct(newRing(b, characteristic, 6), 6, 5, 3, 10))
		benchmark(b, "bivariate/"+characteristic, randomProduct(newRing(b, characteristic, 2), 3, 300, 20, 10))
	}
}
