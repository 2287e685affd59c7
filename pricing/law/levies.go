package law

import "github.com/waermecheck/waermecheck/pricing/calendar"

// StorageLevyUntil is the last day of the gas storage levy (§ 35g EnWG).
var StorageLevyUntil = calendar.On(2025, 12, 31)
