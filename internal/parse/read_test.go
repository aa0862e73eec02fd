package parse_test

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/parse"
	"primdec/internal/parse/engine"
)

func joined(polys []algebra.Poly) string {
	texts := make([]string, len(polys))
	for i, f := range polys {
		texts[i] = f.String()
	}
	return strings.Join(texts, ", ")
}

// describe writes an input as in Q(a|a^2+1)[x,y]/(x*y): x, y.
func describe(in *parse.Input) string {
	d := in.Domain
	s := d.Ring.Field.String()
	if d.Integers {
		s = "Z"
	}
	if !d.Minpoly.IsZero() {
		s += fmt.Sprintf("(%s|%s)", d.SymbolNames()[0], d.Minpoly)
	} else if d.Symbols > 0 {
		s += "(" + strings.Join(d.SymbolNames(), ",") + ")"
	}
	s += "[" + strings.Join(d.Variables(), ",") + "]"
	if len(d.Relations) > 0 {
		s += "/(" + joined(d.Relations) + ")"
	}
	if d.Local {
		s += " local"
	}
	if d.Rank > 0 {
		s += fmt.Sprint("^", d.Rank)
	}
	return s + ": " + joined(in.Generators)
}

func read(t *testing.T, text string, opts parse.Options) *parse.Input {
	t.Helper()
	opts.Engine = engine.Engine{Meter: work.Background()}
	in, err := parse.Read("in", []byte(text), opts)
	require.NoError(t, err, text)
	return in
}

func refusal(t *testing.T, text string, opts parse.Options) *parse.Error {
	t.Helper()
	opts.Engine = engine.Engine{Meter: work.Background()}
	in, err := parse.Read("in", []byte(text), opts)
	var e *parse.Error
	if !assert.ErrorAs(t, err, &e, "%.200s", text) {
		if in != nil {
			t.Log(describe(in))
		}
		return &parse.Error{}
	}
	return e
}

// samples returns the text of each file of testdata/dialects, by dialect.
func samples(t testing.TB) map[string]string {
	files, err := filepath.Glob("../../testdata/dialects/*")
	require.NoError(t, err)
	texts := map[string]string{}
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(t, err)
		dialect, _, _ := strings.Cut(filepath.Base(file), ".")
		texts[strings.Replace(dialect, "macaulay2", "m2", 1)] = string(text)
	}
	return texts
}

const sampleIdeal = "Q[x,y,z]: x^2*y-3*z, x^2+2*x*y+y^2, 1/2*x*z^3-7"

