package job

import (
	"io"
	"math/big"
	"os"
	"strings"

	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
	"primdec/internal/parse"
	"primdec/internal/parse/engine"
)

// A source is the text of an ideal, with all that is needed to read it.
type source struct {
	Name     string   `json:"name"`
	Text     []byte   `json:"text"`
	Dialect  string   `json:"dialect,omitempty"`
	Ideal    string   `json:"ideal,omitempty"`
	Vars     []string `json:"vars,omitempty"`
	Char     *big.Int `json:"char,omitempty"`
	Params   []string `json:"params,omitempty"`
	Integers bool     `json:"integers,omitempty"`
}

// Read takes the job's ideal from the file in args, or else from -e.
func (j *Job) Read(args []string) (err error) {
	src := source{Name: "<expression>", Text: []byte(j.Expression),
		Dialect: j.Dialect, Ideal: j.Ideal, Vars: splitNames(j.Vars), Char: j.Char.Value,
		Params: splitNames(j.Params), Integers: j.Integers}
	if len(args) > 0 {
		if src.Name = args[0]; src.Name == "-" {
			src.Name = "<stdin>"
		}
		// One byte more than the parser takes is enough for it to refuse.
		if src.Text, err = j.ReadFile(args[0], parse.MaxFileSize+1); err != nil {
			return err
		}
	}
	return j.parse(src)
}

// ReadFile returns up to limit bytes of a file, or for - of the standard input.
func (j *Job) ReadFile(path string, limit int64) ([]byte, error) {
	return Compute(j, "reading", func(*work.Meter) (text []byte, err error) {
		in := j.console.In
		if path != "-" {
			file, err := os.Open(path)
			if err != nil {
				return nil, exit.Unreadable(path, err)
			}
			defer func() { _ = file.Close() }()
			in = file
		}
		text, err = io.ReadAll(io.LimitReader(in, limit))
		if err != nil {
			return nil, exit.Unreadable(path, err)
		}
		return text, nil
	})
}

func (j *Job) parse(src source) error {
	in, err := Compute(j, "parsing", func(m *work.Meter) (*parse.Input, error) {
		return parse.Read(src.Name, src.Text, parse.Options{
			Dialect: src.Dialect, Ideal: src.Ideal, Vars: src.Vars, Char: src.Char,
			Params: src.Params, Integers: src.Integers, Factoring: j.Method != nil && j.Method.Kind == report.KindFactors,
			Engine: engine.Engine{Meter: m},
		})
	})
	if err != nil {
		return err
	}
	j.Notes.Remark("dialect: " + in.Dialect)
	for _, warning := range in.Warnings {
		j.Say(warning)
	}
	j.source, j.parsed = src, in
	j.Answer = report.Document{Source: src.Name, Domain: in.Domain, Input: in.Generators}
	j.input = rings.Problem{Domain: in.Domain, Generators: in.Generators, Vectors: in.Vectors}
	j.Problem = j.input
	return nil
}

// Input returns the ideal that was read, as the flags restrict it.
func (j *Job) Input() rings.Problem { return j.input }

// splitNames cuts a list at its commas and blanks, but not within a name such as x_(1,2).
func splitNames(list string) []string {
	depth := 0
	var names []string
	start := 0
	for i, r := range list + "," {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case i == len(list) || depth == 0 && strings.ContainsRune(", \t\n", r):
			if start < i {
				names = append(names, list[start:i])
			}
			start = i + 1
		}
	}
	return names
}
