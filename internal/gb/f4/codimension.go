package f4

import (
	"math/bits"
	"slices"
)

// codimensionNodes bounds the search in hasCodimension.
const codimensionNodes = 1 << 12

// hasCodimension reports whether the active leads are known to generate an
// ideal of codimension at least c: no c-1 variables meet every one of them. It
// answers false where that would take long to settle.
func (s *system) hasCodimension(c int) bool {
	if c > s.n || s.n > 64 {
		return false
	}
	sets := make([]uint64, len(s.active))
	for i, d := range s.active {
		for v, x := range s.exponents(d.lead) {
			sets[i] |= uint64(min(x, 1)) << v
		}
	}
	slices.Sort(sets)
	sets = slices.Compact(sets)
	nodes := 0
	// mayMeet looks for room more variables, none banned, that with those chosen meet every set.
	var mayMeet func(chosen, banned uint64, room int) bool
	mayMeet = func(chosen, banned uint64, room int) bool {
		s.m.Tick(1 + len(sets)/8)
		var smallest uint64
		missed := false
		for _, set := range sets {
			if set&chosen == 0 && (!missed || bits.OnesCount64(set&^banned) < bits.OnesCount64(smallest)) {
				smallest, missed = set&^banned, true
			}
		}
		if nodes++; !missed || nodes > codimensionNodes {
			return true
		}
		for ; room > 0 && smallest != 0; smallest &= smallest - 1 {
			v := smallest & -smallest
			if mayMeet(chosen|v, banned, room-1) {
				return true
			}
			banned |= v
		}
		return false
	}
	return !mayMeet(0, 0, c-1)
}
