package main

import (
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// redraw is the time between two drawings. A shorter run shows nothing.
const redraw = 150 * time.Millisecond

// A progress is a line of the terminal that says how far a run has come.
// Elsewhere than on a terminal it draws nothing.
type progress struct {
	visible bool

	mutex       sync.Mutex
	timer       *time.Timer // nil unless drawing
	bar         *progressbar.ProgressBar
	text        string
	done, total int
}

func newProgress(quiet bool) *progress {
	p := &progress{total: -1, visible: !quiet && term.IsTerminal(int(os.Stderr.Fd())) && os.Getenv("TERM") != "dumb"}
	if p.visible {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.timer = time.AfterFunc(redraw, p.draw)
	}
	return p
}

// describe shows text beside a spinner, for work of unknown length.
func (p *progress) describe(text string) { p.advance(text, 0, -1) }

// count shows the state of a search.
func (p *progress) count(primes, open int) {
	if p.visible {
		p.describe(fmt.Sprintf("primes found: %d, pieces open: %d", primes, open))
	}
}

// advance shows text beside a bar.
func (p *progress) advance(text string, done, total int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.text, p.done, p.total = text, done, total
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.timer == nil {
		return
	}
	if p.bar == nil || p.total > 0 && p.bar.GetMax() != p.total {
		p.erase()
		options := []progressbar.Option{
			progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetWidth(24),
			progressbar.OptionSpinnerType(9), progressbar.OptionSetSpinnerChangeInterval(0),
		}
		if p.total > 0 {
			options = append(options, progressbar.OptionShowCount())
		}
		p.bar = progressbar.NewOptions(p.total, options...)
	}
	_ = p.bar.Set(p.done) // a terminal that cannot be drawn on is no reason to stop
	p.bar.Describe(p.text)
	p.timer.Reset(redraw)
}

func (p *progress) erase() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

// println prints a line above the progress.
func (p *progress) println(line string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	fmt.Fprintln(os.Stderr, line)
}

// stop takes the progress off the terminal for good.
func (p *progress) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	p.timer, p.bar = nil, nil
}
