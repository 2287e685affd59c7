package tariffs

import (
	"bytes"

	"go.yaml.in/yaml/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Format writes a tariff as a file that Parse reads back.
func Format(t *pricing.Tariff) ([]byte, error) {
	asJSON, err := input.EncodeJSON(t)
	if err != nil {
		return nil, err
	}
	var root yaml.Node
	if err := yaml.Unmarshal(asJSON, &root); err != nil {
		return nil, err
	}
	plain(&root)
	var out bytes.Buffer
	enc := yaml.NewEncoder(&out)
	enc.SetIndent(2)
	if err := enc.Encode(&root); err != nil {
		return nil, err
	}
	err = enc.Close()
	return out.Bytes(), err
}

// plain drops JSON's braces, and its quotes wherever YAML needs none.
func plain(n *yaml.Node) {
	n.Style = 0
	if _, err := exact.Parse(n.Value); err == nil {
		n.Tag = ""
	}
	for _, child := range n.Content {
		plain(child)
	}
	if n.Kind == yaml.SequenceNode && len(n.Content) > 0 && n.Content[0].Kind == yaml.ScalarNode {
		n.Style = yaml.FlowStyle
	}
}
