# Completion of pmc-oracle in bash. Where it offers nothing, bash offers the names of files.

_pmc_oracle_has_command() {
    [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " =~ \ (check|conform|fuzz|reduce|gen)\  ]]
}

_pmc_oracle_features() {
    "${1/#\~/$HOME}" --help 2>/dev/null | sed -n '/^Features/,/^$/s/^  \([^ ]*\).*/\1/p'
}

_pmc_oracle() {
    local word=$2 option=$3 choices earlier=
    COMPREPLY=()
    [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
    case $option in
    --dialect) choices='any pmc cmm cmm-exc auto' ;;
    --language) choices=$("${1/#\~/$HOME}" --languages 2>/dev/null | cut -d ' ' -f 1) ;;
    --word-size) choices='32 64' ;;
    --format) choices='text json tap junit' ;;
    --without)
        choices=$(_pmc_oracle_features "$1")
        earlier=${word%"${word##*,}"}
        ;;
    --cc | --run) return ;;
    --out | --expected) compopt +o default -o dirnames && return ;;
    -j | --jobs | --timeout | --shard | --max-steps | --count | --time | --seed | --only | --around | --min-verdicts)
        compopt +o default && return
        ;;
    *)
        if [[ $word == -* ]]; then
            choices='--cc --run --dialect --without --lenient --timeout --max-steps --no-reduce
                -j --jobs --shard --format -v --verbose --expected --seed --count --time --out
                --language --languages --word-size --only --around --no-control --min-verdicts
                --no-settings --help --version'
        elif ! _pmc_oracle_has_command; then
            choices='check conform fuzz reduce gen'
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -P "$earlier" -W "$choices" -- "${word#"$earlier"}")
}

complete -o default -F _pmc_oracle pmc-oracle
