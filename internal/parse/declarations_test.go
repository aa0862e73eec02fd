package parse_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/parse"
)

func TestVarsDropNoDeclaration(t *testing.T) {
	opts := parse.Options{Vars: []string{"x", "y"}}
	for text, want := range map[string]string{
		"R=(ZZ/101){x,y}; ideal(102*x)":          "F_101[x,y] local: x",
		"R=GF(7)['x,y']\nideal(8*x)":             "F_7[x,y]: x",
		"n=lift(2/1,ZZ)//2; ideal(x*y)":          "Q[x,y]: x*y",
		"U.<t>=QQ[]\nideal(x*y)":                 "Q[x,y]: x*y",
		"I=ideal(x*y); R=QQ<|x,y|>; decompose I": "Q[x,y]: x*y",
	} {
		assert.Equal(t, want, describe(read(t, text, opts)), text)
	}
	const changed, elsewhere = "the ring may be changed here", "not a variable of the ring that the text declares"
	for text, cause := range map[string]string{
		"R=QQ<|x,y|>; ideal(x*y)":                                    changed,
		"(ZZ/101)<|x,y|>; ideal(x*y)":                                changed,
		"R=ZZ/101 monoid[x,y]; ideal(x*y)":                           changed,
		"k=first{ZZ/7}; R=k{x,y}; ideal(x*y)":                        changed,
		"R=GF(7)[['x,y']]\nideal(x*y)":                               changed,
		"R=PolynomialRing(GF(7),'x,y',implementation='a')\nideal(x)": changed,
		"R=BooleanPolynomialRing(2,'x,y')\nideal(x*y)\nQQ['t']":      changed,
		"LIB \"all.lib\"; Ring r=7,(x,y),dp; ideal I=x*y;":           changed,
		"P:=FreeAlgebra(Rationals(),2); I:=Ideal([x*y]);":            "commutative",
		"P:=LocalPolynomialRing(Rationals(),2); I:=Ideal([x*y]);":    "a local ring",
		"P:=PolynomialRing(GF(7),2); I:=Ideal([x*y]);":               elsewhere,
		"LIB \"all.lib\"; ring=7,(x,y),dp; ideal I=x*y;":             changed,
		"k=ZZ/7; ideal(x*y)":                                         elsewhere,
		"using Oscar\nR=polynomial_ring(GF(7),2,:x)\nideal([x*y])":   changed,
		"using Oscar\nR=polynomial_ring(GF(7),[:u,:v])\nideal([x])":  elsewhere,
	} {
		assert.Contains(t, refusal(t, text, opts).Cause, cause, text)
	}
	opts.Char = big.NewInt(7)
	assert.Equal(t, "F_7[x,y]: x", describe(read(t, "k=ZZ/7; ideal(8*x)", opts)))
}

func TestVarsTellAFunctionFromAProduct(t *testing.T) {
	assert.Contains(t, refusal(t, "exp(x)", parse.Options{Vars: []string{"e", "x", "p"}}).Cause, "looks like a function")
	assert.Equal(t, "Q[f,x]: f*x", describe(read(t, "f(x)", parse.Options{Vars: []string{"f", "x"}})))
}
