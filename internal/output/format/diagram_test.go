package format_test

import (
	"cmp"
	"context"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/format"
	"primdec/internal/output/peertest"
	"primdec/internal/output/report"
)

func within(a, b uint) bool { return a != b && a&b == a }

// monomialPrimes has a prime for each set of variables, given as bits, with a
// level for each size. It sorts the sets to match.
func monomialPrimes(t *testing.T, sets []uint) report.Document {
	slices.SortFunc(sets, func(a, b uint) int { return cmp.Compare(bits.OnesCount(a), bits.OnesCount(b)) })
	b := newBench(t, "0", "a b c d e f g h", "")
	d := b.document("ass", "")
	d.Result = &decomp.Result{Complete: true}
	for _, set := range sets {
		c := decomp.Component{Level: bits.OnesCount(set), Prime: []algebra.Poly{}}
		for v := range b.Ring.N() {
			if set>>v&1 == 1 {
				c.Prime = append(c.Prime, b.Ring.Var(v))
			}
		}
		for j, other := range sets {
			if within(other, set) {
				c.Below = append(c.Below, j)
			}
		}
		d.Result.Components = append(d.Result.Components, c)
	}
	return d
}

func dotEdges(t *testing.T, d report.Document) []string {
	return regexp.MustCompile(`p\d+ -> p\d+`).FindAllString(render(t, format.Dot, d), -1)
}

func TestEdgesAreTheCoveringRelations(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 20 {
		var sets, want = []uint{}, []string{}
		for _, set := range random.Perm(255)[:40] {
			sets = append(sets, uint(set+1))
		}
		d := monomialPrimes(t, sets)
		for i, large := range sets {
			for j, small := range sets {
				between := func(set uint) bool { return within(small, set) && within(set, large) }
				if within(small, large) && !slices.ContainsFunc(sets, between) {
					want = append(want, fmt.Sprintf("p%d -> p%d", j+1, i+1))
				}
			}
		}
		assert.Equal(t, want, dotEdges(t, d))
	}
	assert.Equal(t, []string{"p1 -> p2"}, dotEdges(t, axes(t, true)))
}

func TestGraphvizDrawsTheDiagram(t *testing.T) {
	dot := peertest.Require(t, "dot")
	documents := shapes(t)
	for _, d := range []report.Document{documents["orbits"], documents["stopped"], documents["unit"], hostile()} {
		cmd := exec.CommandContext(t.Context(), dot, "-Tsvg")
		cmd.Stdin = strings.NewReader(render(t, format.Dot, d))
		svg, err := cmd.CombinedOutput()
		require.NoError(t, err, string(svg))
		assert.Equal(t, len(d.Result.Components), strings.Count(string(svg), "xlink:title"))
		assert.NotContains(t, string(svg), "<b>")
	}
}

func TestPageIsSelfContainedAndInert(t *testing.T) {
	d := hostile()
	d.Source = "<img src=x>.ideal"
	page := render(t, format.HTML, d)
	assert.Equal(t, 2, strings.Count(page, "</script>"))
	for _, forbidden := range []string{"<b>", "<img", "http:", "https:", "innerHTML"} {
		assert.NotContains(t, page, forbidden)
	}
}

// browse returns the body of the page as it stands after the given script.
func browse(t *testing.T, d report.Document, script string) string {
	chromium, dir := peertest.Require(t, "chromium"), t.TempDir()
	file := filepath.Join(dir, "page.html")
	require.NoError(t, os.WriteFile(file, []byte(render(t, format.HTML, d)+"<script>"+script+"</script>"), 0o600))
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"),
		"--virtual-time-budget=1000", "--dump-dom", "file://" + file,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium refuses to start as root without it
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	dom, err := exec.CommandContext(ctx, chromium, args...).Output()
	require.NoError(t, err)
	_, body, _ := strings.Cut(string(dom), "<body>")
	body, _, _ = strings.Cut(body, "<script")
	return body
}

func TestClickLightsUpWhatAPrimeContains(t *testing.T) {
	t.Parallel()
	d := monomialPrimes(t, []uint{0b0001, 0b0010, 0b1000, 0b0011, 0b0111, 0b1111})
	d.Result.HasPrimary = true
	d.Result.Components[4].Primary = bench{t, d.Domain}.polys("a, b, c^2")
	body := browse(t, d, `document.querySelector('svg a[href="#5"]').dispatchEvent(new MouseEvent("click", {bubbles: true}))`)
	var classes []string
	for number := range 6 {
		match := regexp.MustCompile(fmt.Sprintf(`href="#%d" class="node ?(\w*)"`, number+1)).FindStringSubmatch(body)
		require.NotNil(t, match, body)
		classes = append(classes, match[1])
	}
	assert.Equal(t, []string{"below", "below", "", "below", "chosen", "above"}, classes)
	assert.Contains(t, body, "<h3>Component</h3><code>(a, b, c^2)</code>")
}
