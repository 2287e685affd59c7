package flats

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// The fields are those of the problems of statement.CheckFlats. A line's fields are its item and a suffix.
const (
	nameField    = "name"
	fromField    = "occupied.from"
	toField      = "occupied.to"
	stayField    = "occupied"
	daysField    = "days"
	areaField    = "area"
	totalField   = "total"
	unitsSuffix  = ".units"
	amountSuffix = ".amount"
	// potSuffix is for the sum of a pot's two lines.
	potSuffix = ".total"
)

// Column is a column's header and meaning. It has no field if it is not read.
type Column struct {
	Header string `json:"header"`
	Field  string `json:"field,omitempty"`
	// Likely are the fields that its header and cells suggest, the likeliest first.
	Likely []string `json:"likely,omitempty"`
	// Ask has the meanings to offer for a column of figures that nothing explains.
	Ask []string `json:"ask,omitempty"`
}

func (c Column) holdsMoney() bool {
	return c.Field == totalField || strings.HasSuffix(c.Field, amountSuffix) || strings.HasSuffix(c.Field, potSuffix)
}

func (c Column) holdsFigures() bool {
	return c.holdsMoney() || c.Field == areaField || strings.HasSuffix(c.Field, unitsSuffix)
}

// Fields lists the meanings that a column can have for a statement.
func Fields(s *statement.Statement) []string {
	var fields []string
	for _, p := range profilesOf(s) {
		if !slices.Contains(fields, p.Role) {
			fields = append(fields, p.Role)
		}
	}
	return fields
}

type profile = role.Profile[string]

var (
	clues = token.NewClues
	// unread are the words of figures that are not the flat's own, or not for heating and hot water.
	unread = clues("kalt,abwasser,cold,preis,price,prozent,percent,stand ,reading,voraus,abschl, vz ,co2,nummer, haus ,gebäude,building," +
		" je , pro , per ,nachz,guthaben,saldo")
	moneyWords = clues("kosten ,betrag, eur , euro , cost , costs , amount ")
	sumWords   = clues("summe,gesamt, sum ,total,ihre kosten")
	keyWords   = map[statement.Key]token.Clues{
		statement.Base: clues("grund, fest, fix, gk , base , basic "),
		statement.Use:  clues("verbr, vk , use , usage ,consumption"),
	}
	potWords = map[statement.Pot]token.Clues{
		statement.Heating:  slices.Concat(charges.Heating, clues("heiz, wärme,heat,allocator, hkv , hk ")),
		statement.HotWater: slices.Concat(charges.HotWater, clues("wasser,water")),
	}
	areaWords = clues("fläche,grösse, area , m2 , qm , sqm , wfl ")
	byArea    = clues("nach fläche,nach wohnfläche,nach m2,nach qm,flächenanteil,by area")
	unitWords = clues("einheiten, einh ,striche,verteiler, units , m3 , cbm , kwh , mwh , gj , hkv , ve ,ablesewert")
)

func isEuro(u token.Unit) bool { return u.Currency != token.NoCurrency }

func isNoEuro(u token.Unit) bool { return !isEuro(u) && !u.Percent }

func isNoFigure(cell table.Cell) bool { return !sheet.IsFigure(cell) || sheet.IsDay(cell) }

