package views

import (
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// flowPicture is the way of the money as a tree. Its measures are those of a drawing 320 wide.
type flowPicture struct {
	boxes []flowBox
	pipes []flowPipe
}

type flowBox struct {
	x, y, width   int
	label, amount string
	isFlat        bool
}

type flowPipe struct {
	path  string
	width int
}

// The middles of the picture's rows.
const houseRow, potRow, partRow, shareRow, flatRow = 20, 86, 152, 218, 284

func (pic *flowPicture) add(box flowBox, fromX, fromY int, share, whole exact.Money) {
	pic.boxes = append(pic.boxes, box)
	pic.join(fromX, fromY, box.x, box.y, share, whole)
}

// join draws a pipe as thick as its share.
func (pic *flowPicture) join(fromX, fromY, x, y int, share, whole exact.Money) {
	const thickest = 26
	at := func(x, y int) string { return strconv.Itoa(x) + " " + strconv.Itoa(y) + " " }
	middle := (fromY + y) / 2
	path := "M" + at(fromX, fromY+16) + "C" + at(fromX, middle) + at(x, middle) + at(x, y-16)
	pic.pipes = append(pic.pipes, flowPipe{path, max(2, thickest*share.InCents()/max(1, whole.InCents()))})
}

func flowOf(p Page, r *statement.Result) (pic flowPicture) {
	var house exact.Money
	for _, s := range r.Flow {
		house = house.Add(s.Part)
	}
	pic.boxes = []flowBox{{x: 160, y: houseRow, width: 150, label: p.T("Verteilt im Haus", "Divided in the building"), amount: p.Money(house)}}
	column := 320 / len(r.Flow)
	for first := 0; first < len(r.Flow); {
		streams := slices.DeleteFunc(slices.Clone(r.Flow), func(s statement.Stream) bool { return s.Pot != r.Flow[first].Pot })
		var pot exact.Money
		for _, s := range streams {
			pot = pot.Add(s.Part)
		}
		potX := first*column + len(streams)*column/2
		pic.add(
			flowBox{x: potX, y: potRow, width: min(110, len(streams)*column-4), label: p.Pot(streams[0].Pot), amount: p.Money(pot)},
			160,
			houseRow,
			pot,
			house,
		)
		for i, s := range streams {
			x, label := (first+i)*column+column/2, p.T("nach Fläche", "by area")
			if s.Key == statement.Use {
				label = p.T("Verbrauch", "by use")
			}
			width := min(110, column-3)
			pic.add(flowBox{x: x, y: partRow, width: width, label: label, amount: p.Money(s.Part)}, potX, potRow, s.Part, house)
			share := flowBox{x: x, y: shareRow, width: width, label: p.T("Sie: %s", "You: %s", p.Percent(s.Percent)), amount: p.Money(s.Amount), isFlat: true}
			pic.add(share, x, partRow, s.Amount, house)
			pic.join(x, shareRow, 160, flatRow, s.Amount, r.Theirs.Add(r.Theirs))
		}
		first += len(streams)
	}
	pic.boxes = append(pic.boxes, flowBox{
		x:      160,
		y:      flatRow,
		width:  150,
		label:  p.T("Ihre Zeilen zusammen", "Your lines together"),
		amount: p.Money(r.Theirs),
		isFlat: true,
	})
	return pic
}

// spoken is the picture for somebody who cannot see it.
func (pic flowPicture) spoken() string {
	var parts []string
	for _, box := range pic.boxes {
		parts = append(parts, box.label+" "+box.amount)
	}
	return strings.Join(parts, ", ")
}
