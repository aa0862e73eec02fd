package decomp

import "slices"

// A Shard is share number Index of Count, from 1. The zero Shard is the whole.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

// A team is the shards that run a task. Its first member reports the components.
type team []int

func everyone(count int) team {
	t := make(team, max(count, 1))
	for i := range t {
		t[i] = i + 1
	}
	return t
}

func (t team) includes(s Shard) bool { return slices.Contains(t, max(s.Index, 1)) }

func (t team) isLedBy(s Shard) bool { return t[0] == max(s.Index, 1) }

func (t team) divide(e Entry) []team { return slices.Repeat([]team{t}, e.Children) }

// MaxShards is far above the size of any job array.
const MaxShards = 100_000

// IsValid reports whether s is one of from 1 to MaxShards shares.
func (s Shard) IsValid() bool { return 1 <= s.Index && s.Index <= s.Count && s.Count <= MaxShards }
