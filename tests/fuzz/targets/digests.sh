# shellcheck shell=sh
export FUZZ_COMMAND='troff --untrusted -F. -Tfuzz input'
export FUZZ_FILES='devfuzz/DESC devfuzz/TR input devfuzz/TR.digest'

make_seeds() {
	mkdir -p devfuzz
	cp "${cases:?}/devtest/DESC" devfuzz
	for font in "$cases"/devtest/T?; do
		cp "$font" devfuzz/TR
		rm -f devfuzz/TR.digest
		"${build:?}/devfont/font-digest" . fuzz TR
		{
			printf '\f' | cat devfuzz/DESC - "$font"
			printf '\fAV ffi \\(hy\\N@200@\\w@a@ \\s30\\l@1i@\n\f' | cat - devfuzz/TR.digest
		} >"seeds/$(basename "$font")"
	done
}
