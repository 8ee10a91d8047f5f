# shellcheck shell=sh
export FUZZ_COMMAND='dpng --untrusted --dpi=20 -o1-9 --output=page-%d.png input'

make_seeds() {
	seed_page_driver
}
