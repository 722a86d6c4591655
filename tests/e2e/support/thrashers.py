"""Problems on which the plain order of the search stays among dead ends."""

import random

from problems import Problem

ARENA_NODES = 8191


def exact(primary, options):
    """Every other item of the options is secondary."""
    bounds = dict.fromkeys(primary, (1, 1))
    secondary = {item: None for option in options for item in option if item not in bounds}
    return Problem(bounds, list(secondary), [dict.fromkeys(option, "") for option in options])


def named(prefix, count):
    return [f"{prefix}{n}" for n in range(count)]


def langford(n):
    places = ((d, s) for d in range(n) for s in range(2 * n - d - 2))
    options = [[f"d{d}", f"s{s}", f"s{s + d + 2}"] for d, s in places]
    return exact(named("d", n) + named("s", 2 * n), options)


def queens(n):
    options = [[f"r{r}", f"c{c}", f"a{r + c}", f"b{r - c + n}"] for r in range(n) for c in range(n)]
    return exact(named("r", n) + named("c", n), options)


def three_colouring(vertices, edges, seed):
    """Of a random graph that has one."""
    rng = random.Random(seed)
    planted = [rng.randrange(3) for _ in range(vertices)]
    pairs = [(u, v) for u in range(vertices) for v in range(u) if planted[u] != planted[v]]
    graph = rng.sample(pairs, edges)
    options = [
        [f"v{v}", *(f"e{e}_{colour}" for e, ends in enumerate(graph) if v in ends)]
        for v in range(vertices)
        for colour in range(3)
    ]
    return exact(named("v", vertices), options)


def pigeons_in_holes(pigeons, holes):
    return [[pigeon, hole] for pigeon in named("p", pigeons) for hole in named("h", holes)]


def throws(coins, heavy=0):
    """Two options for each coin. The host throws the first `heavy`, which do not fit the arena."""
    options = [[coin] for coin in coins for _ in range(2)]
    for n, option in enumerate(options[: 2 * heavy]):
        option += named(f"b{n}_", ARENA_NODES // 4 + 1)
    return options


def hopeless(coins, heavy=0):
    """Four pigeons do not fit three holes, and the plain order learns that for every throw."""
    names = named("c", coins)
    return exact(names + named("p", 4), throws(names, heavy) + pigeons_in_holes(4, 3))


def trap(coins, heavy=0, free=0):
    """A door's first option takes a pigeon's hole, which is hopeless. Its second covers the coins,
    and leaves 24 solutions for each throw of the `free` ones, which come before the door."""
    before, behind = named("f", free), named("c", coins)
    door = [["door", "h0"], ["door", *behind]]
    options = throws(before) + door + throws(behind, heavy) + pigeons_in_holes(4, 4)
    problem = exact([*before, "door", *behind, *named("p", 4)], options)
    return problem, 24 * 2**free
