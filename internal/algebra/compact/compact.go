// Package compact writes lists of polynomials as short texts, for stored files.
// The notation is part of their formats, and must never change.
package compact

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// Encode writes 3*x^2*z-1, y in k[x,y,z] as "3 0^2 2,-1;1 1". Variables go by
// their positions, so nothing depends on their names or on the parser.
func Encode(polys []algebra.Poly) string {
	var text []byte
	for k, f := range polys {
		if k > 0 {
			text = append(text, ';')
		}
		for i := range f.Len() {
			if i > 0 {
				text = append(text, ',')
			}
			text = append(text, f.Coef(i).String()...)
			for v, e := range f.Exp(i) {
				if e > 0 {
					text = strconv.AppendInt(append(text, ' '), int64(v), 10)
				}
				if e > 1 {
					text = strconv.AppendInt(append(text, '^'), int64(e), 10)
				}
			}
		}
	}
	return string(text)
}

// Decode undoes Encode for non-zero polynomials.
func Decode(r *algebra.Ring, text string) (polys []algebra.Poly, ok bool) {
	if text == "" {
		return nil, true
	}
	monomial := make(algebra.Exponents, r.N())
	for poly := range strings.SplitSeq(text, ";") {
		sum := r.NewBuilder(strings.Count(poly, ",") + 1)
		for term := range strings.SplitSeq(poly, ",") {
			number, powers, _ := strings.Cut(term, " ")
			c, ok := decodeCoef(r.Field, number)
			if !ok || !decodeMonomial(monomial, powers) {
				return nil, false
			}
			sum.Add(c, monomial)
		}
		polys = append(polys, sum.Poly())
	}
	return polys, !slices.ContainsFunc(polys, algebra.Poly.IsZero)
}

// MustDecode is Decode for a text that this program has written in the same ring.
func MustDecode(r *algebra.Ring, text string) []algebra.Poly {
	polys, ok := Decode(r, text)
	if !ok {
		panic("compact: the polynomials belong to another ring")
	}
	return polys
}

func decodeCoef(k algebra.Field, text string) (algebra.Coef, bool) {
	if small, err := strconv.ParseInt(text, 10, 32); err == nil {
		return k.Int(small), true
	}
	above, below, _ := strings.Cut(text, "/")
	numerator, ok := new(big.Int).SetString(above, 10)
	denominator, okBelow := new(big.Int).SetString(cmp.Or(below, "1"), 10)
	if !ok || !okBelow || k.BigInt(denominator).IsZero() {
		return algebra.Coef{}, false
	}
	return k.Div(k.BigInt(numerator), k.BigInt(denominator)), true
}

func decodeMonomial(into algebra.Exponents, text string) bool {
	clear(into)
	for power := range strings.FieldsSeq(text) {
		base, exponent, _ := strings.Cut(power, "^")
		v, errBase := strconv.ParseUint(base, 10, 31)
		e, errExponent := strconv.ParseUint(cmp.Or(exponent, "1"), 10, 31)
		if errBase != nil || errExponent != nil || int(v) >= len(into) {
			return false
		}
		into[v] = int32(e)
	}
	return true
}
