package web

import (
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
	body, err := io.ReadAll(c.Request().Body)
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	if err != nil && !tooLarge {
		return nil, echo.ErrBadRequest
	}
	return body, err
}

// maxFields leaves room for the longest bill that a check may have. It is also the most that net/url reads.
const maxFields = 10_000

// posted returns a form's filled fields and its size. It is empty for a GET.
func posted(c echo.Context) (url.Values, int, error) {
	body, err := readBody(c)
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
