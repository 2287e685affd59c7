package web

import (
	"crypto/sha256"
	"errors"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// linkKey stands for one journey with some figures.
func linkKey[T any](values url.Values, figures T) memory.Key {
	encoded, _ := input.EncodeJSON(figures) // they have passed
	owner, id := sha256.Sum256([]byte(values.Get("once"))), sha256.Sum256(encoded)
	return memory.Key{Owner: string(owner[:]), ID: string(id[:])}
}

func (j *journey) linkKey() memory.Key { return linkKey(j.Values, j.Check) }

func (j *journey) save() error {
	link, refused, err := saveResult(j.Server, j.c, j.linkKey(), data.CheckLink, data.Snapshot{Check: j.Check, Result: j.Result})
	if err != nil {
		return err
	}
	if refused != nil {
		v := j.resultView()
		v.Unsaved, v.WhyUnsaved = true, refused.why
		return render(j.c, refused.status, views.Result(j.page, v))
	}
	_, remembered := j.made.Get(j.linkKey(), j.store.Now())
	if remembered && j.keepDraft(j.key, j.tariffID, j.typed()) {
		return j.goTo(step{page: savedPage})
	}
	return j.showSaved(j.c, http.StatusCreated, link)
}

// showSavedAgain shows the result instead if the figures have changed or the link is gone.
func (j *journey) showSavedAgain() error {
	link, found := j.madeBefore(j.c.Request().Context(), j.linkKey())
	if !found {
		return j.showResult("")
	}
	return j.showSaved(j.c, http.StatusOK, link)
}

// showSaved hands over a link. The token goes into the page and never into an address.
func (s *Server) showSaved(c echo.Context, status int, made madeLink) error {
	link := views.SavedLink{Path: "/p/" + url.PathEscape(made.id), Token: made.token, Expires: made.expires}
	link.URL = s.publicURL(c, link.Path)
	return render(c, status, views.Saved(page(c), link))
}

// linkSaved shows that page again, in the other language.
func (s *Server) linkSaved(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	link, err := s.store.Link(c.Request().Context(), c.Param("id"))
	if err != nil {
		return err
	}
	return s.showSaved(c, http.StatusOK, madeLink{id: link.ID, token: values.Get("token"), expires: link.Expires})
}

func (s *Server) linkDelete(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	p, onlyShow := page(c), values.Get("do") == "show"
	action := "/p/" + url.PathEscape(c.Param("id")) + "/delete"
	f := &views.Form{Action: action, Default: "delete", Stay: "show", Values: form.NewFields(values).Values}
	if !onlyShow {
		err = s.store.DeleteLink(c.Request().Context(), c.Param("id"), values.Get("token"))
		if err == nil {
			p.Path = "/"
			return render(c, http.StatusOK, views.Deleted(p))
		} else if !errors.Is(err, data.ErrWrongToken) {
			return err
		}
		f.Problems.Add("token", problem.WrongToken)
	}
	return renderForm(c, f, views.Delete(p, f))
}
