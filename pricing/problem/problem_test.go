package problem_test

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

func TestAnEmptyListIsNoError(t *testing.T) {
	var list problem.List
	list.AddErr("heat", nil)
	if list.Err() != nil {
		t.Errorf("got %#v", list.Err())
	}
}

func TestFromLooksThroughWrapping(t *testing.T) {
	one := problem.New(problem.Required)
	for _, err := range []error{one, problem.List{one}} {
		found, isInput := problem.From(fmt.Errorf("reading: %w", err))
		if !isInput || !reflect.DeepEqual(found, problem.List{one}) {
			t.Errorf("%T: got %v", err, found)
		}
	}
	for _, err := range []error{nil, io.EOF} {
		_, isInput := problem.From(err)
		if isInput {
			t.Errorf("%v is taken for bad input", err)
		}
	}
}

func TestAddErrTiesProblemsToTheField(t *testing.T) {
	var list problem.List
	list.AddErr("meters[0]", problem.New(problem.OutOfRange, "1", "9"))
	list.AddErr("file", errors.New("torn"))
	want := problem.List{
		{Field: "meters[0]", Code: problem.OutOfRange, Args: []string{"1", "9"}},
		{Field: "file", Code: problem.Unreadable, Args: []string{"torn"}},
	}
	if !reflect.DeepEqual(list, want) {
		t.Errorf("got %v, want %v", list, want)
	}
}

func TestUnderExtendsThePathsOfACopy(t *testing.T) {
	given := problem.List{{Field: problem.At("heat", 1, "amount"), Line: 7}, {Field: problem.At("meters", 0, "")}, {}}
	got, _ := problem.From(problem.Under("check", given))
	want := problem.List{{Field: "check.heat[1].amount", Line: 7}, {Field: "check.meters[0]"}, {Field: "check"}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if given[0].Field != "heat[1].amount" {
		t.Errorf("the original became %v", given)
	}
}

func TestUnderLeavesOtherErrorsAlone(t *testing.T) {
	if problem.Under("check", nil) != nil || !errors.Is(problem.Under("check", io.EOF), io.EOF) {
		t.Error("an error that is not about input has changed")
	}
}

func TestAnErrorReadsAsPlaceCodeAndValues(t *testing.T) {
	list := problem.List{{Line: 3, Field: "to", Code: problem.OutOfRange, Args: []string{"1", "9"}}, problem.New(problem.TooMany, "50")}
	if list.Error() != "line 3: to: out_of_range 1 9; too_many 50" {
		t.Error(list.Error())
	}
}
