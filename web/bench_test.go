package web_test

import (
	"log/slog"
	"net/http"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

func BenchmarkRequests(b *testing.B) {
	s := newSite(b, web.Config{Log: slog.New(slog.DiscardHandler)})
	body := caseCheck(b, "compare-gross-as-net")
	link := "/p/" + s.link(body).ID
	fields := s.get(link + "/edit").fields()
	for name, request := range map[string]func() reply{
		"api":  func() reply { return s.postJSON("/api/v1/checks", body) },
		"form": func() reply { return s.post(niederrhein, fields) },
		"link": func() reply { return s.get(link) },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if got := request(); got.Code != http.StatusOK {
					b.Fatal(got.Code)
				}
			}
		})
	}
}
