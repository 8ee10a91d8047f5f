# shellcheck shell=sh
export FUZZ_COMMAND='troff --untrusted -Tps input'

make_seeds() {
	seed_formatter
}
