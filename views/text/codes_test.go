package text_test

import (
	"bytes"
	"go/constant"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

var statementPackage = reflect.TypeFor[statement.Statement]().PkgPath()

var compiled = importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
	file, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output()
	if err != nil {
		return nil, err
	}
	return os.Open(string(bytes.TrimSpace(file)))
})

// constantsIn asks the compiler for a package's constants of a type, so that a new one is tested without being listed here.
func constantsIn[T ~string](t *testing.T, path string) (values []T) {
	t.Helper()
	pkg, err := compiled.Import(path)
	if err != nil {
		t.Fatal(err)
	}
	wanted := reflect.TypeFor[T]()
	for _, name := range pkg.Scope().Names() {
		c, isConstant := pkg.Scope().Lookup(name).(*types.Const)
		if isConstant && c.Type().String() == wanted.PkgPath()+"."+wanted.Name() {
			values = append(values, T(constant.StringVal(c.Val())))
		}
	}
	if len(values) == 0 {
		t.Fatalf("%s has no constant of type %s", path, wanted)
	}
	return values
}

func constants[T ~string](t *testing.T) []T {
	t.Helper()
	return constantsIn[T](t, reflect.TypeFor[T]().PkgPath())
}

func wantAllWorded[T ~string](t *testing.T, render func(text.Lang, T) string) {
	t.Helper()
	for _, value := range constants[T](t) {
		wantWorded(t, reflect.TypeFor[T]().Name()+" "+string(value), func(l text.Lang) string { return render(l, value) })
	}
}

// Each value differs from the others, so a translation that drops or repeats one shows.
var (
	name   = pricing.Name{Item: "item", Label: pricing.Text{DE: "Posten 7001"}}
	days   = calendar.Period{From: calendar.On(2031, 2, 3), To: calendar.On(2032, 4, 5)}
	amount = exact.Cents(7002_02)
	theirs = verify.Figure{Quantity: pricing.Quantity{Value: exact.Int(7003), Unit: pricing.KWh}}
	ours   = verify.Figure{Quantity: pricing.Quantity{Value: exact.Int(7004), Unit: pricing.KWh}}
)

func TestEveryProblemIsWorded(t *testing.T) {
	wantAllWorded(t, func(l text.Lang, code problem.Code) string {
		return l.Problem(problem.New(code, "7001 kWh", "7002 kWh", "7003 kWh", "7004 kWh"))
	})
}

func TestEveryCauseIsWorded(t *testing.T) {
	wantAllWorded(t, func(l text.Lang, cause verify.Cause) string { return l.Cause(verify.Finding{Cause: cause}) })
	wantAllWorded(t, func(l text.Lang, cause verify.Cause) string {
		return l.Finding(verify.Finding{Cause: cause, Name: name, Period: days, Amount: amount, Theirs: theirs, Ours: ours})
	})
}

func TestEveryStoryIsWorded(t *testing.T) {
	for _, story := range append(constants[verify.Story](t), constantsIn[verify.Story](t, statementPackage)...) {
		untold := verify.Finding{Cause: verify.WrongPrice, Theirs: theirs, Ours: ours}
		told := untold
		told.Story = story
		wantWorded(t, "story "+string(story), func(l text.Lang) string { return strings.TrimPrefix(l.Finding(told), l.Finding(untold)) })
		wantWorded(t, "the title of story "+string(story), func(l text.Lang) string { return l.Cause(told) })
	}
}

func TestEveryNoteIsWorded(t *testing.T) {
	for _, code := range append(constants[verify.NoteCode](t), constantsIn[verify.NoteCode](t, statementPackage)...) {
		// Some notes have another wording for an amount in the customer's favour, or for no quantity.
		for _, note := range []verify.Note{
			{Code: code, Name: name, Period: days, Amount: amount, Theirs: theirs, Ours: ours},
			{Code: code, Name: name, Period: days, Amount: amount.Neg(), Theirs: verify.Figure{Days: 7003}, Ours: ours},
		} {
			wantWorded(t, "the title of note "+string(code), func(l text.Lang) string {
				title, _, _ := l.Note(note)
				return title
			})
			wantWorded(t, "note "+string(code), func(l text.Lang) string {
				_, body, _ := l.Note(note)
				return body
			})
		}
	}
}

func TestEveryNameIsWorded(t *testing.T) {
	wantAllWorded(t, text.Lang.AuditKind)
	wantAllWorded(t, text.Lang.AuditStatus)
	wantAllWorded(t, text.Lang.CostKind)
	wantAllWorded(t, text.Lang.DayCount)
	wantAllWorded(t, text.Lang.Habit)
	wantAllWorded(t, text.Lang.HeatSource)
	wantAllWorded(t, text.Lang.Letter)
	wantAllWorded(t, text.Lang.LetterGist)
	wantAllWorded(t, text.Lang.Method)
	wantAllWorded(t, text.Lang.Outcome)
	wantAllWorded(t, text.Lang.PriceUnit)
	wantAllWorded(t, text.Lang.Source)
	wantAllWorded(t, text.Lang.Status)
	wantAllWorded(t, text.Lang.Topic)
	wantAllWorded(t, text.Lang.Verdict)
}
