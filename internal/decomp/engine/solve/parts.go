package solve

import (
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

// A long search is cut into parts, each a stratum with all that lies below it, and each a task.
// A part reports the minimal primes in its stratum, and these depend on nothing else. Its work does: it prunes
// with what earlier parts have found in this process. If one of those is not finished, or is another shard's,
// it has to prove for itself that a prime is minimal. On one core that never happens.

// The strata are divided until there are manyParts, or until that has cost dividingWork, which every shard repeats.
var manyParts, dividingWork = rare.Choose(2000, 6), 10 * linkWork

// parts is what the tasks of a divided search have in common.
type parts struct {
	*chain
	embedded func(deficient []*ideal.Ideal) run.Task

	mutex sync.Mutex
	// found only grows.
	found    []finding
	finished []bool

	// searching guards allDeficient, which is nil until a task has needed it.
	searching    sync.Mutex
	allDeficient []*ideal.Ideal
}

// A finding is a prime that contains the input, and lies in the stratum of a part or in an earlier one.
type finding struct {
	knownPrime
	part int
}

// Divided is Isolated for a search that is known to be long. If there are deficient primes, as Options.Then
// would be told of them, one task spawns what embedded makes of them; unless that is nil.
func Divided(p ideal.Presentation, embedded func(deficient []*ideal.Ideal) run.Task) run.Task {
	return func(s *run.Step) {
		s.Doing("solving", algebra.Terms(p.Gens))
		d := &parts{chain: &chain{stratification: newStratification(p)}, embedded: embedded}
		branches := d.spread(s.Meter)
		d.finished = make([]bool, len(branches))
		d.unknown.Store(int64(len(branches)) + 1)
		d.announced(s)
		for i, b := range branches {
			s.Spawn(func(s *run.Step) { d.run(s, i, b) })
		}
	}
}

// spread divides the first stratum breadth first, and returns the parts in the order of the search.
func (s *stratification) spread(m *work.Meter) []branch {
	type part struct {
		branch
		isLeaf bool
	}
	open := []part{{branch: s.open[0]}}
	for end, divided := m.Spent()+dividingWork, true; divided; {
		var next []part
		divided = false
		for i, p := range open {
			if p.isLeaf || len(next)+len(open)-i >= manyParts || m.Spent() > end {
				next = append(next, p)
				continue
			}
			t := s.enter(m, p.branch)
			if t == nil {
				continue
			}
			branches := t.branches(m)
			if branches == nil {
				next = append(next, part{func(*work.Meter) *stratum { return t }, true})
			}
			for _, b := range slices.Backward(branches) {
				next, divided = append(next, part{branch: b}), true
			}
		}
		open = next
	}
	branches := make([]branch, len(open))
	for i, p := range open {
		branches[i] = p.branch
	}
	return branches
}

// run is the task of a part. The one that has the first of all deficient primes goes on to the embedded ones.
func (d *parts) run(s *run.Step, part int, root branch) {
	var deficient []*ideal.Ideal
	s.Unmetered(func(s *run.Step) {
		met := d.withRoomAbove(s.Meter, d.search(s, part, root))
		if len(met) == 0 || d.embedded == nil {
			return
		}
		if all := d.deficientPrimes(s.Meter); slices.ContainsFunc(met, all[0].Equal) {
			deficient = all
		}
	})
	if deficient != nil {
		s.Spawn(d.embedded(deficient))
	}
}

// deficientPrimes returns those of the whole input, sorted. They take a search of their own, with a lower bound.
func (d *parts) deficientPrimes(m *work.Meter) []*ideal.Ideal {
	d.searching.Lock()
	defer d.searching.Unlock()
	if d.allDeficient == nil {
		p := d.input
		p.MinDimension = max(p.MinDimension, p.Ring.N()-len(p.Gens)+1)
		d.allDeficient = slices.SortedFunc(slices.Values(d.withRoomAbove(m, MinimalPrimes(m, p))), (*ideal.Ideal).Compare)
	}
	return d.allDeficient
}

// search reports the minimal primes of a part with their components, and returns the deficient ones.
func (d *parts) search(s *run.Step, part int, root branch) (deficient []*ideal.Ideal) {
	strata := &stratification{input: d.input, bound: d.bound, open: []branch{root}, known: newKnown(d.input.Ring)}
	for read := 0; !strata.isDone(); {
		s.Doing("solving", algebra.Terms(d.input.Gens))
		var knowsAll bool
		read, knowsAll = d.tell(&strata.known, part, read)
		for _, p := range strata.advance(s.Meter) {
			p.closed = p.ideal(s.Meter)
			if !knowsAll {
				if q := smaller(s.Meter, d.input, p); q != nil {
					strata.known.add(d.share(s.Meter, part, q))
					continue
				}
			}
			if p.codimension < d.bound {
				d.share(s.Meter, part, p)
			}
			if p.codimension < len(d.input.Gens) {
				deficient = append(deficient, p.closed)
			}
			if s.Primary {
				s.Announce(p.closed)
			}
			d.settle(s, p, p.ideal, false)
		}
	}
	d.finish(part)
	d.announced(s)
	return deficient
}

// tell adds to k what earlier parts have found, from a position on. It returns the next position, and whether they are all finished.
func (d *parts) tell(k *known, part, from int) (next int, all bool) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	for _, f := range d.found[from:] {
		if f.part < part {
			k.add(f.knownPrime)
		}
	}
	return len(d.found), !slices.Contains(d.finished[:part], false)
}

// share leaves a prime for the later parts.
func (d *parts) share(m *work.Meter, part int, p *prime) knownPrime {
	f := finding{newKnownPrime(m, p), part}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.found = append(d.found, f)
	return f.knownPrime
}

func (d *parts) finish(part int) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.finished[part] = true
}

// smaller returns a prime that contains the input and lies properly inside p, which is closed; or nil if p is minimal.
// Such a prime is found by a search that follows only the factors in p, and its stratum comes no later than that of p.
func smaller(m *work.Meter, input ideal.Presentation, p *prime) *prime {
	if local.IsSmooth(m, input.Gens, p.closed) {
		p.reduced = true
		return nil
	}
	input.MinDimension = input.Ring.N() - p.codimension + 1
	s := newStratification(input)
	for s.inside = p.closed; !s.isDone(); {
		for _, q := range s.advance(m) {
			if q.closed = q.ideal(m); p.closed.Includes(m, q.closed) {
				return q
			}
		}
	}
	return nil
}
