//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dks/dks/cmd/dks/internal/runner"
)

var (
	// A walk-through is files to save, and commands with their output.
	walkthroughBlock = regexp.MustCompile("(?s)Save (?:it|this) as `([^`]+)`:\n\n```\\w+\n(.*?)```|```console\n(.*?)```")
	walkthroughNoise = regexp.MustCompile(`\d+\.\d+s|"version":"[^"]*"|Elapsed time: .*|[ \t]+`)
)

func TestCheckPage(t *testing.T)   { followWalkthrough(t, "check.md") }
func TestVectorsPage(t *testing.T) { followWalkthrough(t, "vectors.md") }

// followWalkthrough does what a page says, in a new module beside this one.
func followWalkthrough(t *testing.T, page string) {
	t.Parallel()
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(root, "docs", page))
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	save := func(name, content string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o777); err != nil {
			t.Fatal(err)
		}
	}
	save("go.mod", "module example.com/solver\n\ngo 1.26.0\n")
	save("go.work", fmt.Sprintf("go 1.26.0\n\nuse .\nuse %q\n", root))
	// Python starts much faster without a version manager's wrapper and its site packages.
	python, noPython := exec.Command("python3", "-c", "import sys; print(sys.executable, end='')").Output()
	env := append(os.Environ(), "GOWORK="+filepath.Join(dir, "go.work"), "GOFLAGS=", "RAPID_SEED=1")
	if noPython == nil {
		env = append(env, "PATH="+dir+":"+os.Getenv("PATH"))
		save("python3", "#!/bin/sh\nexec "+runner.Quote(string(python))+` -S "$@"`)
	}

	ran := 0
	for _, block := range walkthroughBlock.FindAllStringSubmatch(string(text), -1) {
		if block[1] != "" {
			save(block[1], block[2])
		}
		for _, exchange := range strings.Split("\n"+block[3], "\n$ ")[1:] {
			line, want, _ := strings.Cut(exchange, "\n")
			if noPython != nil && strings.Contains(line, "python3") {
				t.Logf("skipped for want of python3: %s", line)
				continue
			}
			cmd := exec.Command("sh", "-c", line)
			cmd.Dir, cmd.Env = dir, env
			got, _ := cmd.CombinedOutput() // the output says whether it failed
			if ran++; steady(string(got)) != steady(want) {
				t.Errorf("$ %s\nprinted:\n%s\nbut the page shows:\n%s", line, got, want)
			}
		}
	}
	if ran == 0 {
		t.Error("the page has no commands")
	}
}

func steady(output string) string {
	return strings.TrimSpace(walkthroughNoise.ReplaceAllString(output, " "))
}
