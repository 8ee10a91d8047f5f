# shellcheck shell=sh
export FUZZ_COMMAND='dterm --untrusted input'

make_seeds() {
	seed_with_output utf8 37
}
