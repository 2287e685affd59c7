package pdf

import "testing"

func TestDrawable(t *testing.T) {
	const names = "Yılmaz Łukasiewicz Nguyễn CO₂ −5 €"
	if got := drawable("Nguye\u0302\u0303n 😀\x00 中\t" + names); got != "Nguyễn ? ? "+names {
		t.Error(got)
	}
}
