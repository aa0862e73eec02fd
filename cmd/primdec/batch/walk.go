// Package batch runs a command on many files, each in a process of its own, so
// that nothing that befalls one can touch another.
//
// The output folder holds results/, which mirrors the inputs' folders; state/,
// with the outcome and the checkpoint of each; and the summaries. Files are
// streamed, and what is known of each is on the disk: memory does not grow with
// their number, beyond the names in the folder being read.
package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Patterns match the files that are taken from a folder, unless others are given.
var Patterns = []string{"*.ideal", "*.sing", "*.singular", "*.m2", "*.rr", "*.asir", "*.sage", "*.magma", "*.mag", "*.m", "*.ms", "*.txt"}

// A member is one file of a batch.
type member struct {
	// path is as the user would write it.
	path string
	// name is the path below the folder that holds all the inputs.
	name string
	// err says that the path is a folder that could not be read.
	err error
}

// Inputs are the files and folders of a batch.
type Inputs struct {
	roots    []root // sorted, and none twice
	base     string
	patterns []string
	out      string
}

type root struct{ given, absolute string }

// Find checks the arguments of a batch. Nothing is taken from the folder out.
func Find(paths, patterns []string, out string) (*Inputs, error) {
	if len(patterns) == 0 {
		patterns = Patterns
	}
	for _, pattern := range patterns {
		if _, err := filepath.Match(pattern, ""); err != nil {
			return nil, fmt.Errorf("%q: %w", pattern, err)
		}
	}
	out, err := filepath.Abs(out)
	if err != nil {
		return nil, err
	}
	in := &Inputs{patterns: patterns, out: out}
	for _, path := range paths {
		absolute, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		info, err := os.Stat(path)
		folder := absolute
		switch {
		case err != nil:
			return nil, fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
		case absolute == out:
			return nil, fmt.Errorf("%s holds the inputs: the results need a folder of their own", path)
		case info.Mode().IsRegular():
			folder = filepath.Dir(absolute)
		case !info.IsDir():
			return nil, fmt.Errorf("%s is neither a regular file nor a folder", path)
		}
		if err := in.widen(folder); err != nil {
			return nil, err
		}
		in.roots = append(in.roots, root{filepath.Clean(path), absolute})
	}
	slices.SortFunc(in.roots, func(a, b root) int { return strings.Compare(a.absolute, b.absolute) })
	in.roots = slices.CompactFunc(in.roots, func(a, b root) bool { return a.absolute == b.absolute })
	return in, nil
}

// widen moves the base up until it holds the folder.
func (in *Inputs) widen(folder string) error {
	if in.base == "" {
		in.base = folder
	}
	for {
		below, err := filepath.Rel(in.base, folder)
		if err != nil || filepath.IsLocal(below) {
			return err
		}
		in.base = filepath.Dir(in.base)
	}
}

// members yields the files, in an order that depends only on their names.
func (in *Inputs) members() iter.Seq[member] {
	return func(yield func(member) bool) {
		for _, r := range in.roots {
			if !in.visit(r, true, yield) {
				return
			}
		}
	}
}

func (in *Inputs) visit(at root, named bool, yield func(member) bool) bool {
	name, _ := filepath.Rel(in.base, at.absolute) // the base is above it
	info, err := os.Stat(at.given)
	if err != nil || !info.IsDir() {
		wanted := named || in.matches(filepath.Base(name)) && (err != nil || info.Mode().IsRegular())
		return !wanted || yield(member{path: at.given, name: name})
	}
	// Links to folders are followed only where named, which rules out cycles.
	if link, err := os.Lstat(at.given); !named && err == nil && link.Mode()&fs.ModeSymlink != 0 {
		return true
	}
	names, err := readNames(at.given)
	if err != nil {
		return yield(member{path: at.given, name: name, err: err})
	}
	for _, entry := range names {
		below := root{filepath.Join(at.given, entry), filepath.Join(at.absolute, entry)}
		if !strings.HasPrefix(entry, ".") && below.absolute != in.out && !in.isRoot(below.absolute) && !in.visit(below, false, yield) {
			return false
		}
	}
	return true
}

func readNames(path string) ([]string, error) {
	folder, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = folder.Close() }()
	names, err := folder.Readdirnames(0)
	slices.Sort(names)
	return names, err
}

func (in *Inputs) isRoot(absolute string) bool {
	_, found := slices.BinarySearchFunc(in.roots, absolute, func(r root, path string) int { return strings.Compare(r.absolute, path) })
	return found
}

func (in *Inputs) matches(name string) bool {
	return slices.ContainsFunc(in.patterns, func(pattern string) bool {
		matched, _ := filepath.Match(pattern, name) // Find has checked the pattern
		return matched
	})
}
