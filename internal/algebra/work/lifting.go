package work

// Lift notes that a result is known modulo a prime, and that the work from here on is that of lifting and proving it.
// The caller defers the function that it returns. A lift within another is part of that.
func (m *Meter) Lift() (end func()) {
	if m.lifts++; m.lifts == 1 {
		m.liftStart = m.spent
	}
	return func() { m.lifts-- }
}

// Lifting returns the work of the lift that is going on, or 0.
func (m *Meter) Lifting() int64 {
	if m.lifts == 0 {
		return 0
	}
	return m.spent - m.liftStart
}
