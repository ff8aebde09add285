"""Answers the questions of ../oracle.ts with Python's re, or with the PCRE2 library that pcre2test uses."""
import ctypes
import json
import re
import sys
import unicodedata
import warnings

warnings.simplefilter("ignore")
EVERYTHING = "".join(chr(point) for point in range(0x110000) if not 0xD800 <= point <= 0xDFFF)


def decode(field):
    return "".join(chr(int(point, 16)) for point in field.split())


def units(text):
    return len(text) + sum(character > "\uffff" for character in text)


class Python:
    version = "%d.%d, Unicode %s" % (*sys.version_info[:2], unicodedata.unidata_version)

    def __init__(self, pattern, flags):
        self.given = (lambda text: text.encode("latin-1")) if "b" in flags else str
        self.compiled = re.compile(self.given(pattern), sum({getattr(re, flag.upper()) for flag in flags if flag != "b"}))

    def offsets(self, found, text):
        return found and [-1 if at < 0 else units(text[:at]) for span in found.regs for at in span]

    def find(self, mode, text):
        if mode == "all":
            return [at for found in self.compiled.finditer(self.given(text)) for at in self.offsets(found, text)[:2]]
        return self.offsets(getattr(self.compiled, {"full": "fullmatch", "start": "match"}.get(mode, mode))(self.given(text)), text)

    def runs(self, text):
        return [found.group() for found in self.compiled.finditer(text)]


class Pcre:
    UTF, ANCHORED, ENDANCHORED = 0x80000, 0x80000000, 0x20000000
    OPTIONS = {"i": 0x8, "s": 0x20, "J": 0x40, "x": 0x80, "m": 0x400, "n": 0x2000, "U": 0x40000, "D": 0x10, "u": 0x20000}

    @classmethod
    def load(cls):
        size, pointer, options = ctypes.c_size_t, ctypes.c_void_p, ctypes.c_uint32
        library = cls.library = ctypes.CDLL("libpcre2-8.so.0")
        library.pcre2_compile_8.argtypes = [ctypes.c_char_p, size, options, pointer, pointer, pointer]
        library.pcre2_match_8.argtypes = [pointer, ctypes.c_char_p, size, size, options, pointer, pointer]
        library.pcre2_compile_8.restype = library.pcre2_match_data_create_from_pattern_8.restype = pointer
        library.pcre2_get_ovector_pointer_8.restype = ctypes.POINTER(ctypes.c_ssize_t)

        def setting(number):
            text = ctypes.create_string_buffer(64)
            library.pcre2_config_8(number, text)
            return text.value.decode().split()[0]

        cls.version = "%s, Unicode %s" % (setting(11), setting(10))

    def __init__(self, pattern, flags):
        source, error, offset = pattern.encode(), ctypes.c_int(), ctypes.c_size_t()
        options = self.UTF + sum({self.OPTIONS[flag] for flag in flags})
        code = self.library.pcre2_compile_8(source, len(source), options, ctypes.byref(error), ctypes.byref(offset), None)
        if not code:
            raise ValueError(error.value)
        self.code = ctypes.c_void_p(code)
        self.data = ctypes.c_void_p(self.library.pcre2_match_data_create_from_pattern_8(self.code, None))
        self.size = 2 * self.library.pcre2_get_ovector_count_8(self.data)
        self.vector = self.library.pcre2_get_ovector_pointer_8(self.data)

    def run(self, subject, start, options):
        count = self.library.pcre2_match_8(self.code, subject, len(subject), start, options, self.data, None)
        if count < -1:
            raise RuntimeError(count)
        return count > 0 and [self.vector[at] if at < 2 * count else -1 for at in range(self.size)] or None

    def every(self, subject):
        """The loop that the PCRE2 manual gives: after an empty match, try for a longer one at the same place."""
        not_empty_at_start, no_utf_check = 0x8, 0x40000000
        found = self.run(subject, 0, 0)
        while found:
            yield from found[:2]
            found = self.run(subject, found[1], no_utf_check | (not_empty_at_start if found[0] == found[1] else 0))

    def find(self, mode, text):
        subject = text.encode()
        options = {"full": self.ANCHORED | self.ENDANCHORED, "start": self.ANCHORED}.get(mode, 0)
        found = list(self.every(subject)) if mode == "all" else self.run(subject, 0, options)
        return found and [-1 if at < 0 else units(subject[:at].decode()) for at in found]

    def runs(self, text):
        subject = text.encode()
        offsets = list(self.every(subject))
        return [subject[start:end].decode() for start, end in zip(offsets[::2], offsets[1::2])]


def answer(engine, mode, flags, pattern, *texts):
    if mode == "version":
        return engine.version
    try:
        compiled = engine(decode(pattern), flags)
    except (re.error, ValueError, OverflowError, RecursionError):
        return "error"
    try:
        if mode == "runs":
            return [[ord(run[0]), ord(run[-1])] for run in compiled.runs(decode(texts[0]) if texts else EVERYTHING)]
        return [compiled.find(mode, decode(text)) for text in texts]
    except (RuntimeError, SystemError, UnicodeError):
        return "failed"


if sys.argv[1] == "pcre":
    Pcre.load()
for line in sys.stdin:
    print(json.dumps(answer(Pcre if sys.argv[1] == "pcre" else Python, *line.rstrip("\n").split(","))))
