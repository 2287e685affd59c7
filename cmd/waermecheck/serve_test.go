package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"syscall"
	"testing"
)

// serve starts the program on the database, and returns its address.
func (c cli) serve(flags ...string) (*exec.Cmd, string) {
	c.t.Helper()
	return c.start(append(c.serveCommand(), flags...))
}

func (c cli) serveCommand() []string {
	return []string{os.Args[0], "--db", c.db, "serve", "--addr", "127.0.0.1:0"}
}

func (c cli) start(command []string) (*exec.Cmd, string) {
	c.t.Helper()
	program := exec.CommandContext(c.t.Context(), command[0], command[1:]...)
	program.Env = append(os.Environ(), asProgram+"=1")
	out, err := program.StdoutPipe()
	check(c.t, err)
	check(c.t, program.Start())
	line, err := bufio.NewReader(out).ReadString('\n')
	check(c.t, err)
	return program, regexp.MustCompile(`http://\S+`).FindString(line)
}

func (c cli) request(method, url string, body []byte, status int) []byte {
	c.t.Helper()
	request, err := http.NewRequestWithContext(c.t.Context(), method, url, bytes.NewReader(body))
	check(c.t, err)
	response, err := http.DefaultClient.Do(request)
	check(c.t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != status {
		c.t.Fatalf("%s: status %d, %v: %s", url, response.StatusCode, err, answer)
	}
	return answer
}

func TestLinksSurviveAKillAndARestore(t *testing.T) {
	c := newCLI(t)
	program, site := c.serve()
	early, backup := c.saveLink(site, http.StatusCreated), filepath.Join(c.dir, "backup.db")
	c.run(done, "", "backup", backup)
	contains(t, c.run(badInput, "", "backup", backup), "exists already")
	late := c.saveLink(site, http.StatusCreated)
	check(t, program.Process.Kill())
	_ = program.Wait() // it was killed

	program, site = c.serve()
	contains(t, string(c.request(http.MethodGet, site+late, nil, http.StatusOK)), "3.001,54")
	c.stop(program)

	contains(t, c.run(badInput, "", "restore", backup), "--replace")
	c.run(done, "", "restore", "--replace", backup)
	program, site = c.serve()
	contains(t, string(c.request(http.MethodGet, site+early, nil, http.StatusOK)), "3.001,54")
	c.request(http.MethodGet, site+late, nil, http.StatusNotFound)
	c.stop(program)
}

func TestTheOperatorDeletesALinkWhileServing(t *testing.T) {
	c := newCLI(t)
	program, site := c.serve()
	link := site + c.saveLink(site, http.StatusCreated)
	c.request(http.MethodGet, link, nil, http.StatusOK)
	c.run(done, "", "links", "delete", link+"?lang=en")
	c.request(http.MethodGet, link, nil, http.StatusNotFound)
	contains(t, c.run(badInput, "", "links", "delete", link), "no such link")
	c.stop(program)
}

func (c cli) saveLink(site string, status int) (path string) {
	c.t.Helper()
	var link struct{ ID string }
	answer := c.request(http.MethodPost, site+"/api/v1/links", readCase(c.t, "compare-lawful.json").Check, status)
	check(c.t, json.Unmarshal(answer, &link))
	return "/p/" + link.ID
}

func (c cli) stop(program *exec.Cmd) {
	c.t.Helper()
	check(c.t, program.Process.Signal(syscall.SIGTERM))
	check(c.t, program.Wait())
}

// A process that may write no byte to a file is as badly off as on a full disk.
func TestTheSiteStartsOnAFullDisk(t *testing.T) {
	c := newCLI(t)
	program, site := c.serve()
	link := c.saveLink(site, http.StatusCreated)
	c.stop(program)

	program, site = c.start(append([]string{"sh", "-c", `ulimit -f 0 && exec "$@"`, "sh"}, c.serveCommand()...))
	contains(t, string(c.request(http.MethodGet, site+link, nil, http.StatusOK)), "3.001,54")
	c.request(http.MethodPost, site+"/api/v1/checks", readCase(t, "compare-lawful.json").Check, http.StatusOK)
	c.saveLink(site, http.StatusServiceUnavailable)
	check(t, program.Process.Kill())
	_ = program.Wait() // it was killed
}
