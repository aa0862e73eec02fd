package parse

import "strings"

// The functions here take a pasted session and blank its prompts and outputs.
// They keep every offset, so that messages point into the text as it was.

// blankLines overwrites with spaces as many leading bytes of each line as cut says.
func blankLines(text string, cut func(line string) int) string {
	kept, at := []byte(text), 0
	for line := range strings.Lines(text) {
		for i := range cut(strings.TrimSuffix(line, "\n")) {
			kept[at+i] = ' '
		}
		at += len(line)
	}
	return string(kept)
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t\u00a0")) }

// prompt returns the length of a prompt that is a prefix, digits if numbered, and a suffix.
func prompt(line, prefix string, numbered bool, suffix string) int {
	at := indentation(line)
	if !strings.HasPrefix(line[at:], prefix) {
		return 0
	}
	at += len(prefix)
	if numbered {
		end := digitsEnd(line, at)
		if end == at {
			return 0
		}
		at = end + indentation(line[end:])
	}
	if !strings.HasPrefix(line[at:], suffix) {
		return 0
	}
	return at + len(suffix)
}

func hasPrompt(text string, length func(line string) int) bool {
	for line := range strings.Lines(text) {
		if length(line) > 0 {
			return true
		}
	}
	return false
}

func macaulay2Prompt(line string) int {
	n := prompt(line, "i", true, ":")
	if strings.HasPrefix(line[n:], "=") {
		return 0
	}
	return n
}

func macaulay2Transcript(text string) string {
	if !hasPrompt(text, macaulay2Prompt) {
		return text
	}
	// The exponents of an output stand on the line above it; left alone they are
	// numbers side by side, so a line of digits after a blank one starts the output.
	output, afterBlank := false, false
	return blankLines(text, func(line string) int {
		blank := strings.TrimSpace(line) == ""
		exponents := afterBlank && !blank && strings.Trim(line, " 0123456789") == ""
		afterBlank = blank
		if n := macaulay2Prompt(line); n > 0 {
			output = false
			return n
		}
		output = output || exponents || prompt(line, "o", true, "=")+prompt(line, "o", true, ":") > 0 ||
			strings.HasPrefix(line, "Macaulay2, version")
		if output {
			return len(line)
		}
		return 0
	})
}

func sagePrompt(line string) int {
	return prompt(line, "sage:", false, "") + prompt(line, "....:", false, "")
}

func sageTranscript(text string) string {
	if !hasPrompt(text, sagePrompt) {
		return text
	}
	return promptedInput(text, sagePrompt, func(line string) bool { return !strings.HasSuffix(line, `\`) })
}

// angledPrompt is the prompt of Singular and Magma, and the quoting mark of a mail.
func angledPrompt(line string) int {
	if rest := strings.TrimSpace(line); rest == ">;" || strings.HasPrefix(rest, ">)") {
		return 0
	}
	return prompt(line, ">", false, "") + prompt(line, ". ", false, "")
}

func asirPrompt(line string) int { return prompt(line, "[", true, "] ") }

// terminatedTranscript serves the systems whose statements have a terminator.
// A text is a session only if it opens with a prompt.
func terminatedTranscript(length func(line string) int) func(string) string {
	return func(text string) string {
		first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
		if length(first) == 0 {
			return text
		}
		return promptedInput(text, length, func(line string) bool {
			return strings.HasSuffix(line, ";") || strings.HasSuffix(line, "$")
		})
	}
}

// promptedInput keeps the lines with a prompt and those that continue them. An
// assignment without a prompt is kept too: it is more likely input than output,
// and to drop it could change the ideal unnoticed.
func promptedInput(text string, length func(line string) int, complete func(line string) bool) string {
	continued := false
	return blankLines(text, func(line string) int {
		n, rest := length(line), strings.TrimSpace(line)
		assigns := strings.Contains(rest, " = ") || strings.Contains(rest, ":=") ||
			strings.Contains(rest, "=") && strings.HasSuffix(rest, ";")
		if n == 0 && !continued && !assigns {
			return len(line)
		}
		continued = !complete(rest)
		return n
	})
}
