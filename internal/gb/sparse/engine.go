package sparse

import (
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
	"primdec/internal/algebra/work"
)

// A Problem asks for a basis of the submodule that the rows generate together
// with the known bases, in the order position over term.
type Problem struct {
	Ring  *algebra.Ring
	Order algebra.Order
	Rows  []Row
	// Modulo has a known basis in Order, or nil, for each column.
	Modulo []*Basis
	// Nested promises that each column's known ideal lies in those of all lower columns.
	Nested bool
	// Killers promises that each of these variables multiplies every row into
	// the known ideals, so that no pair with such a multiplier is needed.
	Killers algebra.VarSet
	// Spared are the leading monomials of other polynomials that do so.
	Spared []algebra.Exponents
	// Invertible allows dividing new elements by these variables. The result
	// then lies between the submodule and its saturation by them.
	Invertible algebra.VarSet
	// Collect is the number of low columns in which rows are only gathered,
	// without pairs: they generate what lies there, but are no basis of it.
	Collect int
	// FirstOnly ends the computation at the first row that is gathered.
	FirstOnly bool
	// Mirrored enters each element of the lower of two columns in the upper as well.
	// From the row (f | 1) the lower then grows until f is no zero divisor modulo it.
	Mirrored bool
	// Rescale, if set, replaces each new element of an ideal by its product with a unit
	// modulo the known basis. The new leading monomial divides the old.
	Rescale func(algebra.Poly) algebra.Poly
	// GiveUp, if set, is asked now and then whether to abandon the computation.
	GiveUp func(Progress) bool
	// Divided is set once an element has been divided by an invertible variable.
	Divided bool
	// Found receives, if a problem of one column is given up, the elements found until then.
	Found []algebra.Poly
}

// Polys yields the entries of the rows and the elements of the known bases.
func (p *Problem) Polys(yield func(algebra.Poly) bool) {
	for f := range p.entries {
		if !yield(f) {
			return
		}
	}
	for _, known := range p.Modulo {
		if known != nil && slices.ContainsFunc(known.Polys, func(f algebra.Poly) bool { return !yield(f) }) {
			return
		}
	}
}

func (p *Problem) entries(yield func(algebra.Poly) bool) {
	for _, row := range p.Rows {
		for _, entry := range row {
			if !yield(entry.Poly) {
				return
			}
		}
	}
}

// Progress describes a computation under way.
type Progress struct {
	Work     int64 // since its start
	Elements int   // found so far
	Terms    int   // in them
	Bits     int   // of the longest coefficient met
}

type givenUp struct{}

// An engine is one run of Buchberger's algorithm.
type engine struct {
	*Problem
	*space
	meter    *work.Meter
	reducer  *reducer
	columns  []column
	inputs   []vector
	queue    queue
	progress Progress
	started  int64

	killers, invertible monomial.Packed // the fields of those variables

	spare []*table

	// Scratch space of update.
	candidates, kept []candidate
	excesses, order  []uint64
	covered, scratch monomial.Packed
}

// solve runs the engine on p and hands it to finish. It returns false if p gave up.
func (p *Problem) solve(m *work.Meter, finish func(*engine)) bool {
	return completes[givenUp](func() {
		withSpace(p.Ring, p.Order, p.entries, p.Modulo, func(s *space) {
			e := newEngine(m, p, s)
			defer e.release()
			e.run()
			finish(e)
		})
	})
}

// engines keeps the scratch space of finished runs.
var engines = sync.Pool{New: func() any { return new(engine) }}

func (e *engine) release() {
	e.reducer.release()
	for i, c := range e.columns {
		if e.columns[i].known, e.columns[i].own = nil, nil; c.own != nil {
			clear(c.own.elements)
			e.spare = append(e.spare, c.own)
		}
	}
	clear(e.inputs)
	e.Problem = nil
	engines.Put(e)
}

func (e *engine) spareTable() *table {
	t := new(table)
	if last := len(e.spare) - 1; last >= 0 {
		t, e.spare = e.spare[last], e.spare[:last]
	}
	t.reset(e.space)
	return t
}

