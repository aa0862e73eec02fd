package peertest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Corpus returns the ideals in the given folders of ../shared/corpus, which lies
// beside the repository and is no part of it. Without that, the test is skipped.
// Its name must end in Corpus: .ci/run finds by that name the tests it has left out.
func Corpus(t testing.TB, folders ...string) (files []string) {
	t.Helper()
	if name, _, _ := strings.Cut(t.Name(), "/"); !strings.HasSuffix(name, "Corpus") {
		t.Fatal("the name of a test that reads the corpus must end in Corpus")
	}
	corpus := filepath.Join(filepath.Dir(repository(t)), "shared", "corpus")
	if _, err := os.Stat(corpus); err != nil {
		t.Skipf("the corpus is not beside the repository: %v", err)
	}
	for _, folder := range folders {
		found, err := filepath.Glob(filepath.Join(corpus, folder, "*.ideal"))
		if err != nil || len(found) == 0 {
			t.Fatalf("the corpus has no ideals in %s", folder)
		}
		files = append(files, found...)
	}
	return files
}

// repository returns the nearest folder with a go.mod, from the test's own upwards.
func repository(t testing.TB) string {
	t.Helper()
	folder, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for ; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
	}
	return folder
}
