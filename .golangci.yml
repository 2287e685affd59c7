version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - forbidigo
    - gocritic
    - intrange
    - lll
    - modernize
    - nilnesserr
    - noctx
    - nolintlint
    - revive
    - rowserrcheck
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    errcheck:
      # Closing what was only read cannot lose data; a terminal's or a buffer's write error shows elsewhere.
      exclude-functions:
        - (io.Closer).Close
        - (io.ReadCloser).Close
        - (*database/sql.Rows).Close
        - (*database/sql.Stmt).Close
        - (*database/sql.Conn).Close
        - (*github.com/xuri/excelize/v2.File).Close
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    lll:
      line-length: 160
      tab-width: 4
    forbidigo:
      analyze-types: true
      forbid:
        - {pattern: '^float(32|64)$|\.(NewFromFloat\w*|ParseFloat|Float64|InexactFloat64)$', msg: money and quantities are exact}
        - {pattern: '^decimal\.Decimal\.Div$', msg: dividing early loses cents}
        - {pattern: '^time\.Now$', msg: pricing has no clock}
    depguard:
      rules:
        pricing:
          files: ["**/pricing/**", "!$test"]
          deny:
            - {pkg: github.com/waermecheck/waermecheck/data, desc: pricing is pure}
            - {pkg: github.com/waermecheck/waermecheck/views, desc: pricing has no wording}
            - {pkg: github.com/waermecheck/waermecheck/web, desc: pricing is pure}
            - {pkg: os, desc: pricing does no I/O}
            - {pkg: net, desc: pricing does no I/O}
        data:
          files: ["**/data/**", "!$test"]
          deny:
            - {pkg: github.com/waermecheck/waermecheck/views, desc: data has no wording}
            - {pkg: github.com/waermecheck/waermecheck/web, desc: web calls data}
        views:
          files: ["**/views/**", "!$test"]
          deny:
            - {pkg: github.com/waermecheck/waermecheck/data, desc: views get their values as parameters}
            - {pkg: github.com/waermecheck/waermecheck/web, desc: web calls views}
        echo:
          files: ["!**/web/*.go", "!**/web/internal/site/*.go"]
          deny:
            - {pkg: github.com/labstack/echo, desc: echo's types stay inside web}
  exclusions:
    generated: strict
    rules:
      - {linters: [forbidigo], path-except: ^pricing/, text: pricing has no clock}
      # Places on a page and in a picture are no money.
      - {linters: [forbidigo], path: ^data/reading/(internal/(pdf|photo)/|\w+_test), text: "(?i)float(32|64)`"}
      # fpdf measures a page in float millimetres, and excelize a column's width.
      - {linters: [forbidigo], path: ^views/report/internal/(pdf/|xlsx/frame), text: "`float64`"}
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
