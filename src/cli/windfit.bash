# Bash completion. The program itself lists the words that may come next.
_windfit() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} earlier= choices
    ((COMP_CWORD == 1)) && previous=
    [[ $word == = ]] && word=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    choices=$("${COMP_WORDS[0]}" --complete-after "$previous" 2>/dev/null)
    # Options are offered only after a dash, and the items of a list one at a time.
    [[ $word == -* ]] || choices=$(grep -v '^--' <<<"$choices")
    [[ $word == *,* ]] && earlier=${word%,*},
    mapfile -t COMPREPLY < <(compgen -P "$earlier" -W "$choices" -- "${word##*,}")
    # Where a file may stand too, its names are offered beside the words.
    if [[ -n $word && (-z $previous || $previous == --turbine) ]]; then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}
complete -o default -o filenames -F _windfit windfit
