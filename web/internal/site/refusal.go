package site

import (
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/links"
)

// Refusal says why nothing can be stored now.
type Refusal struct {
	Status int
	Why    text.Failure
}

// RefusalOf is nil for any other error. It logs what the operator must know.
func (v *Visit) RefusalOf(err error) *Refusal {
	tooMuch, isTooMuch := errors.AsType[links.TooMuch](err)
	switch {
	case isTooMuch:
		v.SetRetryAfter(tooMuch.Wait)
		return &Refusal{http.StatusTooManyRequests, text.SavedTooMuch}
	case errors.Is(err, data.ErrFull):
		v.Report("saving a link", err)
		return &Refusal{http.StatusServiceUnavailable, text.StorageFull}
	case data.Unavailable(err):
		v.Report("using the database", err)
		return &Refusal{http.StatusServiceUnavailable, text.CannotStore}
	}
	return nil
}

// SetRetryAfter rounds up to a second.
func (v *Visit) SetRetryAfter(wait time.Duration) {
	seconds := (wait + time.Second - 1) / time.Second
	v.SetHeader(echo.HeaderRetryAfter, strconv.Itoa(int(seconds)))
}

// Report logs an error, if there is one.
func (s *Site) Report(doing string, err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		s.Log.Error(doing, "error", err.Error())
	}
}
