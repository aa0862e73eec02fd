package shrink

import (
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Image returns an ideal of the first coordinates in those of the piece. It
// undoes Lift, and is undone by it if the coordinates were only changed.
func (p Piece) Image(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	return ideal.New(m, a.Ring(), p.trail.follow(m, a.Basis())...)
}
