package algebra

import "math/big"

// A Domain is the ring that a user works in, presented by a plain polynomial
// ring over a prime field. With Symbols = 0 and nothing else set it is that ring.
type Domain struct {
	// Ring has the user's variables, followed by the symbols of the coefficients.
	Ring *Ring
	// Symbols counts those: the generator of an algebraic extension, or the
	// parameters of a field of rational functions.
	Symbols int
	// Minpoly is the minimal polynomial of the only symbol; zero if the
	// symbols are parameters.
	Minpoly Poly
	// Relations generate the ideal by which the ring is divided.
	Relations []Poly
	// Integers says that the coefficients are in Z; Ring is then over Q.
	Integers bool
	// Local says that the ring is localised where all the user's variables vanish.
	// The coefficients are then a field.
	Local bool
	// Rank is 0 if the subject is an ideal, and otherwise that of the free module of
	// which it is a submodule. Its vectors are listed one after another, entry by entry.
	Rank int
}

// Variables returns the names of the user's variables.
func (d Domain) Variables() []string { return d.Ring.Names[:d.Ring.N()-d.Symbols] }

// SymbolNames returns the names of the coefficients' symbols.
func (d Domain) SymbolNames() []string { return d.Ring.Names[d.Ring.N()-d.Symbols:] }

// IsPlain reports whether d stands for the ideals of a polynomial ring over a prime field.
func (d Domain) IsPlain() bool {
	return d.Symbols == 0 && len(d.Relations) == 0 && !d.Integers && !d.Local && d.Rank == 0
}

// Modulus returns n if constant relations make the coefficients Z/n, and otherwise nil.
func (d Domain) Modulus() *big.Int {
	n := new(big.Int)
	for _, f := range d.Relations {
		if d.Integers && !f.IsZero() && f.IsConstant() {
			n.GCD(nil, nil, n, f.Coef(0).Num())
		}
	}
	if n.Sign() == 0 {
		return nil
	}
	return n
}
