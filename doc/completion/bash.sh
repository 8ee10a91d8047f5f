# shellcheck shell=bash
# Completion for bash. Options come from each program's --help, and their values from its data.

# _troff_data PROGRAM FOLDER: the names in a folder of the data beside or above the program.
_troff_data() {
	local bin path
	bin=$(dirname "$(realpath "$(type -P "$1")")")
	for path in "$bin"/{.,..}/share/troff/"$2"/*; do
		[[ -e $path ]] && echo "${path##*/}"
	done
}

# _troff_values PROGRAM OPTION: fails for an option whose value is a file's name or free text.
_troff_values() {
	case ${1##*/}:$2 in
	*dcairo:-T) echo pdf svg ;;
	@PREFIX@roff:-T)
		"$1" --help | grep -e --output= | grep -o ' \.[a-z]*' | tr -d .
		_troff_data "$1" font | sed -n 's/^dev//p'
		echo lint
		;;
	*:-T) _troff_data "$1" font | sed -n 's/^dev//p' ;;
	*roff:-m) _troff_data "$1" tmac | sed -n 's/\.tmac$//p' ;;
	*:--new) _troff_data "$1" starters | sed 's/\..*//' ;;
	*:--paper) echo letter legal tabloid a3 a4 a5 a6 b5 letterl a4l ;;
	*) return 1 ;;
	esac
}

_troff() {
	local program=${1/#\~/$HOME} word=$2 option=$3 prefix='' words

	# Bash makes a word of its own of the = in --paper=a4.
	[[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
	[[ $word == = ]] && word=
	[[ $word == -[Tm]* ]] && option=${word:0:2} prefix=${word:0:2} word=${word:2}

	if ! words=$(_troff_values "$program" "$option" 2>/dev/null); then
		[[ $prefix$word == -* ]] || return 0
		word=$prefix$word prefix=
		words=$("$program" --help 2>/dev/null | grep -oE '(^| )(--[a-z][a-z-]*=?|-[a-zA-Z]\b)')
	fi
	mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "$words" -- "$word" | sort -u)
	[[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null || true
}

# With nothing to offer, bash goes on to complete a file's name.
complete -o default -F _troff @PROGRAMS@
