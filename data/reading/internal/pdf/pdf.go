// Package pdf gives the words, pictures and attachments of a PDF. PDFium runs as WebAssembly, with no access to files.
package pdf

import (
	"context"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/klippa-app/go-pdfium"
	pdferrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// mostMemory is for one document, in WebAssembly's pages of 64 kB.
const mostMemory = 384 << 4

// engine compiles PDFium on first use. Each document gets an instance of its own.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(mostMemory).
		WithCloseOnContextDone(true)
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxTotal:      -1, // callers bound their work
		FSConfig:      wazero.NewFSConfig(),
		RuntimeConfig: config,
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
})

var errDamaged = problem.New(problem.DamagedDocument)

// Document is an open PDF. It is for one goroutine.
type Document struct {
	Pages int

	pdfium pdfium.Pdfium
	handle references.FPDF_DOCUMENT
	// stayAlive calls off the end that the context would bring. It reports false if that has come.
	stayAlive func() bool
}

// Open reads a PDF. When ctx ends, so does any work on it.
func Open(ctx context.Context, file []byte) (*Document, error) {
	pool, err := engine()
	if err != nil {
		return nil, err
	}
	instance, err := pool.GetInstanceWithContext(ctx)
	if err != nil {
		return nil, err
	}
	d := &Document{pdfium: instance}
	d.stayAlive = context.AfterFunc(ctx, func() { _ = instance.Kill() }) // the running call reports it
	err = d.load(file)
	if err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

func (d *Document) load(file []byte) error {
	opened, err := d.pdfium.OpenDocument(&requests.OpenDocument{File: &file})
	if errors.Is(err, pdferrors.ErrPassword) || errors.Is(err, pdferrors.ErrSecurity) {
		return problem.New(problem.LockedDocument)
	}
	if err != nil {
		return errDamaged
	}
	d.handle = opened.Document
	count, err := d.pdfium.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})
	if err != nil || count.PageCount == 0 {
		return errDamaged
	}
	d.Pages = count.PageCount
	return nil
}

// Close frees the document and its instance.
func (d *Document) Close() {
	if d.stayAlive() {
		_ = d.pdfium.Close() // nothing was written
	}
}

// invoiceNames are those that ZUGFeRD and Factur-X prescribe. A file of any other name only goes with the invoice.
var invoiceNames = []string{"factur-x.xml", "zugferd-invoice.xml", "xrechnung.xml"}

// Invoice returns the e-invoice that the PDF carries, or nil. One that cannot be read is left out, since the pages say the same.
func (d *Document) Invoice() []byte {
	const most = 64
	count, err := d.pdfium.FPDFDoc_GetAttachmentCount(&requests.FPDFDoc_GetAttachmentCount{Document: d.handle})
	if err != nil {
		return nil
	}
	for i := range min(count.AttachmentCount, most) {
		found, err := d.pdfium.FPDFDoc_GetAttachment(&requests.FPDFDoc_GetAttachment{Document: d.handle, Index: i})
		if err != nil {
			continue
		}
		name, err := d.pdfium.FPDFAttachment_GetName(&requests.FPDFAttachment_GetName{Attachment: found.Attachment})
		if err != nil || !slices.Contains(invoiceNames, strings.ToLower(name.Name)) {
			continue
		}
		file, err := d.pdfium.FPDFAttachment_GetFile(&requests.FPDFAttachment_GetFile{Attachment: found.Attachment})
		if err == nil && len(file.Contents) <= mostAttached {
			return file.Contents
		}
	}
	return nil
}

const mostAttached = 25 << 20
