# shellcheck shell=bash
# Bash completion for dlxctl. The commands and flags are read from its --help.

# Usage: _dlxctl_offer CURRENT COMPGEN_FLAG...
_dlxctl_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "${@:2}" -- "$1")
}

# Usage: _dlxctl_value CURRENT FLAG PLACEHOLDER
_dlxctl_value() {
    case "$2 $3" in
    *\|*) _dlxctl_offer "$1" -W "${3//|/ }" ;;
    --format*) _dlxctl_offer "$1" -W 'dlx cover matrix sets orlib lines grids opensudoku' ;;
    --alphabet*) _dlxctl_offer "$1" -W '1-G 0-F A-P' ;;
    --box*) _dlxctl_offer "$1" -W '2x2 2x3 3x2 2x4 4x2 3x3 3x4 4x3 4x4 5x5' ;;
    --baud*) _dlxctl_offer "$1" -W '115200 230400 460800 921600 1000000 2000000 3000000' ;;
    *' DEV') _dlxctl_offer "${1:-/dev/tty}" -f ;;
    *' DIR') _dlxctl_offer "$1" -d ;;
    *' FILE') _dlxctl_offer "$1" -f ;;
    esac
}

_dlxctl() {
    local current=$2 help word flag='' operands=()
    local -A placeholder=()
    help=$("${1/#\~\//$HOME/}" --help 2>/dev/null) || return
    while read -r flag word; do
        placeholder[$flag]=$word
    done < <(sed -nE 's/^  (--[a-z-]+)( ([A-Z]+|[a-z]+\|[a-z|]+) )?.*/\1 \3/p' <<<"$help")

    # Leaves in `flag` the one that awaits its value, if any. Bash makes a word of an "=".
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ $flag ]]; then
            [[ $word == = ]] || flag=''
        elif [[ $word == -?* ]]; then
            flag=${placeholder[$word]:+$word}
        else
            operands+=("$word")
        fi
    done

    COMPREPLY=()
    compopt -o filenames 2>/dev/null
    if [[ $flag ]]; then
        _dlxctl_value "$current" "$flag" "${placeholder[$flag]}"
    elif [[ $current == -* ]]; then
        _dlxctl_offer "$current" -W "${!placeholder[*]}"
    else
        case ${operands[0]:-}:${#operands[@]} in
        :0)
            compopt +o filenames 2>/dev/null
            _dlxctl_offer "$current" -W "$(sed -nE 's/^  ([a-z]+) .*/\1/p' <<<"$help")"
            ;;
        tile:2) _dlxctl_offer "$current" -f -W 'pentominoes tetrominoes soma' ;;
        solve:1 | count:1 | cheapest:1 | sudoku:1 | split:1 | tile:1) _dlxctl_offer "$current" -f ;;
        esac
    fi
}

complete -F _dlxctl dlxctl
