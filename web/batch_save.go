package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// batchKey stands for an upload with some results, however often it was run to get them.
func batchKey(u *jobs.Upload, results *jobs.Results) memory.Key {
	return memory.Key{Owner: u.ID, ID: results.Digest}
}

func (s *Server) batchSave(c echo.Context) error {
	u, results, err := s.checkedUpload(c)
	if err != nil {
		return err
	}
	key := batchKey(u, results)
	link, isSaved := s.madeBefore(c.Request().Context(), key)
	if !isSaved {
		link, err = s.saveBatch(c, key, results)
		if err != nil {
			return err
		}
	}
	_, isRemembered := s.made.Get(key, s.store.Now())
	if isRemembered && isBrowser(c) {
		return redirect(c, pathOfUpload(u)+"/saved")
	}
	return s.showSaved(c, http.StatusCreated, link)
}

func (s *Server) saveBatch(c echo.Context, key memory.Key, results *jobs.Results) (link madeLink, err error) {
	err = s.heavily(c, func() error {
		index, err := packed.Pack(&results.Index)
		if err != nil {
			return err
		}
		link, err = s.saveOnce(c, key, linkContent{kind: data.BatchLink, body: index, parts: results.Parts})
		return err
	})
	return link, err
}

func (s *Server) batchSaved(c echo.Context) error {
	u, results, err := s.checkedUpload(c)
	if err != nil {
		return err
	}
	link, found := s.madeBefore(c.Request().Context(), batchKey(u, results))
	if !found {
		return redirect(c, pathOfUpload(u))
	}
	return s.showSaved(c, http.StatusOK, link)
}