// profilesOf describes the columns of a table of flats. Only the lines that the statement has can have one.
func profilesOf(s *statement.Statement) []profile {
	all := []profile{
		// A tenant's name does not tell that two rows are one flat, so the flat's own comes first.
		{
			Role: nameField, Names: clues("wohnung, whg , we ,einheit , flat ,apartment, unit ,dwelling, lage "),
			Hints: clues("bezeichnung,mieter,nutzer,eigentümer, name ,tenant,owner,occupant,partei,etage"), Looks: isNoFigure,
			Against: slices.Concat(moneyWords, areaWords, unitWords), Unit: func(u token.Unit) bool { return u.Of == pricing.Count && !isEuro(u) },
		},
		{Role: nameField, Hints: clues(" nr , no "), Against: clues("zähler,gerät")},
		{Role: fromField, Names: clues(" von , ab , from ,einzug,beginn, start ,moved in,move in"), Against: clues(" bis "), Holds: mayBeDay},
		{Role: toField, Names: clues(" bis , to ,until,auszug,ende , end ,moved out,move out"), Against: clues(" von "), Holds: mayBeDay},
		{Role: stayField, Hints: clues("nutzungszeit,zeitraum,period, stay ,occupancy,occupied, von bis "), Holds: isNoFigure},
		{Role: daysField, Names: clues("tage , days "), Against: clues("grad")},
		{
			Role: areaField, Names: areaWords, Hints: clues("wohn"), Unit: isNoEuro,
			Against: slices.Concat(unread, moneyWords, byArea, potWords[statement.HotWater], keyWords[statement.Base]),
		},
		{
			Role: totalField, Names: sumWords, Hints: moneyWords, Unit: isEuro,
			Against: slices.Concat(unread, keyWords[statement.Base], keyWords[statement.Use], areaWords, unitWords),
		},
	}
	for _, line := range s.Lines {
		all = append(all, profilesOfLine(s, line)...)
	}
	return all
}

func mayBeDay(cell table.Cell) bool { return isNoFigure(cell) || len(cell.Text) == len("45658") }

func profilesOfLine(s *statement.Statement, line statement.Line) []profile {
	otherKey, otherPot := keyWords[statement.Base], potWords[statement.HotWater]
	if line.Key == statement.Base {
		otherKey = keyWords[statement.Use]
	}
	// Costs that name no pot are the heating's.
	pot := potWords[line.Pot]
	isOnlyPot := !slices.ContainsFunc(s.Lines, func(l statement.Line) bool { return l.Pot != line.Pot })
	if line.Pot == statement.HotWater {
		otherPot = nil
	} else if isOnlyPot {
		pot = clues(" ")
	}
	item, against := string(line.Name().Item), slices.Concat(unread, otherPot, otherKey)
	amount := profile{Role: item + amountSuffix, Names: keyWords[line.Key], With: pot, Unit: isEuro}
	amount.Against = slices.Concat(against, areaWords, unitWords)
	units := profile{Role: item + unitsSuffix, Unit: isNoEuro, Against: slices.Concat(against, moneyWords, sumWords, clues("anteil,share"))}
	if line.Key == statement.Base {
		units.Names, units.With, units.Against = slices.Concat(areaWords, keyWords[line.Key]), pot, slices.Concat(units.Against, byArea)
		return []profile{amount, units, {Role: amount.Role, Names: byArea, With: pot, Unit: isEuro, Against: against}}
	}
	units.Names, units.With, units.Against = slices.Concat(unitWords, keyWords[line.Key]), pot, slices.Concat(units.Against, areaWords)
	// Without a word for the pot, its usual unit or its bare name tells.
	bare := units
	bare.Names, bare.With, bare.Hints = clues("einheiten, einh ,striche, units , hkv , kwh , mwh , ve ,verbrauch "), nil, nil
	if line.Pot == statement.HotWater {
		bare.Names, bare.Hints = clues(" m3 , cbm "), pot
	}
	ofPot := profile{
		Role: string(line.Pot) + potSuffix, Names: potWords[line.Pot], With: slices.Concat(moneyWords, sumWords), Unit: isEuro,
		Against: slices.Concat(unread, keyWords[statement.Base], keyWords[statement.Use], areaWords, unitWords, otherPot),
	}
	if line.Pot == statement.HotWater {
		ofPot.Against = slices.Concat(ofPot.Against, charges.Heating)
	}
	if isOnlyPot {
		ofPot.Role = totalField
	}
	return []profile{amount, units, bare, ofPot}
}

