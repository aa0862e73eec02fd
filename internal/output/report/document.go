// Package report has the kinds of answer, as plain data. Package format prints
// them, and package stored reads them back.
package report

import (
	"errors"
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
)

// JSONVersion is the "format" of a Document as JSON. It changes only if
// a key is removed or changes its meaning.
const JSONVersion = 1

// A Document is the answer of one command. Exactly one of Result, Ideal, Local
// and Report is set, and all polynomials belong to Domain.Ring.
type Document struct {
	Command string
	// Source is the name of the input file. It is untrusted, and appears only
	// in comments and titles: never in text or JSON.
	Source string
	Domain algebra.Domain
	Input  []algebra.Poly
	Restriction
	// Unproved says that the answer was accepted because it agrees with its image at a further prime.
	Unproved bool

	Result *decomp.Result
	Ideal  *Ideal
	Local  *Local
	Report Report
	// Symmetry may accompany a Result.
	Symmetry *Symmetry
}

// A Restriction says which of the input's primes an answer is about. The zero value has all.
type Restriction struct {
	// NonZero are polynomials that none of them contains.
	NonZero []algebra.Poly
	// MaxCodimension is nil if there is no bound.
	MaxCodimension *int
}

// IsRestricted is false for the zero value.
func (r Restriction) IsRestricted() bool { return len(r.NonZero) > 0 || r.MaxCodimension != nil }

// The commands whose answers mean something else than others of the same kind.
const (
	AssociatedPrimesCommand = "ass"
	MinimalPrimesCommand    = "minass"
	RadicalCommand          = "radical"
	SymmetryCommand         = "symsy"
	SymbolicCommand         = "symbolic"
	BasisCommand            = "gb"
)

// An Ideal is a radical, a symbolic power or a reduced basis of the input.
type Ideal struct {
	Basis    []algebra.Poly
	Complete bool
	// Power is the exponent of a symbolic power, and otherwise 0.
	Power int
	Order NamedOrder
	// Length is that of the local ring modulo an ideal with this standard basis; nil unless it is finite.
	Length *big.Int
}

// A NamedOrder is an order on the user's variables. The zero value is the default one.
type NamedOrder struct {
	Name  string
	Order algebra.Order
}

// Local says how one prime is related to the input.
type Local struct {
	// Status is empty if the run stopped before it was known.
	Status decomp.Status
	// Prime is the one that was asked about.
	Prime []algebra.Poly
	// Component is nil if the prime is not associated.
	Component *decomp.Component
	// Candidate is set if the user proposed a component.
	Candidate *Verdict
}

// A Verdict says whether a proposed ideal can be a primary component, and if not, why.
type Verdict struct {
	Ideal  []algebra.Poly
	Valid  bool
	Reason string
}

// Symmetry describes a group of permutations of the variables that fixes the input.
type Symmetry struct {
	// Generators are products of cycles, as text.
	Generators []string `json:"generators"`
	// Order is nil if it is not known.
	Order *big.Int `json:"order"`
	// Found says that the group was discovered, not given.
	Found bool `json:"found"`
	// Representatives asks for only the first component of each orbit, with the orbit's size.
	Representatives bool `json:"representatives"`
}

// A Kind is the shape of an answer.
type Kind int

// The kinds, after the field of Document that holds the answer, or the type of its Report.
const (
	KindResult Kind = iota
	KindIdeal
	KindLocal
	KindFactors
	KindDecision
	KindParts
	KindCells
	KindPoints
)

// IsReport reports whether answers of this kind are Reports.
func (k Kind) IsReport() bool { return k > KindLocal }

// Kind returns the shape of the answer, and an error unless d has exactly one.
func (d Document) Kind() (Kind, error) {
	kinds := map[Kind]bool{KindResult: d.Result != nil, KindIdeal: d.Ideal != nil, KindLocal: d.Local != nil}
	if d.Report != nil {
		kinds[d.Report.Kind()] = true
	}
	present := PresentKinds(kinds)
	if len(present) != 1 {
		return 0, errors.New("output: a document needs exactly one of Result, Ideal, Local and Report")
	}
	return present[0], nil
}

// PresentKinds returns the kinds that are marked, in no particular order.
func PresentKinds(kinds map[Kind]bool) (present []Kind) {
	for k, is := range kinds {
		if is {
			present = append(present, k)
		}
	}
	return present
}

// IsComplete is false if the run stopped before it had all of the answer.
func (d Document) IsComplete() bool {
	switch {
	case d.Report != nil:
		return d.Report.IsComplete()
	case d.Result != nil:
		return d.Result.Complete
	case d.Ideal != nil:
		return d.Ideal.Complete
	}
	return d.Local.Status != ""
}
