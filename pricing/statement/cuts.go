package statement

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var (
	// Since this day new devices must be remotely readable (§ 5 Abs. 2), and periods that begin owe the information of § 6a Abs. 3.
	reform = calendar.On(2021, 12, 1)
	// From this day all devices must be (§ 5 Abs. 3).
	allRemote = calendar.On(2027, 1, 1)
)

// cutsOf lists the rights to pay less, each on the printed costs.
func cutsOf(s *Statement) (cuts []Cut) {
	add := func(code CutCode, percent int, of exact.Money) {
		if of.Sign() > 0 {
			cuts = append(cuts, Cut{Code: code, Percent: exact.Int(percent), Of: of, Amount: percentOf(of, exact.Int(percent))})
		}
	}
	all := sumOf(s.Lines)
	// An owner has none of the cuts of § 12 Abs. 1 against the owners' association.
	if !s.Answers.Owner && !s.Answers.Exempt {
		if method := s.Building.HotWater.Method; method == Formula || method == ByArea {
			add(NoHotWaterMeter, 15, all)
		}
		add(NotByConsumption, 15, byAreaAlone(s))
		needsRemote := s.To >= allRemote || s.To > reform && isYes(s.Answers.NewDevices)
		if isNo(s.Answers.RemoteReading) && needsRemote {
			add(NoRemoteReading, 3, all)
		}
		if isNo(s.Answers.Informed) && s.From >= reform {
			add(InformationMissing, 3, all)
		}
	}
	if sharesCO2(s) && isNo(s.CO2.Stated) {
		add(CO2NotStated, 3, all) // § 7 Abs. 4 CO2KostAufG
	}
	return cuts
}

// byAreaAlone adds up the pots of which nothing goes by use, unless § 9a asks for that.
func byAreaAlone(s *Statement) (sum exact.Money) {
	for _, pot := range Pots {
		if isOneKeyOnly(s, pot) && !isMostlyEstimated(s.Building) {
			sum = sum.Add(sumOf(linesOf(s.Lines, pot, Base)))
		}
	}
	return sum
}
