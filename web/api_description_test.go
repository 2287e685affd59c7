package web_test

import (
	"encoding/json"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/waermecheck/waermecheck/web"
)

func publishedDescription(s *site) string {
	return s.get("/api/v1/openapi.json").is(http.StatusOK).Body.String()
}

// closedDescription allows only the fields and codes that are listed, so that one which is not described fails a test.
// An object with "additionalProperties" of its own stays as it is.
func closedDescription(s *site) []byte {
	var description any
	check(s.t, json.Unmarshal([]byte(publishedDescription(s)), &description))
	closeSchemas(description)
	closed, err := json.Marshal(description)
	check(s.t, err)
	return closed
}

func closeSchemas(node any) {
	switch node := node.(type) {
	case []any:
		for _, child := range node {
			closeSchemas(child)
		}
	case map[string]any:
		for _, child := range node {
			closeSchemas(child)
		}
		if node["properties"] != nil && node["additionalProperties"] == nil {
			node["additionalProperties"] = false
		}
		if codes := node["x-extensible-enum"]; codes != nil {
			node["enum"] = codes
		}
	}
}

func TestThePublishedDescriptionClosesNothing(t *testing.T) {
	closing := regexp.MustCompile(`"enum"|"additionalProperties":\s*false`)
	for i, line := range strings.Split(publishedDescription(newSite(t, web.Config{})), "\n") {
		if closing.MatchString(line) {
			t.Errorf("openapi.json:%d: leave objects open, and list codes as x-extensible-enum", i+1)
		}
	}
}

func TestALaterFieldOrCodeFitsOnlyThePublishedDescription(t *testing.T) {
	s := newSite(t, web.Config{})
	fits := func(description []byte, aspect map[string]any) bool {
		doc, err := openapi3.NewLoader().LoadFromData(description)
		check(t, err)
		return doc.Components.Schemas["Aspect"].Value.VisitJSON(aspect) == nil
	}
	published, closed := []byte(publishedDescription(s)), closedDescription(s)
	if !fits(closed, map[string]any{"status": "ok"}) {
		t.Error("today's aspect does not fit")
	}
	for _, later := range []map[string]any{{"status": "later"}, {"status": "ok", "later": "1"}} {
		if !fits(published, later) || fits(closed, later) {
			t.Errorf("%v must fit the published description, and not the closed one", later)
		}
	}
}
