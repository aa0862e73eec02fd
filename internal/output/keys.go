package output

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"

	"primdec/internal/decomp"
)

// checkKeys finds in valid JSON the first key that the decoder would pass over,
// or read otherwise than another program would: it ignores unknown keys and
// nulls, matches names in any case, and lets the last of two keys win.
func checkKeys(data []byte) error {
	d := json.NewDecoder(bytes.NewReader(data))
	d.UseNumber()
	return keyWalk{d, data}.value(reflect.TypeFor[Stored]())
}

type keyWalk struct {
	*json.Decoder
	data []byte
}

func (w keyWalk) fault(text string) error {
	return fmt.Errorf("%s: %s", place(w.data, w.InputOffset()), text)
}

// value reads a value that decodes into type t.
func (w keyWalk) value(t reflect.Type) error {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	} else if t == reflect.TypeFor[StoredMember]() {
		t = reflect.TypeFor[[]string]()
	}
	token, err := w.Token()
	switch {
	case err != nil:
		return err
	case token == nil:
		return w.fault("a result has no null")
	case token == "":
		return w.fault("a result has no empty string")
	case token == json.Delim('{'):
		err = w.members(t)
	case token == json.Delim('['):
		for err == nil && w.More() {
			err = w.value(t.Elem())
		}
	default:
		return nil
	}
	if err == nil {
		_, err = w.Token() // the closing bracket
	}
	return err
}

// members reads those of an object that decodes into the struct type t.
func (w keyWalk) members(t reflect.Type) error {
	seen := make([]bool, t.NumField())
	for w.More() {
		key, err := w.Token()
		if err != nil {
			return err
		}
		field := 0
		for field < len(seen) && key != t.Field(field).Tag.Get("json") {
			field++
		}
		switch {
		case field == len(seen):
			return w.fault(fmt.Sprintf("unknown key %q, which this program cannot check", key))
		case seen[field]:
			return w.fault(fmt.Sprintf("the key %q is repeated", key))
		}
		seen[field] = true
		if err := w.value(t.Field(field).Type); err != nil {
			return err
		}
	}
	return nil
}

// checkCompany requires of each optional key the others that give it a meaning.
func (s *Stored) checkCompany() error {
	associated := s.Status == decomp.Isolated || s.Status == decomp.Embedded
	switch {
	case (s.Pending != nil || s.MinimalComplete != nil) && s.Components == nil:
		return errors.New(`"pending" and "minimal_complete" go only with "components"`)
	case (s.Order != "" || s.Power != nil) && s.Ideal == nil:
		return errors.New(`"order" and "power" go only with "ideal"`)
	case s.Symmetry != nil && s.Levels == nil && s.Components == nil:
		return errors.New(`"group" goes only with "levels" or "components"`)
	case s.Symmetry != nil && s.Symmetry.Generators == nil:
		return errors.New(`"group" lacks "generators"`)
	case associated != (s.Component != nil):
		return errors.New(`there is a "component" exactly if the "status" is isolated or embedded`)
	case s.Prime != nil && s.Status != decomp.NotAssociated:
		return errors.New(`"prime" goes only with the "status" not-associated`)
	case s.Candidate != nil && s.Status == "":
		return errors.New(`"candidate" goes only with "status"`)
	}
	components := s.Listed()
	if s.Component != nil {
		components = append(components, *s.Component)
	}
	for i, c := range components {
		switch {
		case (c.Orbit != nil) != (s.Symmetry != nil):
			return fmt.Errorf(`component %d: there is an "orbit" exactly if there is a "group"`, i+1)
		case (c.OrbitSize != nil) != (s.Symmetry != nil && s.Symmetry.Representatives):
			return fmt.Errorf(`component %d: there is an "orbit_size" exactly if the group has "representatives"`, i+1)
		}
	}
	return nil
}
