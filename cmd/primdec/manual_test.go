//go:build unix

package main

import (
	"bytes"
	"cmp"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/settings"
	"primdec/internal/output/peertest"
)

// manual returns the text of the README and of each page below docs, by its path from docs.
func manual(t *testing.T) map[string]string {
	docs := dataFile(t, "../docs")
	pages := map[string]string{"../README.md": contentsOf(t, filepath.Join(docs, "../README.md"))}
	require.NoError(t, fs.WalkDir(os.DirFS(docs), ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".md" {
			pages[name] = contentsOf(t, filepath.Join(docs, name))
		}
		return err
	}))
	return pages
}

// An example is a line of a code block that runs primdec. After a prompt, the
// rest of the block is what it prints.
type example struct {
	command, output string
	hasOutput       bool
}

func examplesOf(page string) (examples []example) {
	// Three blanks set a remark apart from its command.
	command := regexp.MustCompile(`^(\$ )?((?:\(|\w+=\S+ |.*\| )?primdec .*?)(?:   .*)?$`)
	blocks := regexp.MustCompile("(?ms)^```\\w*\n(.*?)^```$|(?:^    [^\n]*\n\n?)+")
	for _, block := range blocks.FindAllStringSubmatch(page, -1) {
		code := cmp.Or(block[1], regexp.MustCompile(`(?m)^    `).ReplaceAllString(block[0], ""))
		lines := strings.Split(strings.ReplaceAll(strings.TrimSpace(code), "go run ./cmd/primdec ", "primdec "), "\n")
		for i, line := range lines {
			if match := command.FindStringSubmatch(line); match != nil {
				examples = append(examples, example{match[2], strings.Join(lines[i+1:], "\n") + "\n", match[1] != ""})
			}
		}
	}
	return examples
}

// The examples of a page run in their order, in a folder with the files that they name.
func TestManualExamplesRun(t *testing.T) {
	const (
		singular  = "ring R = 0, (x,y,z), dp; ideal I = x^2*y*z, x*y^2*z, x*y*z^2;"
		macaulay2 = "R = QQ[x,y,z]; I = ideal(x^2*y*z, x*y^2*z, x*y*z^2);"
	)
	total := 0
	for name, page := range manual(t) {
		folder := t.TempDir()
		for _, file := range []string{"FILE", "ideal.sing", "large.sing", "smaller.sing", "ideals/a.sing"} {
			writeFile(t, filepath.Join(folder, file), singular)
		}
		writeFile(t, filepath.Join(folder, "ideal.m2"), macaulay2)
		writeFile(t, filepath.Join(folder, "more", "b.m2"), macaulay2)
		require.NoError(t, os.Symlink(dataFile(t, ""), filepath.Join(folder, "testdata")))
		// Nothing is to be queued on a real cluster.
		require.NoError(t, os.Chmod(writeFile(t, filepath.Join(folder, "bin", "sbatch"), "#!/bin/sh\necho 1\n"), 0o700))
		for _, e := range examplesOf(page) {
			total++
			t.Run(name, func(t *testing.T) {
				for _, peer := range regexp.MustCompile(`[|&] (Singular|M2|dot) `).FindAllStringSubmatch(e.command, -1) {
					peertest.Require(t, peer[1])
				}
				shell := exec.CommandContext(t.Context(), peertest.Require(t, "bash"), "-o", "pipefail", "-c", e.command)
				var stderr bytes.Buffer
				shell.Dir, shell.Stderr = folder, &stderr
				shell.Env = append(settings.Without(os.Environ()), "HOME="+folder, "XDG_CONFIG_HOME="+folder,
					"PATH="+filepath.Join(folder, "bin")+":"+os.Getenv("PATH"))
				out, err := shell.Output()
				require.NoError(t, err, "%s\n%s", e.command, &stderr)
				if e.hasOutput {
					assert.Equal(t, e.output, string(out), e.command)
				}
			})
		}
	}
	assert.Greater(t, total, 30, "the examples are no longer recognised")
}

// tableRows returns the rows of the table whose heading begins as given.
func tableRows(t *testing.T, page, heading string) (rows [][]string) {
	_, table, found := strings.Cut(page, "\n"+heading)
	require.True(t, found, heading)
	table, _, _ = strings.Cut(table, "\n\n")
	for _, line := range strings.Split(table, "\n")[2:] {
		rows = append(rows, strings.Split(strings.Trim(line, "| "), " | "))
	}
	return rows
}

