package web

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
)

func page(c echo.Context) views.Page {
	r := c.Request()
	// A path that begins with two slashes would make the link to the other language lead off the site.
	p := views.Page{Lang: text.DE, Path: "/" + strings.TrimLeft(r.URL.EscapedPath(), "/"), Query: c.QueryParams(), PlainHTTP: r.Header.Get("Sec-Fetch-Site") == ""}
	if p.Query.Get("lang") == string(text.EN) {
		p.Lang = text.EN
	}
	return p
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// send buffers a response, so that an error while writing it can still become an error page.
func send(c echo.Context, status int, contentType string, write func(*bytes.Buffer) error) error {
	body, _ := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(body)
	body.Reset()
	if err := write(body); err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(body.Len()))
	_ = c.Blob(status, contentType, body.Bytes()) // it fails only when the client has left
	return nil
}

func render(c echo.Context, status int, view templ.Component) error {
	return send(c, status, echo.MIMETextHTMLCharsetUTF8, func(w *bytes.Buffer) error { return view.Render(c.Request().Context(), w) })
}

// renderForm answers 422 for a form with problems.
func renderForm(c echo.Context, f *views.Form, view templ.Component) error {
	if len(f.Problems) > 0 {
		return render(c, http.StatusUnprocessableEntity, view)
	}
	return render(c, http.StatusOK, view)
}

func sendJSON[T any](c echo.Context, status int, contentType string, v T) error {
	return send(c, status, contentType, func(w *bytes.Buffer) error { return input.WriteJSON(w, v, false) })
}

const (
	mimePDF  = "application/pdf"
	mimeCSV  = "text/csv; charset=utf-8"
	mimeXLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
)

// attach names a download. The name is ours: no user's text goes into a header.
func attach(c echo.Context, name string) {
	c.Response().Header().Set(echo.HeaderContentDisposition, `attachment; filename="`+name+`"`)
}

// download makes a file as heavy work, and sends it once its place is free again.
func (s *Server) download(c echo.Context, name, contentType string, build func() ([]byte, error)) error {
	var file []byte
	if err := s.heavily(c, func() (err error) { file, err = build(); return err }); err != nil {
		return err
	}
	attach(c, name)
	_ = c.Blob(http.StatusOK, contentType, file) // it fails only when the client has left
	return nil
}

func redirect(c echo.Context, path string) error {
	return c.Redirect(http.StatusSeeOther, string(page(c).URL(path)))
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
		if cells = append(cells, value); !values.Has(name) {
			values[name] = slices.Clip(cells[len(cells)-1:])
		}
	}
	return values, len(body), nil
}

// publicURL makes a path absolute.
func (s *Server) publicURL(c echo.Context, path string) string {
	if s.BaseURL != "" {
		return s.BaseURL + path
	}
	return "http://" + c.Request().Host + path
}
