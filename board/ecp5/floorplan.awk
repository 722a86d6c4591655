# Usage: awk -v fpga=85k -v small=N -v large=N -f floorplan.awk NETLIST.json
#
# Pins each engine's block RAMs side by side, and three of the CPU's. Left to itself, nextpnr spreads
# them over the chip, and misses the clock. A row's RAMs stand in groups of four, which start at `columns`.
BEGIN {
    if (fpga == "85k") {
        row_length = 4 * split("4 13 22 31 40 49 58 69 78 87 96 105 114", columns)
        split("70 82", leader_rows)
        split("46 22", helper_rows)
        cpu_row = 70
        cpu_site = 28
    } else {
        split("4 13 22 31 42 51 60 69 78", columns)
        split("34 58", leader_rows)
        margin = 4 # centres the leader below the CPU
        cpu_row = 10
        cpu_site = 16
    }

    # The leader's fields, a group in each of its rows. Those that steer the next read are central.
    split("prev lane2 next lanes1 lanes0 lane3 trail", fields)
    for (i in fields) first_site[fields[i]] = margin + 4 * (i - 1)

    # The helpers take the two rows in turn.
    for (i = 0; i < small + large; i++) {
        next_site[i] = taken[i % 2]
        taken[i % 2] += i < small ? 5 : 9
    }
    if (taken[0] > row_length) fail("the helpers do not fit the floorplan of the " fpga)
}

function fail(why) {
    print why >"/dev/stderr"
    failed = 1
    exit 1
}

function pin(row, site) {
    bel = sprintf("X%d/Y%d/EBR%d", columns[int(site / 4) + 1] + 2 * (site % 4), row, site % 4)
    pinned++
}

match($0, /engine\.arena\.[a-z0-9]+\.word\.0\.[0-9]+": \{/) {
    split(substr($0, RSTART), part, /[."]/)
    field = part[3] (part[3] == "lanes" ? int(part[6] / 8) : "")
    pin(leader_rows[1 + int(part[6] % 8 / 4)], first_site[field] + part[6] % 4)
}

match($0, /[0-9]+\]\.helper\.arena\.[a-z]+\.word\.[0-9]+\.[0-9]+": \{/) {
    i = substr($0, RSTART) + 0
    pin(helper_rows[1 + i % 2], next_site[i]++)
}

# The CPU's longest path runs from its instruction cache to its register file.
/core\.(IBusCachedPlugin_cache\.banks_0|RegFilePlugin_regFile)\.[0-9]+\.[0-9]+": \{/ {
    pin(cpu_row, cpu_site++)
}

{ print }

bel != "" && /"attributes": \{/ {
    printf "\"BEL\": \"%s\",\n", bel
    bel = ""
}

END {
    expected = 56 + 3 + taken[0] + taken[1]
    if (!failed && pinned != expected) fail("expected " expected " block RAMs to pin, and found " pinned + 0)
    exit failed
}
