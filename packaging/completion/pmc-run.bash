# Completion of pmc-run in bash. Where it offers nothing, bash offers the names of files.

_pmc_run_takes_argument() {
    case $1 in
    -[eDIo] | --language | --dialect | --argv0 | --max-* | --result | --derive | --output | --commands) ;;
    --header | --width | --function | --lines | --depth | --fold) ;;
    *) return 1 ;;
    esac
}

# Options end at FILE, and the rest of the line is the program's. bash splits words at = and :.
_pmc_run_is_past_file() {
    local i word
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ $word == [=:] ]] || _pmc_run_takes_argument "$word"; then
            [[ ${COMP_WORDS[i + 1]} == = ]] || ((i++))
        elif [[ $word == -- || $word != -?* ]]; then
            return 0
        fi
    done
    return 1
}

_pmc_run() {
    local word=$2 option=$3 choices
    COMPREPLY=()
    _pmc_run_is_past_file && return
    [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
    case $option in
    --language) choices=$("$1" --languages 2>/dev/null | cut -d ' ' -f 1) ;;
    --dialect) choices='any pmc cmm cmm-exc l1 l2 l3 l4' ;;
    --derive) choices='trace tree json latex html' ;;
    -I) compopt +o default -o dirnames && return ;;
    -o | --output | --result | --commands | --header) return ;;
    *)
        _pmc_run_takes_argument "$option" && compopt +o default && return
        [[ $word == -* ]] || return 0
        choices='-e -D -I --dialect -w --check -E --ast --rules -h --help --version
            --language --languages --header
            --strict --sandbox --argv0 --max-steps --max-memory --max-depth --result
            --derive -o --output --step --commands --width --ascii --constructors --fragment
            --function --lines --depth --statements --typing --hide-flags --fold --max-nodes'
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _pmc_run pmc-run
