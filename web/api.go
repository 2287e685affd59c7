package web

import (
	_ "embed" // for the description
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// checkBody reads a check and works out its result.
func (s *Server) checkBody(c echo.Context) (done data.Snapshot, err error) {
	body, err := readBody(c)
	if err != nil {
		return done, err
	}
	err = s.bySize(c, len(body), func() (err error) {
		done.Check, err = input.DecodeCheck(body)
		if err == nil {
			done.Result, err = verify.Check(done.Check, s.store.Catalogue().Tariff)
		}
		return err
	})
	return done, err
}

func (s *Server) apiCheck(c echo.Context) error {
	done, err := s.checkBody(c)
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, echo.MIMEApplicationJSON, done.Result)
}

type newLink struct {
	ID    string `json:"id"`
	URL   string `json:"url"`
	Token string `json:"delete_token"`
}

func (s *Server) apiLinkCreate(c echo.Context) error {
	done, err := s.checkBody(c)
	if err != nil {
		return err
	}
	return sendNewLink(s, c, data.CheckLink, done)
}

func sendNewLink[T any](s *Server, c echo.Context, kind data.LinkKind, snapshot T) error {
	content, err := contentOf(kind, snapshot)
	if err != nil {
		return err
	}
	link, err := s.storeLink(c, content)
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderLocation, "/api/v1/links/"+link.id)
	return sendJSON(c, http.StatusCreated, echo.MIMEApplicationJSON, newLink{link.id, s.publicURL(c, "/p/"+link.id), link.token})
}

func (s *Server) apiLinkShow(c echo.Context) error {
	link, err := s.store.Link(c.Request().Context(), c.Param("id"))
	if err != nil {
		return err
	} else if link.Kind == data.BatchLink {
		return data.ErrNotFound
	}
	stored, err := packed.JSON(link.Body)
	if err != nil {
		return err
	}
	return c.JSONBlob(http.StatusOK, stored)
}

func (s *Server) apiLinkDelete(c echo.Context) error {
	scheme, token, _ := strings.Cut(c.Request().Header.Get(echo.HeaderAuthorization), " ")
	if !strings.EqualFold(scheme, "Bearer") || token == "" {
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, "Bearer")
		return echo.ErrUnauthorized
	}
	if err := s.store.DeleteLink(c.Request().Context(), c.Param("id"), strings.TrimSpace(token)); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}

func (s *Server) apiTariffs(c echo.Context) error {
	return sendJSON(c, http.StatusOK, echo.MIMEApplicationJSON, s.store.Catalogue().Tariffs)
}

//go:embed openapi.json
var openAPI []byte

func apiDescription(c echo.Context) error { return c.JSONBlob(http.StatusOK, openAPI) }
