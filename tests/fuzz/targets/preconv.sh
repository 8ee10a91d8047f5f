# shellcheck shell=sh
export FUZZ_COMMAND='preconv --untrusted -D latin2 input' FUZZ_FILES=input

make_seeds() {
	seed_with_documents 'coding:|é'
}
