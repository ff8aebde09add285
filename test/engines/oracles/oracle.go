// Answers the questions of ../oracle.ts with Go's regexp.
package main

import (
	"bufio"
	"encoding/json"
	"os"
	"regexp"
	"regexp/syntax"
	"runtime"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

func decode(field string) string {
	var text strings.Builder
	for _, hex := range strings.Fields(field) {
		point, _ := strconv.ParseInt(hex, 16, 32)
		text.WriteRune(rune(point))
	}
	return text.String()
}

func everything() string {
	var text strings.Builder
	for point := rune(0); point <= unicode.MaxRune; point++ {
		if !utf16.IsSurrogate(point) {
			text.WriteRune(point)
		}
	}
	return text.String()
}

// Go only searches, so the other modes put anchors around the pattern, after closing any open \Q.
func compile(mode, flags, pattern string) (*regexp.Regexp, error) {
	if flags != "" {
		pattern = "(?" + flags + ")" + pattern
	}
	compiled, err := regexp.Compile(pattern)
	if err != nil || mode != "full" && mode != "start" {
		return compiled, err
	}
	if _, err := syntax.Parse(pattern+`\E`, syntax.Perl); err == nil {
		pattern += `\E`
	}
	return regexp.Compile(`\A(?:` + pattern + map[string]string{"full": `)\z`, "start": ")"}[mode])
}

func answer(fields []string, all string) any {
	mode, texts := fields[0], fields[3:]
	if mode == "version" {
		return strings.Join(strings.Split(runtime.Version()[2:], ".")[:2], ".") + ", Unicode " + unicode.Version
	}
	compiled, err := compile(mode, fields[1], decode(fields[2]))
	if err != nil {
		return "error"
	}
	results := [][]int{}
	if mode == "runs" {
		if len(texts) > 0 {
			all = decode(texts[0])
		}
		for _, run := range compiled.FindAllString(all, -1) {
			points := []rune(run)
			results = append(results, []int{int(points[0]), int(points[len(points)-1])})
		}
		return results
	}
	for _, field := range texts {
		text := decode(field)
		found := compiled.FindStringSubmatchIndex(text)
		if mode == "all" {
			found = []int{}
			for _, span := range compiled.FindAllStringIndex(text, -1) {
				found = append(found, span...)
			}
		}
		for index, at := range found {
			if at > 0 {
				found[index] = len(utf16.Encode([]rune(text[:at])))
			}
		}
		results = append(results, found)
	}
	return results
}

func main() {
	lines, output, all := bufio.NewScanner(os.Stdin), json.NewEncoder(os.Stdout), everything()
	lines.Buffer(nil, 1<<28)
	for lines.Scan() {
		output.Encode(answer(strings.Split(lines.Text(), ","), all))
	}
}
