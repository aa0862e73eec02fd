package settings

import (
	"errors"
	"strconv"

	"github.com/spf13/pflag"
)

// The names of the flags of a Request.
const (
	NonZeroFlag        = "nonzero"
	MaxCodimensionFlag = "max-codimension"
	NoProofFlag        = "no-proof"
)

// A Request holds the flags that ask for less than the whole answer with its proof.
type Request struct {
	NonZero        polynomials
	MaxCodimension codimension
	NoProof        bool
}

// DeclareNonZero declares --nonzero.
func (r *Request) DeclareNonZero(flags *pflag.FlagSet) {
	flags.Var(&r.NonZero, NonZeroFlag, "keep only the components on which none of these `POLYNOMIALS`\nvanishes, as in 'x, y-1'; may be repeated")
}

// DeclareMaxCodimension declares --max-codimension.
func (r *Request) DeclareMaxCodimension(flags *pflag.FlagSet) {
	flags.Var(&r.MaxCodimension, MaxCodimensionFlag, "keep only the primes of codimension at most `N`")
}

// DeclareNoProof declares --no-proof.
func (r *Request) DeclareNoProof(flags *pflag.FlagSet) {
	flags.BoolVar(&r.NoProof, NoProofFlag, false, "in characteristic 0, accept an answer that agrees with its image\nat a further prime; the output says so")
}

// polynomials are a list with commas, as text.
type polynomials string

func (p *polynomials) Type() string { return "polynomials" }

func (p *polynomials) String() string { return string(*p) }

// Set adds to the list. The empty text adds nothing.
func (p *polynomials) Set(text string) error {
	if *p != "" && text != "" {
		*p += ","
	}
	*p += polynomials(text)
	return nil
}

// A codimension is nil if there is no bound.
type codimension struct{ Value *int }

func (c *codimension) Type() string { return "number" }

func (c *codimension) String() string {
	if c.Value == nil {
		return ""
	}
	return strconv.Itoa(*c.Value)
}

// Set takes the empty text for no bound.
func (c *codimension) Set(text string) error {
	if text == "" {
		c.Value = nil
		return nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < 0 {
		return errors.New("give a whole number, at least 0")
	}
	c.Value = &n
	return nil
}
