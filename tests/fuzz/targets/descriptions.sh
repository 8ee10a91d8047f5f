# shellcheck shell=sh
export FUZZ_COMMAND='troff --untrusted -F. -Tfuzz input'
export FUZZ_FILES='devfuzz/DESC devfuzz/TR input'

make_seeds() {
	mkdir -p devfuzz
	for font in "${cases:?}"/devtest/T?; do
		printf '\f' | cat "$cases/devtest/DESC" - "$font" >"seeds/$(basename "$font")"
		printf '\fAV ffi \\(hy\\N@200@\\w@a@ \\s30\\l@1i@\n' >>"seeds/$(basename "$font")"
	done
}
