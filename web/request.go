package web

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
)

func page(c echo.Context) views.Page {
	r := c.Request()
	// A path that begins with two slashes would make the link to the other language lead off the site.
	p := views.Page{
		Lang:      text.DE,
		Path:      "/" + strings.TrimLeft(r.URL.EscapedPath(), "/"),
		Query:     c.QueryParams(),
		PlainHTTP: r.Header.Get("Sec-Fetch-Site") == "",
	}
	if p.Query.Get("lang") == string(text.EN) {
		p.Lang = text.EN
	}
	return p
}

func readBody(c echo.Context) ([]byte, error) {
	body := bytes.NewBuffer(make([]byte, 0, min(max(c.Request().ContentLength, 0), largeBody)+bytes.MinRead))
	_, err := io.Copy(body, c.Request().Body)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); err != nil && !tooLarge {
		return nil, echo.ErrBadRequest
	}
	return body.Bytes(), err
}

// maxFields leaves room for the longest bill that a check may have.
const maxFields = 10_000

// posted returns a form's fields and its size. It is empty for a GET.
func posted(c echo.Context) (url.Values, int, error) {
	body, err := readBody(c)
	if err != nil {
		return nil, 0, err
	}
	// Unlike url.ParseQuery, this sizes the map once and skips the many empty fields, which count as none.
	count := min(bytes.Count(body, []byte("&"))+1, maxFields)
	values, cells := make(url.Values, count), make([]string, 0, count)
	for pair := range strings.SplitSeq(string(body), "&") {
		name, value, _ := strings.Cut(pair, "=")
		if value == "" {
			continue
		}
		name, errName := url.QueryUnescape(name)
		value, errValue := url.QueryUnescape(value)
		if errName != nil || errValue != nil {
			return nil, 0, echo.ErrBadRequest
		} else if len(cells) == maxFields {
			return nil, 0, echo.ErrStatusRequestEntityTooLarge
		}
		cells = append(cells, value)
		if !values.Has(name) {
			values[name] = slices.Clip(cells[len(cells)-1:])
		}
	}
	return values, len(body), nil
}
