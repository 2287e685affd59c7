// Package static holds the site's CSS, JavaScript and icon, each under a name that changes with its content.
package static

import (
	"crypto/sha256"
	_ "embed" // for the files below
	"encoding/hex"
)

// Asset is an embedded file.
type Asset struct {
	Path, ContentType string
	Body              []byte
}

var (
	//go:embed site.css
	siteCSS string
	//go:embed result.css
	resultCSS string
	//go:embed bill.css
	billCSS string
	//go:embed site.js
	siteJS string
	//go:embed draft.js
	draftJS string
	//go:embed bill.js
	billJS string
	//go:embed upload.js
	uploadJS string
	//go:embed icon.svg
	iconSVG string
)

// The assets.
var (
	Style  = fingerprint("site", ".css", "text/css; charset=utf-8", siteCSS+billCSS+resultCSS)
	Script = fingerprint("site", ".js", "text/javascript; charset=utf-8", siteJS+draftJS+billJS+uploadJS)
	Icon   = fingerprint("icon", ".svg", "image/svg+xml", iconSVG)
)

func fingerprint(name, extension, contentType, body string) Asset {
	sum := sha256.Sum256([]byte(body))
	return Asset{"/static/" + name + "." + hex.EncodeToString(sum[:5]) + extension, contentType, []byte(body)}
}
