package web

import (
	"bytes"
	"net/http"
	"strconv"
	"sync"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/views"
)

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

// publicURL makes a path absolute.
func (s *Server) publicURL(c echo.Context, path string) string {
	if s.BaseURL != "" {
		return s.BaseURL + path
	}
	return "http://" + c.Request().Host + path
}
