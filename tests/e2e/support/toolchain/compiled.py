"""The C, compiled by GCC and called through ctypes."""

import ctypes
import subprocess

from c2acl2.front import read

from . import SHOW, structs_of


class Compiled:
    """Keeps the script of what it is asked, and its answers."""

    def __init__(self, folder, sources):
        self.program, self.layouts = read(sources).program, {}
        library = folder / "compiled.so"
        command = ["gcc", "-std=c11", "-O2", "-w", "-shared", "-fPIC", *sources, "-o", library]
        subprocess.run(command, check=True)
        self.library = ctypes.CDLL(library)
        self.restart()

    def restart(self):
        self.structs = {name: self.layout(name)() for name in structs_of(self.program)}
        self.script, self.answers = [], []

    def layout(self, type_):
        if not isinstance(type_, str):
            sized = f"c_{'' if type_.signed else 'u'}int{type_.bits}"
            return ctypes.c_bool if type_.bits == 1 else getattr(ctypes, sized)
        if type_ not in self.layouts:
            fields = [
                (name, self.layout(f.type) * f.length if f.length else self.layout(f.type))
                for name, f in self.program.structs[type_].items()
            ]
            self.layouts[type_] = type(type_, (ctypes.Structure,), {"_fields_": fields})
        return self.layouts[type_]

    def contents(self, struct):
        for path, _, length in self.program.slots(struct):
            _, field, *member = path.split(".")
            value = getattr(self.structs[struct], field)
            for element in value if length else [value]:
                yield int(getattr(element, *member) if member else element)

    def call(self, name, numbers):
        signature, function = self.program.signatures[name], self.library[name]
        function.restype = signature.result and self.layout(signature.result)
        arguments = [
            ctypes.byref(self.structs[t]) if isinstance(t, str) else self.layout(t)(next(numbers))
            for _, t in signature.parameters
        ]
        return int(function(*arguments) or 0)

    def __call__(self, name, *rest):
        self.script.append((name, *rest))
        answer = list(self.contents(*rest)) if name == SHOW else self.call(name, iter(rest))
        self.answers.append(answer)
        return answer

    def run(self, script):
        self.restart()
        return [self(*step) for step in script]
