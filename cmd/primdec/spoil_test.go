package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/audit"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
	"primdec/internal/output/stored"
	"primdec/internal/parse"
)

// A forgery is a JSON value with one change, made at the keys that dots separate.
type forgery struct {
	key  string
	text json.RawMessage
}

func encode[T any](t *testing.T, value T) json.RawMessage {
	text, err := json.Marshal(value)
	require.NoError(t, err)
	return text
}

// otherWords has, for the keys whose strings are no polynomials, values that
// each make another claim.
var otherWords = map[string][]string{
	"command": {"decompose", "ass", "minass", "radical", "gb", "lpa", "factor", "best",
		"symbolic", "equidim", "cellular", "points"},
	"order":      {"lex", "degrevlex", "eliminate:y"},
	"status":     {"isolated", "embedded", "not-associated"},
	"reason":     {"it does not contain the input", "its radical is not the prime", "it is unlucky"},
	"generators": {"(x z)", "(x y z)", "()"},
}

// intruders are keys that are put into every object that lacks them.
var intruders = map[string]string{
	"later": "1", "Prime": `["1"]`, "primary": `["1"]`, "prime": `["1"]`, "multiplicity": "99", "orbit": "1", "orbit_size": "1",
	"ideal": `["1"]`, "status": `"isolated"`, "component": `{"prime": ["1"], "primary": ["1"], "dimension": 0}`,
	"candidate": `{"valid": true, "ideal": ["1"]}`, "reason": `"it is the whole ring"`, "levels": "[]", "components": "[]", "factors": "[]",
	"pending": `[{"prime": ["1"], "dimension": 0}]`, "group": `{"generators": ["(x y)"], "order": 7}`,
	"relations": `["x"]`, "parameters": `["s"]`, "generator": `"s"`, "minpoly": `"x"`, "integers": "true",
	"answer": "true", "witness": `["x"]`, "parts": "[]", "cells": "[]", "points": "[]", "digits": "3", "real_only": "false", "higher_components": "0",
	"nonzero": "[]", "max_codimension": "-1", "proved": "0",
	"local": "true", "rank": "1", "modulus": "5", "length": "99", "power": "2", "absolute": `{"count": 1, "generator": "s", "minpoly": "s", "prime": ["1"]}`,
}

// forge returns the ways to change a value so that it claims something else.
func forge(t *testing.T, key string, value json.RawMessage) (forgeries []forgery) {
	add := func(text json.RawMessage) { forgeries = append(forgeries, forgery{"", text}) }
	switch text := string(value); text[0] {
	case '{':
		var object map[string]json.RawMessage
		require.NoError(t, json.Unmarshal(value, &object))
		with := func(key, changed string, value json.RawMessage) {
			other := maps.Clone(object)
			other[key] = value
			forgeries = append(forgeries, forgery{changed, encode(t, other)})
		}
		for key, member := range object {
			for _, f := range forge(t, key, member) {
				with(key, key+"."+f.key, f.text)
			}
		}
		for key, member := range intruders {
			if object[key] == nil {
				with(key, "extra "+key, json.RawMessage(member))
			}
		}
	case '[':
		var list []json.RawMessage
		require.NoError(t, json.Unmarshal(value, &list))
		if len(list) == 0 {
			add(json.RawMessage(`["x"]`))
		} else if key != "components" && key != "pending" && key != "witness" { // a stopped run may list less, and half a witness is one
			add(encode(t, list[:len(list)-1]))
		}
		for i, item := range list {
			for _, f := range forge(t, key, item) {
				forgeries = append(forgeries, forgery{f.key, encode(t, slices.Replace(slices.Clone(list), i, i+1, f.text))})
			}
		}
	case '"':
		add(json.RawMessage(text[:len(text)-1] + `+1"`))
		for _, word := range otherWords[key] {
			if other := encode(t, word); string(other) != text {
				add(other)
			}
		}
	case 't':
		// That the user gave the group, or that primes may be missing, is never false.
		if key != "found" && key != "minimal_complete" {
			add(json.RawMessage("false"))
		}
	case 'f':
		if key == "proved" {
			// The check gives the proof, so only a value of another type is false.
			add(json.RawMessage(`"no"`))
		} else {
			add(json.RawMessage("true"))
		}
	default:
		n, err := strconv.Atoi(text)
		require.NoError(t, err)
		add(encode(t, n+1))
		add(encode(t, n-1))
	}
	return forgeries
}