func TestEveryDialectReadsTheSame(t *testing.T) {
	texts := samples(t)
	for _, dialect := range parse.Dialects {
		for _, forced := range []string{"", dialect} {
			in := read(t, texts[dialect], parse.Options{Dialect: forced})
			assert.Equal(t, dialect, in.Dialect)
			assert.Equal(t, sampleIdeal, describe(in), dialect)
		}
	}
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = order.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

func TestFilesAsEditorsSaveThem(t *testing.T) {
	for dialect, text := range samples(t) {
		for name, variant := range map[string]string{
			"mark":            "\uFEFF" + text,
			"UTF-16LE":        inUTF16("\uFEFF"+text, binary.LittleEndian),
			"UTF-16BE":        inUTF16("\uFEFF"+text, binary.BigEndian),
			"UTF-16, no mark": inUTF16(text, binary.LittleEndian),
			"CRLF":            strings.ReplaceAll(text, "\n", "\r\n"),
			"CR":              strings.ReplaceAll(text, "\n", "\r"),
			"no-break spaces": strings.ReplaceAll(text, " ", "\u00a0"),
			"blank lines":     "\n" + strings.ReplaceAll(text, "\n", " \n\n"),
			"no terminator":   strings.TrimRight(text, ";$\n"),
			"colours":         "\x1b[1;32m" + text + "\x1b[0m",
			"Ctrl-Z":          text + "\x1a",
			"Latin-1":         strings.NewReplacer("ideal of", "id\xe9al", "²", "\xb2", "−", "-").Replace(text),
		} {
			assert.Equal(t, sampleIdeal, describe(read(t, variant, parse.Options{})), "%s, %s", dialect, name)
		}
	}
}

func TestOptions(t *testing.T) {
	const two = "ring r=0,(x,y),dp; ideal I=x+10*y; ideal J=y/2;"
	for _, c := range []struct {
		text string
		opts parse.Options
		want string
	}{
		{two, parse.Options{Ideal: "I"}, "Q[x,y]: x+10*y"},
		{two, parse.Options{Char: big.NewInt(7)}, "F_7[x,y]: -3*y"},
		{two, parse.Options{Ideal: "I", Vars: []string{"y", "t", "x"}}, "Q[y,t,x]: 10*y+x"},
		{"ring r=7,x,dp; ideal I=x+8;", parse.Options{Char: new(big.Int)}, "Q[x]: x+8"},
		{"R=ZZ[x]\nideal(2*x)", parse.Options{Char: big.NewInt(5)}, "F_5[x]: 2*x"},
		{"R=ZZ/101[x]\nideal(x+6)", parse.Options{Char: big.NewInt(5)}, "F_5[x]: x+1"},
		{"syci_dec([x+8],[x]|mod=7);", parse.Options{Dialect: "asir", Char: big.NewInt(5)}, "F_5[x]: x-2"},
		{"ideal I=x2y;", parse.Options{Vars: []string{"x", "y"}}, "Q[x,y]: x^2*y"},
		{"foobar^2, 2e-3", parse.Options{Vars: []string{"foo", "bar", "e"}}, "Q[foo,bar,e]: foo*bar^2, 2*e-3"},
		{"ax_{1}^2, x₁a", parse.Options{Vars: []string{"a", "x_1"}}, "Q[a,x_1]: a*x_1^2, a*x_1"},
		{"a*x^2 - y/b", parse.Options{Params: []string{"a", "b"}}, "Q(a,b)[x,y]: x^2*a*b-y"},
		{"ring r=7,(a,x,y),dp; ideal I=var(2)/a-y;", parse.Options{Params: []string{"a"}}, "F_7(a)[x,y]: -y*a+x"},
		{"R=QQ[x]; ideal(x-t)", parse.Options{Params: []string{"t"}}, "Q(t)[x]: x-t"},
		{"B=[a*x]$ V=[x,a]$", parse.Options{Params: []string{"a"}}, "Q(a)[x]: x*a"},
		{"6, 2*x", parse.Options{Integers: true}, "Z[x]: 6, 2*x"},
		{"R=ZZ/7[x]; ideal(14*x)", parse.Options{Integers: true}, "Z[x]: 14*x"},
		{two + "primdecGTZ(J); for(int i=1;i<2;i++){J=J,x;}", parse.Options{Ideal: "I"}, "Q[x,y]: x+10*y"},
		{"f = x^2", parse.Options{Vars: []string{"x", "f"}}, "Q[x,f]: -x^2+f"},
	} {
		assert.Equal(t, c.want, describe(read(t, c.text, c.opts)), c.text)
	}
	for _, c := range []struct {
		text  string
		opts  parse.Options
		cause string
	}{
		{two, parse.Options{Ideal: "K"}, "it has I, J"},
		{two, parse.Options{Char: big.NewInt(2)}, "division by zero"},
		{two, parse.Options{Char: big.NewInt(6)}, "--char must be"},
		{two, parse.Options{Vars: []string{"x"}}, "y is not among the variables of --vars"},
		{two, parse.Options{Vars: []string{"x", "x"}}, "twice"},
		{two, parse.Options{Vars: []string{"x+y"}}, "not a variable name"},
		{two, parse.Options{Dialect: "singlar"}, "did you mean singular?"},
		{"ring r=(9,a),x,dp; ideal I=x;", parse.Options{Char: big.NewInt(5)}, "--char cannot change"},
		{"ring r=(0,a),x,dp; ideal I=x;", parse.Options{Vars: []string{"x", "a"}}, "belongs to the coefficients"},
		{"abc", parse.Options{Vars: []string{"a", "ab", "bc", "c"}}, "more than one way"},
		{"x2y", parse.Options{Vars: []string{"x", "y"}}, "write them after ^"},
		{"x/2", parse.Options{Integers: true}, "over the integers"},
		{"a*x", parse.Options{Integers: true, Params: []string{"a"}}, "--integers does not go"},
		{"ring r=(0,a),x,dp; ideal I=x;", parse.Options{Integers: true}, "--integers does not go"},
		{"R=ZZ[x]; ideal x", parse.Options{Params: []string{"a"}}, "--params needs a field"},
		{two + "for(int i=1;i<2;i++){I=I,x;}", parse.Options{Ideal: "I"}, "I may be changed"},
		{"x", parse.Options{Ideal: "I"}, "without names"},
	} {
		assert.Contains(t, refusal(t, c.text, c.opts).Cause, c.cause, c.text)
	}
}

func TestErrorShowsThePlace(t *testing.T) {
	e := refusal(t, "ring r=0,(alpha,y),dp;\r\n\tideal I = y·alpah;\r\n", parse.Options{})
	assert.Equal(t, "in:2:14: unknown name alpah; did you mean alpha?\n   ideal I = y·alpah;\n               ^", e.Error())

	long := strings.Repeat("x+", 5000)
	e = refusal(t, long+"\x1b"+long, parse.Options{})
	assert.Equal(t, 10001, e.Column)
	line, caret, _ := strings.Cut(e.Excerpt, "\n")
	assert.Less(t, len(line), 110)
	assert.Equal(t, '\uFFFD', []rune(line)[len(caret)-1])
}

func TestEngineStopsWithTheRun(t *testing.T) {
	stop := errors.New("stop")
	ctx, cancel := context.WithCancelCause(t.Context())
	var err error
	_ = work.Run(ctx, 1, func(m *work.Meter) {
		cancel(stop)
		text := "R=QQ[a..f]; ideal(a)+radical(permanents(2,genericMatrix(R,2,3))^3)"
		_, err = parse.Read("in", []byte(text), parse.Options{Engine: engine.Engine{Meter: m}})
	})
	assert.ErrorIs(t, err, stop)
}

func TestLimits(t *testing.T) {
	const ring = "ring r=0,(x,y,z),dp; "
	for text, cause := range map[string]string{
		"(x+y+z)^1000000":                             "too large to expand",
		"(x,y,z)^100000":                              "too large to expand",
		"x^2147483648":                                "2^31 - 1",
		"x^2147483647*x":                              "2^31 - 1",
		"(x^2000000)^2000000":                         "2^31 - 1",
		"7^2000000000*x":                              "digits",
		"(x^2000000000-1)/(x-1)":                      "too large to expand",
		strings.Repeat("9", 1000001) + "x":            "digits",
		strings.Repeat("(", 100000) + "x":             "nested",
		strings.Repeat("2*", 300000) + "x":            "250000 steps",
		strings.Repeat("x", 300):                      "255 bytes",
		"ring r=0,x(1..200)(1..200),dp;":              "10000 variables",
		ring + "matrix m[99999][99999];ideal I=m":     "too large to expand",
		ring + "ideal I; I[2000000000]=x;":            "too large to expand",
		ring + "matrix m[60][60];ideal I=minor(m,30)": "too large to expand",
	} {
		assert.Contains(t, refusal(t, text, parse.Options{}).Cause, cause, "%.50s", text)
	}
	var fractions strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&fractions, "+1/1%090d*x", i)
	}
	assert.Contains(t, refusal(t, fractions.String(), parse.Options{}).Cause, "too large to expand")
	assert.Equal(t, "F_32003[x,y,z]: x^32003+y^32003", describe(read(t, "ring r; ideal I=(x+y)^32003;", parse.Options{})))
	assert.Equal(t, 5151, read(t, "(x+y+z)^100", parse.Options{}).Generators[0].Len())
	digits := strings.Repeat("1234567890", 3000)
	assert.Equal(t, "Q[x]: x+"+digits, describe(read(t, "x+"+digits, parse.Options{})))
}
