// Package progress shows on a terminal how far a run has come.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// redraw is the time between two drawings. A shorter run shows nothing.
const redraw = 150 * time.Millisecond

// A Line is a line of the terminal that says how far a run has come.
// Elsewhere than on a terminal it draws nothing.
type Line struct {
	out     io.Writer
	visible bool

	mutex       sync.Mutex
	timer       *time.Timer // nil unless drawing
	bar         *progressbar.ProgressBar
	text        string
	done, total int
}

// New starts to draw on out, unless the user asked for quiet.
func New(out io.Writer, quiet bool) *Line {
	file, isFile := out.(*os.File)
	p := &Line{out: out, total: -1, visible: !quiet && isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"}
	if p.visible {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.timer = time.AfterFunc(redraw, p.draw)
	}
	return p
}

// Describe shows text beside a spinner, for work of unknown length.
func (p *Line) Describe(text string) { p.Advance(text, 0, -1) }

// Search shows the state of a search, and the step that is running if it has a name.
func (p *Line) Search(primes, open int, step string) {
	if !p.visible {
		return
	}
	text := fmt.Sprintf("primes found: %d, pieces open: %d", primes, open)
	if step != "" {
		text += ", " + step
	}
	p.Describe(text)
}

// Advance shows text beside a bar.
func (p *Line) Advance(text string, done, total int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.text, p.done, p.total = text, done, total
}

func (p *Line) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.timer == nil {
		return
	}
	if p.bar == nil || p.total > 0 && p.bar.GetMax() != p.total {
		p.erase()
		options := []progressbar.Option{
			progressbar.OptionSetWriter(p.out), progressbar.OptionSetWidth(24),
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

func (p *Line) erase() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

// Println prints a line above the progress.
func (p *Line) Println(line string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	_, _ = fmt.Fprintln(p.out, line)
}

// Stop takes the progress off the terminal for good.
func (p *Line) Stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	p.timer, p.bar = nil, nil
}

// Before returns a writer that stops the drawing before it writes to w.
func (p *Line) Before(w io.Writer) io.Writer { return afterLine{p, w} }

type afterLine struct {
	line *Line
	io.Writer
}

func (w afterLine) Write(p []byte) (int, error) {
	w.line.Stop()
	return w.Writer.Write(p)
}
