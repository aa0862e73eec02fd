package stored

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"

	"primdec/internal/output/report"
)

// Read reads what format.Write wrote as JSON, and checks its version and shape,
// but none of its mathematics. It refuses a key that is unknown, repeated or
// null, and one that the rest of the result gives no meaning.
func Read(r io.Reader) (*Document, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the result is empty")
	}
	// The outer fields hide those of Document, to tell an absent key from a zero.
	var file struct {
		Document
		Format   *int  `json:"format"`
		Complete *bool `json:"complete"`
	}
	err = json.Unmarshal(data, &file)
	switch {
	case file.Format != nil && *file.Format != report.JSONVersion && !isBadField(err, "format"):
		// This comes first because another version may have any shape.
		return nil, fmt.Errorf("the result has format %d, and this program reads format %d", *file.Format, report.JSONVersion)
	case err != nil:
		return nil, explain(data, err)
	case file.Format == nil:
		return nil, errors.New(`"format" is missing: this is not a result written with --format json`)
	case file.Complete == nil:
		return nil, errors.New(`"complete" is missing`)
	}
	s := &file.Document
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
		subject = fmt.Sprintf("%q", bytes.TrimPrefix([]byte(mismatch.Field), []byte("Document.")))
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
