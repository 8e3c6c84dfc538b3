package gen

import (
	"fmt"

	"github.com/dks/dks/spec"
)

// A Class is a set of graphs: those to generate, or those that a solver claims
// to handle.
type Class string

// The classes. The first three are trees, paths and stars of cliques, so they
// hold only connected graphs.
const (
	Tree Class = "tree"
	Path Class = "path"
	Star Class = "star"
	Any  Class = "any"
)

// ParseClass reads the name of a class.
func ParseClass(name string) (Class, error) {
	switch c := Class(name); c {
	case Tree, Path, Star, Any:
		return c, nil
	}
	return "", fmt.Errorf("unknown class %q; use tree, path, star or any", name)
}

// Has reports whether g is in the class.
func (c Class) Has(g *spec.Graph) bool {
	switch c {
	case Any:
		return g.N() > 0
	case Star:
		_, err := spec.RecognizeStar(g)
		return err == nil
	}
	tree, err := spec.RecognizeTree(g)
	return err == nil && (c == Tree || tree.IsPath())
}

// OfCliques returns the largest class of trees of cliques within c.
func (c Class) OfCliques() Class {
	if c == Any {
		return Tree
	}
	return c
}
