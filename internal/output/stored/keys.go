package stored

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
)

// checkKeys finds in valid JSON the first key that the decoder would pass over,
// or read otherwise than another program would: it ignores unknown keys and
// nulls, matches names in any case, and lets the last of two keys win.
func checkKeys(data []byte) error {
	d := json.NewDecoder(bytes.NewReader(data))
	d.UseNumber()
	return keyWalk{d, data}.value(reflect.TypeFor[Document]())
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
	} else if t == reflect.TypeFor[Member]() {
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
