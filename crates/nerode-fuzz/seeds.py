"""Writes a target's first inputs and its dictionary, from fixtures/ and from seeds/.

Usage: seeds.py TARGET CORPUS_FOLDER DICTIONARY_FILE
"""

import hashlib
import json
import re
import sys
import tomllib
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
FIXTURES = HERE.parent.parent / "fixtures"
# The languages of the target `scanners`, in the order in which its first byte chooses them.
SCANNERS = ["json", "python", "rust"]
# libFuzzer picks entries at random, so rare ones would crowd out the useful.
MOST_ENTRIES = 400
# Escapes, tags, group openers, words and runs of punctuation. libFuzzer takes at most 64 bytes.
TOKEN = re.compile(r"\\[pPx]\{\w{1,20}\}|\\.|</?\w{1,20}/?>|\(\?[-\w&]{1,8}[:)]|[%@]?\w{2,20}|[^\w\s]{1,4}")

Rule = dict[str, Any]


def texts(*patterns: str) -> Iterator[str]:
    for pattern in patterns:
        paths = sorted(FIXTURES.glob(pattern))
        if not paths:
            sys.exit(f"no fixture matches {pattern}")
        yield from (path.read_text(encoding="utf-8") for path in paths)


def cases(name: str) -> list[dict[str, Any]]:
    return [case for text in texts(f"cases/{name}.json") for case in json.loads(text)]


def rules(*patterns: str) -> list[Rule]:
    return [rule for text in texts(*patterns) for rule in tomllib.loads(text)["rules"]]


def spec_of(some: list[Rule]) -> str:
    def table(rule: Rule) -> str:
        return ", ".join(f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in rule.items())

    return "rules = [\n" + "".join(f"{{ {table(rule)} }},\n" for rule in some) + "]\n"


def files() -> Iterator[str]:
    return texts("automata/*", "cases/files/*", "releases/*/*.json", "releases/*/marks*")


def flex() -> Iterator[str]:
    for text in texts("flex/*.l"):
        yield text
        # One rule at a time compiles far sooner than the whole file.
        declarations, body = text.split("%%\n")[:2]
        yield from (f"{declarations}%%\n{line}\n" for line in body.splitlines())


def regex() -> Iterator[str]:
    yield from (case[side] for case in cases("languages") for side in "ab" if side in case)
    for case in cases("lexer"):
        words = [text for _, text in case["expected"]]
        yield from ("\n".join([rule["regex"], *words]) for rule in case["rules"] if "regex" in rule)
    yield from (rule["regex"] for rule in rules("languages/*.toml") if "regex" in rule)


def dialect() -> Iterator[str]:
    for case in cases("dialects"):
        words = case.get("matches", []) + case.get("rejects", [])
        yield from ("\n".join([case[key], *words]) for key in ("regex", "a", "b") if key in case)
    yield from (HERE / "seeds" / "dialects.txt").read_text(encoding="utf-8").splitlines()


def spec() -> Iterator[str]:
    yield from texts("specs/json.toml", "releases/*/spec.toml")
    yield from (spec_of(case["rules"]) for case in cases("lexer"))
    yield from (spec_of([rule]) for rule in rules("languages/*.toml"))


def scanners() -> Iterator[str]:
    for number, language in enumerate(SCANNERS):
        # A spec's own text has the language's keywords and operators, and quotes of every kind.
        lines = next(texts(f"languages/{language}.toml")).splitlines()
        inputs = lines + [case["input"] for case in cases("lexer")]
        # A second byte of `1` asks for the input to be repeated.
        yield from (f"{number}{at % 8}{text}" for at, text in enumerate(inputs))


def dictionary(seeds: list[str]) -> str:
    counts = Counter(token for seed in seeds for token in sorted(set(TOKEN.findall(seed))))
    entries = (token.encode()[:64] for token, _ in counts.most_common(MOST_ENTRIES))
    return "".join('"' + "".join(f"\\x{byte:02X}" for byte in entry) + '"\n' for entry in entries)


def main(target: str, corpus: Path, dictionary_file: Path) -> None:
    makers: list[Callable[[], Iterator[str]]] = [files, flex, regex, spec, scanners]
    seeds = list({maker.__name__: maker for maker in makers}.get(target, dialect)())
    seeds += (path.read_text(encoding="utf-8") for path in sorted(HERE.glob(f"seeds/{target}/*")))
    for seed in map(str.encode, seeds):
        (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
    dictionary_file.write_text(dictionary(seeds), encoding="ascii")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
