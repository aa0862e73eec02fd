package run

import "slices"

// A Shard is share number Index of Count, from 1. The zero Shard is the whole.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

// MaxShards is far above the size of any job array.
const MaxShards = 100_000

// IsValid reports whether s is one of from 1 to MaxShards shares.
func (s Shard) IsValid() bool { return 1 <= s.Index && s.Index <= s.Count && s.Count <= MaxShards }

// A team is the shards that run a task. Shards never wait for one another, and a task can be
// reached only through its ancestors, so all shards run the root, and each task
// hands parts of its team on to its children. A team of one has a whole subtree
// to itself. Every task has a team, and only the first member reports: so the
// shards find each component exactly once between them.
//
// The size of a subtree cannot be known beforehand. The children's parts
// therefore overlap: that repeats a few tasks near the root, which a Common makes cheap, and in return gives
// each shard several subtrees from different places, whose sizes even out.
type team struct {
	members []int
	// weight is the size that the task deserves, in units of 1/wholeShard. It is
	// an integer so that all machines round alike.
	weight int
}

// The weights of the root, and of children against their parent, in per cent.
// They were among the best on 8 to 32 shards when the traces of T_1, T_7, T_10 and
// of the five largest ideals of adjacent minors were replayed; the optimum is flat.
const (
	wholeShard = 10_000

	rootWeight = 200
	// Of the two halves of a split, the first goes on splitting for longer.
	firstWeight, secondWeight = 75, 50
	// More children share this much of what their parent's team can give.
	fanWeight = 160
)

func everyone(count int) team {
	members := make([]int, max(count, 1))
	for i := range members {
		members[i] = i + 1
	}
	return team{members, len(members) * wholeShard / 100 * rootWeight}
}

func (t team) includes(s Shard) bool { return slices.Contains(t.members, max(s.Index, 1)) }

func (t team) isLedBy(s Shard) bool { return t.members[0] == max(s.Index, 1) }

// divide returns the teams of a task's children. It deals the members out in a
// circle, from the last child to the first.
func (t team) divide(e Entry) []team {
	children := e.Children
	if children == 1 || len(t.members) == 1 {
		return slices.Repeat([]team{t}, children)
	}
	teams := make([]team, children)
	next := 0
	for i := range slices.Backward(teams) {
		weight := min(t.weight, len(t.members)*wholeShard) / 100 * fanWeight / children
		if children == 2 {
			weight = t.weight / 100 * [...]int{firstWeight, secondWeight}[i]
		}
		members := make([]int, min(max((weight+wholeShard/2)/wholeShard, 1), len(t.members)))
		for k := range members {
			members[k] = t.members[next%len(t.members)]
			next++
		}
		teams[i] = team{members, weight}
	}
	if e.Continues {
		// Turned, so that its own children go to the members that have had none.
		turn := (next - len(teams[0].members)) % len(t.members)
		teams[0] = team{slices.Concat(t.members[turn:], t.members[:turn]), t.weight}
	}
	return teams
}
