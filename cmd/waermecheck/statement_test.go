package main

import "testing"

func TestStatement(t *testing.T) {
	// 620.59 € ÷ 200 × 60 is 186.18 €.
	const line = `{"from":"2025-01-01","to":"2025-12-31","lines":[{"pot":"heating","key":"base","part":"620.59","total_units":"200",` +
		`"units":"60","amount":"196.18"}]}`
	c := newCLI(t)
	contains(t, c.run(done, line, "statement", "-"), "Your heating costs are 10.00 € too high", "Heating, base costs")
	contains(t, c.run(done, line, "statement", "-", "--json"), `"verdict": "overcharged"`, `"at_stake": "10.00"`, `"cuts": []`)
	contains(t, c.run(badInput, `{"from":"2025-01-01","to":"2025-12-31","lines":[]}`, "statement", "-"), "lines: Enter at least one line")
}
