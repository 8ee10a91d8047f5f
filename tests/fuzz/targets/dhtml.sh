# shellcheck shell=sh
export FUZZ_COMMAND='dhtml --untrusted --manual-url=%N.%S input'

make_seeds() {
	for package in man ms; do
		# shellcheck disable=SC2154 # run.sh sets these
		for document in "$cases/$package"/*.roff; do
			"$build/tbl" "$document" | "$build/eqn" -Thtml |
				"$build/troff" --untrusted -Thtml "-$package" 2>/dev/null \
					>"seeds/$package-$(basename "$document")" || true
		done
	done
	seed_with_output html
}
