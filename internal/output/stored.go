package output

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"reflect"
	"slices"

	"primdec/internal/decomp"
)

// Stored is a result read back from JSON, with its polynomials still as text.
// A slice is nil if its key was absent, and empty but not nil if the list was.
// It has the keys of exactly one Kind, or of none in an incomplete answer to a yes-or-no question.
type Stored struct {
	Format   int        `json:"format"`
	Command  string     `json:"command"`
	Ring     StoredRing `json:"ring"`
	Complete bool       `json:"complete"`

	Levels          [][]StoredComponent `json:"levels"`
	Components      []StoredComponent   `json:"components"`
	Pending         []StoredComponent   `json:"pending"`
	MinimalComplete *bool               `json:"minimal_complete"`
	Symmetry        *Symmetry           `json:"group"`

	Ideal []StoredMember `json:"ideal"`
	Order string         `json:"order"`
	Power *int           `json:"power"`

	Status    decomp.Status    `json:"status"`
	Component *StoredComponent `json:"component"`
	Prime     []string         `json:"prime"`
	Candidate *StoredVerdict   `json:"candidate"`

	Factors []StoredFactorization `json:"factors"`

	Answer  *bool    `json:"answer"`
	Witness []string `json:"witness"`

	Parts []StoredPart `json:"parts"`
	Hull  *bool        `json:"hull"`

	Cells []StoredCell `json:"cells"`

	Points   []StoredPoint `json:"points"`
	Digits   *int          `json:"digits"`
	RealOnly *bool         `json:"real_only"`
	Higher   *int          `json:"higher_components"`
}

// A StoredVerdict describes a Verdict.
type StoredVerdict struct {
	Ideal  []string `json:"ideal"`
	Valid  bool     `json:"valid"`
	Reason string   `json:"reason"`
}

// A StoredRing describes an algebra.Domain.
type StoredRing struct {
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

// A StoredComponent describes a decomp.Component. Only Prime is sure to be set.
type StoredComponent struct {
	Primary      []StoredMember  `json:"primary"`
	Prime        []string        `json:"prime"`
	Dimension    *int            `json:"dimension"`
	Degree       *big.Int        `json:"degree"`
	Independent  []string        `json:"independent"`
	Multiplicity *big.Int        `json:"multiplicity"`
	Orbit        *int            `json:"orbit"`
	OrbitSize    *int            `json:"orbit_size"`
	Absolute     *StoredAbsolute `json:"absolute"`
}

// ReadJSON reads what Write wrote as JSON, and checks its version and shape,
// but none of its mathematics. It refuses a key that is unknown, repeated or
// null, and one that the rest of the result gives no meaning.
func ReadJSON(r io.Reader) (*Stored, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the result is empty")
	}
	// The outer fields hide those of Stored, to tell an absent key from a zero.
	var file struct {
		Stored
		Format   *int  `json:"format"`
		Complete *bool `json:"complete"`
	}
	err = json.Unmarshal(data, &file)
	switch {
	case file.Format != nil && *file.Format != jsonVersion && !isBadField(err, "format"):
		// This comes first because another version may have any shape.
		return nil, fmt.Errorf("the result has format %d, and this program reads format %d", *file.Format, jsonVersion)
	case err != nil:
		return nil, explain(data, err)
	case file.Format == nil:
		return nil, errors.New(`"format" is missing: this is not a result written with --format json`)
	case file.Complete == nil:
		return nil, errors.New(`"complete" is missing`)
	}
	s := &file.Stored
	s.Format, s.Complete = *file.Format, *file.Complete
	if err := cmp.Or(checkKeys(data), s.check(), s.checkCompany(), s.checkFactors(),
		s.checkDecision(), s.checkParts(), s.checkCells(), s.checkPoints(), s.checkAbsolute(), s.checkMembers()); err != nil {
		return nil, err
	}
	return s, nil
}

func isBadField(err error, field string) bool {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	return ok && mismatch.Field == field
}

