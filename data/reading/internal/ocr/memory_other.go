//go:build !linux

package ocr

// capMemory leaves the bound to the picture's size.
func capMemory(int) {}
