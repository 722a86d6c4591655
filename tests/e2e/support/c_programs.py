"""Seeded programs in the subset of docs/toolchain.md, which end and meet every obligation.

A program is a struct and some functions. Its names have a prefix, so that several can be linked.
Nothing here knows what the programs are translated to.
"""

import random
import subprocess
from dataclasses import dataclass, replace

from c_expressions import (
    BOOL,
    OTHER_SIGN,
    S32,
    S64,
    TYPES,
    U16,
    U32,
    Expression,
    anything,
    comparison,
    conditional,
    divisor,
    fitted,
    masked,
    random_expression,
)

LENGTH = 4  # of each array
FUNCTIONS = 5
CALLS = 4  # of each function


@dataclass(frozen=True)
class Function:
    """It takes a pointer to the program's struct, and then its parameters."""

    name: str
    result: object  # a Type, or None
    parameters: list
    changes: bool  # the pointer is not to const


@dataclass(frozen=True)
class Program:
    text: str
    struct: str
    places: list  # all that the struct holds: (field, index or None, member or None, Type)
    calls: list  # (Function, arguments), to be made in order on a struct that starts as zeros


@dataclass(frozen=True)
class Context:
    function: Function
    variables: tuple  # Expressions
    counters: tuple = ()  # of the enclosing loops, which only the loops assign
    depth: int = 2


