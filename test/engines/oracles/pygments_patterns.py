"""Prints the patterns of all the lexers of Pygments, with their flags."""
import importlib
import json
import re
import warnings

from pygments.lexer import RegexLexer
from pygments.lexers import LEXERS

warnings.simplefilter("ignore")
found = set()
for name, (module, *_) in LEXERS.items():
    lexer = getattr(importlib.import_module(module), name)
    for rules in getattr(lexer(), "_tokens", {}).values() if issubclass(lexer, RegexLexer) else []:
        for match, *_ in rules:
            compiled = match.__self__
            found.add((compiled.pattern, "".join(flag for flag in "aimsx" if compiled.flags & getattr(re, flag.upper()))))
print(json.dumps([{"pattern": pattern, "flags": flags} for pattern, flags in sorted(found)]))
