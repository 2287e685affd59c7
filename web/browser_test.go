package web_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web"
)

// browser is Chromium on the site. It counts what a user would.
type browser struct {
	*site
	ctx context.Context
	url string
	axe string
	mu  sync.RWMutex
	// scripted says that the site is served with its one script.
	scripted     bool
	pages, typed int
	// cookie is the header of the latest request.
	cookie atomic.Pointer[string]
	// isDown makes a proxy answer in the site's place.
	isDown atomic.Bool
}

// lacking skips a test, or fails it where CI says that nothing may be skipped.
func lacking(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("WAERMECHECK_TEST_ALL") != "" {
		t.Fatal(what)
	}
	t.Skip(what)
}

// bothWays runs a test with the site's script and without.
func bothWays(t *testing.T, test func(*testing.T, *browser)) {
	t.Helper()
	for name, scripted := range map[string]bool{"script": true, "plain": false} {
		t.Run(name, func(t *testing.T) {
			b := newBrowser(t)
			b.scripted = scripted
			test(t, b)
		})
	}
}

func newBrowser(t *testing.T) *browser {
	t.Helper()
	var path string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path == "" {
			path, _ = exec.LookPath(name)
		}
	}
	if path == "" {
		lacking(t, "Chromium is not installed")
	}
	b := &browser{site: newSite(
		t,
		web.Config{Operator: views.Operator{Name: "Beispielverein (erfunden)", Address: "Beispielweg 1", Email: "post@example.org"}},
	)}
	axe, err := os.ReadFile("../.ci/node_modules/axe-core/axe.min.js")
	b.axe = string(axe)
	if err != nil {
		t.Run("axe", func(t *testing.T) { lacking(t, "axe-core is not installed; .ci/run shows how") })
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		b.mu.RLock()
		defer b.mu.RUnlock()
		b.cookie.Store(new(r.Header.Get("Cookie")))
		switch {
		case b.isDown.Load():
			http.Error(w, "Bad Gateway", http.StatusBadGateway)
		case strings.HasSuffix(r.URL.Path, ".js") && !b.scripted:
			http.NotFound(w, r)
		default:
			b.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-gpu", true), chromedp.Flag("disable-quic", true), chromedp.Flag(
			"disable-component-update",
			true,
		), chromedp.Flag("hide-scrollbars", true))
	ctx, stop := context.WithTimeout(context.WithoutCancel(t.Context()), 5*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	b.ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	b.url = server.URL
	check(t, chromedp.Do(b.ctx, chromedp.EmulateViewport(360, 740)))
	return b
}

func evaluate[T any](b *browser, script string) T {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
	check(b.t, err)
	return value
}

func (b *browser) load(step chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	_, err := chromedp.RunResponse(b.ctx, step)
	check(b.t, err)
	b.pages++
	b.settle()
}

// settle waits until the script has redrawn the table.
func (b *browser) settle() {
	b.t.Helper()
	evaluate[bool](
		b,
		`new Promise(done => { const look = () => document.readyState != "complete" ||`+
			` document.querySelector("[data-drawing]") ? setTimeout(look, 10) : done(true); look() })`,
	)
}

// edit presses a button of the table. With the script that loads no page.
func (b *browser) edit(text string) {
	b.t.Helper()
	if !b.scripted {
		b.press(text)
		return
	}
	b.focus("button", text)
	b.keys("\r")
	b.settle()
}

// travel goes back or forward in the history, or reloads.
func (b *browser) travel(pages int) {
	b.t.Helper()
	evaluate[bool](
		b,
		"window.left = true, setTimeout(() => history.go("+strconv.Itoa(pages)+")), addEventListener('pageshow', () => window.left = false), true",
	)
	for range 500 {
		left, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("!!window.left || document.readyState != 'complete'"))
		if err == nil && !left {
			b.settle()
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	b.t.Fatal("the browser stayed on its page")
}

// holds asserts what fields contain: pairs of a name and its text.
func (b *browser) holds(pairs ...string) {
	b.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := evaluate[string](b, "document.getElementsByName("+strconv.Quote(pairs[i])+")[0]?.value ?? 'no field'"); got != pairs[i+1] {
			b.t.Errorf("%s holds %q, want %q", pairs[i], got, pairs[i+1])
		}
	}
}

