package site

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"
)

// Context ends with the request.
func (v *Visit) Context() context.Context { return v.c.Request().Context() }

// Param is a part of the route's path.
func (v *Visit) Param(name string) string { return v.c.Param(name) }

// Header is one of the request's.
func (v *Visit) Header(name string) string { return v.c.Request().Header.Get(name) }

// Body reads the request's body.
func (v *Visit) Body() ([]byte, error) {
	body, err := io.ReadAll(v.c.Request().Body)
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	if err != nil && !tooLarge {
		return nil, echo.ErrBadRequest
	}
	return body, err
}

// maxFields leaves room for the longest bill that a check may have. It is also the most that net/url reads.
const maxFields = 10_000

// Posted returns a form's filled fields and its size. It is empty for a GET.
func (v *Visit) Posted() (url.Values, int, error) {
	body, err := v.Body()
	if err != nil {
		return nil, 0, err
	}
	// A browser also sends the many empty cells of a long table, and net/url would count them.
	filled := slices.DeleteFunc(strings.Split(string(body), "&"), isEmptyField)
	if len(filled) > maxFields {
		return nil, 0, echo.ErrStatusRequestEntityTooLarge
	}
	// A formula's semicolon may come unescaped, which net/url refuses.
	query := strings.ReplaceAll(strings.Join(filled, "&"), ";", "%3B")
	values, err := url.ParseQuery(query)
	if err != nil {
		return nil, 0, echo.ErrBadRequest
	}
	return values, len(body), nil
}

func isEmptyField(pair string) bool {
	_, value, _ := strings.Cut(pair, "=")
	return value == ""
}
