/* TeX's commands for characters and accents. */
#include "common/base/utf8.h"
#include "formatter/preprocessors/refer/tex.h"

/* Each command has a space before it, and after it a colon and its character. */
static const char symbols[] =
	" ss:ß ae:æ AE:Æ oe:œ OE:Œ o:ø O:Ø aa:å AA:Å l:ł L:Ł i:ı j:ȷ dh:ð DH:Ð th:þ TH:Þ dj:đ DJ:Đ"
	" ng:ŋ NG:Ŋ S:§ P:¶ dag:† ddag:‡ pounds:£ copyright:© euro:€ dots:… ldots:… cdots:⋯ slash:/"
	" textendash:– textemdash:— textellipsis:… textquoteleft:‘ textquoteright:’"
	" textquotedblleft:“ textquotedblright:” textquotesingle:' textquotedbl:\" glqq:„ grqq:“"
	" guillemotleft:« guillemotright:» guillemetleft:« guillemetright:» textexclamdown:¡"
	" textquestiondown:¿ textregistered:® texttrademark:™ textcopyright:© textdegree:°"
	" texteuro:€ textsterling:£ textsection:§ textbullet:• textperiodcentered:· textmu:µ"
	" textless:< textgreater:> textbar:| textunderscore:_ textdollar:$ textasciitilde:~"
	" textasciicircum:^ textbraceleft:{ textbraceright:} textbackslash:\\ backslash:\\"
	" alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ vartheta:ϑ"
	" iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:ϕ varphi:φ"
	" chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ"
	" Psi:Ψ Omega:Ω times:× cdot:⋅ div:÷ pm:± le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ approx:≈ sim:∼"
	" equiv:≡ infty:∞ to:→ rightarrow:→ leftarrow:← leftrightarrow:↔ Rightarrow:⇒ in:∈"
	" subset:⊂ subseteq:⊆ cup:∪ cap:∩ forall:∀ exists:∃ partial:∂ nabla:∇ sum:∑ prod:∏ int:∫"
	" sqrt:√ circ:° prime:′ ast:* star:* ell:l langle:⟨ rangle:⟩ wedge:∧ vee:∨ neg:¬";

uint32_t tex_symbol(struct span command)
{
	for (const char *c = symbols; c; c = strchr(c + 1, ' ')) {
		if (c[1] == *command.start && strncmp(c + 1, command.start, command.length) == 0 &&
		    c[1 + command.length] == ':') {
			const char *character = c + 1 + command.length + 1;

			return utf8_next(&character, symbols + sizeof(symbols));
		}
	}
	return 0;
}

uint32_t tex_accent(struct span command)
{
	static const char names[] = "`'^~=u.\"rHvdckbt";
	static const uint16_t marks[] = {0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308,
					 0x30A, 0x30B, 0x30C, 0x323, 0x327, 0x328, 0x331, 0x361};
	const char *name = command.length == 1 ? strchr(names, *command.start) : NULL;

	return name && *name ? marks[name - names] : 0;
}
