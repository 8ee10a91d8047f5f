"""PNG files to give the drivers, and the images that they and Ghostscript make."""

import re
import struct
import zlib
from dataclasses import dataclass

CHANNELS = {0: 1, 2: 3, 4: 2, 6: 4}  # by PNG colour type
SIGNATURE = b"\x89PNG\r\n\x1a\n"


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def make_png(rows, colour_type=6, size=None):
    """Rows of pixels, each a tuple of samples. `size` may lie about them."""
    header = struct.pack(">IIBBBBB", *(size or (len(rows[0]), len(rows))), 8, colour_type, 0, 0, 0)
    data = b"".join(b"\0" + b"".join(map(bytes, row)) for row in rows)
    return (SIGNATURE + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(data))
            + chunk(b"IEND", b""))


@dataclass
class Image:
    width: int
    height: int
    channels: int
    rows: list
    dpi: int = 0

    @property
    def size(self):
        return self.width, self.height

    def __getitem__(self, at):
        x, y = at
        return tuple(self.rows[y][x * self.channels:(x + 1) * self.channels])

    def rgb(self, x, y):
        pixel = self[x, y]
        return pixel[:3] if self.channels > 2 else pixel[:1] * 3

    def ink(self):
        """Left, top, right and bottom of all that is dark, in an image with no alpha."""
        dark = bytes(value < 160 for value in range(256))
        spans = [(y, row.find(1), row.rfind(1))
                 for y, row in enumerate(row.translate(dark) for row in self.rows) if 1 in row]
        if not spans:
            return None
        return (min(span[1] for span in spans) // self.channels, spans[0][0],
                max(span[2] for span in spans) // self.channels + 1, spans[-1][0] + 1)


def split(data, length):
    return [data[start:start + length] for start in range(0, len(data), length)]


def read_png(data):
    """Only for what dpng writes: 8 bits to a sample, and no filter."""
    assert data.startswith(SIGNATURE)
    chunks = {}
    position = len(SIGNATURE)
    while position < len(data):
        length, kind = struct.unpack_from(">I4s", data, position)
        chunks[kind] = chunks.get(kind, b"") + data[position + 8:position + 8 + length]
        position += length + 12
    width, height, depth, colour_type = struct.unpack_from(">IIBB", chunks[b"IHDR"])
    channels = CHANNELS[colour_type]
    rows = split(zlib.decompress(chunks[b"IDAT"]), width * channels + 1)
    assert depth == 8 and len(rows) == height and not any(row[0] for row in rows)
    dpi = round(struct.unpack_from(">I", chunks[b"pHYs"])[0] * 0.0254)
    return Image(width, height, channels, [row[1:] for row in rows], dpi)


def read_ppm(data):
    header = re.match(rb"P6\n(?:#.*\n)*(\d+) (\d+)\n255\n", data)
    width, height = map(int, header.groups())
    return Image(width, height, 3, split(data[header.end():], width * 3))
