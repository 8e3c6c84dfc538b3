package version

import (
	"runtime/debug"
	"testing"
)

func TestDescribe(t *testing.T) {
	const revision = "0123456789abcdef0123"
	for _, c := range []struct{ module, revision, modified, want string }{
		{"(devel)", "", "", "devel"},
		{"(devel)", revision, "true", "devel+0123456789ab+dirty"},
		{"v1.2.0", "", "", "v1.2.0"},
		{"v1.2.0", revision, "false", "v1.2.0+0123456789ab"},
		{"v0.0.0-20260101000000-0123456789ab+dirty", revision, "true", "v0.0.0-20260101000000-0123456789ab+dirty"},
	} {
		info := &debug.BuildInfo{Main: debug.Module{Version: c.module}}
		if c.revision != "" {
			info.Settings = []debug.BuildSetting{{Key: "vcs.revision", Value: c.revision}, {Key: "vcs.modified", Value: c.modified}}
		}
		if got := describe(info); got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}
