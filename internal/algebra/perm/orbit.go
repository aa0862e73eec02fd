package perm

import (
	"math/big"

	"primdec/internal/algebra/work"
)

// An Action says how permutations act on values of type T.
type Action[T any] struct {
	// Image of p.Then(q) must be that of p followed by that of q.
	Image func(p Perm, x T) T
	// Key is the same for two values exactly when they are equal.
	Key func(x T) string
}

// An Orbit holds the images of one value under a group. Its cost is its length
// times the number of generators, whatever the order of the group.
type Orbit[T any] struct {
	// Members are distinct, and start with the value itself.
	Members []T
	// Carriers[i] takes the first member to member i.
	Carriers []Perm

	group *Group
	// next[i][k] is the position of the image of member i under generator k.
	next [][]int
}

// Orbit returns the orbit of x under g.
func (a Action[T]) Orbit(m *work.Meter, g *Group, x T) *Orbit[T] {
	o := &Orbit[T]{Members: []T{x}, Carriers: []Perm{Identity(g.Points())}, group: g}
	position := map[string]int{a.Key(x): 0}
	for i := 0; i < len(o.Members); i++ {
		next := make([]int, len(g.Generators()))
		for k, p := range g.Generators() {
			m.Tick(len(p))
			image := a.Image(p, o.Members[i])
			key := a.Key(image)
			if _, seen := position[key]; !seen {
				position[key] = len(o.Members)
				o.Members, o.Carriers = append(o.Members, image), append(o.Carriers, o.Carriers[i].Then(p))
			}
			next[k] = position[key]
		}
		o.next = append(o.next, next)
	}
	return o
}

// Stabiliser returns the subgroup that fixes the first member. Schreier's lemma
// gives generators, and the orbit's length says when there are enough.
func (o *Orbit[T]) Stabiliser(m *work.Meter) *Group {
	if len(o.Members) == 1 {
		return o.group
	}
	order := new(big.Int).Quo(o.group.Order(), big.NewInt(int64(len(o.Members))))
	stabiliser := Generate(m, o.group.Points())
	for i, next := range o.next {
		if stabiliser.Order().Cmp(order) == 0 {
			break
		}
		for k, p := range o.group.Generators() {
			stabiliser.add(m, 0, o.Carriers[i].Then(p).Then(o.Carriers[next[k]].Inverse()))
		}
	}
	return stabiliser
}
