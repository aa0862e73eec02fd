package verify

import (
	"sync"
	"sync/atomic"

	"primdec/internal/algebra/work"
)

// each runs n independent checks on the meter's workers, and returns the fault
// of the first that has one. Checks are handed out in order, so all before that
// one have run, and only their work is counted: neither the answer nor the
// count depends on the number of workers.
func each(m *work.Meter, n int, check func(m *work.Meter, i int) error) error {
	if m.HasBudget() {
		// Other meters would run on past the end of the turn.
		for i := range n {
			if fault := check(m, i); fault != nil {
				return fault
			}
		}
		return nil
	}
	type outcome struct {
		fault, failure error
		spent          int64
	}
	outcomes := make([]outcome, n)
	var next atomic.Int64
	var stopped atomic.Bool
	var workers sync.WaitGroup
	for range min(m.Workers(), n) {
		workers.Go(func() {
			for !stopped.Load() {
				i := int(next.Add(1)) - 1
				if i >= n {
					return
				}
				o := &outcomes[i]
				o.failure = work.Run(m.Context(), m.Workers()/n, func(own *work.Meter) {
					o.fault = check(own, i)
					o.spent = own.Spent()
				})
				if o.fault != nil || o.failure != nil {
					stopped.Store(true)
				}
			}
		})
	}
	workers.Wait()
	for _, o := range outcomes {
		if o.failure != nil {
			work.Fail(o.failure)
		}
		m.Tick(int(o.spent))
		if o.fault != nil {
			return o.fault
		}
	}
	return nil
}
