package web

import (
	"net/http"
	"strings"

	"github.com/klauspost/compress/gzhttp"
)

// compress gzips text. gzhttp leaves HEAD alone, whose headers would then differ from GET's.
// So it is shown a GET, and net/http drops the body.
func compress(site http.Handler) http.Handler {
	wrap, _ := gzhttp.NewWrapper(gzhttp.MinSize(512), gzhttp.EnableZstd(false), gzhttp.ContentTypeFilter(isText)) // the options are valid
	compressed := wrap(site)
	compressedHead := wrap(withMethod(http.MethodHead, site))
	head := withMethod(http.MethodGet, compressedHead)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodHead {
			head.ServeHTTP(w, r)
			return
		}
		compressed.ServeHTTP(w, r)
	})
}

func withMethod(method string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r = r.Clone(r.Context())
		r.Method = method
		next.ServeHTTP(w, r)
	})
}

func isText(kind string) bool {
	return strings.HasPrefix(kind, "text/") || strings.Contains(kind, "json") || strings.HasSuffix(kind, "+xml")
}
