package main

import "testing"

// The letter is made up. 10 × (0.4 + 0.6 × 191.1/100) is 15.47, and 1.03 ct on 10,000 kWh are 122.57 € gross.
func TestPriceLetter(t *testing.T) {
	c := newCLI(t)
	const letter = "testdata/price-letter.json"
	contains(t, c.run(done, "", "price-letter", letter), "the formula gives 15.47 ct/kWh", "122.57 €", "is 191.13")
	contains(t, c.run(done, "", "price-letter", letter, "--json"), `"arithmetic": "above"`, `"excess": "122.57"`)
	contains(t, c.run(badInput, `{"formula": "AP0 * G/G0", "indices": [{"statistic": "gas"}]}`, "price-letter", "-"),
		"-: from:", "-: indices[0].value:", "gas-trade")
}
