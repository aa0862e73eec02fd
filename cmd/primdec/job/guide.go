package job

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
	"time"

	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/output/report"
)

const (
	// guideWork is the budget of each search in an image, some tenths of a second.
	guideWork = 40_000_000
	// listedDegrees bounds the distinct degrees that are named for one dimension.
	listedDegrees = 8
)

// guideTime ends those searches on a machine that is slow or busy.
var guideTime = time.Second

// A guide is what the input has modulo a prime. It is told after a stop, and is no part of the answer.
type guide struct {
	characteristic *big.Int
	primes         []decomp.Component
	// minimalOnly is set if embedded primes were not sought, or not found in time.
	minimalOnly bool
}

// findGuide returns nil unless the image is quick, and someone is there to read of it.
func (j *Job) findGuide(stop error) *guide {
	if j.Quiet || j.Tally || j.Shard.Count > 0 || j.Prepare || j.merge != nil || j.Method.Pruning == TakesNoIdeal || errors.Is(stop, limits.ErrMemory) {
		return nil
	}
	input := j.input
	input.Scope.NonZero = j.Answer.NonZero
	image, ok := input.Image()
	if !ok {
		return nil
	}
	ctx, end := limits.Watch(limits.Afterwards(j.console.Interrupt), guideTime, int64(j.MaxMemory))
	defer end()
	r := j.Answer.Result
	wantsEmbedded, knowsMinimal := r != nil && j.Method.Name != report.MinimalPrimesCommand, r != nil && r.MinimalComplete
	found := make(chan *guide, 2)
	go func() {
		defer close(found)
		// A failure is no guide.
		_ = work.Run(ctx, 1, func(m *work.Meter) {
			if (knowsMinimal || seek(m, image, true, found)) && wantsEmbedded {
				seek(m, image, false, found)
			}
		})
	}()
	var best *guide
	for {
		select {
		case g, more := <-found:
			if !more {
				return best
			}
			best = g
		case <-ctx.Done():
			return best
		}
	}
}

// seek sends the guide if the budget is enough for it, and reports that.
func seek(m *work.Meter, image rings.Problem, minimalOnly bool, found chan<- *guide) (finished bool) {
	task := image.Decompose()
	if minimalOnly {
		task = image.MinimalPrimes()
	}
	_, finished = m.Spend(guideWork, func() {
		found <- &guide{image.Domain.Ring.Field.Characteristic(), run.Inline(m, task, false), minimalOnly}
	})
	return finished
}

// String has a line for each dimension.
func (g *guide) String() string {
	noun := "associated prime"
	if g.minimalOnly {
		noun = "minimal prime"
	}
	text := fmt.Sprintf("As a guide only, since primes may split there: modulo %d the input has %s.", g.characteristic, counted(len(g.primes), noun))
	degrees := map[int][]*big.Int{}
	for _, c := range g.primes {
		degrees[c.Dimension] = append(degrees[c.Dimension], c.Degree)
	}
	for _, dimension := range slices.Backward(slices.Sorted(maps.Keys(degrees))) {
		text += fmt.Sprintf("\n  dimension %d: %s", dimension, describeDegrees(degrees[dimension]))
	}
	return text
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func describeDegrees(degrees []*big.Int) string {
	slices.SortFunc(degrees, (*big.Int).Cmp)
	var groups []string
	total, start := new(big.Int), 0
	for i, degree := range degrees {
		if total.Add(total, degree); i+1 == len(degrees) || degrees[i+1].Cmp(degree) != 0 {
			groups, start = append(groups, fmt.Sprintf("%d of degree %d", i+1-start, degree)), i+1
		}
	}
	switch {
	case len(degrees) == 1:
		return groups[0]
	case len(groups) > listedDegrees:
		groups = []string{fmt.Sprintf("%d of degrees from %d to %d", len(degrees), degrees[0], degrees[len(degrees)-1])}
	}
	return fmt.Sprintf("%s; degree %d in all", strings.Join(groups, ", "), total)
}
