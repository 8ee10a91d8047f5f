# shellcheck shell=sh
# A document, then a database in either form, then a file of commands.
export FUZZ_COMMAND='refer --untrusted -p database input' FUZZ_FILES='input database commands'

make_seeds() {
	seed_with_documents '^\.(\[|R1)'
	for document in "${cases:?}"/refer/*.roff; do
		for database in "$cases"/refer/works.*; do
			{
				sed 's/works\.[a-z]*/database/' "$document" | head -c 1200
				printf '\f'
				head -c 2800 "$database"
				printf '\fsort A+; label "@ D.y%%a*"\n'
			} >"seeds/$(basename "$document").$(basename "$database")"
		done
	done
	printf '.R1\ninclude commands\n.R2\n\f@book{a,title={b}}\fbibliography database\n' >seeds/include
}
