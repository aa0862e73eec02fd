# make            builds bin/primdec
# make test       runs the tests; those that need Singular, Macaulay2 or Slurm skip without them
# make lint       needs golangci-lint
# make bench      compares with Singular and Macaulay2; docs/performance.md has the
#                 other targets that measure, whose names begin with bench-
# make profile    renews the profile that guides the compiler
# make install    into PREFIX, with man pages, completions and bridges
# make dist       archives, wheels and Debian packages, in dist/; needs zip and Python's wheel

GO      ?= go
PREFIX  ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)

PLATFORMS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64

export NFPM       ?= $(GO) run github.com/goreleaser/nfpm/v2/cmd/nfpm@v2.48.0
export MAINTAINER ?= The primdec project

# What the bench targets measure, and the limit of each run.
FOLDER  = testdata
FILES   = $(wildcard $(FOLDER)/*.ideal)
COMMAND =
LIMIT   = 10s
BENCH   = $(GO) run -pgo=off ./cmd/primdec/bench -limit $(LIMIT) -command "$(COMMAND)"

export CGO_ENABLED = 0
BUILD = $(GO) build -trimpath -ldflags '-s -w -X main.release=$(VERSION)'
SHA256 = $(if $(shell command -v sha256sum),sha256sum,shasum -a 256)

.PHONY: build test lint profile share install dist clean
.PHONY: bench $(addprefix bench-,compare practice count times minors shards bases questions factoring serve)

build:
	$(BUILD) -o bin/primdec ./cmd/primdec

test:
	$(GO) test -pgo=off ./...

lint:
	golangci-lint run ./...

# The man pages, completions and bridges, laid out as under PREFIX.
share: build
	rm -rf bin/share
	mkdir -p bin/share/bash-completion/completions bin/share/zsh/site-functions bin/share/fish/vendor_completions.d
	bin/primdec man bin/share/man/man1
	bin/primdec completion bash > bin/share/bash-completion/completions/primdec
	bin/primdec completion zsh > bin/share/zsh/site-functions/_primdec
	bin/primdec completion fish > bin/share/fish/vendor_completions.d/primdec.fish
	set -e; for system in singular m2 python; do bin/primdec bridge $$system --dir bin/share/primdec; done

install: share
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(DESTDIR)$(PREFIX)/share"
	install -m 755 bin/primdec "$(DESTDIR)$(PREFIX)/bin/primdec"
	cp -R bin/share/. "$(DESTDIR)$(PREFIX)/share"

dist: share
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		name=primdec-$(VERSION)-$$platform; \
		mkdir -p dist/$$name/testdata; \
		GOOS=$${platform%-*} GOARCH=$${platform#*-} $(BUILD) -o dist/$$name/ ./cmd/primdec; \
		cp -R $(wildcard README.md LICENSE) docs bin/share dist/$$name; \
		cp testdata/*.ideal dist/$$name/testdata; \
		case $$platform in \
			windows-*) (cd dist && zip -qr $$name.zip $$name) ;; \
			*) tar -C dist -czf dist/$$name.tar.gz $$name ;; \
		esac; \
		for kind in wheel deb; do sh cmd/primdec/packaging/$$kind.sh $$platform $(VERSION) dist/$$name dist; done; \
		rm -r dist/$$name; \
	done
	cd dist && $(SHA256) primdec[-_]* > SHA256SUMS

clean:
	rm -rf bin dist

bench: bench-practice bench-questions bench-compare

bench-practice: FOLDER = testdata/practice
bench-compare bench-practice: bench-%: build
	$(BENCH) -plot bin/$*.svg $* $(FILES)

bench-count bench-times: bench-%: build
	$(BENCH) $* $(FILES)

bench-minors: SIZES = 3x9 4x6 5x5 3x10 4x7 3x11 5x6 4x8
bench-shards: SIZES = 4x7 4x8
bench-minors bench-shards bench-bases: LIMIT = 10m
bench-minors bench-shards: bench-%: build
	$(BENCH) $(if $(VERIFY),-verify) $* $(SIZES)

bench-bases bench-questions: bench-%: build
	$(BENCH) $*

bench-factoring:
	$(GO) test -pgo=off -run '^$$' -bench . -benchtime 100ms -count 2 ./internal/algebra/factor

bench-serve:
	$(GO) test -pgo=off -run '^$$' -bench TinyRequest -benchtime 1000x ./cmd/primdec

profile:
	$(GO) test ./internal/decomp/engine/tree -pgo=off -run '^$$' -bench Decompose -cpuprofile cmd/primdec/default.pgo -o bin/tree.test
