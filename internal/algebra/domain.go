package algebra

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
}

// Variables returns the names of the user's variables.
func (d Domain) Variables() []string { return d.Ring.Names[:d.Ring.N()-d.Symbols] }

// SymbolNames returns the names of the coefficients' symbols.
func (d Domain) SymbolNames() []string { return d.Ring.Names[d.Ring.N()-d.Symbols:] }

// IsPlain reports whether d is a polynomial ring over a prime field.
func (d Domain) IsPlain() bool { return d.Symbols == 0 && len(d.Relations) == 0 && !d.Integers }
