// Package stored reads a result back from JSON and checks its shape. The
// polynomials stay text, since only the caller knows their ring.
package stored

import (
	"math/big"
	"slices"

	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// A Document is a result read back from JSON, with its polynomials still as text.
// A slice is nil if its key was absent, and empty but not nil if the list was.
// It has the keys of exactly one Kind, or of none in an incomplete answer to a yes-or-no question.
type Document struct {
	Format   int    `json:"format"`
	Command  string `json:"command"`
	Ring     Ring   `json:"ring"`
	Complete bool   `json:"complete"`

	NonZero        []string `json:"nonzero"`
	MaxCodimension *int     `json:"max_codimension"`
	Proved         *bool    `json:"proved"`

	Levels          [][]Component    `json:"levels"`
	Components      []Component      `json:"components"`
	Pending         []Component      `json:"pending"`
	MinimalComplete *bool            `json:"minimal_complete"`
	Symmetry        *report.Symmetry `json:"group"`

	Ideal  []Member `json:"ideal"`
	Order  string   `json:"order"`
	Power  *int     `json:"power"`
	Length *big.Int `json:"length"`

	Status    decomp.Status `json:"status"`
	Component *Component    `json:"component"`
	Prime     []string      `json:"prime"`
	Candidate *Verdict      `json:"candidate"`

	Factors []Factorization `json:"factors"`

	Answer  *bool    `json:"answer"`
	Witness []string `json:"witness"`

	Parts []Part `json:"parts"`
	Hull  *bool  `json:"hull"`

	Cells []Cell `json:"cells"`

	Points   []Point `json:"points"`
	Digits   *int    `json:"digits"`
	RealOnly *bool   `json:"real_only"`
	Higher   *int    `json:"higher_components"`
}

// A Verdict describes a report.Verdict.
type Verdict struct {
	Ideal  []string `json:"ideal"`
	Valid  bool     `json:"valid"`
	Reason string   `json:"reason"`
}

// A Ring describes an algebra.Domain.
type Ring struct {
	Characteristic *big.Int `json:"characteristic"`
	Variables      []string `json:"variables"`
	Parameters     []string `json:"parameters"`
	Generator      string   `json:"generator"`
	Minpoly        string   `json:"minpoly"`
	Relations      []string `json:"relations"`
	Integers       bool     `json:"integers"`
	Modulus        *big.Int `json:"modulus"`
	Local          bool     `json:"local"`
	Rank           *int     `json:"rank"`
}

// A Component describes a decomp.Component. Only Prime is sure to be set.
type Component struct {
	Primary      []Member  `json:"primary"`
	Prime        []string  `json:"prime"`
	Dimension    *int      `json:"dimension"`
	Degree       *big.Int  `json:"degree"`
	Independent  []string  `json:"independent"`
	Multiplicity *big.Int  `json:"multiplicity"`
	Orbit        *int      `json:"orbit"`
	OrbitSize    *int      `json:"orbit_size"`
	Absolute     *Absolute `json:"absolute"`
}

// kinds returns those whose keys are present.
func (s *Document) kinds() []report.Kind {
	return report.PresentKinds(map[report.Kind]bool{
		report.KindResult: s.Levels != nil || s.Components != nil, report.KindIdeal: s.Ideal != nil, report.KindLocal: s.Status != "",
		report.KindFactors: s.Factors != nil, report.KindDecision: s.Answer != nil, report.KindParts: s.Parts != nil,
		report.KindCells: s.Cells != nil, report.KindPoints: s.Points != nil,
	})
}

// Kind returns the shape of the answer.
func (s *Document) Kind() report.Kind { return append(s.kinds(), report.KindLocal)[0] }

// Listed returns the components of Levels or of Components, in their order.
func (s *Document) Listed() []Component {
	return append(slices.Concat(s.Levels...), s.Components...)
}
