package work

import "context"

type proofKey struct{}

// WithProof returns a context that says whether what is found modulo primes must be proved over Q. It must unless it is told otherwise.
func WithProof(ctx context.Context, wanted bool) context.Context {
	return context.WithValue(ctx, proofKey{}, wanted)
}

// MustProve is false if a result over Q may be accepted because it agrees with its image at a further prime.
func (m *Meter) MustProve() bool {
	wanted, told := m.ctx.Value(proofKey{}).(bool)
	return wanted || !told
}
