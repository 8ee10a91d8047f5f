#!/bin/sh
# usage: run.sh BUILD SECONDS [TARGET...]
# Fuzzes each target in turn, from seeds made of the golden cases. Its corpus and any finding are
# kept in BUILD/fuzz/TARGET.
set -eu

cases=$(cd "$(dirname "$0")/../cases" && pwd)
build=$(cd "$1" && pwd)
seconds=$2
shift 2
[ $# -gt 0 ] || set -- troff nroff classic tbl dpost dcairo dpng dterm descriptions

documents() {
	find "$cases" -name '*.roff' -size -8
}

seed_with_documents() {
	grep -rlE "$1" "$cases" | grep -vE '\.(out|err)$' | while read -r document; do
		cp "$document" "seeds/$(cksum <"$document" | cut -d' ' -f1)"
	done
}

seed_with_output() {
	find "$cases" -name '*.tr' -exec cp {} seeds \;
	documents | while read -r document; do
		for device in "$@"; do
			"$build/troff" --untrusted "-T$device" "$document" </dev/null 2>/dev/null \
				>"seeds/$(basename "$document").$device" || true
		done
	done
}

seed_with_descriptions() {
	mkdir -p devfuzz
	for font in "$cases"/devtest/T?; do
		printf '\f' | cat "$cases/devtest/DESC" - "$font" >"seeds/$(basename "$font")"
		printf '\fAV ffi \\(hy\\N@200@\\w@a@ \\s30\\l@1i@\n' >>"seeds/$(basename "$font")"
	done
}

# Sets the command and the files for a target, and makes its seeds.
prepare() {
	FUZZ_FILES=input
	case $1 in
	troff) FUZZ_COMMAND='troff --untrusted -Tps input' && seed_with_documents '^\.' ;;
	nroff) FUZZ_COMMAND='troff --untrusted -Tutf8 input' && seed_with_documents '^\.' ;;
	classic) FUZZ_COMMAND='troff --untrusted -C input' && seed_with_documents '^\.' ;;
	tbl) FUZZ_COMMAND='tbl input' && seed_with_documents '^\.TS' ;;
	dpost | dcairo) FUZZ_COMMAND="$1 --untrusted input" && seed_with_output utf ps ;;
	dpng)
		FUZZ_COMMAND='dpng --untrusted --dpi=20 --output=page-%d.png input'
		seed_with_output utf ps
		;;
	dterm) FUZZ_COMMAND='dterm --untrusted input' && seed_with_output utf8 37 ;;
	descriptions)
		FUZZ_COMMAND='troff --untrusted -F. -Tfuzz input'
		FUZZ_FILES='devfuzz/DESC devfuzz/TR input'
		seed_with_descriptions
		;;
	*)
		echo "fuzz: no target named '$1'" >&2
		exit 2
		;;
	esac
	export FUZZ_COMMAND FUZZ_FILES
}

# The child's comparisons are hidden from libFuzzer, so it is told the seeds' first words instead.
write_dictionary() {
	cat seeds/* | grep -aoE '^(\.|x X )?[a-zA-Z0-9_:]{2,20}' | sort -u | sed 's/.*/"&"/' >words
}

for target; do
	echo "fuzz: $target, for $seconds seconds" >&2
	mkdir -p "$build/fuzz/$target/seeds" "$build/fuzz/$target/corpus"
	cd "$build/fuzz/$target"
	prepare "$target"
	write_dictionary
	ASAN_OPTIONS=detect_leaks=0:malloc_context_size=0 \
		UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1 \
		"$build/tests/fuzz-${FUZZ_COMMAND%% *}" -max_total_time="$seconds" -max_len=4096 \
		-malloc_limit_mb=1024 -dict=words -artifact_prefix="$PWD/" -verbosity=0 \
		-print_final_stats=1 corpus seeds
done
