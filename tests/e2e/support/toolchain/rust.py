"""The Rust, compiled by Debian's rustc with its overflow checks on."""

import subprocess
import sys
from pathlib import Path

from prover import run
from rar2c.expressions import evaluate
from rar2c.items import Items
from rar2c.syntax import parse
from rar2c.types import BOOL, Slice, Struct

from . import SHOW, structs_of

RUSTC = ["/usr/bin/rustc", "--edition=2021", "-Awarnings", "-Coverflow-checks=on"]
MAIN = """
fn main() {{
    std::panic::set_hook(Box::new(|_| ()));
    {structs}
    for line in std::io::stdin().lines().map(Result::unwrap) {{
        let (name, rest) = line.split_once(':').unwrap();
        let n: Vec<i128> = rest.split_whitespace().map(|word| word.parse().unwrap()).collect();
        let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| match name {{
            {arms}
            _ => std::process::abort(),
        }}));
        println!();
    }}
}}
"""


def translate_rust(folder, source):
    return run(sys.executable, "-m", "rar2c", "--out", folder, source)


def calling_arm(items, node):
    signature, arguments, taken = items.signature(node), [], 0
    for parameter in signature.parameters:
        if isinstance(parameter.type, Struct):
            arguments.append(f"the_{parameter.type.name}")
        elif isinstance(parameter.type, Slice):
            struct, field = items.array_behind(parameter)
            arguments.append(f"&the_{struct.name}.{field}")
        else:
            arguments.append(f"n[{taken}] {'!= 0' if parameter.type == BOOL else 'as _'}")
            taken += 1
    name, result = node["name"].text, signature.result
    call = f"{name}({', '.join(arguments)})"
    if isinstance(result, Struct):
        return f'"{name}" => {{ the_{result.name} = {call}; print!("0") }}'
    return f'"{name}" => print!("{{}}", {f"{call} as i128" if result else f"({call}, 0).1"}),'


def showing_arm(program, struct):
    prints = []
    for path, _, length in program.slots(struct):
        _, field, *member = path.split(".")
        elements = f"the_{struct}.{field}" if length else f"[the_{struct}.{field}]"
        prints.append(
            f'for e in {elements} {{ print!("{{}} ", {".".join(["e", *member])} as i128) }}'
        )
    return f'"{SHOW} {struct}" => {{ {" ".join(prints)} }}'


def in_rust(folder, source, program, script):
    items = Items(evaluate)
    for node in parse(source).parts:
        items.add(node)
    structs = structs_of(program)
    arms = [calling_arm(items, node) for node in items.all("function_item")]
    main = MAIN.format(
        structs=" ".join(
            f"let mut the_{s}: {s} = unsafe {{ std::mem::zeroed() }};" for s in structs
        ),
        arms="\n".join(arms + [showing_arm(program, struct) for struct in structs]),
    )
    (folder / "driver.rs").write_text(source.read_text().replace("fn main(", "fn other(") + main)
    crate = Path(__file__).with_name("cfor.rs")
    subprocess.run([*RUSTC, "--crate-type=lib", crate], cwd=folder, check=True)
    subprocess.run([*RUSTC, "--extern", "cfor=libcfor.rlib", "driver.rs"], cwd=folder, check=True)
    text = "".join(
        f"{SHOW} {rest[0]}:\n" if name == SHOW else f"{name}: {' '.join(map(str, rest))}\n"
        for name, *rest in script
    )
    lines = run(folder / "driver", input=text).stdout.splitlines()
    return [
        list(map(int, line.split())) if step[0] == SHOW else int(line) if line else None
        for step, line in zip(script, lines, strict=True)
    ]
