# shellcheck shell=sh
export FUZZ_COMMAND='troff --untrusted -Tutf8 input'

make_seeds() {
	seed_formatter
}