func TestCommandsWorkInTheRingsThatTheManualSays(t *testing.T) {
	pages := manual(t)
	classes := []string{"plain", "over fields", "all"}
	tried := map[string]bool{}
	for _, row := range tableRows(t, pages["cli.md"], "| command | answer | rings |") {
		for _, match := range regexp.MustCompile("`((?:is )?\\w+)[^`]*`").FindAllStringSubmatch(row[0], -1) {
			if methods.Find(match[1]) == nil {
				continue
			}
			tried[match[1]] = true
			class, proviso, _ := strings.Cut(row[2], ";")
			require.Contains(t, classes, class)
			for _, ring := range tableRows(t, pages["rings.md"], "| ring | in a Singular file | commands |") {
				text, isModule := strings.Trim(ring[1], "`"), strings.Contains(ring[2], "*modules*")
				if !isModule {
					text += " ideal I = x^2, x*y;"
				}
				args := append(strings.Fields(match[1]), "-e", text, "--verify")
				if strings.Contains(match[0], "--prime") {
					args = append(args, "--prime", "x")
				} else if strings.Contains(match[0], "--power") {
					args = append(args, "--power", "2")
				}
				p, want := start(t, args...), 0
				if !strings.Contains(ring[2], "*"+class+"*") && ring[2] != "every one" && (!isModule || !strings.Contains(proviso, "modules")) ||
					strings.Contains(proviso, "no quotient") && (strings.Contains(ring[1], "qring") || ring[0] == "Z/n") ||
					strings.Contains(proviso, "not local") && strings.Contains(ring[2], "*not local*") ||
					strings.Contains(proviso, "only over Q") && !strings.Contains(ring[1], " = 0,") {
					want = 2
				}
				assert.Equal(t, want, p.code(), "%q: %s", args, &p.stderr)
			}
		}
	}
	assert.ElementsMatch(t, methodNames(), slices.Collect(maps.Keys(tried)))
}

func TestNamesAreWrittenAsTheManualSays(t *testing.T) {
	quoted := regexp.MustCompile("`([^`]+)`")
	for _, row := range tableRows(t, manual(t)["output.md"], "| name | Singular | Macaulay2 | Asir |") {
		var names []string
		for _, match := range quoted.FindAllStringSubmatch(row[0], -1) {
			names = append(names, match[1])
		}
		for i, format := range []string{"singular", "m2", "rr"} {
			script := primdec(t, "-e", "0", "--vars", strings.Join(names, ","), "-f", format)
			assert.Regexp(t, `(?m)^(ring R = 0, \(|R = QQ\[|V = \[)`+regexp.QuoteMeta(strings.Trim(row[i+1], "`"))+`[,)\]]`, script)
		}
	}
}

func TestManualNamesWhatExists(t *testing.T) {
	root := newRoot()
	pages := manual(t)
	for _, row := range tableRows(t, pages["cli.md"], "| flag | meaning | default |") {
		assert.NotNil(t, root.Flags().Lookup(regexp.MustCompile(`--([\w-]+)`).FindStringSubmatch(row[0])[1]), row[0])
	}
	paths := regexp.MustCompile("(?:`| \\./)((?:cmd|internal|testdata)/[\\w./-]+)[` \n]")
	targets := regexp.MustCompile("(?m)(?:`|^    )make ([a-z][a-z-]*)")
	var rules []string
	for _, match := range regexp.MustCompile(`(?m)^([a-z][a-z -]*):`).FindAllStringSubmatch(contentsOf(t, dataFile(t, "../Makefile")), -1) {
		rules = append(rules, strings.Fields(match[1])...)
	}
	for name, page := range pages {
		for _, match := range paths.FindAllStringSubmatch(page, -1) {
			_, err := os.Stat(dataFile(t, "../"+strings.TrimSuffix(match[1], "...")))
			assert.NoError(t, err, name)
		}
		for _, match := range targets.FindAllStringSubmatch(page, -1) {
			assert.Contains(t, rules, match[1], name)
		}
	}
}

// anchors returns the names by which a link can point to the headings of a page.
func anchors(page string) (names []string) {
	dropped := regexp.MustCompile(`[^\pL\pN -]`)
	for _, match := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return names
}

func TestManualLinksLeadSomewhere(t *testing.T) {
	pages, reached := manual(t), map[string]bool{"../README.md": true}
	links := regexp.MustCompile(`\]\(([\w./-]*)(?:#([^)]+))?\)`)
	for name, page := range pages {
		for _, match := range links.FindAllStringSubmatch(page, -1) {
			target := name
			if match[1] != "" {
				target = strings.TrimPrefix(path.Join(path.Dir(name), match[1]), "../docs/")
				reached[target] = true
			}
			assert.FileExists(t, dataFile(t, "../docs/"+target), name)
			if match[2] != "" {
				assert.Contains(t, anchors(pages[target]), match[2], "%s links to %s", name, target)
			}
		}
	}
	for name := range pages {
		assert.True(t, reached[name], "no page links to %s", name)
	}
}

func TestManualKeepsGoToTheInternals(t *testing.T) {
	code := regexp.MustCompile(`\b(internal|cmd)/\w+|\w+\.go\b|\bgo (test|build|run)\b`)
	for name, page := range manual(t) {
		if path.Dir(name) == "." {
			assert.Empty(t, code.FindAllString(page, -1), name)
		}
	}
}
