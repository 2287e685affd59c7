// Command waermecheck checks German district-heating bills, on the web and on the command line.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type commands struct {
	DB string `env:"WAERMECHECK_DB" help:"The SQLite file. The default is in your data folder." placeholder:"FILE"`

	Serve       serveCmd     `cmd:"" help:"Run the site and the API."`
	Check       paperCmd     `cmd:"" help:"Check one bill, given as JSON."`
	Read        readCmd      `cmd:"" help:"Read a bill from a PDF, photos or an e-invoice."`
	Statement   statementCmd `cmd:"" help:"Check a landlord's heating statement, given as JSON."`
	PriceLetter paperCmd     `cmd:"" help:"Check a letter about a price rise, given as JSON."`
	Batch       batchCmd     `cmd:"" help:"Check a CSV or XLSX file of bills."`
	Audit       auditCmd     `cmd:"" help:"Recompute a sheet's printed prices."`
	Tariffs     tariffsCmd   `cmd:"" help:"List, show and import tariffs."`
	Indices     indicesCmd   `cmd:"" help:"List and import official index values."`
	Links       linksCmd     `cmd:"" help:"Count, list and delete saved links, and reclaim their space."`
	Backup      backupCmd    `cmd:"" help:"Copy the database to a new file. It works while serving."`
	Restore     restoreCmd   `cmd:"" help:"Put a backup in the database's place. Stop the server first."`
	Version     versionCmd   `cmd:"" help:"Print the version."`
}

// app is what a command runs with.
type app struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
	db             string
	store          *data.Store
	// now is the clock. Nil is the system's.
	now func() time.Time
}

// today is the day in Germany.
func (a *app) today() calendar.Date {
	now := time.Now()
	if a.now != nil {
		now = a.now()
	}
	return calendar.Of(data.InBerlin(now))
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	os.Exit((&app{ctx: ctx, stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}).run(os.Args[1:]))
}

// The exit statuses.
const (
	done     = 0
	failed   = 1
	badInput = 2
)

func (a *app) run(args []string) int {
	var cli commands
	helped := false
	parser := kong.Must(&cli, kong.Name("waermecheck"), kong.Description("Checks German district-heating bills to the cent."),
		kong.Writers(a.stdout, a.stderr), kong.Exit(func(int) { helped = true }))
	command, err := parser.Parse(args)
	if helped {
		return done
	} else if err != nil {
		return a.fail(refused{err.Error() + ` (see "waermecheck --help")`})
	}
	a.db = cli.DB
	err = command.Run(a)
	if a.store != nil {
		err = errors.Join(err, a.store.Close())
	}
	if err != nil {
		return a.fail(err)
	}
	return done
}

// refused is bad input, already worded: one line for each cause.
type refused []string

func (r refused) Error() string { return fmt.Sprint([]string(r)) }

func (a *app) fail(err error) int {
	lines, bad := errors.AsType[refused](err)
	status := badInput
	if !bad {
		lines, status = refused{err.Error()}, failed
	}
	a.complain(lines)
	return status
}

func (a *app) complain(lines []string) {
	for _, line := range lines {
		fmt.Fprintln(a.stderr, "waermecheck:", report.Printable(line))
	}
}

// inFile words the problems in a JSON or YAML file. Other errors pass through.
func inFile(name string, err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	lines := make(refused, len(problems))
	for i, p := range problems {
		place := name
		if p.Line > 0 {
			place += ", line " + strconv.Itoa(p.Line)
		}
		if p.Field != "" {
			place += ": " + p.Field
		}
		lines[i] = place + ": " + text.FileProblem(p)
	}
	return lines
}

// file opens an input for random access. "-" and pipes are spooled to a temporary file.
func (a *app) file(name string) (_ *os.File, size int64, err error) {
	from := a.stdin
	if name != "-" {
		f, err := os.Open(name)
		if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrPermission) {
			return nil, 0, refused{err.Error()}
		} else if err != nil {
			return nil, 0, err
		}
		info, err := f.Stat()
		if err == nil && info.Mode().IsRegular() {
			return f, info.Size(), nil
		}
		defer release(f)
		from = f
		if err == nil && info.IsDir() {
			return nil, 0, refused{name + " is a folder; name a file"}
		}
	}
	spool, err := os.CreateTemp("", "waermecheck")
	if err != nil {
		return nil, 0, err
	}
	_ = os.Remove(spool.Name()) // the open file lives on
	size, err = io.Copy(spool, from)
	return spool, size, err
}

// read returns a small input whole.
func (a *app) read(name string) ([]byte, error) {
	const limit = 4 << 20
	body, err := a.readUpTo(name, limit)
	if len(body) > limit {
		return nil, inFile(name, problem.New(problem.FileTooLarge, "4"))
	}
	return body, err
}

// readUpTo returns one byte more than the limit if the input is longer.
func (a *app) readUpTo(name string, limit int) ([]byte, error) {
	from := a.stdin
	if name != "-" {
		f, size, err := a.file(name)
		if err != nil {
			return nil, err
		}
		defer release(f)
		from = io.NewSectionReader(f, 0, size)
	}
	return io.ReadAll(io.LimitReader(from, int64(limit)+1))
}

// release closes an input. It was only read, so an error loses nothing.
func release(f *os.File) { _ = f.Close() }

func (a *app) print(s string) error {
	_, err := io.WriteString(a.stdout, s)
	return err
}

func printJSON[T any](a *app, v T) error {
	return errors.Join(input.WriteJSON(a.stdout, v, true), a.print("\n"))
}
