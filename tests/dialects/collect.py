"""Prints the regexes that the Python files in a folder pass to `re` as constants, with their flags inline."""

import ast
import json
import re
import sys
import warnings
from pathlib import Path

TAKERS = {"compile", "match", "search", "fullmatch", "sub", "subn", "split", "findall", "finditer"}
FLAGS = {"I": "i", "IGNORECASE": "i", "M": "m", "MULTILINE": "m", "S": "s", "DOTALL": "s", "X": "x", "VERBOSE": "x", "A": "a", "ASCII": "a"}

warnings.simplefilter("ignore")
folder, found = Path(sys.argv[1]), set()
for path in folder.rglob("*.py"):
    if {"site-packages", "test", "tests"} & set(path.relative_to(folder).parts):
        continue
    for call in ast.walk(ast.parse(path.read_bytes())):
        if not (isinstance(call, ast.Call) and call.args and isinstance(getattr(call.args[0], "value", None), str)):
            continue
        module, _, function = ast.unparse(call.func).rpartition(".")
        if (module in ("re", "_re") and function in TAKERS) or function in ("_lazy_re_compile", "RegexValidator"):
            names = [getattr(node, "attr", "") for node in ast.walk(call)]
            flags = "".join(sorted({FLAGS[name] for name in names if name in FLAGS}))
            regex = (f"(?{flags})" if flags else "") + call.args[0].value
            if not re.search("[\ud800-\udfff]", regex):
                found.add(regex)
print(json.dumps({"syntax": "python", "regexes": sorted(found)}))