class Writer:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.prefix = f"p{seed}"
        self.fields = {f"f{i}": type_ for i, type_ in enumerate(TYPES)}
        self.element = rng.choice(TYPES)
        self.first_enumerator = rng.choice([-3, 0, 7])
        self.functions = []

    # Expressions

    def place(self, context):
        index = masked(self.rng.choice(context.variables + context.counters), LENGTH - 1)
        member = self.rng.choice(["x", "y"])
        by_offset = f"(*({self.prefix}_pair *)((char *)s->pairs + {index} * 4U)).{member}"
        elements = [
            anything(f"s->a[{index}]", self.element),
            anything(self.rng.choice([f"s->pairs[{index}].{member}", by_offset]), U16),
        ]
        fields = [anything(f"s->{name}", type_) for name, type_ in self.fields.items()]
        return self.rng.choice(self.rng.choice([elements, fields]))

    def leaf(self, context):
        roll = self.rng.randrange(16)
        readers = [f for f in self.functions if not f.changes]
        if roll == 0 and readers:
            reader = self.rng.choice(readers)
            return anything(self.call(context, reader, 0), reader.result)
        if roll == 1:
            number = self.first_enumerator + 1
            type_ = S32 if self.first_enumerator < 0 else U32
            return Expression(f"(({self.prefix}_kind){self.prefix}_B)", type_, number, number)
        x = self.rng.choice([self.place(context), *context.variables, *context.counters])
        if roll < 4 and x.type in OTHER_SIGN:
            return anything(f"(({OTHER_SIGN[x.type].name}){x})", OTHER_SIGN[x.type])
        return x

    def pure(self, context, depth=2):
        return random_expression(self.rng, lambda: self.leaf(context), depth)

    def call(self, context, callee, depth=1):
        arguments = [str(fitted(self.pure(context, depth), t)) for t in callee.parameters]
        return f"{callee.name}({', '.join(['s', *arguments])})"

    def callees(self, context):
        return [f for f in self.functions if context.function.changes or not f.changes]

    def test(self, context, depth=1):
        """A condition, whose calls may change the struct."""
        callees = [f for f in self.callees(context) if f.result]
        roll = self.rng.randrange(6)
        if roll < 2 and depth > 0:
            x, y, z = (self.test(context, depth - 1) for _ in range(3))
            return self.rng.choice([f"({x} && {y})", f"({x} || !{y})", f"({x} ? {y} : {z})"])
        if roll < 3 and callees:
            return f"((bool){self.call(context, self.rng.choice(callees))})"
        return str(comparison(self.rng, self.pure(context, 1), self.pure(context, 1)))

    def value(self, context, type_):
        """For a declaration or a return, whose calls may change the struct."""
        callees = [
            f for f in self.callees(context) if f.result and type_.holds(anything("", f.result))
        ]
        roll = self.rng.randrange(4)
        if roll == 0 and callees:
            return self.call(context, self.rng.choice(callees))
        if roll == 1:
            x, y = (fitted(self.pure(context, 1), type_) for _ in range(2))
            if type_ == BOOL or type_.holds(either := conditional(self.test(context), x, y)):
                return str(x if type_ == BOOL else either)
        return str(fitted(self.pure(context), type_))

    # Statements

    def assignment(self, context):
        on_struct = context.function.changes and self.rng.randrange(3)
        target = self.place(context) if on_struct else self.rng.choice(context.variables)
        x = self.pure(context)
        small = masked(x, 63)
        forms = [
            f"{target} = {fitted(x, target.type)};",
            f"{target} = {fitted(x, target.type)};",
            f"if ({target} >= 0) {target} {self.rng.choice('/%')}= {divisor(x)};",
            f"if ({target} >= 0) {target} {self.rng.choice('^|&')}= {small};",
            f"if ({target} >= 0 && {target} < 99) {target} += {small};",
            f"if ({target} > 0) {target}--; else ++{target};",
        ]
        return self.rng.choice(forms)

    def branch(self, context):
        inner = replace(context, depth=context.depth - 1)
        test = self.rng.choice(["{}", "{}", "__builtin_expect({}, 0)"]).format(self.test(context))
        otherwise = f" else {self.block(inner)}" if self.rng.randrange(2) else ""
        return f"if ({test}) {self.block(inner)}{otherwise}"

    def loop(self, context):
        i, turns = f"i{len(context.counters)}", self.rng.randrange(1, 4)
        counters = (*context.counters, Expression(i, U32, 0, turns + 1))
        inner = replace(context, counters=counters, depth=context.depth - 1)
        body, more = self.block(inner), f"{i} < {turns}"
        if self.rng.randrange(3) == 0:
            more += f" && {self.test(inner)}"
        forms = [
            f"for (uint32_t {i} = 0; {more}; {i}++) {body}",
            f"{{ uint32_t {i} = 0; while ({more}) {{ {i}++; {body} }} }}",
            f"{{ uint32_t {i} = 0; do {{ {i}++; {body} }} while ({more}); }}",
            f"for (uint32_t {i} = 0;; {i} += 1U) {{ if (!({more})) break; {body} }}",
        ]
        return self.rng.choice(forms)

    def returning(self, context):
        if context.function.result:
            return f"return {self.value(context, context.function.result)};"
        callees = [f for f in self.functions if not f.result]
        return f"return {self.call(context, self.rng.choice(callees))};" if callees else "return;"

    def jump(self, context):
        jumps = ["break;", "continue;"] if context.counters else []
        return f"if ({self.test(context)}) {self.rng.choice([*jumps, self.returning(context)])}"

    def invocation(self, context):
        if not (callees := self.callees(context)):
            return self.assignment(context)
        return f"(void){self.call(context, self.rng.choice(callees))};"

    def block(self, context, last=None):
        """Sibling blocks declare the same names, with other types."""
        kinds = [self.assignment] * 4 + [self.invocation, self.jump]
        kinds += [self.branch, self.loop, self.loop] if context.depth > 0 else []
        lines = []
        for _ in range(self.rng.randrange(2, 4 + context.depth)):
            if self.rng.randrange(5) == 0:
                new = anything(f"v{len(context.variables)}", self.rng.choice(TYPES))
                lines.append(f"{new.type.name} {new} = {self.value(context, new.type)};")
                context = replace(context, variables=(*context.variables, new))
            lines.append(self.rng.choice(kinds)(context))
        return "\n".join(["{", *lines, *([last(context)] if last else []), "}"])

    # Declarations

    def function(self):
        result = self.rng.choice([*TYPES, *[None] * 5])
        changes = result is None or self.rng.randrange(4) > 0
        name = f"{self.prefix}_f{len(self.functions)}"
        function = Function(name, result, self.rng.choices(TYPES, k=2), changes)
        variables = tuple(anything(f"v{i}", t) for i, t in enumerate(function.parameters))
        body = self.block(Context(function, variables), self.returning)
        self.functions.append(function)
        parameters = [f"{'' if changes else 'const '}{self.prefix} *s"]
        parameters += [f"{v.type.name} {v}" for v in variables]
        return f"{result.name if result else 'void'} {name}({', '.join(parameters)})\n{body}"

    def types(self):
        p = self.prefix
        fields = " ".join(f"{type_.name} {name};" for name, type_ in self.fields.items())
        arrays = f"{self.element.name} a[{LENGTH}]; {p}_pair pairs[{LENGTH}];"
        return [
            "#include <stdbool.h>\n#include <stdint.h>",
            f"typedef enum {{ {p}_A = {self.first_enumerator}, {p}_B }} {p}_kind;",
            f"typedef struct {{ uint16_t x, y; }} {p}_pair;",
            f"typedef struct {{ {fields} {arrays} }} {p};",
        ]

    def argument(self, type_):
        anywhere = self.rng.randint(type_.least, type_.most)
        small = min(self.rng.randrange(9), type_.most)
        return self.rng.choice([type_.least, type_.most, small, anywhere, anywhere])

    def program(self):
        text = "\n".join([*self.types(), *(self.function() for _ in range(FUNCTIONS)), ""])
        places = [(name, None, None, type_) for name, type_ in self.fields.items()]
        places += [("a", i, None, self.element) for i in range(LENGTH)]
        places += [("pairs", i, member, U16) for i in range(LENGTH) for member in "xy"]
        calls = [(f, [self.argument(t) for t in f.parameters]) for f in self.functions * CALLS]
        return Program(text, self.prefix, places, calls)


