// Package api fetches tables from the GENESIS web service.
package api

import (
	"bytes"
	"cmp"
	"context"
	_ "embed" // for the requests
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/genesis"
)

// DefaultRequests ask for the series that clauses use, as JSON.
//
//go:embed requests.json
var DefaultRequests []byte

// Request selects series of one table. A key may end in *.
type Request struct {
	Table    string `json:"table"`
	Variable string `json:"variable"`
	Key      string `json:"key"`
	FromYear int    `json:"from_year"`
}

func (r Request) String() string { return "table " + r.Table + " (" + r.Key + ")" }

// Client asks one service, one request at a time.
type Client struct{ URL, Token string }

const (
	maxReply = 64 << 20
	patience = 3 * time.Minute
)

var errTooLarge = errors.New("the table is too large for one reply, even for one year; narrow the key")

// Fetch returns all values up to the end of a year, or none. Its errors name the table and never hold the token.
func (c Client) Fetch(ctx context.Context, r Request, toYear int) ([]genesis.Value, error) {
	values, err := c.years(ctx, r, r.FromYear, toYear)
	if err == nil && len(values) == 0 {
		err = errNothing
	}
	if err != nil {
		return nil, errors.New(r.String() + ": " + c.withoutToken(err.Error()))
	}
	return values, nil
}

func (c Client) withoutToken(text string) string {
	if c.Token == "" {
		return text
	}
	return strings.ReplaceAll(text, c.Token, "…")
}

// years halves a span that is too large. One half may well be empty.
func (c Client) years(ctx context.Context, r Request, from, to int) (values []genesis.Value, err error) {
	file, err := c.post(ctx, r, from, to)
	switch {
	case errors.Is(err, errNothing):
		return nil, nil
	case errors.Is(err, errTooLarge) && from < to:
		middle := (from + to) / 2
		values, err = c.years(ctx, r, from, middle)
		if err != nil {
			return nil, err
		}
		later, err := c.years(ctx, r, middle+1, to)
		return append(values, later...), err
	case err != nil:
		return nil, err
	}
	for v, err := range genesis.Read(bytes.NewReader(file), int64(len(file))) {
		if err != nil {
			return nil, fmt.Errorf("the reply holds no monthly or quarterly index values that we can read (%w)", err)
		}
		values = append(values, v)
	}
	return values, nil
}

func (c Client) post(ctx context.Context, r Request, from, to int) ([]byte, error) {
	form := url.Values{
		"name": {r.Table}, "area": {"all"}, "format": {"ffcsv"}, "language": {"de"}, "job": {"false"},
		"startyear": {strconv.Itoa(from)}, "endyear": {strconv.Itoa(to)}, "classifyingvariable1": {r.Variable}, "classifyingkey1": {r.Key},
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, strings.TrimSuffix(c.URL, "/")+"/data/tablefile", strings.NewReader(form.Encode()))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Username", c.Token)
	request.Header.Set("Password", "")
	// A redirect would pass the token on.
	client := http.Client{Timeout: patience, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	reply, err := client.Do(request)
	if err != nil {
		return nil, fmt.Errorf("the service did not answer: %w", err)
	}
	defer reply.Body.Close()
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxReply+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("the reply broke off: %w", err)
	case len(body) > maxReply:
		return nil, errTooLarge
	case reply.StatusCode == http.StatusOK && bytes.HasPrefix(body, []byte("PK")):
		return body, nil
	}
	// The token goes before the reply is cut short, or a part of it would stay.
	return nil, failure(reply.StatusCode, []byte(c.withoutToken(string(body))))
}

var errNothing = errors.New("the service has no values for this selection; check the variable and the key")

type status struct {
	Code    *int
	Content string
}

// failure words a reply without a file. Most come as JSON under status 200, and a bad login comes flat.
func failure(httpStatus int, body []byte) error {
	var reply struct {
		status
		Status status
	}
	_ = json.Unmarshal(body, &reply) // any other body has no code
	said := []rune(strings.Join(strings.Fields(cmp.Or(reply.Status.Content, reply.Content)), " "))
	quote := strconv.Quote(string(said[:min(len(said), 300)]))
	switch {
	case httpStatus == http.StatusUnauthorized, httpStatus == http.StatusNotFound && reply.Code != nil:
		return errors.New("the service refused the token; copy it again from your GENESIS account")
	case httpStatus >= 300 && httpStatus < 400:
		return errors.New("the service redirects, and we do not pass the token on; set its new address")
	case reply.Status.Code == nil:
		return fmt.Errorf("the service answered with status %d and no table; try again later", httpStatus)
	}
	switch *reply.Status.Code {
	case 98:
		return errTooLarge
	case 99:
		return errors.New("the service queued a job in place of sending the table; narrow the key or the years")
	case 104:
		return errNothing
	case 90:
		return errors.New("the service has no such table; check its number")
	case -1:
		return errors.New("the service reports an internal error: " + quote)
	}
	return fmt.Errorf("the service reports code %d: %s", *reply.Status.Code, quote)
}
