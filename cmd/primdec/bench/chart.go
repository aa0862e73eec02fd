//go:build unix

package main

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"time"
)

const (
	left, top, decade, rowHeight = 110.0, 56.0, 140.0, 22.0
	decades                      = 4 // from 10 ms
	ourColour, peerColour        = "#1668b0", "#c2570c"
)

func position(d time.Duration) float64 {
	return left + decade*min(max(math.Log10(d.Seconds()*100), -0.1), decades)
}

// chart draws, on a logarithmic axis, our time and that of the best peer for each ideal.
func chart(rows []row) []byte {
	var b bytes.Buffer
	bottom := top + rowHeight*float64(len(rows))
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" font-family="sans-serif" font-size="12">`+"\n",
		left+decades*decade+30, bottom+10)
	fmt.Fprintln(&b, `<rect width="100%" height="100%" fill="white"/>`)
	fmt.Fprintf(&b, `<text x="%g" y="18"><tspan fill="%s">● primdec</tspan><tspan dx="20" fill="%s">● best of Singular and Macaulay2</tspan><tspan dx="20" fill="%[3]s">▶ none finished within the limit</tspan></text>`+"\n",
		left, ourColour, peerColour)
	for i := range decades + 1 {
		fmt.Fprintf(&b, `<path d="M%g %gV%g" stroke="#ddd"/><text x="%[1]g" y="%[4]g" text-anchor="middle">%[5]g s</text>`+"\n",
			left+decade*float64(i), top-10, bottom, top-14, math.Pow10(i-2))
	}
	for i, r := range rows {
		y, peer := top+rowHeight*(float64(i)+0.3), r.bestPeer()
		fmt.Fprintf(&b, `<text x="%g" y="%.1f" text-anchor="end">%s</text>`, left-24, y+4, html.EscapeString(r.name))
		if r.ours.state != failed && peer.state != failed {
			fmt.Fprintf(&b, `<path d="M%.1f %.1fH%.1f" stroke="#999"/>`, position(r.ours.elapsed), y, position(peer.elapsed))
		}
		mark(&b, peer, y, peerColour)
		mark(&b, r.ours, y, ourColour)
		b.WriteByte('\n')
	}
	b.WriteString("</svg>\n")
	return b.Bytes()
}

func mark(b *bytes.Buffer, o outcome, y float64, colour string) {
	switch o.state {
	case finished:
		fmt.Fprintf(b, `<circle cx="%.1f" cy="%.1f" r="5" fill="%s"/>`, position(o.elapsed), y, colour)
	case timedOut:
		fmt.Fprintf(b, `<path d="M%.1f %.1fl10 5l-10 5z" fill="%s"/>`, position(o.elapsed), y-5, colour)
	}
}
