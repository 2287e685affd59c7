package web

import (
	"errors"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
)

func (j *journey) save() error {
	id, token, err := j.store.SaveCheck(j.c.Request().Context(), data.Snapshot{Check: j.Check, Result: j.Result}, j.linkLife())
	if data.Unavailable(err) {
		// The result comes back with the error, so that nothing typed is lost.
		j.report("saving a link", err)
		v := j.resultView()
		v.Unsaved = true
		return render(j.c, http.StatusServiceUnavailable, views.Result(j.page, v))
	} else if err != nil {
		return err
	}
	return j.showSaved(j.c, http.StatusCreated, id, token)
}

// showSaved hands over a link. The token goes into the page and never into an address.
func (s *Server) showSaved(c echo.Context, status int, id, token string) error {
	link := views.SavedLink{Path: "/p/" + url.PathEscape(id), Token: token}
	if link.URL = s.publicURL(c, link.Path); s.linkLife() > 0 {
		link.Expires = s.store.Now().Add(s.linkLife())
	}
	return render(c, status, views.Saved(page(c), link))
}

// linkSaved shows that page again, in the other language.
func (s *Server) linkSaved(c echo.Context) error {
	values, _, err := posted(c)
	if err == nil {
		_, err = s.store.Link(c.Request().Context(), c.Param("id"))
	}
	if err != nil {
		return err
	}
	return s.showSaved(c, http.StatusOK, c.Param("id"), values.Get("token"))
}

func (s *Server) linkDelete(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	p, onlyShow := page(c), values.Get("do") == "show"
	f := &views.Form{Action: "/p/" + url.PathEscape(c.Param("id")) + "/delete", Default: "delete", Stay: "show", Values: form.NewFields(values).Values}
	if !onlyShow {
		if err = s.store.DeleteLink(c.Request().Context(), c.Param("id"), values.Get("token")); err == nil {
			p.Path = "/"
			return render(c, http.StatusOK, views.Deleted(p))
		} else if !errors.Is(err, data.ErrWrongToken) {
			return err
		}
		f.Problems.Add("token", problem.WrongToken)
	}
	return renderForm(c, f, views.Delete(p, f))
}
