package varied

import "github.com/dks/dks/internal/gen"

// A skeleton is a rooted tree: the parent of each node, which comes before it.
// The root's is −1. It fixes the degree and the depth of what is built on it.
type skeleton []int

func grow(nodes int, parent func(i int) int) skeleton {
	s := make(skeleton, nodes)
	s[0] = -1
	for i := 1; i < nodes; i++ {
		s[i] = parent(i)
	}
	return s
}

func path(nodes int) skeleton { return grow(nodes, func(i int) int { return i - 1 }) }
func star(nodes int) skeleton { return grow(nodes, func(int) int { return 0 }) }

// full gives each node so many children, level by level.
func full(nodes, children int) skeleton {
	return grow(nodes, func(i int) int { return (i - 1) / children })
}

// skeleton draws a tree on nodes ≥ 1 nodes: a path or a star if the class is that.
func (d dice) skeleton(class gen.Class, nodes int) skeleton {
	switch style := d.weighted(2, 2, 4, 2, 2, 2, 4); {
	case class == gen.Star, style == 0 && class != gen.Path:
		return star(nodes)
	case class == gen.Path, style == 1:
		return path(nodes)
	case style == 2: // from deep to shallow
		window := 1 + d.scale(1, 4*nodes)
		return grow(nodes, func(i int) int { return d.between(max(i-window, 0), i-1) })
	case style == 3:
		return full(nodes, d.measure(2, nodes/2))
	case style == 4: // a spider
		leg := d.scale(2, nodes/3)
		return grow(nodes, func(i int) int { return min((i-1)%leg, 1) * (i - 1) })
	case style == 5: // a node with many children draws more
		ends := []int{0}
		return grow(nodes, func(i int) int {
			parent := oneOf(d, ends)
			ends = append(ends, parent, parent, i)
			return parent
		})
	}
	return d.withHubs(nodes)
}

// withHubs hangs leaves on some nodes of a smaller tree, as in a broom or a caterpillar.
func (d dice) withHubs(nodes int) skeleton {
	inner := max(nodes-d.measure(1, nodes-1), 1)
	if d.oneIn(2) {
		inner = d.scale(1, nodes-1)
	}
	s := d.skeleton(gen.Tree, inner)
	hubs := d.Perm(inner)[:d.scale(1, inner)]
	for len(s) < nodes {
		s = append(s, oneOf(d, hubs))
	}
	return s
}

// shape returns the smallest tree of cliques with this clique graph.
func (s skeleton) shape() gen.Shape {
	shape := make(gen.Shape, len(s))
	for i, parent := range s {
		shape[i] = gen.Clique{Parent: parent, Intersection: min(i, 1)}
	}
	return shape.Valid()
}