def random_program(seed):
    return Writer(seed).program()


def driver(program):
    """The C that makes the calls, and after each prints its result and the places on a line."""

    def show(text, type_):
        style, wide = ("lld", "long long") if type_ in (S32, S64) else ("llu", "unsigned long long")
        return f'printf(" %{style}", ({wide}){text});'

    s = f"{program.struct}_state"
    shown = [
        show(f"{s}.{field}" + f"[{index}]" * (index is not None) + f".{member}" * bool(member), t)
        for field, index, member, t in program.places
    ]
    lines = [
        f"static {program.struct} {s};",
        f'static void {s}_show(void) {{ {" ".join(shown)} puts(""); }}',
        f"static void {program.struct}_run(void) {{",
    ]
    for function, arguments in program.calls:
        call = f"{function.name}(&{s}, {', '.join(f'{n % 2**64}ULL' for n in arguments)})"
        lines += [show(call, function.result) if function.result else f"{call};", f"{s}_show();"]
    return "\n".join([*lines, "}"])


def under_gcc(folder, programs):
    """For each call of each program: its result, if it has one, and then what the places hold."""
    runs = " ".join(f"{program.struct}_run();" for program in programs)
    parts = ["#include <stdio.h>", *(program.text + driver(program) for program in programs)]
    source, binary = folder / "driver.c", folder / "driver"
    source.write_text("\n".join([*parts, f"int main(void) {{ {runs} }}\n"]))
    checks = ["-fsanitize=undefined", "-fno-sanitize-recover=all"]
    subprocess.run(["gcc", "-std=c11", "-w", *checks, source, "-o", binary], check=True)
    output = subprocess.run([binary], capture_output=True, text=True, check=True).stdout
    return [list(map(int, line.split())) for line in output.splitlines()]