// keysOf returns the JSON keys of a type and of all within it.
func keysOf(t reflect.Type) (keys []string) {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if key := t.Field(i).Tag.Get("json"); key != "" {
			keys = append(append(keys, key), keysOf(t.Field(i).Type)...)
		}
	}
	return keys
}

const stoppedRun = `{"format": 1, "command": "decompose", "ring": {"characteristic": 0, "variables": ["x", "y", "z"]}, "complete": false,
	"components": [{"primary": ["x"], "prime": ["x"], "dimension": 2, "multiplicity": 1}],
	"pending": [%s], "minimal_complete": %t}`

func TestEachSpoiledKeyIsCaught(t *testing.T) {
	const (
		plain     = "ring R = 0, (x,y,z), dp; ideal I = x^2*y, x*y^2;"
		cube      = "ring R = 0, (x,y,z), dp; ideal I = x^2*y*z, x*y^2*z, x*y*z^2;"
		curve     = "ring R = 7, (x,y,z), dp; ideal I = x^2+y*z, x*y+y^2;"
		gaussian  = "ring R = (0,a), (x,y), dp; minpoly = a^2+1; ideal I = y^2, y*(x^2+1);"
		principal = "ring R = (0,a), (x,y), dp; minpoly = a^2+1; ideal I = y^2*(x^2+1);"
		parameter = "ring R = (0,a), (x,y), dp; ideal I = x^2, x*(y^2-a);"
		quotient  = "ring S = 0, (x,y,z), dp; qring R = std(x*y); ideal I = z^2;"
		integers  = "ring R = integer, (x,y), dp; ideal I = x^2, 2*x;"
		local     = "ring R = 0, (x,y), ds; ideal I = x^2*(x-2), x*y*(y-3);"
		residues  = "ring R = (integer, 12), (x,y), dp; ideal I = x^2, 2*x;"
		module    = "ring R = 0, (x,y), dp; module M = [x^2, 0], [x*y, 0], [0, x];"
		flag      = "ring R = 0, (x,y,z), dp; ideal I = (z-1)*x*ideal(x,y)*ideal(x,y,z)^2;"
		// A component without a unit vector changes with each of its entries.
		primary = "ring R = 0, (x,y), dp; module M = [x^2, 0], [0, x];"
	)
	kept := func(input string, args ...string) [2]string {
		return [2]string{input, primdec(t, append(args, "-e", input, "-f", "json")...)}
	}
	spoiled := map[string]bool{}
	for _, c := range [][2]string{
		kept(plain), kept(plain, "ass"), kept(plain, "minass"), kept(plain, "radical"), kept(curve, "gb"),
		kept(gaussian), kept(principal), kept(principal, "radical"), kept(parameter), kept(quotient), kept(integers), kept(integers, "radical"),
		kept(local), kept(local, "ass"), kept(local, "minass"), kept(local, "radical"), kept(local, "equidim"), kept(local, "symbolic", "--power", "2"),
		kept("ring R = 0, (x,y), ds; ideal I = x^2*(x-2), y^3+x*y^3;", "gb"), kept("ring R = 0, (x,y), ds; ideal I = x^2*(x-2), y^3+x*y^3;"),
		kept(primary, "equidim"), kept(residues), kept(primary), kept(module, "ass"), kept(module, "minass"),
		kept(plain, "symsy"), kept(plain, "symsy", "--representatives"), kept(cube, "symsy", "--group", "(x y)"),
		kept("ring R = 0, (x,y,z), dp; ideal I = z-x^2-y^3, x^2*y, x*y^2;", "--generators", "short"),
		kept("ring R = 0, (x,y), dp; ideal I = 3*x^2*(x^2-y^2), 5;", "factor"), kept(gaussian, "factor"),
		kept(parameter, "factor"), kept("ring R = integer, (x,y), dp; ideal I = -12*x^2*(2*y+1), 0;", "factor"),
		kept("ring R = 7, (x,y,z), dp; ideal I = x-y^2, x*z-y;", "gb", "--order", "lex"), kept(parameter, "gb"), kept(integers, "gb"), kept(gaussian, "gb"),
		kept(plain, "is", "prime"), kept(plain, "is", "primary"), kept(integers, "is", "radical"),
		kept("ring R = 0, (x,y), dp; ideal I = x^2-y^3;", "is", "prime"),
		kept(plain, "equidim"), kept(plain, "equidim", "--hull"), kept(plain, "symbolic", "--power", "2"),
		kept("ring R = 0, (x,y,z), dp; ideal I = x*(y-1), x*(z-1), x^2;", "equidim"),
		kept("ring R = 0, (x,y), dp; ideal I = x^2-x*y, x*y-y^2;", "cellular"),
		kept("ring R = 0, (x,y), dp; ideal I = x*(x^3-2)^2, x*(y-1);", "points", "--digits", "3"),
		kept("ring R = 0, (x,y), dp; ideal I = x^2-3*y^2;", "--absolute"),
		kept("ring R = (0,a), (x,y), dp; minpoly = a^2+1; ideal I = x^2-a*y^2;", "--absolute"),
		kept("ring R = (0,t), (x,y), dp; ideal I = x^2-t*y^2;", "--absolute"),
		kept("ring R = 0, (x,y), dp; ideal I = (x^2-3*y^2)*(x^2+y^2);", "factor", "--absolute"),
		kept(plain, "lpa", "--prime", "x"),
		kept(flag, "--nonzero", "z-1", "--max-codimension", "2"), kept(flag, "ass", "--max-codimension", "2"), kept(flag, "minass", "--nonzero", "z-1"),
		kept(flag, "radical", "--nonzero", "z-1"), kept(flag, "gb", "--nonzero", "z-1", "--no-proof"),
		// Each neighbour of this prime is associated.
		kept("ring R = 0, (x,y), dp; ideal I = ideal(x*y, y^2)*ideal(x-1, y+1);", "lpa", "--prime", "x-1, y"),
		kept(plain, "lpa", "--component", "x^2, y^2"),
		kept(plain, "lpa", "--prime", "x, y", "--component", "x^3, x^2*y, x*y^2, y^3, x*y"),
		kept(gaussian, "lpa", "--prime", "x-a, y", "--component", "x-a, y"),
		{plain, fmt.Sprintf(stoppedRun, `{"prime": ["y"], "dimension": 2}, {"prime": ["x", "y"], "dimension": 1}`, true)},
		{plain, fmt.Sprintf(stoppedRun, `{"prime": ["x", "y"], "dimension": 1, "degree": 1, "independent": ["z"]}`, false)},
	} {
		in, err := parse.Read("input", []byte(c[0]), parse.Options{})
		require.NoError(t, err)
		believes := func(text []byte) (believed bool) {
			require.NoError(t, work.Run(t.Context(), 1, func(m *work.Meter) {
				s, err := stored.Read(bytes.NewReader(text))
				if err == nil {
					_, err = audit.Check(m, rings.Problem{Domain: in.Domain, Generators: in.Generators}, methods, s, report.Restriction{})
				}
				believed = err == nil || strings.Contains(err.Error(), "what is listed is right")
			}), "%s", text)
			return believed
		}
		require.True(t, believes([]byte(c[1])), c[1])
		for _, f := range forge(t, "", json.RawMessage(c[1])) {
			for key := range strings.SplitSeq(f.key, ".") {
				spoiled[key] = true
			}
			assert.False(t, believes(f.text), "%q is spoiled in %s", f.key, f.text)
		}
	}
	for _, key := range keysOf(reflect.TypeFor[stored.Document]()) {
		assert.True(t, spoiled[key], "no case has %q", key)
	}
}
