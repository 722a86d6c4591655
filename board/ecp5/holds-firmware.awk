# Usage: awk -v bits=N -f holds-firmware.awk UNPACKED.config OPPOSITE.config
#
# ecpbram succeeds even if it finds nothing to replace. So it is run a second time, on the firmware
# with every bit turned over. The block RAMs of that design and of the packed one differ in exactly
# as many bits as the SRAM has if, and only if, each was found, replaced and packed.
function from_hex(text,    i, value) {
    for (i = 1; i <= length(text); i++)
        value = value * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
    return value
}

function differing(x, y,    count) {
    for (count = 0; x != y; x = int(x / 2)) {
        count += x % 2 != y % 2
        y = int(y / 2)
    }
    return count
}

FNR == 1 { second = NR > 1 }
/^\./ { ram = $1 == ".bram_init" ? $2 : ""; word = 0; next }
ram != "" && !second { for (i = 1; i <= NF; i++) packed[ram, word++] = $i }
ram != "" && second {
    for (i = 1; i <= NF; i++) found += differing(from_hex(packed[ram, word++]) + 0, from_hex($i) + 0)
}

END {
    if (found != bits) {
        printf "The bitstream does not hold the firmware: %d bits changed with it, and the SRAM " \
            "has %d. Has its mapping to block RAM changed?\n", found, bits >"/dev/stderr"
        exit 1
    }
    printf "The bitstream holds the firmware, in all %d bits of the SRAM.\n", bits
}