func claimsOf(c grid.Column, profiles []profile) []role.Claim[string] {
	if len(c.Header) > pricing.MaxText || strings.Contains(c.Header, "€/") {
		return nil
	}
	e := role.Of(c)
	if strings.Contains(c.Header, "€") {
		e.Words += "eur "
	}
	// The per cent in "Grundkosten 30 %" is no unit of the column.
	e.Units = slices.DeleteFunc(e.Units, func(u token.Unit) bool { return u.Percent && moneyWords.In(e.Words) || u.Pieces })
	if len(e.Units) == 0 {
		e.Units = nil
	}
	if charges.Aside.In(e.Words) {
		return nil
	}
	claims := role.Claims(e, profiles)
	slices.SortStableFunc(claims, func(a, b role.Claim[string]) int { return b.Score - a.Score })
	return claims
}

// judgeFor counts the headers that mean something.
func judgeFor(profiles []profile) sheet.Judge {
	return func(headers []string) (known, figures int) {
		for _, c := range columnsOf(grid.Of(headers, nil), profiles, nil) {
			if c.Field != "" {
				known++
			}
			if c.holdsFigures() {
				figures++
			}
		}
		return known, figures
	}
}

// columnsOf gives each column its likeliest meaning. Fit may be nil.
func columnsOf(t grid.Table, profiles []profile, fit func([]string) int) []Column {
	const nearlyAsLikely = role.Hinted + role.Shaped
	columns, claims := make([]Column, len(t.Columns)), make([][]role.Claim[string], len(t.Columns))
	for i, c := range t.Columns {
		all := claimsOf(c, profiles)
		columns[i].Header = token.Unwrapped(c.Header)
		for _, claim := range all {
			if !slices.Contains(columns[i].Likely, claim.Role) {
				columns[i].Likely = append(columns[i].Likely, claim.Role)
				// A mere hint at some units counts only if the statement's own are among them.
				if claim.Score < role.Named && strings.HasSuffix(claim.Role, unitsSuffix) {
					claims[i] = append(claims[i], role.Claim[string]{Role: claim.Role, Score: -1})
				} else if claim.Score >= all[0].Score-nearlyAsLikely {
					claims[i] = append(claims[i], claim)
				}
			}
		}
	}
	scorer := role.Scorer[string]{Width: 24, Clash: func(a, b string) bool { return a == b }, Fit: fit}
	for i, field := range scorer.Rank(claims)[0].Roles {
		columns[i].Field = field
	}
	return columns
}

// fitTo counts the figures of the statement itself that stand in the columns of their meaning. One of the flats is the statement's.
func fitTo(s *statement.Statement, t grid.Table) func([]string) int {
	own := map[string]exact.Number{totalField: s.Total.Number()}
	for _, line := range s.Lines {
		item := string(line.Name().Item)
		own[item+unitsSuffix], own[item+amountSuffix] = line.Units, line.Amount.Number()
	}
	return func(fields []string) (score int) {
		for i, field := range fields {
			wanted, _ := sheet.Thousandths(table.Cell{Text: own[field].String(), Kind: table.Number})
			isWanted := func(cell table.Cell) bool {
				value, _ := sheet.Thousandths(cell)
				return value == wanted
			}
			if wanted != 0 && slices.ContainsFunc(t.Columns[i].Cells, isWanted) {
				score += role.InUnit
			}
		}
		return score
	}
}

// markQuestions finds the unread columns of figures that could be one which the table lacks.
func (s *Sheet) markQuestions(against *statement.Statement, t grid.Table) {
	const mostAnswers = 3
	for i, c := range s.Columns {
		words := " " + input.Fold(c.Header) + " "
		if c.Field != "" || !t.Columns[i].Mostly(sheet.IsFigure) || unread.In(words) || charges.Aside.In(words) || slices.Contains(c.Likely, nameField) {
			continue
		}
		for _, field := range Fields(against) {
			alone := make([]string, len(s.Columns))
			alone[i] = field
			isLikely := slices.Contains(c.Likely, field) || fitTo(against, t)(alone) > 0
			isByArea := s.indexOf(areaField) >= 0 && strings.HasSuffix(field, "_base"+unitsSuffix)
			isLacking := s.indexOf(field) < 0 && Column{Field: field}.holdsFigures() && !isByArea
			if isLikely && isLacking && len(s.Columns[i].Ask) < mostAnswers {
				s.Columns[i].Ask = append(s.Columns[i].Ask, field)
			}
		}
	}
}
