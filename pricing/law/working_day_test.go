package law

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/calendar"
)

func TestALandlordsLastDayIsAWorkingDay(t *testing.T) {
	for end, want := range map[calendar.Date]string{
		calendar.On(2025, 12, 31): "2026-12-31", // a Thursday
		calendar.On(2025, 5, 31):  "2026-06-01", // after a Sunday
		calendar.On(2022, 12, 31): "2024-01-02", // after a Sunday and New Year's Day
		calendar.On(2023, 3, 31):  "2024-04-02", // after Easter
		calendar.On(2022, 10, 31): "2023-11-02", // after Reformation Day and All Saints' Day, which some states keep
	} {
		if got := StatementDue(end).String(); got != want {
			t.Errorf("a period to %s is due on %s, want %s", end, got, want)
		}
	}
}
