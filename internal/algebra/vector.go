package algebra

import "math/bits"

// AddScaled adds c times src to dst, which is at least as long.
func (k Field) AddScaled(dst []Coef, c Coef, src []Coef) {
	dst = dst[:len(src)]
	if k.word == 0 {
		for i, x := range src {
			if !x.IsZero() {
				dst[i] = k.Add(dst[i], k.Mul(c, x))
			}
		}
		return
	}
	// Shoup's multiplication: one division serves the whole vector.
	p, a := k.word, uint64(c.small)
	quotient, _ := bits.Div64(a, 0, p)
	for i := range src {
		x := uint64(src[i].small)
		q, _ := bits.Mul64(quotient, x)
		r := a*x - q*p
		r = min(r, r-p) + uint64(dst[i].small)
		dst[i].small = int64(min(r, r-p))
	}
}
