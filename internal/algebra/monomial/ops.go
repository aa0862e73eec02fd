package monomial

// Compare orders a and b: by column, the higher first, and then by the monomial order.
func (l *Layout) Compare(a, b Packed) int {
	for w, x := range a {
		if y := b[w]; x != y {
			if x^l.flip[w] > y^l.flip[w] {
				return 1
			}
			return -1
		}
	}
	return 0
}

// Key returns a number that orders monomials as Compare does if they first differ in the given word.
func (l *Layout) Key(m Packed, word int) uint64 { return m[word] ^ l.flip[word] }

// Divides reports whether the exponents of a divide those of b. The column of
// a must be 0 or that of b.
func (l *Layout) Divides(a, b Packed) bool {
	for w, x := range a {
		if ((b[w]|l.guard)-x)&l.guard != l.guard {
			return false
		}
	}
	return true
}

// MulAll writes t times each of the monomials in the flat list from into to.
func (l *Layout) MulAll(to, from []uint64, t Packed) {
	var seen uint64
	to = to[:len(from)]
	for w, x := range t {
		for i := w; i < len(from); i += len(t) {
			to[i] = from[i] + x
			seen |= to[i]
		}
	}
	if seen&l.guard != 0 {
		panic(Overflow{})
	}
}

// Replace writes m/from*by into to, which may be m; from divides m.
func (l *Layout) Replace(to, m, from, by Packed) {
	var seen uint64
	m, from, by = m[:len(to)], from[:len(to)], by[:len(to)]
	for w := range to {
		to[w] = m[w] - from[w] + by[w]
		seen |= to[w]
	}
	if seen&l.guard != 0 {
		panic(Overflow{})
	}
}

// Div writes a/b into q; b divides a.
func Div(q, a, b Packed) {
	for w := range q {
		q[w] = a[w] - b[w]
	}
}

// Excess writes into q the exponents, ungraded, of lcm(a, b)/b.
func (l *Layout) Excess(q, a, b Packed) {
	for w, x := range a {
		d := (x | l.guard) - b[w]
		reached := d & l.guard
		q[w] = d & (reached - reached>>((l.width-1)&63)) & l.powers[w]
	}
}

// Meet lowers the exponents of c, which is ungraded, to those of gcd(c, m).
func (l *Layout) Meet(c, m Packed) {
	for w, x := range c {
		d := (x | l.guard) - m[w]
		reached := d & l.guard
		c[w] = x - d&(reached-reached>>((l.width-1)&63))&l.powers[w]
	}
}

// Exponents writes the exponents of m, ungraded, into e.
func (l *Layout) Exponents(e, m Packed) {
	for w, x := range m {
		e[w] = x & l.powers[w]
	}
}

// Shared reports whether a/q, where the ungraded q divides a, divides both of
// the ungraded c and d.
func (l *Layout) Shared(a, q, c, d Packed) bool {
	for w, x := range a {
		x = x&l.powers[w] - q[w]
		if ((c[w]|l.guard)-x)&((d[w]|l.guard)-x)&l.guard != l.guard {
			return false
		}
	}
	return true
}

// Spans reports whether c, a common multiple of a and b, is their least.
func (l *Layout) Spans(a, b, c Packed) bool {
	for w, z := range c {
		z &= l.powers[w]
		if (z-a[w]&l.powers[w]+l.steps[0])&(z-b[w]&l.powers[w]+l.steps[0])&l.guard != 0 {
			return false
		}
	}
	return true
}

// Mask returns bits that each say that some exponent of m reaches some
// threshold. If a divides b, every bit of the mask of a is in that of b.
func (l *Layout) Mask(m Packed) uint64 {
	var mask uint64
	shift, guard := 0, l.guard
	switch s := l.steps; len(s) {
	case 2:
		for w, x := range m {
			x &= l.powers[w]
			mask |= ((x+s[0])&guard | (x+s[1])&guard>>1) >> (2 * w & 63)
		}
		return mask
	case 4:
		for w, x := range m {
			x &= l.powers[w]
			mask |= ((x+s[0])&guard | (x+s[1])&guard>>1 | (x+s[2])&guard>>2 | (x+s[3])&guard>>3) >> (4 * w & 63)
		}
		return mask
	}
	for w, x := range m {
		x &= l.powers[w]
		for _, step := range l.steps {
			mask |= (x + step) & guard >> (shift & (l.width - 1) & 63)
			shift++
		}
	}
	return mask
}

// MaskIsFaithful reports whether each bit of a mask speaks of one variable only.
func (l *Layout) MaskIsFaithful() bool { return l.Words <= l.width }

// CoverVariable reports whether the ungraded m is a single variable, and if so
// sets the bits of that variable's field in fields.
func (l *Layout) CoverVariable(fields, m Packed) bool {
	at := -1
	for w, x := range m {
		if x == 0 {
			continue
		}
		if at >= 0 || x&(x-1) != 0 || x<<((l.width-1)&63)&l.guard == 0 {
			return false
		}
		at = w
	}
	if at >= 0 {
		fields[at] |= m[at] * l.most
	}
	return at >= 0
}
