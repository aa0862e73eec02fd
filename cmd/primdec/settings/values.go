package settings

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"primdec/internal/algebra"
	"primdec/internal/decomp/run"
)

// The types of this file are values of flags. Each prints what it can read back.

// A duration is a time with units, or a number of seconds; 0 is no limit.
type duration time.Duration

func (d *duration) Type() string { return "time" }

func (d *duration) String() string {
	if *d == 0 {
		return "0"
	}
	return time.Duration(*d).String()
}

func (d *duration) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	value, err := time.ParseDuration(text)
	if err != nil || value < 0 {
		return errors.New("give a time such as 90s, 15m or 36h")
	}
	*d = duration(value)
	return nil
}

// A size is a number of bytes; 0 leaves the limit to the machine.
type size int64

func (s *size) Type() string   { return "size" }
func (s *size) String() string { return strconv.FormatInt(int64(*s), 10) }

func (s *size) Set(text string) error {
	value, err := humanize.ParseBytes(text)
	// So few bytes can only be a number whose unit was forgotten.
	if err != nil || value > math.MaxInt64 || 0 < value && value < humanize.MByte {
		return errors.New("give a size such as 500MB or 8GiB")
	}
	*s = size(value)
	return nil
}

// A shard is a share i/n, or the whole.
type shard struct{ run.Shard }

func (s *shard) Type() string { return "share" }

func (s *shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

func (s *shard) Set(text string) error {
	index, count, _ := strings.Cut(text, "/")
	s.Index, _ = strconv.Atoi(index) // what is no number is not valid either
	s.Count, _ = strconv.Atoi(count)
	if !s.IsValid() {
		return fmt.Errorf("give i/n with 1 <= i <= n <= %d", run.MaxShards)
	}
	return nil
}

// A characteristic is 0 or a prime, or nil if the input is to decide.
type characteristic struct{ Value *big.Int }

func (c *characteristic) Type() string { return "prime" }

func (c *characteristic) String() string {
	if c.Value == nil {
		return ""
	}
	return c.Value.String()
}

// Set takes the empty text for no setting, which outranks one from elsewhere.
func (c *characteristic) Set(text string) error {
	if text == "" {
		c.Value = nil
		return nil
	}
	value, ok := new(big.Int).SetString(text, 10)
	if !ok {
		return errors.New("give 0 or a prime")
	}
	if _, err := algebra.NewField(value); err != nil {
		return err
	}
	c.Value = value
	return nil
}

// Generators is the value of --generators.
type Generators string

// The kinds of generators. Eliminant is Short, and more so on simple points. It is a kind of its own since the bases
// of such primes may be out of reach of whoever reads them, and the bridges ask for Short.
const (
	Basis     Generators = "basis"
	Short     Generators = "short"
	Eliminant Generators = "eliminant"
)

// Type implements pflag.Value.
func (g *Generators) Type() string { return "kind" }

func (g *Generators) String() string { return string(*g) }

// Set implements pflag.Value.
func (g *Generators) Set(text string) error {
	if !slices.Contains([]Generators{Basis, Short, Eliminant}, Generators(text)) {
		return errors.New("give basis, short or eliminant")
	}
	*g = Generators(text)
	return nil
}
