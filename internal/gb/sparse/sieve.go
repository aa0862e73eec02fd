package sparse

import "math/bits"

// blockSize is the number of masks that one word speaks of.
const blockSize = 64

// A sieve holds divisibility masks in the order of their arrival, and picks out
// those with or without given bits, a block at a time and without branches.
// The answers are words, in which bit i stands for mask i of the block.
type sieve struct {
	masks []uint64
	// common has, for each full block, the bits that all its masks share.
	// Neighbours in a basis are alike, so most blocks end there.
	common []uint64
	full   []block
}

// A block has, for each group of four bits and each subset of the group, the
// masks that meet the subset.
type block [16][16]uint64

func (s *sieve) reset() { *s = sieve{s.masks[:0], s.common[:0], s.full[:0]} }

// blocks counts them, including a last one that is not full.
func (s *sieve) blocks() int { return (len(s.masks) + blockSize - 1) / blockSize }

func (s *sieve) add(mask uint64) {
	if s.masks = append(s.masks, mask); len(s.masks)%blockSize != 0 {
		return
	}
	s.full = append(s.full, block{})
	b, common := &s.full[len(s.full)-1], mask
	for i, mask := range s.masks[len(s.masks)-blockSize:] {
		for common &= mask; mask != 0; mask &= mask - 1 {
			bit := bits.TrailingZeros64(mask)
			b[bit/4][1<<(bit%4)] |= 1 << i
		}
	}
	for group := range b {
		for subset := 3; subset < 16; subset++ {
			b[group][subset] = b[group][subset&-subset] | b[group][subset&(subset-1)]
		}
	}
	s.common = append(s.common, common)
}

// lacking returns the first block from the given one on in which some masks have
// none of the bits, and those masks; or 0 if there is no such block.
func (s *sieve) lacking(from int, x uint64) (at int, found uint64) {
	for at = from; at < len(s.common); at++ {
		if s.common[at]&x != 0 {
			continue
		}
		b := &s.full[at]
		met := b[0][x&15] | b[1][x>>4&15] | b[2][x>>8&15] | b[3][x>>12&15] |
			b[4][x>>16&15] | b[5][x>>20&15] | b[6][x>>24&15] | b[7][x>>28&15] |
			b[8][x>>32&15] | b[9][x>>36&15] | b[10][x>>40&15] | b[11][x>>44&15] |
			b[12][x>>48&15] | b[13][x>>52&15] | b[14][x>>56&15] | b[15][x>>60]
		if ^met != 0 {
			return at, ^met
		}
	}
	rest := s.masks[min(at*blockSize, len(s.masks)):]
	for i := len(rest) - 1; i >= 0; i-- {
		_, none := bits.Sub64(rest[i]&x, 1, 0)
		found += found + none
	}
	return at, found
}

// nearlyLacking returns masks of a block, among them all that have at most one of the bits.
func (s *sieve) nearlyLacking(at int, x uint64) (found uint64) {
	if at == len(s.full) {
		for i, mask := range s.masks[at*blockSize:] {
			if mask &= x; mask&(mask-1) == 0 {
				found |= 1 << (i & 63)
			}
		}
		return found
	}
	if shared := s.common[at] & x; shared&(shared-1) != 0 {
		return 0
	}
	var once, twice uint64
	for group := range &s.full[at] {
		met := s.full[at][group][x&15]
		once, twice, x = once|met, twice|once&met, x>>4
	}
	return ^twice
}

// having returns the masks of a block that have all of the bits.
func (s *sieve) having(at int, x uint64) (found uint64) {
	if at == len(s.full) {
		for i, mask := range s.masks[at*blockSize:] {
			if x&^mask == 0 {
				found |= 1 << (i & 63)
			}
		}
		return found
	}
	for found = ^found; x != 0; x &= x - 1 {
		bit := bits.TrailingZeros64(x) & 63
		found &= s.full[at][bit/4][1<<(bit%4)&15]
	}
	return found
}
