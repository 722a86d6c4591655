# The worst-case depth of the stack, from the machine code of a linked image, libraries included.
# Reads `objdump -r` of the objects, then `objdump -hdl --no-show-raw-insn` of the image. Prints the
# deepest chain of calls from each entry point. Fails if the worst does not fit .stack, or if there
# is no bound: on recursion, a frame of varying size, or a call through an unknown pointer.
#
# A function's frame is the sum of all that it takes from sp, and a tail call counts as a call, so
# the result errs on the safe side.

BEGIN {
    # A call through a pointer may reach any function whose address is taken in the same file, or
    # in those named here.
    also["channel"] = "checked"
    also["command_device"] = "selftest"
    also["search"] = "command_costs command_problem command_puzzles"
    also["sudoku"] = "command_puzzles"

    # These start on an empty stack. An interrupt comes on top of any of them, and does not nest.
    split("_start exception trap_abandon", names)
    for (i in names) restarts[names[i]] = 1
    interrupt = "trap_entry"
}

function fail(why) {
    print "stack: " why > "/dev/stderr"
    failed = 1
    exit 1
}

function stem(path) {
    sub(/.*\//, "", path)
    sub(/\..*/, "", path)
    return path
}

function hex(digits,    value, i) {
    for (i = 1; i <= length(digits); i++)
        value = value * 16 + index("0123456789abcdef", substr(digits, i, 1)) - 1
    return value
}

/: +file format / { object = stem($1) }
/^RELOCATION RECORDS/ { debugging = $4 ~ /^\[\.(debug|eh_frame)/ }
$2 ~ /^R_RISCV_(32|HI20|PCREL_HI20)$/ && !debugging { taken[object] = taken[object] " " $3 }
$2 == ".stack" { room = hex($3) }

# Functions go by address, since static ones may share a name.
/^[0-9a-f]+ <.*>:$/ {
    here = $1 "" # or awk takes 1001e400 for a number
    name[here] = substr($2, 2, length($2) - 3)
    named[name[here]] = named[name[here]] " " here
    file = ""
}
/^[^ ]+:[0-9]+/ { file = stem($1) }

$1 ~ /^[0-9a-f]+:$/ {
    owner[substr($1, 1, length($1) - 1)] = here
    operands = split($3, operand, ",")
    if (name[here] ~ /^__riscv_(save|restore)_/) next
    if ($2 == "jal" && $4 ~ /^<__riscv_save_/) {
        frame[here] += 64 # the shared prologue of -msave-restore takes at most this
    } else if ($2 ~ /^(j|jal|b(eq|ne|lt|le|gt|ge)[uz]?)$/) {
        if ($2 == "jal" && operands > 1) fail(name[here] " links through " operand[1])
        jumps[here] = jumps[here] " " operand[operands]
        if ($2 == "jal" && operand[1] == here) fail("recursion in " name[here])
    } else if ($2 == "jalr" || $2 == "jr") {
        pointers[here] = pointers[here] " " (file == "" ? "?" : file)
    } else if (operand[1] == "sp" && $2 != "sw" && !(name[here] in restarts)) {
        if ($2 !~ /^addi?$/ || $3 !~ /^sp,sp,-?[0-9]+$/)
            fail(name[here] " has a frame of unknown size: " $2 " " $3)
        if (operand[3] < 0) frame[here] -= operand[3]
    }
}

# The functions whose addresses a file takes.
function handed_out(source,    count, symbol, i, found) {
    count = split(taken[source], symbol)
    for (i = 1; i <= count; i++)
        if (symbol[i] != interrupt && symbol[i] in named) found = found named[symbol[i]]
    return found
}

function pointer_targets(caller,    count, source, i, found) {
    count = split(caller " " also[caller], source)
    for (i = 1; i <= count; i++) {
        found = found handed_out(source[i])
        accounted[source[i]] = 1
    }
    if (found == "") fail("a call through a pointer in " caller " has no known target")
    return found
}

function callees(f,    count, part, i, found) {
    count = split(jumps[f], part)
    for (i = 1; i <= count; i++)
        if (owner[part[i]] != f) found = found " " owner[part[i]]
    count = split(pointers[f], part)
    for (i = 1; i <= count; i++) found = found pointer_targets(part[i])
    return found
}

function depth(f,    count, callee, i, below, most) {
    if (f in known) return known[f]
    if (f in entered) fail("recursion in " name[f])
    entered[f] = 1
    count = split(callees(f), callee)
    for (i = 1; i <= count; i++) {
        below = name[callee[i]] in restarts ? 0 : depth(callee[i])
        if (below > most) {
            most = below
            deepest[f] = callee[i]
        }
    }
    return known[f] = frame[f] + most
}

function report(entry,    f, bytes, chain) {
    if (!(entry in named)) fail("the image has no " entry)
    f = substr(named[entry], 2)
    bytes = depth(f)
    for (; f != ""; f = deepest[f]) chain = chain " " name[f] "(" frame[f] + 0 ")"
    chains = chains sprintf("%5d%s\n", bytes, chain)
    return bytes
}

END {
    if (failed) exit 1
    for (i = 1; i in names; i++)
        if ((bytes = report(names[i])) > worst) worst = bytes
    worst += report(interrupt)
    for (source in taken)
        if (!(source in accounted) && handed_out(source) != "")
            fail(source " takes a function's address, and no known call uses it")
    if (worst > room) fail("needs " worst " bytes, and has " room "\n" chains)
    printf "worst-case stack %d of %d\n%s", worst, room, chains
}
