package sparse

import "math/bits"

// blockSize is the number of masks that one word speaks of, and rackSize the number of blocks that are tested together.
const blockSize, rackSize = 64, 4

// A sieve holds divisibility masks in the order of their arrival, and picks out
// those with or without given bits, a block at a time and without branches.
// The answers are words, in which bit i stands for mask i of the block.
type sieve struct {
	masks []uint64
	// racks have the full blocks. The masks of the last one are scanned.
	racks []rack
}

// A rack has, for each group of four bits, each subset of the group and each of
// its blocks, the masks that meet the subset.
type rack [16][16][rackSize]uint64

func (s *sieve) reset() { *s = sieve{s.masks[:0], s.racks[:0]} }

// blocks counts them, including a last one that is not full.
func (s *sieve) blocks() int { return (len(s.masks) + blockSize - 1) / blockSize }

func (s *sieve) full() int { return int(uint(len(s.masks)) / blockSize) }

func (s *sieve) add(mask uint64) {
	if s.masks = append(s.masks, mask); len(s.masks)%blockSize != 0 {
		return
	}
	lane := uint(s.full()-1) % rackSize
	if lane == 0 {
		s.racks = append(roomy(s.racks, 1), rack{})
	}
	r := &s.racks[len(s.racks)-1]
	for i, mask := range s.masks[len(s.masks)-blockSize:] {
		for ; mask != 0; mask &= mask - 1 {
			bit := bits.TrailingZeros64(mask) & 63
			r[bit/4][1<<(bit%4)&15][lane] |= 1 << (i & 63)
		}
	}
	for group := range r {
		for subset := 3; subset < 16; subset++ {
			r[group][subset][lane] = r[group][subset&-subset&15][lane] | r[group][subset&(subset-1)&15][lane]
		}
	}
}

// lacking returns the first block from the given one on in which some masks have
// none of the bits, and those masks; or 0 if there is no such block.
func (s *sieve) lacking(from int, x uint64) (at int, found uint64) {
	full := s.full()
	var met [rackSize]uint64
	for at = from; at < full; {
		first := int(uint(at) / rackSize)
		at = max(at, rackSize*(first+firstOpen(s.racks[first:], x, &met)))
		for end := min(at|(rackSize-1)+1, full); at < end; at++ {
			if found = ^met[uint(at)%rackSize]; found != 0 {
				return at, found
			}
		}
	}
	at = max(from, full)
	rest := s.masks[min(at*blockSize, len(s.masks)):]
	for i := len(rest) - 1; i >= 0; i-- {
		_, none := bits.Sub64(rest[i]&x, 1, 0)
		found += found + none
	}
	return at, found
}

// firstOpenPortable returns the first rack in which some mask meets none of the bits,
// and puts in met those that do meet one. If there is none it returns len(racks).
func firstOpenPortable(racks []rack, x uint64, met *[rackSize]uint64) int {
	for i := range racks {
		var a, b, c, d uint64
		for group, rest := 0, x; group < 16; group, rest = group+2, rest>>8 {
			low, high := &racks[i][group&15][rest&15], &racks[i][(group+1)&15][rest>>4&15]
			a, b, c, d = a|low[0]|high[0], b|low[1]|high[1], c|low[2]|high[2], d|low[3]|high[3]
		}
		if ^(a & b & c & d) != 0 {
			*met = [rackSize]uint64{a, b, c, d}
			return i
		}
	}
	return len(racks)
}

// nearlyLacking returns masks of a block, among them all that have at most one of the bits.
func (s *sieve) nearlyLacking(at int, x uint64) (found uint64) {
	if at == s.full() {
		for i, mask := range s.masks[at*blockSize:] {
			if mask &= x; mask&(mask-1) == 0 {
				found |= 1 << (i & 63)
			}
		}
		return found
	}
	var once, twice uint64
	r, lane := &s.racks[uint(at)/rackSize], uint(at)%rackSize
	for group := range r {
		met := r[group][x&15][lane]
		once, twice, x = once|met, twice|once&met, x>>4
	}
	return ^twice
}

// having returns the masks of a block that have all of the bits.
func (s *sieve) having(at int, x uint64) (found uint64) {
	if at == s.full() {
		for i, mask := range s.masks[at*blockSize:] {
			if x&^mask == 0 {
				found |= 1 << (i & 63)
			}
		}
		return found
	}
	r, lane := &s.racks[uint(at)/rackSize], uint(at)%rackSize
	for found = ^found; x != 0; x &= x - 1 {
		bit := bits.TrailingZeros64(x) & 63
		found &= r[bit/4][1<<(bit%4)&15][lane]
	}
	return found
}