// explain rewords an error of the decoder in terms of the file.
func explain(data []byte, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("%s: not valid JSON: %w", place(data, syntax.Offset), err)
	}
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	if errors.Is(err, errMember) {
		return err
	} else if !ok {
		// Only big.Int is left to decode itself, and its errors have no place.
		return fmt.Errorf("a characteristic, degree, multiplicity or order is not an integer: %w", err)
	}
	subject := "the result"
	if mismatch.Field != "" {
		subject = fmt.Sprintf("%q", bytes.TrimPrefix([]byte(mismatch.Field), []byte("Stored.")))
	}
	return fmt.Errorf("%s: %s needs %s here, not this %s",
		place(data, mismatch.Offset), subject, jsonType(mismatch.Type), mismatch.Value)
}

// place locates the last of the given number of bytes.
func place(data []byte, read int64) string {
	before := data[:max(read-1, 0)]
	column := len(bytes.Runes(before[bytes.LastIndexByte(before, '\n')+1:])) + 1
	return fmt.Sprintf("line %d, column %d", bytes.Count(before, []byte("\n"))+1, column)
}

func jsonType(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Slice:
		return "a list"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	case reflect.Int:
		return "an integer"
	}
	return "an object"
}

// kinds returns those whose keys are present.
func (s *Stored) kinds() []Kind {
	return presentKinds(map[Kind]bool{
		KindResult: s.Levels != nil || s.Components != nil, KindIdeal: s.Ideal != nil, KindLocal: s.Status != "",
		KindFactors: s.Factors != nil, KindDecision: s.Answer != nil, KindParts: s.Parts != nil,
		KindCells: s.Cells != nil, KindPoints: s.Points != nil,
	})
}

// Kind returns the shape of the answer.
func (s *Stored) Kind() Kind { return append(s.kinds(), KindLocal)[0] }

func (s *Stored) check() error {
	answers := len(s.kinds())
	switch {
	case s.Ring.Characteristic == nil:
		return errors.New(`"ring" lacks "characteristic"`)
	case s.Ring.Variables == nil:
		return errors.New(`"ring" lacks "variables"`)
	case (s.Ring.Generator == "") != (s.Ring.Minpoly == ""):
		return errors.New(`"ring" needs both "generator" and "minpoly", or neither`)
	case s.Ring.Generator != "" && s.Ring.Parameters != nil:
		return errors.New(`"ring" has both "generator" and "parameters"`)
	case s.Complete && s.Components != nil:
		return errors.New(`a complete result has "levels", not "components"`)
	case !s.Complete && s.Levels != nil:
		return errors.New(`an incomplete result has "components", not "levels"`)
	case answers > 1 || answers == 0 && s.Complete:
		return errors.New(`a result needs exactly one of "levels", "components", "ideal", "status", "factors", "answer", "parts", "cells" and "points"`)
	case !slices.Contains([]decomp.Status{"", decomp.Isolated, decomp.Embedded, decomp.NotAssociated}, s.Status):
		return fmt.Errorf(`unknown "status" %q`, s.Status)
	case s.Component != nil && s.Component.Prime == nil:
		return errors.New(`"component" lacks "prime"`)
	}
	for i, level := range s.Levels {
		if len(level) == 0 {
			return fmt.Errorf("level %d is empty", i+1)
		}
		if err := checkComponents(level, s.Levels[0]); err != nil {
			return fmt.Errorf("level %d: %w", i+1, err)
		}
	}
	for i, c := range s.Pending {
		if c.Prime == nil || c.Primary != nil || c.Multiplicity != nil || c.Orbit != nil || c.OrbitSize != nil {
			return fmt.Errorf(`pending prime %d needs "prime", and nothing that belongs to a component`, i+1)
		}
	}
	return checkComponents(s.Components, s.Components)
}

// checkComponents requires a prime of each component, and a primary ideal
// exactly if the first of the model has one.
func checkComponents(components, model []StoredComponent) error {
	for i, c := range components {
		if c.Prime == nil {
			return fmt.Errorf(`component %d lacks "prime"`, i+1)
		}
		if (c.Primary == nil) != (model[0].Primary == nil) {
			return fmt.Errorf(`component %d: "primary" must be given for all components or for none`, i+1)
		}
	}
	return nil
}

// Listed returns the components of Levels or of Components, in their order.
func (s *Stored) Listed() []StoredComponent {
	return append(slices.Concat(s.Levels...), s.Components...)
}
