package paper

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/links"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func (k *Kind[S, R]) content(v *site.Visit, done S) (links.Content, error) {
	if k.Pack != nil {
		return k.Pack(v, done)
	}
	body, err := packed.Pack(done)
	return links.Content{Kind: k.Link, Body: body}, err
}

// linkKey stands for one draft with some figures. Only the browser that saved it gets its delete code again.
func linkKey(d *Draft, content links.Content) memory.Key {
	digest := sha256.Sum256([]byte(d.Values.Get(OnceField)))
	once := string(digest[:])
	return memory.Key{Owner: cmp.Or(d.Visit.Browser, once), ID: once + content.Digest(), Client: d.Visit.Client}
}

// save makes the link of a result, once. If none can be stored now, the result is shown again with the reason, so that nothing typed is lost.
func (k *Kind[S, R]) save(d *Draft, form Form[S], done S) error {
	v := d.Visit
	isKept := d.Keep()
	content, err := k.content(v, done)
	if err != nil {
		return err
	}
	link, isRemembered, err := v.Links.SaveOnce(v.Context(), linkKey(d, content), content)
	d.refusal = v.RefusalOf(err)
	switch {
	case d.refusal != nil:
		return form.Show(Step{Page: ResultPage})
	case err != nil:
		return err
	case isKept && isRemembered:
		return v.Redirect(d.StepAddress(Step{Page: savedPage}))
	}
	return showSaved(v, http.StatusCreated, link)
}

// showSavedAgain shows the result instead if the figures have changed or the link is gone.
func (k *Kind[S, R]) showSavedAgain(d *Draft, form Form[S], done S) error {
	content, err := k.content(d.Visit, done)
	if err != nil {
		return err
	}
	link, found := d.Visit.Links.MadeBefore(d.Visit.Context(), linkKey(d, content))
	if !found {
		return form.Show(Step{Page: ResultPage})
	}
	return showSaved(d.Visit, http.StatusOK, link)
}

// ShowSaved shows the link of some fields, if it has just been made.
func (k *Kind[S, R]) ShowSaved(v *site.Visit, path string, fields url.Values) error {
	return k.Show(v, path, fields, savedPage)
}

// showSaved hands over a link. The token goes into the page and never into an address.
func showSaved(v *site.Visit, status int, made links.Made) error {
	link := views.SavedLink{Path: linkPath(made.ID), Token: made.Token, Expires: made.Expires}
	link.URL = v.PublicURL(link.Path)
	return v.Render(status, views.Saved(v.Page, link))
}

// linkSaved shows that page again, in the other language.
func linkSaved(v *site.Visit) error {
	values, _, err := v.Posted()
	if err != nil {
		return err
	}
	link, err := LinkOf(v)
	if err != nil {
		return err
	}
	return showSaved(v, http.StatusOK, links.Made{ID: link.ID, Token: values.Get("token"), Expires: link.Expires})
}

func linkDelete(v *site.Visit) error {
	values, _, err := v.Posted()
	if err != nil {
		return err
	}
	f := &views.Form{Action: linkPath(v.Param("id")) + "/delete", Default: "delete", Stay: "show", Values: bind.Cleaned(values)}
	if values.Get("do") != "show" {
		err = deleteLink(v, values.Get("token"))
		if err == nil {
			v.Page.Path = "/"
			return v.Render(http.StatusOK, views.Deleted(v.Page))
		} else if !errors.Is(err, data.ErrWrongToken) {
			return err
		}
		f.Problems.Add("token", problem.WrongToken)
	}
	return v.RenderForm(f, views.Delete(v.Page, f))
}

// deleteLink takes the code as it is copied, with space around it.
func deleteLink(v *site.Visit, token string) error {
	return v.Store.DeleteLink(v.Context(), v.Param("id"), strings.Join(strings.Fields(input.Clean(token)), ""))
}
