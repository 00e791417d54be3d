"""Runs jobs on Python's `re`, or with the argument `pcre` on libpcre2. mod.rs describes the format."""

import ctypes as c
import json
import re
import sys
import warnings


def python(regex, texts):
    warnings.simplefilter("ignore")
    try:
        pattern = re.compile(regex)
    except (re.error, OverflowError, ValueError):
        return None

    def run(text):
        try:
            found, is_whole = pattern.search(text), pattern.fullmatch(text) is not None
        except SystemError:
            # It has noticed that it got a group in a possessive repeat wrong.
            return [False, [[999, 999]]]
        spans = found and [None if start < 0 else [2 * start, 2 * end] for start, end in found.regs]
        return [is_whole, spans]

    return [run(text) for text in texts]


def pcre():
    library = c.CDLL("libpcre2-8.so.0")
    utf, anchored, end_anchored, unset = 0x80000, 0x80000000, 0x20000000, c.c_size_t(-1).value
    # Version 10.42 has faults in these two optimisations, which should change no match.
    plain = 0x4000 | 0x10000

    def function(name, result, *arguments):
        return c.CFUNCTYPE(result, *arguments)((f"pcre2_{name}_8", library))

    pointer, size = c.c_void_p, c.c_size_t
    compile_ = function("compile", pointer, c.c_char_p, size, c.c_uint32, pointer, pointer, pointer)
    create = function("match_data_create_from_pattern", pointer, pointer, pointer)
    match = function("match", c.c_int, pointer, c.c_char_p, size, size, c.c_uint32, pointer, pointer)
    offsets = function("get_ovector_pointer", c.POINTER(size), pointer)

    def job(regex, texts):
        source = regex.encode()
        code = compile_(source, len(source), utf | plain, c.byref(c.c_int()), c.byref(size()), None)
        if not code:
            return None
        data = create(code, None)

        def run(text):
            is_whole = match(code, text, len(text), 0, anchored | end_anchored, data, None) > 0
            count, ends = match(code, text, len(text), 0, 0, data, None), offsets(data)
            if count < -1:
                raise RecursionError(regex)
            spans = [ends[2 * group : 2 * group + 2] for group in range(count)]
            return [is_whole, [None if unset in span else [2 * len(text[:at].decode()) for at in span] for span in spans] or None]

        try:
            return [run(text.encode()) for text in texts]
        except RecursionError:
            return None

    return job


run_job = pcre() if sys.argv[1] == "pcre" else python
print(json.dumps([run_job(*job) for job in json.loads(sys.stdin.buffer.read())]))
