# shellcheck shell=sh
export FUZZ_COMMAND='eqn --untrusted input'

make_seeds() {
	seed_with_documents '^\.EQ'
}
