package stored

import (
	"errors"
	"math/big"
	"slices"
)

// A Factorization describes a decomp.Factorization.
type Factorization struct {
	Unit   string  `json:"unit"`
	Powers []Power `json:"powers"`
}

// A Power describes a factor.Power.
type Power struct {
	Base     string    `json:"base"`
	Exponent int       `json:"exponent"`
	Absolute *Absolute `json:"absolute"`
}

func (s *Document) checkFactors() error {
	for _, f := range s.Factors {
		if f.Unit == "" || f.Powers == nil || slices.ContainsFunc(f.Powers, func(p Power) bool { return p.Base == "" }) {
			return errors.New(`each of "factors" needs "unit" and "powers", and each power a "base"`)
		}
		for _, p := range f.Powers {
			if (p.Absolute == nil) != (f.Powers[0].Absolute == nil) {
				return errors.New(`"absolute" goes with all "powers" or with none`)
			} else if err := p.Absolute.check(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Document) checkDecision() error {
	if (s.Witness != nil) != (s.Answer != nil && !*s.Answer) {
		return errors.New(`there is a "witness" exactly if the "answer" is false`)
	}
	return nil
}

// A Part describes a decomp.Part.
type Part struct {
	Dimension *int     `json:"dimension"`
	Ideal     []Member `json:"ideal"`
}

func (s *Document) checkParts() error {
	switch {
	case s.Hull != nil && s.Parts == nil:
		return errors.New(`"hull" goes only with "parts"`)
	case slices.ContainsFunc(s.Parts, func(p Part) bool { return p.Dimension == nil || p.Ideal == nil }):
		return errors.New(`each of "parts" needs "dimension" and "ideal"`)
	}
	return nil
}

// A Cell describes a decomp.Cell.
type Cell struct {
	Regular []string `json:"regular"`
	Ideal   []string `json:"ideal"`
}

func (s *Document) checkCells() error {
	if slices.ContainsFunc(s.Cells, func(c Cell) bool { return c.Regular == nil || c.Ideal == nil }) {
		return errors.New(`each of "cells" needs "regular" and "ideal"`)
	}
	return nil
}

// A Point describes a decomp.Point.
type Point struct {
	Prime        int        `json:"prime"`
	Real         *bool      `json:"real"`
	Multiplicity *big.Int   `json:"multiplicity"`
	Coordinates  [][]string `json:"coordinates"`
}

func (s *Document) checkPoints() error {
	if has := s.Points != nil; has != (s.Digits != nil) || has != (s.RealOnly != nil) || (has && s.Complete) != (s.Higher != nil) {
		return errors.New(`"points", "digits", "real_only" and "higher_components" go together`)
	}
	for _, p := range s.Points {
		if p.Real == nil || p.Multiplicity == nil || slices.ContainsFunc(p.Coordinates, func(x []string) bool { return len(x) != 2 }) {
			return errors.New(`each of "points" needs "real" and "multiplicity", and pairs for "coordinates"`)
		}
	}
	return nil
}
