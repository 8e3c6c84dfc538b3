package coq_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// A kind says which models a question runs.
type kind string

const (
	starKind   kind = "star"   // Section 2's five algorithms
	forestKind kind = "forest" // both merges
	treeKind   kind = "tree"   // both merges, and Theorem 2
)

// A question is an instance for the models.
type question struct {
	kind  kind
	n, k  int
	text  string  // as the program reads it
	names []int   // what Go's graph calls the vertices of a forest
	cost  float64 // about the nanoseconds of a comparison; a whole number, so the same on every machine
}

// An effort bounds a question's size. Each of the efforts allows twice the cost of the one before.
type effort uint8

const efforts = 12

func (e effort) cost() float64 { return float64(int64(180_000) << e) }
func (e effort) vertices() int {
	return [efforts]int{40, 50, 64, 80, 100, 128, 160, 200, 256, 320, 400, 500}[e]
}

// A source deals out a fuzzer's bytes, and then zeros.
type source []byte

func (s *source) below(n int) int {
	if len(*s) == 0 {
		return 0
	}
	b := (*s)[0]
	*s = (*s)[1:]
	return int(b) % n
}

// decode makes a question of any bytes. The first few say what the cliques are like, and how far
// k is on the way to n. Then each three add a clique, for as long as the effort allows.
func decode(e effort, data []byte) question {
	e %= efforts
	s := (*source)(&data)
	kind := []kind{starKind, forestKind, treeKind}[s.below(3)]
	share := min(s.below(256)+256*s.below(5), 1024)
	if s.below(4) == 3 {
		share /= 8 // Theorem 2 affords many children only at a small k
	}
	part := func(n int) int { return (n*share + 512) / 1024 }
	// The most vertices that a clique has to itself, and in one intersection.
	private := max(2, min(255, e.vertices()>>(1+s.below(8))))
	shared := max(1+s.below(2), private>>s.below(6))

	var next func() question
	if kind == starKind {
		next = growStar(s, private, shared, part)
	} else {
		next = growForest(s, kind, private, shared, part)
	}
	shuffle := rand.New(rand.NewPCG(uint64(s.below(256)), 0))
	q := next()
	for len(*s) > 0 {
		larger := next()
		if larger.n > e.vertices() || larger.cost > e.cost() {
			break
		}
		q = larger
	}
	if kind != starKind {
		q.names = shuffle.Perm(q.n)
	}
	if kind == treeKind { // the tables of Theorem 2 depend on the root
		at := slices.Index(q.names, 0)
		q.names[0], q.names[at] = 0, q.names[0]
	}
	return q
}

// growStar returns a function that gives a star, with one more clique at each call.
func growStar(s *source, private, shared int, part func(int) int) func() question {
	prime := s.below(1+private) >> s.below(4)
	pastCliques := s.below(4) > 0 // k exceeds every clique, as assumption (i) has it
	nearCentre := s.below(5)      // so many cliques in 4 are about as large as C0: ties
	p := 1 + s.below(3)
	q := p + 1 + s.below(12)
	type exterior struct {
		a, b int
		near bool
	}
	var cliques []exterior
	return func() question {
		centre := prime
		if len(cliques) < 2 {
			centre = max(prime, 1) // or C0 would not be maximal
		}
		var text strings.Builder
		fmt.Fprint(&text, "star | ", centre)
		for _, c := range cliques {
			centre += c.a
		}
		n, widest, large, edges := centre, centre, 0, centre*centre/2
		for _, c := range cliques {
			if c.near {
				c.b = max(1, centre-c.a+c.b%4-1)
			}
			if c.a+c.b >= centre {
				large++
			}
			n, widest, edges = n+c.b, max(widest, c.a+c.b), edges+(c.a+c.b)*(c.a+c.b)/2
			fmt.Fprint(&text, " ", c.a, " ", c.b)
		}
		k := part(n)
		if pastCliques && widest < n {
			k = widest + 1 + part(n-widest-1)
		}
		fmt.Fprint(&text, " | ", k, " ", p, " ", q)

		m, rest := float64(len(cliques)+1), float64(max(k-centre, 0)+1)
		cost := float64(60*edges) + 3*m*rest*(float64(n-centre)+m)*(40+rest+2*m)
		for r := range min(k/centre, large) + 1 {
			cost += 12 * choose(large, r) * float64(r+1) * (m*(m+20) + float64(k))
		}
		cliques = append(cliques, exterior{1 + s.below(shared), 1 + s.below(private), s.below(4) < nearCentre})
		return question{kind: starKind, n: n, k: k, text: text.String(), cost: cost}
	}
}