// seesNextStepEarly asserts that the next step ends within two screens of a phone.
func (b *browser) seesNextStepEarly() {
	const selector, pixels = "#next", 1600
	b.t.Helper()
	if got := evaluate[int](b, "Math.ceil(document.querySelector("+strconv.Quote(selector)+").getBoundingClientRect().bottom + scrollY)"); got > pixels {
		b.t.Errorf("%s ends at %d px, want at most %d", selector, got, pixels)
	}
}

// getAsBrowser sends the browser's cookie with a request of the test's own.
func (b *browser) getAsBrowser(path string) reply {
	return b.get(path, "Cookie", *b.cookie.Load())
}

func (b *browser) open(path string) { b.load(chromedp.Navigate(b.url + path)) }

// focus goes to the first visible element that matches and has the text.
func (b *browser) focus(selector, text string) {
	b.t.Helper()
	script := `(() => {
		const e = [...document.querySelectorAll(` + strconv.Quote(selector) + `)]
			.find(e => e.checkVisibility() && e.tabIndex >= 0 && e.textContent.includes(` + strconv.Quote(text) + `));
		e?.focus();
		e?.select?.();
		return !!e && document.activeElement === e;
	})()`
	if !evaluate[bool](b, script) {
		b.t.Fatalf("the keyboard cannot reach %s %q in: %s", selector, text, b.text())
	}
}

func (b *browser) keys(keys string) { check(b.t, chromedp.Do(b.ctx, chromedp.KeyEvent(keys))) }

// enter presses Enter in a field.
func (b *browser) enter(name string) {
	b.t.Helper()
	b.focus(`[name="`+name+`"]`, "")
	b.load(chromedp.KeyEvent("\r"))
}

// press follows a link or presses a button, with Enter.
func (b *browser) press(text string) {
	b.t.Helper()
	b.focus("a, button", text)
	b.load(chromedp.KeyEvent("\r"))
}

func (b *browser) unfold(text string) {
	b.t.Helper()
	b.focus("summary", text)
	b.keys("\r")
}

// fill types into fields: pairs of a name and its text.
func (b *browser) fill(pairs ...string) {
	b.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		b.focus(`[name="`+pairs[i]+`"]`, "")
		b.keys(pairs[i+1] + "\t")
		b.typed++
		b.settle()
	}
}

func (b *browser) text() string {
	return spaces.ReplaceAllString(evaluate[string](b, "document.body.innerText"), " ")
}

// sees asserts the phrases, that nothing scrolls sideways, and that axe finds nothing, on a
// light phone and a dark desktop. WAERMECHECK_SCREENSHOTS names a folder for pictures.
func (b *browser) sees(name string, phrases ...string) {
	b.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(b.text(), phrase) {
			b.t.Fatalf("%s: no %q in: %s", name, phrase, b.text())
		}
	}
	evaluate[bool](b, b.axe+";true")
	for _, look := range []struct {
		width  int64
		scheme string
	}{{1280, "dark"}, {360, "light"}} {
		_, err := chromedp.Call(
			b.ctx,
			emulation.SetEmulatedMedia,
			emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: look.scheme}}},
		)
		check(b.t, err)
		check(b.t, chromedp.Do(b.ctx, chromedp.EmulateViewport(look.width, 740)))
		if folder := os.Getenv("WAERMECHECK_SCREENSHOTS"); folder != "" {
			picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
			check(b.t, err)
			check(b.t, os.WriteFile(filepath.Join(folder, name+"-"+strconv.FormatInt(look.width, 10)+".png"), picture, 0o600))
		}
		if wide := evaluate[int64](b, "document.documentElement.scrollWidth"); wide > look.width {
			b.t.Errorf("%s is %d px wide on a screen of %d", name, wide, look.width)
		}
		if b.axe == "" {
			continue
		}
		for _, found := range evaluate[[]string](
			b,
			`axe.run({resultTypes: ["violations"], preload: false}).then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html))`,
		) {
			b.t.Errorf("%s at %d px: %s", name, look.width, found)
		}
	}
}
