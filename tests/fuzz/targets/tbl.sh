# shellcheck shell=sh
export FUZZ_COMMAND='tbl --untrusted input'

make_seeds() {
	seed_with_documents '^\.TS'
}
