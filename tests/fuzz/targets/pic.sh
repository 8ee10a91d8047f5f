# shellcheck shell=sh
export FUZZ_COMMAND='pic --untrusted input'

make_seeds() {
	seed_with_documents '^\.PS'
}
