package main

import (
	"fmt"
	"go/ast"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// Building a mutant costs far more than most take to fail. So one build holds
// them all: a function starts with an edited copy of its body for each of its
// mutants, and the environment says which copy, if any, is to run.

// A function is a declaration or a literal.
type function struct {
	receiver  *ast.FieldList
	signature *ast.FuncType
	body      *ast.BlockStmt
}

func innermost(stack []ast.Node) *function {
	for i := len(stack) - 1; i > 0; i-- {
		switch f := stack[i-1].(type) {
		case *ast.FuncDecl:
			if stack[i] == f.Body {
				return &function{f.Recv, f.Type, f.Body}
			}
		case *ast.FuncLit:
			if stack[i] == f.Body {
				return &function{nil, f.Type, f.Body}
			}
		}
	}
	return nil
}

// copyable reports whether the body means the same in an inner block, next to
// other copies. A label would be declared twice, and a := that assigns to a
// parameter or a result would declare a new variable instead.
func (f *function) copyable() bool {
	if f == nil {
		return false
	}
	for node := range ast.Preorder(f.body) {
		if _, ok := node.(*ast.LabeledStmt); ok {
			return false
		}
	}
	declared := map[string]bool{}
	for _, list := range []*ast.FieldList{f.receiver, f.signature.Params, f.signature.Results} {
		if list == nil {
			continue
		}
		for _, field := range list.List {
			for _, name := range field.Names {
				declared[name.Name] = name.Name != "_"
			}
		}
	}
	return !slices.ContainsFunc(f.body.List, func(s ast.Stmt) bool {
		a, ok := s.(*ast.AssignStmt)
		return ok && a.Tok == token.DEFINE && slices.ContainsFunc(a.Lhs, func(e ast.Expr) bool { return declared[e.(*ast.Ident).Name] })
	})
}

// selector is added to the package. With no mutant chosen it notes the ones
// that a test comes to, since the test cannot kill any other.
const selector = `package %s

import (
	mutantOS "os"
	mutantStrconv "strconv"
	mutantAtomic "sync/atomic"
)

var (
	mutantChosen, _ = mutantStrconv.Atoi(mutantOS.Getenv("MUTANT"))
	mutantReached   [%d]mutantAtomic.Bool
)

func mutantRuns(id int) bool {
	if mutantChosen == 0 && !mutantReached[id].Load() {
		mutantNote(id)
	}
	return id == mutantChosen
}

func mutantNote(id int) {
	mutantReached[id].Store(true)
	if err := mutantOS.WriteFile(mutantOS.Getenv("MUTANTS_REACHED")+"/"+mutantStrconv.Itoa(id), nil, 0o600); err != nil {
		panic(err)
	}
}
`

// combine returns the files of a build that holds the mutants, by their
// positive ids. The compiler will blame an error in copy 7 on mutant-7.go.
func combine(mutants map[int]*mutant) map[string]string {
	copies := map[*source]map[int]string{} // by the offset where they go
	files := map[string]string{}
	for _, id := range slices.Sorted(maps.Keys(mutants)) {
		m := mutants[id]
		from := m.offset(m.in.body.Lbrace) + 1
		body := m.edited(from, m.offset(m.in.body.Rbrace))
		if m.in.signature.Results == nil {
			body += "\nreturn"
		}
		if copies[m.source] == nil {
			copies[m.source] = map[int]string{}
		}
		copies[m.source][from] += fmt.Sprintf("\nif mutantRuns(%d) {\n//line mutant-%[1]d.go:1\n%s\n}\n//line original.go:1\n", id, body)
		files[filepath.Join(filepath.Dir(m.path), "mutant_selector.go")] = fmt.Sprintf(selector, m.syntax.Name, id+1)
	}
	for s, at := range copies {
		var text strings.Builder
		done := 0
		for _, offset := range slices.Sorted(maps.Keys(at)) {
			text.WriteString(s.text[done:offset] + at[offset])
			done = offset
		}
		files[s.path] = text.String() + s.text[done:]
	}
	return files
}
