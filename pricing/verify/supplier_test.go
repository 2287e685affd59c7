package verify_test

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"time"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// supplier bills as a lawful supplier would. It shares no arithmetic with the
// code under test: it goes day by day in fractions, with the sheets' rules written out.
type supplier struct {
	check  *pricing.Check
	tariff *pricing.Tariff
	pricing.Conventions
	habit    habit
	segments []calendar.Period
	kWh      []int64
	lines    []pricing.SupplierLine
}

func rat(a, b int64) *big.Rat { return big.NewRat(a, b) }

func mul(factors ...*big.Rat) *big.Rat {
	product := rat(1, 1)
	for _, f := range factors {
		product.Mul(product, f)
	}
	return product
}

func rounded(r *big.Rat, places int) exact.Number { return exact.Must(r.FloatString(places)) } // FloatString rounds half away from zero

func cents(r *big.Rat) exact.Money {
	m, _ := exact.ToMoney(rounded(r, 2))
	return m
}

func vatOf(day calendar.Date) law.VATRate {
	switch iso := day.String(); {
	case iso >= "2020-07-01" && iso <= "2020-12-31":
		return 16
	case iso >= "2022-10-01" && iso <= "2024-03-31":
		return 7
	}
	return 19
}

func daysOfMonth(d time.Time) int64 {
	return int64(time.Date(d.Year(), d.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day())
}

func (s *supplier) share(p calendar.Period) *big.Rat {
	start, perDay := s.check.From.Time(), map[int64]int64{}
	for day := p.From; day <= p.To; day++ {
		switch d := day.Time(); s.DayCount {
		case pricing.BillingYear:
			perDay[(start.AddDate(1, 0, 0).Unix()-start.Unix())/86400]++
		case pricing.CalendarYear:
			perDay[int64(time.Date(d.Year(), 12, 31, 0, 0, 0, 0, time.UTC).YearDay())]++
		case pricing.Days365:
			perDay[365]++
		case pricing.ByMonths:
			perDay[12*daysOfMonth(d)]++
		}
	}
	sum := new(big.Rat)
	for whole, days := range perDay {
		sum.Add(sum, rat(days, whole))
	}
	return sum
}

func weight(p calendar.Period, baseLoad int64) *big.Rat {
	thirds := []int64{510, 450, 390, 240, 120, 40, 40, 40, 90, 240, 360, 480}
	byLength := map[int64]int64{}
	for day := p.From; day <= p.To; day++ {
		byLength[daysOfMonth(day.Time())] += thirds[day.Time().Month()-1]
	}
	sum := rat(baseLoad*int64(p.Days()), 100*365)
	for length, total := range byLength {
		sum.Add(sum, rat((100-baseLoad)*total, 100*3000*length))
	}
	return sum
}

var sheetIDs = []string{"duisburg-classic", "duisburg-niederrhein", "fuw-niedertemperatur", "iqony", "stufen-2025"}

// drawSupplier makes up a household with prices for every day, and the way its supplier bills.
func drawSupplier(t *rapid.T) *supplier {
	tariff := find(rapid.SampledFrom(sheetIDs).Draw(t, "tariff"))
	sheet := tariff.Periods[0]
	from := rapid.SampledFrom([]calendar.Date{sheet.From, calendar.On(2020, 7, 1), calendar.On(2022, 10, 1), calendar.On(2024, 4, 1)}).Draw(t, "near") -
		calendar.Date(rapid.IntRange(0, 300).Draw(t, "before"))
	return drawSupplierFor(t, tariff, calendar.Period{From: from, To: from + calendar.Date(rapid.IntRange(60, 420).Draw(t, "days"))})
}

func drawSupplierFor(t *rapid.T, tariff *pricing.Tariff, period calendar.Period) *supplier {
	sheet, from := tariff.Periods[0], period.From
	c := &pricing.Check{Tariff: pricing.TariffRef{ID: tariff.ID}, Period: period}
	kW := func(name string) pricing.Quantity {
		return pricing.Quantity{Value: exact.New(rapid.Int64Range(50, 4900).Draw(t, name), -1), Unit: pricing.KW}
	}
	c.Capacity = kW("kW")
	c.Heat = []pricing.Heat{{Period: c.Period, Amount: pricing.Quantity{Value: exact.Int(rapid.IntRange(3000, 400_000).Draw(t, "kWh")), Unit: pricing.KWh}}}
	if tariff.MeterItem() != nil {
		c.Meters = []exact.Number{exact.Must(rapid.SampledFrom([]string{"1.5", "6", "10"}).Draw(t, "meter"))}
	}
	s := &supplier{check: c, tariff: tariff, Conventions: pricing.Conventions{
		DayCount: rapid.SampledFrom(pricing.DayCounts).Draw(t, "day count"),
		VAT:      rapid.SampledFrom([]pricing.VATMethod{pricing.SplitVAT, pricing.EndOfPeriod}).Draw(t, "vat"),
		Zones:    rapid.SampledFrom([]pricing.ZoneMethod{pricing.InOrder, pricing.ByTime}).Draw(t, "zones"),
	}}
	cuts := tariff.Adjustments(nil, c.Period)
	for _, days := range c.Cut(slices.Clone(cuts)) {
		p := pricing.PricePeriod{Period: days, Prices: map[pricing.Key]pricing.Price{}}
		level := rat(rapid.Int64Range(80, 130).Draw(t, "level"), 100)
		for key, price := range sheet.Prices {
			if item, _ := tariff.Item(key); item.Per != pricing.PerEvent && !sheet.Covers(days) {
				p.Prices[key] = pricing.Price{Value: rounded(mul(price.Rat(), level), int(price.Places())), Unit: item.Unit}
			}
		}
		if tariff.ID == "stufen-2025" {
			p.Prices["surcharge"] = pricing.Price{Value: rounded(level, 3), Unit: pricing.CentsPerKWh}
		}
		if len(p.Prices) > 0 {
			c.PricePeriods = append(c.PricePeriods, p)
		}
	}
	if rapid.IntRange(0, 3).Draw(t, "change") == 3 {
		c.CapacityChanges = []pricing.CapacityChange{{From: from + 30, Capacity: pricing.Quantity{Value: c.Capacity.Value.Add(exact.Int(7)), Unit: pricing.KW}}}
		cuts = append(cuts, from+30)
	}
	for day := c.From + 1; day <= c.To && s.VAT == pricing.SplitVAT; day++ {
		if vatOf(day) != vatOf(day-1) {
			cuts = append(cuts, day)
		}
	}
	s.segments = c.Cut(cuts)
	return s
}

// spread splits the heat by weights.
func (s *supplier) spread(weights []*big.Rat) {
	whole, running, before := new(big.Rat), new(big.Rat), int64(0)
	for _, w := range weights {
		whole.Add(whole, w)
	}
	s.kWh = nil
	for _, w := range weights {
		upTo := int64(rounded(mul(s.check.Heat[0].Amount.Value.Rat(), new(big.Rat).Quo(running.Add(running, w), whole)), 0).Int())
		s.kWh, before = append(s.kWh, upTo-before), upTo
	}
}

// splitAnyhow stands for remote readings: any split at all.
func (s *supplier) splitAnyhow(t *rapid.T) {
	var weights []*big.Rat
	for range s.segments {
		weights = append(weights, rat(rapid.Int64Range(10, 100).Draw(t, "weight"), 1))
	}
	s.spread(weights)
}

// splitByWeather uses any base load, and then moves up to 5 % of the heat as real weather might.
func (s *supplier) splitByWeather(t *rapid.T) {
	var weights []*big.Rat
	load := rapid.Int64Range(0, 100).Draw(t, "base load")
	for _, p := range s.segments {
		weights = append(weights, weight(p, load))
	}
	s.spread(weights)
	from, to := rapid.IntRange(0, len(s.kWh)-1).Draw(t, "from"), rapid.IntRange(0, len(s.kWh)-1).Draw(t, "to")
	moved := min(s.kWh[from], int64(s.check.Heat[0].Amount.Value.Int())*rapid.Int64Range(0, 49).Draw(t, "per mille")/1000)
	s.kWh[from] -= moved
	s.kWh[to] += moved
}

func (s *supplier) price(key pricing.Key, day calendar.Date) pricing.Price {
	for _, p := range s.check.PricePeriods {
		if p.Has(day) && p.Prices[key].Known() {
			return p.Prices[key]
		}
	}
	item, _ := s.tariff.Item(key)
	return pricing.Price{Value: s.tariff.Periods[0].Prices[key], Unit: item.Unit}
}

// net multiplies a line out, rounding on the way as the supplier's habit has it.
func (s *supplier) net(line pricing.SupplierLine) exact.Money {
	quantity, price, toNet := line.Quantity.Value.Rat(), line.Price.Value.Rat(), rat(1, 1)
	if s.habit == grossPrices {
		toGross := rat(100+int64(*line.VATRate), 100)
		price, toNet = rounded(mul(price, toGross), 2).Rat(), toGross.Inv(toGross)
	}
	if line.Price.Unit == pricing.CentsPerKWh {
		return cents(mul(quantity, price, toNet, rat(1, 100)))
	}
	if !line.Price.Unit.ByTime() {
		return cents(mul(quantity, price, toNet))
	}
	share := s.share(line.Period)
	switch s.habit {
	case monthlyPrice:
		price = mul(rounded(mul(price, rat(1, 12)), 2).Rat(), rat(12, 1))
	case monthlyAmount:
		quantity, price = rat(12, 1), rounded(mul(quantity, price, rat(1, 12)), 2).Rat()
	case threePlaces:
		share = rounded(share, 3).Rat()
	case fourPlaces:
		share = rounded(share, 4).Rat()
	case thirty360:
		share = rat(days360(line.To+1)-days360(line.From), 360)
	default:
	}
	return cents(mul(quantity, price, share, toNet))
}

// days360 numbers the days of a calendar in which every month has thirty.
func days360(day calendar.Date) int64 {
	d := day.Time()
	return int64(360*d.Year() + 30*int(d.Month()) + min(d.Day(), 31))
}

func (s *supplier) bill() {
	s.lines = nil
	usedGJ := new(big.Rat)
	for i, p := range s.segments {
		rate := vatOf(p.From)
		if s.VAT == pricing.EndOfPeriod {
			rate = vatOf(s.check.To)
		}
		add := func(key string, quantity *big.Rat, unit pricing.Unit) {
			if quantity.Sign() > 0 {
				line := pricing.SupplierLine{
					Item:     pricing.Key(key),
					Period:   p,
					Quantity: pricing.Quantity{Value: rounded(quantity, 4), Unit: unit},
					Price:    s.price(pricing.Key(key), p.From),
					VATRate:  new(rate),
				}
				inLargeUnit := unit == pricing.MWh || unit == pricing.GJ
				if s.habit == meteredRounded && inLargeUnit {
					line.Quantity.Value = rounded(quantity, 2)
				}
				line.Net = s.net(line)
				if s.habit == printedRounded && inLargeUnit {
					line.Quantity.Value = rounded(quantity, 2)
				}
				s.lines = append(s.lines, line)
			}
		}
		least := func(a, b *big.Rat) *big.Rat { return slices.MinFunc([]*big.Rat{a, b}, (*big.Rat).Cmp) }
		most := func(a, b *big.Rat) *big.Rat { return slices.MaxFunc([]*big.Rat{a, b}, (*big.Rat).Cmp) }
		kWh, kW := rat(s.kWh[i], 1), s.check.Capacity.Value.Rat()
		if changes := s.check.CapacityChanges; len(changes) > 0 && p.From >= changes[0].From {
			kW = changes[0].Capacity.Value.Rat()
		}
		switch s.tariff.ID {
		case "duisburg-classic":
			gj, room := mul(kWh, rat(36, 10_000)), most(new(big.Rat).Sub(rat(600, 1), usedGJ), rat(0, 1))
			if s.Zones == pricing.ByTime {
				room = rounded(mul(rat(600, 1), s.share(p)), 3).Rat()
			}
			add("energy:1", least(gj, room), pricing.GJ)
			add("energy:2", new(big.Rat).Sub(gj, room), pricing.GJ)
			usedGJ.Add(usedGJ, gj)
			mj := mul(kW, rat(36, 10))
			add("capacity", most(rat((mj.Num().Int64()+mj.Denom().Int64()-1)/mj.Denom().Int64(), 1), rat(40, 1)), pricing.MJPerHour)
		case "iqony":
			add("energy", mul(kWh, rat(1, 1000)), pricing.MWh)
			limits := []int64{0, 15, 60, 250, 1000}
			for zone := 1; zone < len(limits); zone++ {
				add("capacity:"+strconv.Itoa(zone), new(big.Rat).Sub(least(kW, rat(limits[zone], 1)), rat(limits[zone-1], 1)), pricing.KW)
			}
		case "stufen-2025":
			row := 1 + slices.IndexFunc([]int64{20, 60, 100, 200, 300, 500}, func(limit int64) bool { return kW.Cmp(rat(limit, 1)) <= 0 })
			add(fmt.Sprint("energy:", row), mul(kWh, rat(1, 1000)), pricing.MWh)
			add(fmt.Sprint("capacity:", row), kW, pricing.KW)
			add("surcharge", kWh, pricing.KWh)
		default:
			if s.tariff.ID == "duisburg-niederrhein" {
				kW = most(kW, rat(10, 1))
			}
			add("energy", kWh, pricing.KWh)
			add("capacity", kW, pricing.KW)
			add("meter:"+s.check.Meters[0].String(), rat(1, 1), pricing.Count)
		}
	}
}

// totals adds the lines up, with VAT once for each rate.
func (s *supplier) totals() pricing.Supplier {
	byRate, net, vat := map[law.VATRate]exact.Money{}, exact.NoMoney, exact.NoMoney
	for _, line := range s.lines {
		byRate[*line.VATRate], net = byRate[*line.VATRate].Add(line.Net), net.Add(line.Net)
	}
	for rate, sum := range byRate {
		vat = vat.Add(cents(mul(sum.Number().Rat(), rat(int64(rate), 100))))
	}
	return pricing.Supplier{Lines: slices.Clone(s.lines), Net: net, VAT: vat, Gross: net.Add(vat)}
}
