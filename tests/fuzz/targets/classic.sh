# shellcheck shell=sh
export FUZZ_COMMAND='troff --untrusted -C input'

make_seeds() {
	seed_formatter
}