// A node is a clique of a growing forest.
type node struct {
	F, D     int
	children []*node
}

// growForest returns a function that gives a forest, with one more clique at each call. Each root
// is a leaf whose F is one vertex, as Theorem 2 asks.
func growForest(s *source, kind kind, private, shared int, part func(int) int) func() question {
	reach := 1 << s.below(8)                          // a parent is one of so many cliques: the latest ones,
	hubs := s.below(4) == 3                           // or the earliest
	thin := s.below(3) == 2                           // only leaves are large, so optima fall apart
	apart := []int{0, 0, 0, 24, 96}[s.below(5)]       // so many cliques in 256 start a component
	nodes := []*node{{F: 1, D: s.below(private + 1)}} // parents before children
	roots := slices.Clone(nodes)
	return func() question {
		q := forestQuestion(kind, roots, thin, part)
		c, where := &node{F: 1 + s.below(shared), D: s.below(private + 1)}, s.below(256)
		if kind == forestKind && 255-where < apart {
			c.F, roots = 1, append(roots, c)
		} else {
			at := where % min(reach, len(nodes))
			if !hubs {
				at = len(nodes) - 1 - at
			}
			parent := nodes[at]
			if len(parent.children) > 0 && slices.Contains(roots, parent) {
				parent = parent.children[0]
			}
			parent.children = append(parent.children, c)
		}
		nodes = append(nodes, c)
		return q
	}
}

func forestQuestion(kind kind, roots []*node, thin bool, part func(int) int) question {
	var cliques []node // children before parents
	n := 0
	var list func(c node, isRoot bool)
	list = func(c node, isRoot bool) {
		for _, h := range c.children {
			list(*h, false)
		}
		switch {
		case isRoot:
		case len(c.children) == 0:
			c.D = max(c.D, 1) // or the clique would not be maximal
		case thin:
			c.D /= 16
		}
		cliques, n = append(cliques, c), n+c.F+c.D
	}
	for _, root := range roots {
		list(*root, true)
	}
	q := question{kind: kind, n: n, k: part(n)}
	text := fmt.Appendf(nil, "%s | %d |", kind, q.k)
	for _, c := range cliques {
		text = fmt.Append(text, " ", c.F, " ", c.D, " ", len(c.children))
		q.cost += c.mergeCost(q.k)
		if kind == treeKind {
			q.cost += c.theorem2Cost(q.k)
		}
	}
	q.text = string(text)
	return q
}

func (c node) mergeCost(k int) float64 {
	terms, Q := 0.0, 0
	for _, h := range c.children {
		Q += h.F
		terms += float64(min(Q, k)+1) * float64(min(h.F, k)+1) * choose(k+2, 2)
	}
	terms += 4 * float64(k+1) * float64((c.F+1)*(Q+1)+c.D)
	size := c.F + c.D + Q
	return 12*terms + float64(size*size*(40+k))
}

func (c node) theorem2Cost(k int) float64 {
	d, shares := len(c.children), 1.0
	for _, h := range c.children {
		shares *= float64(h.F + 1)
	}
	if d > 0 && shares*choose(k+d-1, d-1) > 50_000 {
		return math.Inf(1) // the model lists so many splits, and would overflow its stack
	}
	perB := float64(60*d)*shares*choose(k+d, d) + 30*choose(k+d+1, d+1)
	return float64(200*(k+1)*(c.F+1)) + float64(1+c.F*(min(c.D, k/2)+1))*perB
}

func choose(n, r int) float64 {
	ways := 1.0
	for i := range r {
		ways = ways * float64(n-i) / float64(i+1)
	}
	return ways
}
