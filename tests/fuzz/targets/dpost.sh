# shellcheck shell=sh
export FUZZ_COMMAND='dpost --untrusted input'

make_seeds() {
	seed_page_driver
}
