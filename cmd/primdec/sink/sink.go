// Package sink writes a result to where the user wants it. A regular file is
// replaced in one step, so that it never holds half a result; anything else is
// a stream, and is written in place. The paths "" and "-" are the standard output.
package sink

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxLinks bounds a chain of symbolic links, as kernels do.
const maxLinks = 40

// Deliver is Write for a path that may stand for the standard output.
func Deliver(standard io.Writer, path string, content func(io.Writer) error) error {
	if IsStandard(path) {
		return explain("the standard output", content(standard))
	}
	return Write(path, content)
}

// Write has content write the file at path. A file that exists keeps its
// permissions, and a symbolic link stays one.
func Write(path string, content func(io.Writer) error) error {
	target, stream := locate(path)
	if !stream {
		return explain(path, replace(target, content))
	}
	// Appending keeps what the shell has already put behind /dev/stdout.
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return explain(path, err)
	}
	return explain(path, cmp.Or(content(file), file.Close()))
}

// Check returns the error that Write is bound to meet, if there is one.
func Check(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() && !IsStandard(path) {
		return explain(path, errors.New("it is a folder"))
	}
	if IsStream(path) {
		return nil
	}
	target, _ := locate(path)
	draft, err := newDraft(target)
	if err != nil {
		return explain(path, err)
	}
	return explain(path, cmp.Or(draft.Close(), os.Remove(draft.Name())))
}

// IsStream reports whether path is written in place.
func IsStream(path string) bool {
	if IsStandard(path) {
		return true
	}
	_, stream := locate(path)
	return stream
}

// Overwrites reports whether writing to path would replace the other file.
func Overwrites(path, other string) bool {
	if IsStandard(other) || IsStream(path) {
		return false
	}
	a, errA := os.Stat(path)
	b, errB := os.Stat(other)
	return errA == nil && errB == nil && os.SameFile(a, b) || filepath.Clean(path) == filepath.Clean(other)
}

// IsStandard reports whether path stands for the standard output.
func IsStandard(path string) bool { return path == "" || path == "-" }

// locate follows symbolic links, also to a file that does not exist yet.
func locate(path string) (target string, stream bool) {
	for range maxLinks {
		folder, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(folder); err == nil {
			folder = resolved
			path = filepath.Join(folder, name)
		}
		// These name open descriptors, behind which may be a regular file.
		if folder == "/dev/fd" || strings.HasPrefix(folder, "/proc/") {
			return path, true
		}
		link, err := os.Readlink(path)
		if err != nil {
			info, err := os.Stat(path)
			return path, err == nil && !info.Mode().IsRegular()
		}
		if path = link; !filepath.IsAbs(link) {
			path = folder + string(filepath.Separator) + link
		}
	}
	return path, true // opening it reports the loop
}

// newDraft creates an empty file beside target, with the permissions that target
// has or would get.
func newDraft(target string) (*os.File, error) {
	mode := fs.FileMode(0o666)
	old, err := os.OpenFile(target, os.O_WRONLY, 0)
	exists := err == nil
	if exists {
		info, err := old.Stat()
		if err := cmp.Or(err, old.Close()); err != nil {
			return nil, err
		}
		mode = info.Mode().Perm()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	name := filepath.Join(filepath.Dir(target), ".primdec-"+rand.Text()+".tmp")
	draft, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil && exists {
		_ = draft.Chmod(mode) // undoes the umask, where the file system has permissions
	}
	return draft, err
}

func replace(target string, content func(io.Writer) error) error {
	draft, err := newDraft(target)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	if err := cmp.Or(content(draft), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), target)
}

// explain names the user's path, where the system would name the draft.
func explain(path string, err error) error {
	if err == nil {
		return nil
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
