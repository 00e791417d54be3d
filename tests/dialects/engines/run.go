// Runs jobs on Go's regexp. mod.rs describes the format.
package main

import (
	"encoding/json"
	"os"
	"regexp"
	"unicode/utf8"
)

func job(regex string, texts []any) (results []any) {
	first, err := regexp.Compile(regex)
	if err != nil {
		return nil
	}
	longest := regexp.MustCompile(regex)
	longest.Longest()
	results = []any{}
	for _, value := range texts {
		text := value.(string)
		halves := func(at int) int { return 2 * utf8.RuneCountInString(text[:at]) }
		var spans [][]int
		for ends := first.FindStringSubmatchIndex(text); len(ends) > 0; ends = ends[2:] {
			if ends[0] < 0 {
				spans = append(spans, nil)
			} else {
				spans = append(spans, []int{halves(ends[0]), halves(ends[1])})
			}
		}
		whole := longest.FindStringIndex(text)
		results = append(results, []any{whole != nil && whole[0] == 0 && whole[1] == len(text), spans})
	}
	return results
}

func main() {
	var jobs [][]any
	if err := json.NewDecoder(os.Stdin).Decode(&jobs); err != nil {
		panic(err)
	}
	results := [][]any{}
	for _, each := range jobs {
		results = append(results, job(each[0].(string), each[1].([]any)))
	}
	json.NewEncoder(os.Stdout).Encode(results)
}
