package parse

import "strings"

// A classic reads Macaulay2's string notation, in which variables have one
// letter, exponents follow them directly, and white space counts for nothing.
type classic struct {
	*reader
	at, end int
}

// current returns the next character, 0 at the end.
func (c *classic) current() byte {
	for c.at < c.end && c.text[c.at] <= ' ' {
		c.at++
	}
	if c.at == c.end {
		return 0
	}
	return c.text[c.at]
}

func (c *classic) take(char byte) bool {
	found := c.current() == char
	if found {
		c.at++
	}
	return found
}

func (c *classic) numeral() string {
	var digits strings.Builder
	for ; isDigit(c.current()); c.at++ {
		digits.WriteByte(c.text[c.at])
	}
	return digits.String()
}

func (c *classic) sum() value {
	c.enter()
	var total summation
	for first := true; ; first = false {
		at, minus := c.at, c.take('-')
		if !minus && !c.take('+') && !first {
			c.nesting--
			return c.total(&total)
		}
		v := c.term()
		if minus {
			v = c.negate(at, v)
		}
		c.include(at, &total, v)
	}
}

func (c *classic) term() value {
	var v value
	if at, digits := c.at, c.numeral(); digits != "" {
		if v = (number{c.digits(at, digits)}); c.take('/') {
			v = c.divide(at, v, number{c.digits(at, c.numeral())})
		}
	}
	for isLetter(c.current()) || c.current() == '(' {
		at, f := c.at, c.factor()
		if digits := c.numeral(); digits != "" {
			f = c.raise(at, f, c.smallInt(at, digits))
		}
		if v == nil {
			v = f
		} else {
			v = c.multiply(at, v, f)
		}
	}
	if v == nil {
		c.fail(c.at, "expected a term")
	}
	return v
}

func (c *classic) factor() value {
	at := c.at
	if c.take('(') {
		v := c.sum()
		if !c.take(')') {
			c.fail(at, "this bracket is never closed")
		}
		return v
	}
	name := c.text[at : at+1]
	if c.at++; c.take('[') {
		index := c.numeral()
		for c.take(',') && len(index) < maxNameLength {
			index += "," + c.numeral()
		}
		if !c.take(']') {
			c.fail(c.at, "expected ']'")
		}
		name = canonical(name + "_{" + clip(index) + "}")
	}
	return c.lookup(at, name)
}
