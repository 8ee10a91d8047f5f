#include "common/base/utf8.h"

size_t utf8_encode(uint32_t code_point, char *bytes)
{
	static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};

	if (code_point > UNICODE_LAST || (code_point >= 0xD800 && code_point <= 0xDFFF))
		code_point = UNICODE_REPLACEMENT;
	size_t length = 1 + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);

	for (size_t i = length - 1; i > 0; i--) {
		bytes[i] = (char)(0x80 | (code_point & 0x3F));
		code_point >>= 6;
	}
	bytes[0] = (char)(lead[length] | code_point);
	return length;
}

size_t utf8_decode(const char *bytes, size_t available, uint32_t *code_point)
{
	static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};

	if (!available)
		return 0;
	uint32_t value = (unsigned char)bytes[0];

	if (value < 0x80) {
		*code_point = value;
		return 1;
	}
	size_t length = 2 + (value >= 0xE0) + (value >= 0xF0);

	if (value < 0xC2 || value > 0xF4 || length > available)
		return 0;
	value &= 0x7FU >> length;
	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xC0) != 0x80)
			return 0;
		value = value << 6 | (bytes[i] & 0x3F);
	}
	if (value < smallest[length] || value > UNICODE_LAST || (value >> 11) == (0xD800 >> 11))
		return 0;
	*code_point = value;
	return length;
}

uint32_t utf8_next(const char **cursor, const char *end)
{
	uint32_t code_point = UNICODE_REPLACEMENT;
	size_t length = utf8_decode(*cursor, (size_t)(end - *cursor), &code_point);

	*cursor += length ? length : 1;
	return code_point;
}
