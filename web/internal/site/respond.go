package site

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
func (v *Visit) send(status int, contentType string, write func(*bytes.Buffer) error) error {
	body, _ := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(body)
	body.Reset()
	if err := write(body); err != nil {
		return err
	}
	return v.Send(status, contentType, body.Bytes())
}

// Send answers with a body.
func (v *Visit) Send(status int, contentType string, body []byte) error {
	v.SetHeader(echo.HeaderContentLength, strconv.Itoa(len(body)))
	_ = v.c.Blob(status, contentType, body) // it fails only when the client has left
	return nil
}

// SendNothing answers that the work is done.
func (v *Visit) SendNothing() error { return v.c.NoContent(http.StatusNoContent) }

// SetHeader sets one of the response's.
func (v *Visit) SetHeader(name, value string) { v.c.Response().Header().Set(name, value) }

// Render answers with a page.
func (v *Visit) Render(status int, view templ.Component) error {
	return v.send(status, echo.MIMETextHTMLCharsetUTF8, func(w *bytes.Buffer) error { return view.Render(v.Context(), w) })
}

// RenderForm answers 422 for a form with problems.
func (v *Visit) RenderForm(f *views.Form, view templ.Component) error {
	if len(f.Problems) > 0 {
		return v.Render(http.StatusUnprocessableEntity, view)
	}
	return v.Render(http.StatusOK, view)
}

// SendJSON answers with a value.
func SendJSON[T any](v *Visit, status int, contentType string, value T) error {
	return v.send(status, contentType, func(w *bytes.Buffer) error { return input.WriteJSON(w, value, false) })
}

// The types of content.
const (
	JSON = echo.MIMEApplicationJSON
	PDF  = "application/pdf"
	CSV  = "text/csv; charset=utf-8"
	XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
)

// Download makes a file as heavy work, and sends it once its place is free again. The name is ours: no user's text goes into a header.
func (v *Visit) Download(name, contentType string, build func() ([]byte, error)) error {
	var file []byte
	v.AllowTime()
	if err := v.Heavily(func() (err error) { file, err = build(); return err }); err != nil {
		return err
	}
	v.SetHeader(echo.HeaderContentDisposition, `attachment; filename="`+name+`"`)
	return v.Send(http.StatusOK, contentType, file)
}

// Redirect keeps the language.
func (v *Visit) Redirect(path string) error {
	return v.c.Redirect(http.StatusSeeOther, string(v.Page.URL(path)))
}

// PublicURL makes a path absolute.
func (v *Visit) PublicURL(path string) string {
	if v.BaseURL() != "" {
		return v.BaseURL() + path
	}
	return "http://" + v.c.Request().Host + path
}
