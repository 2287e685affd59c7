package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Baseline holds the last net prices that the customer accepted. It enters no verdict, and only tells what the rises since have cost.
type Baseline struct {
	// Date is the last day on which they held.
	Date   calendar.Date `json:"date,omitzero"`
	Prices map[Key]Price `json:"prices"`
}

// Validate checks what can be told without a bill.
func (b *Baseline) Validate() error {
	v := &validator{}
	v.count("prices", len(b.Prices), maxItems*2)
	if len(b.Prices) == 0 {
		v.Add("prices", problem.NoEarlierPrice)
	}
	for _, key := range sortedKeys(b.Prices) {
		v.number("prices."+string(key), b.Prices[key].Value, required)
	}
	return v.Err()
}
