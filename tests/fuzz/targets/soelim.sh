# shellcheck shell=sh
export FUZZ_COMMAND='soelim --untrusted input' FUZZ_FILES='input part'

make_seeds() {
	seed_with_documents '^\.so'
	printf 'one\n.so part \\" remark\n\f.lf 7 other\n.so a\\ b\n' >seeds/nested
}
