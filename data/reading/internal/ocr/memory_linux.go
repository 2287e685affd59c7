package ocr

import "golang.org/x/sys/unix"

// capMemory bounds a process's address space. A page needs about a quarter of it.
func capMemory(pid int) {
	const most = 1 << 30
	_ = unix.Prlimit(pid, unix.RLIMIT_AS, &unix.Rlimit{Cur: most, Max: most}, nil) // the picture's size still bounds it
}
