version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - forbidigo
    - misspell
    - unconvert
    - wastedassign
  exclusions:
    rules:
      # The reader has limits and no choices, and a preview or a guide only paces itself.
      - linters: [forbidigo]
        path: _test\.go$|^internal/algebra/(work|choice)/|^internal/parse/|^cmd/primdec/job/(preview|guide)\.go$
  settings:
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^(work\.Meter|run\.Step)\.(Try|Spend|Round|Enter|Share)$
          msg: every race and every budgeted try goes through package choice
    depguard:
      # Each layer names what it may import of this module; a name that ends in $
      # is that package alone. Tests may reach upwards for their inputs.
      rules:
        algebra:
          list-mode: lax
          files: ["**/internal/algebra/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
        gb:
          list-mode: lax
          files: ["**/internal/gb/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
        results:
          list-mode: lax
          files: ["**/internal/decomp/*.go", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
        run:
          list-mode: lax
          files: ["**/internal/decomp/run/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run
        step:
          list-mode: lax
          files: ["**/internal/decomp/step/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
        engine:
          list-mode: lax
          files: ["**/internal/decomp/engine/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
            - primdec/internal/decomp/engine
        paper:
          list-mode: lax
          files: ["**/internal/decomp/paper/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
            - primdec/internal/decomp/engine
            - primdec/internal/decomp/paper
        verify:
          list-mode: lax
          files: ["**/internal/decomp/verify/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
            - primdec/internal/decomp/engine
            - primdec/internal/decomp/verify
        rings:
          list-mode: lax
          files: ["**/internal/decomp/rings/**", "!**/ringstest/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
            - primdec/internal/decomp/engine
            - primdec/internal/decomp/paper
            - primdec/internal/decomp/verify
            - primdec/internal/decomp/rings
        question:
          list-mode: lax
          files: ["**/internal/decomp/question/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp
        report:
          list-mode: lax
          files: ["**/internal/output/report/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/decomp$
        format-and-stored:
          list-mode: lax
          files: ["**/internal/output/format/**", "**/internal/output/stored/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/decomp$
            - primdec/internal/output/report
        parse:
          list-mode: lax
          files: ["**/internal/parse/**", "!$test"]
          deny: [{pkg: primdec/, desc: imports run downwards}]
          allow:
            - primdec/internal/algebra
            - primdec/internal/gb
            - primdec/internal/decomp$
            - primdec/internal/decomp/run$
            - primdec/internal/decomp/step
            - primdec/internal/decomp/engine
            - primdec/internal/decomp/rings
            - primdec/internal/parse
        test-helpers:
          list-mode: lax
          files: ["!$test", "!**/algebratest/**", "!**/gbtest/**", "!**/peertest/**"]
          deny:
            - {pkg: primdec/internal/algebra/algebratest, desc: only for tests}
            - {pkg: primdec/internal/gb/gbtest, desc: only for tests}
            - {pkg: primdec/internal/decomp/rings/ringstest, desc: only for tests}
            - {pkg: primdec/internal/output/peertest, desc: only for tests}
formatters:
  enable:
    - gofmt
