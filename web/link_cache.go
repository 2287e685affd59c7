package web

import (
	"sync"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/views"
)

// openedLinks keeps links that were opened in the last minute, unpacked and held against
// today's tariffs: a shared link is opened by many at once. Whether it still exists is always the database's word.
type openedLinks struct {
	mu    sync.Mutex
	views map[openedKey]views.ResultView
}

type openedKey struct {
	id        string
	catalogue *data.Catalogue
}

// maxOpened bounds the memory, as only a household's size of result is kept.
const maxOpened = 100

func (o *openedLinks) get(key openedKey, open func() (views.ResultView, error)) (views.ResultView, error) {
	o.mu.Lock()
	v, found := o.views[key]
	o.mu.Unlock()
	if found {
		return v, nil
	}
	v, err := open()
	if err != nil || sizeOf(v.Result) > largeBody || v.Check.Tariff.Inline != nil {
		return v, err
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.views == nil || len(o.views) >= maxOpened {
		o.views = map[openedKey]views.ResultView{}
	}
	o.views[key] = v
	return v, nil
}

func (o *openedLinks) sweep() {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.views = nil
}
