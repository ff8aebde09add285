"""Prints the flags and the text of each pattern, in the order in which they stand."""
import re
import re as regex
from re import VERBOSE, compile as make

WORD = r"\w+"
WIDTH = 3
PARTS = ("a", WORD)


class Lexer:
    SIGN = "[+-]"
    NUMBER = re.compile(SIGN + r"?\d+", re.A)


for each in [
    Lexer.NUMBER,
    re.compile("\d\\d\t\x41\101\0\u00e9\U0001f600\'\"é"),
    re.compile(r'\'\\' R"\n" u"\n" 'a\
b'),
    make(r"""
        a  # "comment"
        b\
    """, VERBOSE | re.IGNORECASE),
    regex.compile(pattern=rf"{WORD}a{{2}}\.{Lexer.SIGN}{{{WIDTH}}}", flags=re.M + re.S),
    re.compile("^%s%%|%s$" % (WORD, "b"), 2),
    re.compile("{}{{}}{name}".format(WORD, name="x")),
    re.compile("|".join(PARTS) + "".join(["(", ")"])),
    re.compile(re.escape("a.b c-d#é_/")),
    re.compile(Lexer.NUMBER.pattern + "$", re.RegexFlag.I | re.NOFLAG),
    re.compile(b"\xff\\d" rb"\x00"),
]:
    is_bytes = isinstance(each.pattern, bytes)
    flags = "".join(flag for flag in "imsxa" if each.flags & getattr(re, flag.upper())) + "b" * is_bytes
    print(flags + ":" + (each.pattern.decode("latin-1") if is_bytes else each.pattern).encode().hex())