func newEngine(m *work.Meter, p *Problem, s *space) *engine {
	e := engines.Get().(*engine)
	e.Problem, e.space, e.meter, e.started, e.progress = p, s, m, m.Spent(), Progress{}
	e.queue.reset(s)
	e.columns, e.inputs = slices.Grow(e.columns[:0], len(p.Modulo))[:len(p.Modulo)], e.inputs[:0]
	killers := p.Killers
	for _, lead := range p.Spared {
		if lead.Degree() == 1 {
			killers = killers.With(slices.Index(lead, 1))
		}
	}
	e.killers, e.invertible = s.layout.Fields(killers), nil
	e.covered, e.scratch = slices.Grow(e.covered[:0], s.w)[:s.w], slices.Grow(e.scratch[:0], s.w)[:s.w]
	if slices.Contains(p.Invertible, true) {
		e.invertible = s.layout.Fields(p.Invertible)
	}
	for i, known := range p.Modulo {
		old := e.columns[i].superseded
		e.columns[i] = column{known: known.table(s), superseded: [2][]uint64{old[0][:0], old[1][:0]}}
	}
	e.reducer = newReducer(m, s, e.columns)
	for _, row := range p.Rows {
		if v, _ := s.pack(&e.reducer.arena, row...); len(v.coefs) > 0 {
			e.strip(v)
			e.enter(v)
		}
	}
	if p.GiveUp != nil {
		// Within a reduction, coefficients carry a content that will go again.
		e.reducer.watch = func(bits int) { e.report(bits / 4) }
	}
	return e
}

func (e *engine) enter(v vector) {
	lead := e.monomial(v, 0)
	e.queue.push(pair{sugar: e.layout.Degree(lead) + e.surplus(v), newer: isInput, older: ref(len(e.inputs))}, lead)
	e.inputs = append(e.inputs, v)
	e.meter.Tick(4 * len(v.coefs))
}

// mirror enters a vector of column 0 in column 1.
func (e *engine) mirror(v vector) {
	v = e.reducer.arena.clone(v, e.w)
	e.layout.Pack(e.scratch, make(algebra.Exponents, e.ring.N()), 1)
	e.layout.MulAll(v.words, v.words, e.scratch)
	e.enter(v)
}

func (e *engine) run() {
	r := e.reducer
	for !e.queue.isEmpty() {
		p := e.queue.pop()
		if p.newer == isInput {
			r.load(e.inputs[p.older], 0)
		} else {
			lcm := e.queue.lcm(p)
			c := &e.columns[e.layout.Column(lcm)]
			if e.chained(c, p, lcm) {
				continue
			}
			r.loadPair(c.element(p.newer).vector, c.element(p.older).vector, lcm)
		}
		e.meter.Tick(2 * lookupCost)
		r.reduce(false)
		if len(r.result.coefs) > 0 && e.insert(r.arena.clone(r.result, e.w), p.sugar) {
			return
		}
		e.report(0)
	}
}

// insert adds an irreducible vector, and reports whether that ends the computation.
func (e *engine) insert(v vector, sugar int) (done bool) {
	if e.Rescale != nil {
		v, _ = e.pack(&e.reducer.arena, Entry{Poly: e.Rescale(e.poly(v))})
	}
	e.normalize(v)
	sugar -= e.strip(v)
	lead := e.monomial(v, 0)
	number := e.layout.Column(lead)
	c := &e.columns[number]
	if c.own == nil {
		c.own = e.spareTable()
		if c.known != nil {
			c.superseded[0] = append(c.superseded[0], make([]uint64, c.known.blocks())...)
		}
	}
	if len(e.Order) <= 1 {
		// Under a degree order a fall in degree is best used at once; that is
		// what homogenising and dividing out the new variable would do.
		sugar = 0
	}
	c.own.add(v, max(sugar-e.layout.Degree(lead), e.surplus(v)))
	e.progress.Elements++
	e.progress.Terms += len(v.coefs)
	if e.field.IsRationals() {
		e.progress.Bits = max(e.progress.Bits, v.bits())
	}
	if number < e.Collect {
		return e.FirstOnly
	}
	e.update(c)
	if e.Mirrored && number == 0 {
		e.mirror(v)
	}
	return (len(e.columns) == 1 || e.Mirrored) && number == 0 && e.layout.Degree(lead) == 0
}

// strip divides v by its greatest monomial factor in the invertible variables,
// and returns the degree of that factor.
func (e *engine) strip(v vector) int {
	if e.invertible == nil {
		return 0
	}
	factor := e.covered
	e.content(factor, v)
	for w := range factor {
		factor[w] &= e.invertible[w]
	}
	e.layout.Grade(factor)
	degree := e.layout.Degree(factor)
	if degree > 0 {
		e.Divided = true
		for i := range v.coefs {
			monomial.Div(e.monomial(v, i), e.monomial(v, i), factor)
		}
	}
	return degree
}

func (e *engine) report(bits int) {
	if e.GiveUp == nil {
		return
	}
	e.progress.Work, e.progress.Bits = e.meter.Spent()-e.started, max(e.progress.Bits, bits)
	if e.GiveUp(e.progress) {
		if c := &e.columns[0]; len(e.columns) == 1 && e.Collect == 0 && c.own != nil {
			for _, r := range c.live() {
				if r >= 0 {
					e.Found = append(e.Found, e.poly(c.element(r).vector))
				}
			}
		}
		panic(givenUp{})
	}
}
