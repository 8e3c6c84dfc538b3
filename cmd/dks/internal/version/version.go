// Package version names the running build, so that its results can be cited.
package version

import (
	"runtime/debug"
	"strings"
)

// String returns the module's version, or "devel" if it has none. The VCS
// revision follows where the build recorded one and the version does not
// already hold it; "+dirty" marks uncommitted changes.
func String() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "devel"
	}
	return describe(info)
}

func describe(info *debug.BuildInfo) string {
	version, dirty := strings.CutSuffix(info.Main.Version, "+dirty")
	if version == "" || version == "(devel)" {
		version = "devel"
	}
	for _, s := range info.Settings {
		switch s.Key {
		case "vcs.revision":
			if revision := s.Value[:min(12, len(s.Value))]; !strings.Contains(version, revision) {
				version += "+" + revision
			}
		case "vcs.modified":
			dirty = dirty || s.Value == "true"
		}
	}
	if dirty {
		version += "+dirty"
	}
	return version
}
