package main

import (
	"context"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"net/url"
	"os"
	"runtime/debug"
	"strings"
	"sync"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web"
)

type serveCmd struct {
	Addr           string     `default:"127.0.0.1:8080" env:"WAERMECHECK_ADDR" help:"Where to listen."`
	RateLimit      uint16     `default:"300" env:"WAERMECHECK_RATE_LIMIT" help:"Requests a minute per client; 0 lifts all its limits."`
	BaseURL        string     `env:"WAERMECHECK_BASE_URL" help:"The public address that links begin with." placeholder:"URL"`
	TrustedProxies []string   `env:"WAERMECHECK_TRUSTED_PROXIES" help:"Proxies whose X-Forwarded-For is believed." placeholder:"CIDR"`
	LinkDays       uint16     `env:"WAERMECHECK_LINK_DAYS" help:"Delete new links after this many days; 0 keeps them."`
	LogLevel       slog.Level `default:"info" env:"WAERMECHECK_LOG_LEVEL" help:"info logs each request; warn logs only trouble."`

	MaxDBSize uint32 `name:"max-db-size" default:"5000" env:"WAERMECHECK_MAX_DB_SIZE" help:"MB at which saving stops; 0 is no limit."`
	SaveQuota uint16 `default:"100" env:"WAERMECHECK_SAVE_QUOTA" help:"MB of links that one client may save in a day; 0 is no limit."`

	OperatorName    string `env:"WAERMECHECK_OPERATOR_NAME" help:"Who runs the site, for the imprint and the privacy page."`
	OperatorAddress string `env:"WAERMECHECK_OPERATOR_ADDRESS" help:"Their postal address."`
	OperatorEmail   string `env:"WAERMECHECK_OPERATOR_EMAIL" help:"Their e-mail address."`
	ImprintText     string `env:"WAERMECHECK_IMPRINT_TEXT" help:"Further text for the imprint, such as the board and the register entry."`
	PrivacyText     string `env:"WAERMECHECK_PRIVACY_TEXT" help:"Further text for the privacy page, such as the host and the proxy's logs."`

	Genesis genesisFlags `embed:""`
}

// Little stays alive between requests, so by default the garbage collector would run many times a second.
// The soft limit makes it run sooner while large batches are held.
const (
	gcPercent       = 400
	softMemoryLimit = 600 * megabyte
)

func (c *serveCmd) config(log *slog.Logger) (web.Config, error) {
	config := web.Config{
		BaseURL:   strings.TrimRight(c.BaseURL, "/"),
		RateLimit: int(c.RateLimit),
		SaveQuota: int(c.SaveQuota) * megabyte,
		Log:       log,
		Operator: views.Operator{
			Name:     c.OperatorName,
			Address:  c.OperatorAddress,
			Email:    c.OperatorEmail,
			More:     c.ImprintText,
			Hosting:  c.PrivacyText,
			LinkDays: int(c.LinkDays),
		},
	}
	if c.BaseURL != "" && !isOrigin(config.BaseURL) {
		return config, refused{"--base-url: give a scheme and a host without a path, such as https://example.org"}
	}
	for _, proxy := range c.TrustedProxies {
		prefix, err := netip.ParsePrefix(strings.TrimSpace(proxy))
		if addr, notOne := netip.ParseAddr(strings.TrimSpace(proxy)); notOne == nil {
			prefix = netip.PrefixFrom(addr, addr.BitLen())
		} else if err != nil {
			return config, refused{fmt.Sprintf("--trusted-proxies: %q is no address or range; write 127.0.0.1 or 10.0.0.0/8", proxy)}
		}
		config.Proxies = append(config.Proxies, prefix)
	}
	if _, _, err := net.SplitHostPort(c.Addr); err != nil {
		return config, refused{"--addr: give a host and a port, such as 127.0.0.1:8080"}
	}
	return config, nil
}

// isOrigin reports whether an address is a scheme and a host, and no more.
func isOrigin(address string) bool {
	u, err := url.Parse(address)
	if err != nil {
		return false
	}
	isWeb := u.Scheme == "https" || u.Scheme == "http"
	return isWeb && address == u.Scheme+"://"+u.Host
}

func (c *serveCmd) Run(a *app) error {
	log := slog.New(slog.NewJSONHandler(a.stderr, &slog.HandlerOptions{Level: c.LogLevel}))
	config, err := c.config(log)
	if err != nil {
		return err
	}
	official, err := c.Genesis.fetcher(a)
	if err != nil {
		return err
	}
	store, err := a.openQuietly()
	if err != nil {
		return err
	}
	store.MaxBytes = int64(c.MaxDBSize) * megabyte
	impairment := store.Impairment()
	if impairment != nil {
		log.Warn("make room on the disk and restart", "error", impairment.Error())
	}
	listener, err := (&net.ListenConfig{}).Listen(a.ctx, "tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(gcPercent)
		debug.SetMemoryLimit(softMemoryLimit)
	}
	if c.BaseURL != "" && c.OperatorName == "" {
		log.Warn("the imprint is empty; set --operator-name, --operator-address and --operator-email")
	}
	if !reading.NewReader(a.ctx).ReadsPhotos() {
		log.Warn(getTesseract)
	}
	fmt.Fprintf(a.stdout, "Wärmecheck is at http://%s (database: %s)\n", listener.Addr(), a.db)
	ctx, stop := context.WithCancel(a.ctx)
	var refreshing sync.WaitGroup
	defer refreshing.Wait()
	defer stop()
	if official.client.Token != "" {
		refreshing.Go(func() { official.daily(ctx, store, log) })
	}
	return web.New(store, config).Serve(ctx, listener)
}
