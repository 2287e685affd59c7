// Package report renders results outside the browser: terminal text, PDFs, letters and spreadsheets.
// It only hands on to the package of each output, under internal.
package report
