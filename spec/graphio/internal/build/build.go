// Package build lets the readers make a graph from their edges as they hold them.
// A copy for spec.NewGraph would double the memory. The function is linked by name
// because spec should not export it, and imports nothing of this module.
package build

import (
	_ "unsafe" // for go:linkname

	"github.com/dks/dks/spec"
)

// Graph is [spec.NewGraph] for edges of half the size, in several lists.
//
//go:linkname Graph github.com/dks/dks/spec.newGraph32
func Graph(n int, lists ...[][2]int32) (*spec.Graph, error)
