version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - errorlint
    - misspell
    - unconvert
    - wastedassign
  settings:
    misspell:
      locale: UK
      mode: restricted
formatters:
  enable:
    - gofmt
