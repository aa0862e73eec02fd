package format

import (
	_ "embed"
	"html"
	"strconv"
)

var (
	//go:embed page/style.css
	pageStyle string
	//go:embed page/layout.js
	pageLayout string
	//go:embed page/page.js
	pageScript string
)

// writeHTML puts the primes into the page as JSON, which the script sets only
// as text. The page's policy forbids it to fetch anything.
func writeHTML(p *printer, d document) {
	title := html.EscapeString(d.title())
	class := "complete"
	if !d.Result.Complete {
		class = "incomplete"
	}
	p.put(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>`, title, "</title>\n<style>\n", pageStyle, "</style>\n</head>\n<body>\n",
		`<header class="`, class, "\">\n<h1>", title, "</h1>\n<p>",
		html.EscapeString(d.summary()+". Ring: "+clip(ringName(d.Domain, p.names), 300)), "</p>\n")
	for _, note := range d.notes() {
		p.put("<p>", html.EscapeString(note), "</p>\n")
	}
	p.put(`</header>
<main><noscript>The diagram needs JavaScript.</noscript><svg id="diagram" aria-label="Inclusions of the primes"></svg></main>
<aside id="detail" aria-live="polite"></aside>
<script type="application/json" id="rows">
`)
	htmlRows(p, newDiagram(d))
	p.put("\n</script>\n<script>\n", pageLayout, pageScript, "</script>\n</body>\n</html>\n")
}

func htmlRows(p *printer, g diagram) {
	p.names = mapStrings(p.names, jsonEscape)
	p.put("[")
	each(p, g.rows, ",\n", func(r row) {
		p.put(`{"label": "`, r.label, "\", \"nodes\": [\n")
		each(p, r.entries, ",\n", func(e entry) {
			p.put(`{"number": `, strconv.Itoa(e.number), `, "facts": "`, e.description(p.names), `", "covers": [`)
			each(p, g.covers[e.number-1], ",", func(number int) { p.put(strconv.Itoa(number)) })
			p.put(`], "prime": `)
			jsonPolys(p, e.Prime)
			if e.isPrime() {
				p.put(`, "isPrime": true`)
			} else if e.hasPrimary {
				p.put(`, "primary": `)
				jsonMembers(p, e.Primary, true)
			}
			p.put("}")
		})
		p.put("]}")
	})
	p.put("]")
}
