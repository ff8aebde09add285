// Prints the text of each pattern, in the order in which they stand.
package main

import (
	"fmt"
	re "regexp"
	"strings"
)

const (
	strict       = true
	word, digits = `\w+`, "\\d+" /* two at once */
)

func main() {
	const local = "[" + "a-z]"
	for _, each := range []*re.Regexp{
		re.MustCompile("\\.\t\x41\101\u00e9\U0001f600\xc3\xa9\"é"),
		re.MustCompile(`(?i)a\"
b`),
		re.MustCompile((word + local) + digits + later),
		re.MustCompile(fmt.Sprintf("^%s%%$", word)),
		re.MustCompile(strings.Join([]string{"a", word}, "|")),
		re.MustCompile(re.QuoteMeta("a.b c-d#[é]")),
	} {
		fmt.Printf(":%x\n", each.String())
	}
}

var later = "z"
