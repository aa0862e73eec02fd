package algebra

import (
	"strconv"
	"strings"
)

// String writes f with explicit * and ^, and balanced coefficients over F_p.
func (f Poly) String() string {
	if f.IsZero() {
		return "0"
	}
	return f.Format(f.ring.Names)
}

// Format is String with other names for the variables.
func (f Poly) Format(names []string) string {
	if f.IsZero() {
		return "0"
	}
	var s strings.Builder
	for i, c := range f.coefs {
		c = f.ring.Field.Balanced(c)
		if c.Sign() < 0 {
			s.WriteByte('-')
			c = Rationals.Neg(c)
		} else if i > 0 {
			s.WriteByte('+')
		}
		started := !c.IsOne() || f.Exp(i).Degree() == 0
		if started {
			s.WriteString(c.String())
		}
		for v, e := range f.Exp(i) {
			if e == 0 {
				continue
			}
			if started {
				s.WriteByte('*')
			}
			started = true
			s.WriteString(names[v])
			if e > 1 {
				s.WriteByte('^')
				s.WriteString(strconv.Itoa(int(e)))
			}
		}
	}
	return s.String()
}
