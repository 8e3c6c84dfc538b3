package graphio

import "testing"

func TestPrintedCodeIsRefused(t *testing.T) {
	checkRefusals(t, []refusal{
		{"lists", "[0, 1]\n[1, 2]\n[0, 2]\n", `line 1|"[0"|punctuation`},
		{"tuples", "(0, 1),\n(1, 2),\n(0, 2),\n", "line 1|punctuation"},
		{"sets", "{0, 1}\n{1, 2}\n{0, 2}\n", "line 1|punctuation"},
		{"lists without commas", "[0 1]\n[1 2]\n[0 2]\n", "line 1|punctuation"},
		{"one long list", "[(0, 1), (1, 2), (0, 2), (2, 3)]\n", "line 1|punctuation"},
		{"a dictionary", "0: [1, 2]\n1: [0, 2]\n2: [0, 1]\n", "line 1|punctuation"},
		{"neighbours with commas", "a: b, c\nb: a, c\nc: a, b\n", `line 1|"a: b"|punctuation`},
		{"some neighbours with commas", "a: b, c\nb: c\nc: d\n", `line 1|"b,"|punctuation`},
	})
}

func TestRowsWithOtherMeanings(t *testing.T) {
	checkReadings(t, []reading{
		{"brackets inside names", "f(x),g[1]\ng[1],:)\n", CSV, ":)-g[1] f(x)-g[1]", ""},
		{"brackets in quotes", "\"[0\",\"1]\"\n\"1]\",b\n", CSV, "1]-[0 1]-b", ""},
		{"lists forced as edges", "[0 1]\n", Edges, "1]-[0", ""},
		{"a list in a cell", "Source,Target\na,\"b, c\"\nb,c\n", CSV, "a-b, c b-c", "if it lists several"},
		{"a comma in a name", "Source,Target\na,\"Roe, Jo\"\n", CSV, "Roe, Jo-a", ""},
		{"pandas' unnamed columns", "0,1\n5,6\n6,7\n", CSV, "0-1 5-6 6-7", "pandas"},
	})
}
