package batch

import (
	"bytes"
	"net/http"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func showUpload(v *site.Visit) error { return v.Render(http.StatusOK, views.BatchUpload(v.Page, nil)) }

func templateName(l text.Lang) string { return l.T("waermecheck-vorlage", "waermecheck-template") }

func sendCSVTemplate(v *site.Visit) error {
	l := v.Page.Lang
	return v.Download(templateName(l)+".csv", site.CSV, func() ([]byte, error) { return report.CSVTemplate(l), nil })
}

func sendXLSXTemplate(v *site.Visit) error {
	l := v.Page.Lang
	return v.Download(templateName(l)+".xlsx", site.XLSX, func() ([]byte, error) { return report.XLSXTemplate(l, v.Catalogue.Tariffs) })
}

// UploadSample takes a file with made-up bills as if the visitor had sent it.
func UploadSample(v *site.Visit, file []byte) error {
	return accept(v, &jobs.Upload{File: file, IsSample: true})
}

func upload(v *site.Visit) error {
	sent, err := v.ReceiveTable()
	if err != nil {
		return refuseFile(v, err)
	}
	defer sent.Release()
	return accept(v, &jobs.Upload{File: sent.Files[0]})
}

var limits = batch.Limits{MaxRows: 50_000, MaxUnzipped: 200 << 20}

func openUpload(u *jobs.Upload, tariffs []*pricing.Tariff, sheet string) (*batch.Source, error) {
	return batch.Open(bytes.NewReader(u.File), int64(len(u.File)), tariffs, sheet, limits)
}

func pathOf(u *jobs.Upload) string { return uploadPath + "/" + u.ID }

func settingsPath(u *jobs.Upload) string { return pathOf(u) + "/settings" }

// uploadOf returns the upload that a visit's address names, if it is that browser's.
func uploadOf(v *site.Visit) (*jobs.Upload, error) {
	u, err := v.Uploads.Get(v.Param("upload"), v.Store.Now())
	if err != nil || !u.Admits(v.Browser) {
		return nil, site.Gone{Why: v.WhyGone(v.Param("upload"), text.UploadGone)}
	}
	return u, nil
}

// refuseFile shows the problems of a file. It returns any other error.
func refuseFile(v *site.Visit, err error) error {
	problems, isBad := problem.From(err)
	if !isBad {
		return err
	}
	v.Page.Path, v.Page.Query = uploadPath, nil
	return v.Render(site.StatusOf(problems), views.BatchUpload(v.Page, problems))
}

// accept keeps a file that has a table of bills within the limits.
func accept(v *site.Visit, u *jobs.Upload) error {
	u.ID, u.Client, u.Browser, u.Created = v.NewID(), v.Client, v.Welcome(), v.Store.Now()
	u.Admits(v.Browser)
	err := v.Heavily(func() error {
		source, err := openUpload(u, v.Catalogue.Tariffs, "")
		if err != nil {
			return err
		}
		survey, err := source.Survey(source.Columns)
		if err != nil {
			return err
		}
		return v.Uploads.Add(u, survey.Rows)
	})
	if err != nil {
		return refuseFile(v, err)
	}
	return v.Redirect(settingsPath(u))
}

func remove(v *site.Visit) error {
	u, err := uploadOf(v)
	if err == nil {
		v.Uploads.Remove(u.ID)
		v.Drafts.ForgetIf(v.Browser, func(d site.Draft) bool { return d.Path == settingsPath(u) })
	}
	return v.Redirect(uploadPath)
}
