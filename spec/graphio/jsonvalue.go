package graphio

import (
	"bytes"
	"encoding/json"
	"iter"
)

// A jsonValue is JSON that encoding/json has found valid, without blanks around
// it. Walking it in place takes no memory, where decoding takes many times its size.
type jsonValue []byte

func (v jsonValue) is(opener byte) bool { return len(v) > 0 && v[0] == opener }
func (v jsonValue) isNumber() bool      { return v.is('-') || len(v) > 0 && v[0]-'0' <= 9 }
func (v jsonValue) isScalar() bool      { return v.is('"') || v.isNumber() }

// parts yields the elements of a list, or the keys and values of an object in turn.
func (v jsonValue) parts(yield func(jsonValue) bool) {
	if !v.is('[') && !v.is('{') {
		return
	}
	for i, from, depth := 1, 1, 0; i < len(v); i++ {
		switch c := v[i]; {
		case c-'0' <= 9:
		case c == '"':
			for i++; v[i] != '"'; i++ {
				if v[i] == '\\' {
					i++
				}
			}
		case c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ']' || c == '}'):
			depth--
		case depth == 0 && (c == ',' || c == ':' || i == len(v)-1):
			if part := bytes.TrimSpace(v[from:i]); len(part) > 0 && !yield(part) {
				return
			}
			from = i + 1
		}
	}
}

// items yields the members of an object, or the elements of a list without keys.
func (v jsonValue) items() iter.Seq2[jsonValue, jsonValue] {
	return func(yield func(key, value jsonValue) bool) {
		var key jsonValue
		for part := range v.parts {
			if v.is('{') && key == nil {
				key = part
			} else if !yield(key, part) {
				return
			} else {
				key = nil
			}
		}
	}
}

// get returns the member of an object with the first of these keys that it has, or nil.
func (v jsonValue) get(keys ...string) (found jsonValue) {
	for key, value := range v.items() {
		for i, want := range keys {
			if len(key) == len(want)+2 && string(key[1:len(key)-1]) == want || bytes.IndexByte(key, '\\') > 0 && key.text() == want {
				found, keys = value, keys[:i]
				break
			}
		}
		if len(keys) == 0 || key == nil {
			break
		}
	}
	return found
}

// at returns item i, or nil.
func (v jsonValue) at(i int) jsonValue {
	for _, value := range v.items() {
		if i--; i < 0 {
			return value
		}
	}
	return nil
}

func (v jsonValue) every(test func(jsonValue) bool) bool {
	for _, value := range v.items() {
		if !test(value) {
			return false
		}
	}
	return true
}

func (v jsonValue) size() (n int) {
	for range v.items() {
		n++
	}
	return n
}

// keys returns the first keys of an object.
func (v jsonValue) keys() (list []string) {
	for key := range v.items() {
		if key == nil || len(list) == mostColumns {
			break
		}
		list = append(list, key.text())
	}
	return list
}

// names returns the first elements of a list, up to most of them.
func (v jsonValue) names(most int) (list []string) {
	for item := range v.parts {
		if len(list) == most {
			break
		}
		list = append(list, item.name())
	}
	return list
}

// text returns a string without its quotes, and any other value without blanks.
func (v jsonValue) text() (text string) {
	switch {
	case v.is('"') && bytes.IndexByte(v, '\\') < 0:
		return string(v[1 : len(v)-1])
	case v.is('"'):
		json.Unmarshal(v, &text) // it is valid
		return text
	case v.is('[') || v.is('{'):
		var compact bytes.Buffer
		json.Compact(&compact, v)
		return compact.String()
	}
	return string(v)
}

// name returns the vertex that a value stands for, or "" if none or too long. networkx writes a
// tuple as a list, and pandas writes 2 as 2.0.
func (v jsonValue) name() string {
	if len(v) > maxCell {
		return ""
	} else if v.isNumber() && !isWhole(string(v)) && isIntegral(string(v)) {
		return fold(string(v))
	} else if v.isScalar() || v.is('[') {
		return v.text()
	}
	return ""
}
