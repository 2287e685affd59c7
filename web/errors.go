package web

import (
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// fail is the one place where errors become responses.
func (s *Server) fail(err error, c echo.Context) {
	if c.Response().Committed {
		// Breaking off tells the client that the download is not whole.
		s.site.Report("writing a response", errors.New("the response broke off"))
		panic(http.ErrAbortHandler)
	}
	status, failure := http.StatusInternalServerError, text.Broken
	problems, badInput := problem.From(err)
	known, _ := errors.AsType[*echo.HTTPError](err)
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	gone, isGone := errors.AsType[site.Gone](err)
	v := s.visit(c)
	refused := v.RefusalOf(err)
	switch {
	case badInput:
		status, failure = site.StatusOf(problems), text.BadRequest
	case tooLarge:
		status, failure = http.StatusRequestEntityTooLarge, text.TooLarge
	case isGone:
		status, failure = http.StatusNotFound, gone.Why
	case errors.Is(err, data.ErrNotFound):
		status, failure = http.StatusNotFound, text.Gone
	case errors.Is(err, data.ErrWrongToken):
		status, failure = http.StatusForbidden, text.WrongToken
	case errors.Is(err, site.ErrBusy), errors.Is(err, jobs.ErrNoRoom):
		status, failure = http.StatusServiceUnavailable, text.Busy
	case refused != nil:
		status, failure = refused.Status, refused.Why
	case known != nil:
		status, failure = known.Code, failures[known.Code]
	default:
		s.site.Report("answering a request", err)
	}
	header := c.Response().Header()
	header.Del(echo.HeaderContentDisposition)
	if status == http.StatusServiceUnavailable {
		header.Set(echo.HeaderRetryAfter, "10")
	}
	if strings.HasPrefix(c.Request().URL.Path, "/api/") {
		err = sendProblem(v, status, failure, problems)
	} else {
		p := v.Page
		if !isGone || c.Request().Method == http.MethodPost {
			p.Path, p.Query = "/", nil
		}
		title, message := p.Failure(failure)
		err = v.Render(status, views.Notice(p, title, message))
	}
	if err != nil && !c.Response().Committed {
		s.site.Report("showing an error", err)
	}
}

var failures = map[int]text.Failure{
	http.StatusNotFound: text.NoSuchPage, http.StatusMethodNotAllowed: text.NoSuchPage, http.StatusBadRequest: text.BadRequest,
	http.StatusForbidden: text.OtherSite, http.StatusUnauthorized: text.WrongToken,
	http.StatusRequestEntityTooLarge: text.TooLarge, http.StatusTooManyRequests: text.TooFast,
}

// apiProblem is an error by RFC 9457.
type apiProblem struct {
	Title  string     `json:"title"`
	Status int        `json:"status"`
	Detail string     `json:"detail"`
	Errors []apiField `json:"errors,omitempty"`
}

type apiField struct {
	Field   string       `json:"field"`
	Code    problem.Code `json:"code"`
	Message string       `json:"message"`
}

func sendProblem(v *site.Visit, status int, failure text.Failure, problems problem.List) error {
	body := apiProblem{Title: http.StatusText(status), Status: status}
	_, body.Detail = text.EN.Failure(failure)
	for i, p := range problems {
		message := text.FileProblem(p)
		if p.Line > 0 {
			message = "Line " + text.EN.Int(p.Line) + ": " + message
		}
		body.Errors = append(body.Errors, apiField{p.Field, p.Code, message})
		if i == 0 {
			body.Detail = strings.TrimPrefix(p.Field+": ", ": ") + message
		}
	}
	return site.SendJSON(v, status, "application/problem+json", body)
}
