package paper

import (
	"net/http"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const apiPath = "/api/v1/"

func (k *Kind[S, R]) checkBody(v *site.Visit) (done S, err error) {
	body, err := v.Body()
	if err != nil {
		return done, err
	}
	err = v.BySize(len(body), func() (err error) {
		done, err = k.Check(sourcesIn(v.Context(), v.Store, v.Catalogue, v.Official()), body)
		return err
	})
	return done, err
}

func (k *Kind[S, R]) apiCheck(v *site.Visit) error {
	done, err := k.checkBody(v)
	if err != nil {
		return err
	}
	return site.SendJSON(v, http.StatusOK, site.JSON, k.Result(done))
}

type newLink struct {
	ID    string `json:"id"`
	URL   string `json:"url"`
	Token string `json:"delete_token"`
}

// APISave checks a paper's JSON, and answers with its link.
func (k *Kind[S, R]) APISave(v *site.Visit) error {
	done, err := k.checkBody(v)
	if err != nil {
		return err
	}
	content, err := k.content(v, done)
	if err != nil {
		return err
	}
	link, err := v.Links.Save(v.Context(), v.Client, content)
	if err != nil {
		return err
	}
	v.SetHeader("Location", apiPath+"links/"+link.ID)
	return site.SendJSON(v, http.StatusCreated, site.JSON, newLink{link.ID, v.PublicURL(linkPath(link.ID)), link.Token})
}

func (k *Kind[S, R]) sendLink(v *site.Visit, link *data.Link) error {
	if k.SendStored != nil {
		done, _, err := k.Stored(v, link)
		if err != nil {
			return err
		}
		return k.SendStored(v, done)
	}
	stored, err := packed.JSON(link.Body)
	if err != nil {
		return err
	}
	return v.Send(http.StatusOK, site.JSON, stored)
}

func apiLinkDelete(v *site.Visit) error {
	scheme, token, _ := strings.Cut(v.Header("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") || token == "" {
		v.SetHeader("WWW-Authenticate", "Bearer")
		return site.ErrNoToken
	}
	if err := deleteLink(v, token); err != nil {
		return err
	}
	return v.SendNothing()
}
