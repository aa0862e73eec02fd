package ideal_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

// BenchmarkSparseKernel times the operations that the split tree is made of.
func BenchmarkSparseKernel(b *testing.B) {
	for _, name := range []string{"adj2-3x8", "t06"} {
		text, err := os.ReadFile("../../../testdata/" + name + ".ideal")
		require.NoError(b, err)
		in, err := parse.Read(name, text, parse.Options{})
		require.NoError(b, err)
		m, r := work.Background(), in.Domain.Ring
		a, v := ideal.New(m, r, in.Generators...), r.N()/2
		for _, operation := range []struct {
			name string
			run  func()
		}{
			{"basis", func() { ideal.New(m, r, in.Generators...) }},
			{"extension", func() { a.Add(m, r.VarPower(v, 2)) }},
			{"kernel", func() { a.Span(m, r.One()).KilledBy(m, r.Var(v)) }},
			{"saturation", func() { a.SaturateVars(m, r.Set(v)) }},
			{"membership", func() { a.Contains(m, a.Basis()...) }},
		} {
			b.Run(name+"/"+operation.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					operation.run()
				}
			})
		}
	}
}
