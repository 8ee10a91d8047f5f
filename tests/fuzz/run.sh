#!/bin/sh
# usage: run.sh BUILD SECONDS [TARGET...]
# Fuzzes each target in turn, from seeds made of the golden cases. Its corpus, its log and any
# finding are kept in BUILD/fuzz/TARGET.
set -eu

cases=$(cd "$(dirname "$0")/../cases" && pwd)
build=$(cd "$1" && pwd)
seconds=$2
shift 2
targets=$cases/../fuzz/targets
if [ $# -eq 0 ]; then
	for file in "$targets"/*.sh; do
		set -- "$@" "$(basename "$file" .sh)"
	done
fi

export ASAN_OPTIONS=detect_leaks=0:malloc_context_size=0:quarantine_size_mb=32
export ASAN_OPTIONS="$ASAN_OPTIONS:allocator_release_to_os_interval_ms=-1"
export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1

seed_with_documents() {
	grep -rlE "$1" "$cases" | grep -vE '\.(out|err)$' | while read -r document; do
		cp "$document" "seeds/$(cksum <"$document" | cut -d' ' -f1)"
	done
}

seed_with_output() {
	find "$cases" -name '*.roff' -size -8 | while read -r document; do
		for device; do
			"$build/troff" --untrusted "-T$device" "$document" </dev/null 2>/dev/null \
				>"seeds/$(basename "$document").$device" || true
		done
	done
	"$cases/../fuzz/invent.py" output seeds
}

# The text $1, which names the file `picture`, with a picture in each format.
seed_with_pictures() {
	for format in pngmono png16 pngalpha jpeggray jpeg jpegcmyk pdfwrite; do
		printf '%b\f' "$1" >"seeds/$format"
		gs -q -sDEVICE="$format" -g8x8 -o - -c '1 1 4 4 rectfill showpage' >>"seeds/$format"
	done
	printf '%b\f' "$1" | cat - "$cases/device/box.eps" >seeds/eps
}

seed_formatter() {
	seed_with_documents '^\.'
	"$cases/../fuzz/invent.py" document seeds
	seed_with_pictures '.do psbb picture\n'
}

seed_page_driver() {
	seed_with_output utf ps
	seed_with_pictures \
		'x T utf\nx res 720 1 1\nx init\np1\nV900\nx X picture: 0 0 picture\nx stop\n'
}

# A target is a file in targets/. It defines make_seeds and sets FUZZ_COMMAND. An input is cut at
# its form feeds into the files of FUZZ_FILES, which the target may set too.
load_target() {
	if [ ! -f "$targets/$1.sh" ]; then
		echo "fuzz: no target named '$1'" >&2
		exit 2
	fi
	export FUZZ_COMMAND FUZZ_MODULE FUZZ_FILES='input picture'
	# shellcheck source=/dev/null
	. "$targets/$1.sh"
	FUZZ_MODULE=$build/tests/fuzz-${FUZZ_COMMAND%% *}.so
}

# The seeds' first words and escapes, and the numbers at which arithmetic goes wrong.
write_dictionary() {
	{
		cat seeds/* | grep -aoE '^(\.|x X )?[a-zA-Z0-9_:]{2,20}' | sed 's/.*/\\x0a& /'
		cat seeds/* | grep -aoE "\\\\[a-zA-Z*][(['][a-zA-Z.]*" | sed 's/^/\\/'
		printf '%s\n' 0 1 -1 32767 65536 1073741823 2147483647 -2147483647 2147483647u
	} | sort -u | sed 's/.*/"&"/' >words
}

# The target ends early once it has grown large.
fuzz_for() {
	end=$(($(date +%s) + $1))
	: >log
	while left=$((end - $(date +%s))) && [ $left -gt 0 ]; do
		"$build/tests/fuzz-target" -max_total_time=$left -print_final_stats=1 -max_len=4096 \
			-timeout=30 -rss_limit_mb=4096 -malloc_limit_mb=1024 -close_fd_mask=3 \
			-detect_leaks=0 -entropic_scale_per_exec_time=1 -dict=words -artifact_prefix="$PWD/" \
			corpus seeds </dev/null 2>>log || return
	done
}

for target; do
	load_target "$target"
	echo "fuzz: $target, for $seconds seconds" >&2
	mkdir -p "$build/fuzz/$target/seeds" "$build/fuzz/$target/corpus"
	cd "$build/fuzz/$target"
	[ -f words ] || { make_seeds && write_dictionary; }
	fuzz_for "$seconds" || {
		tail -n 60 log >&2
		exit 1
	}
	awk '/^stat::number_of_executed_units/ { runs += $2 } $3 == "cov:" { edges = $4 }
		END { print "fuzz: no finding in " runs " runs, which took " edges " edges" }' log >&2
done
