# shellcheck shell=sh
export FUZZ_COMMAND='dcairo --untrusted input'

make_seeds() {
	seed_page_driver
}
