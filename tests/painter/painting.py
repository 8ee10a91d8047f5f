"""What the tests of dcairo and dpng share: intermediate output to feed them."""

PROLOGUE = "x T ps\nx res 72000 1 1\nx init\n"
PAGE_SETUP = "x font 1 TR\nf1\ns10000\nmd\nDFd\nV72000\nH72000\n"
RED = "65535 0 0"


def document(*pages, numbers=None):
    """Each page starts in 10-point Times, an inch from the top and the left."""
    numbered = zip(numbers or range(1, len(pages) + 1), pages)
    return (PROLOGUE + "".join(f"p{number}\n{PAGE_SETUP}{page}\n" for number, page in numbered)
            + "x trailer\nV792000\nx stop\n")


def at(x, y):
    """Distances here are in points."""
    return f"H{round(x * 1000)}\nV{round(y * 1000)}\n"


def block(x, y, width, height):
    return at(x, y) + f"DP {width * 1000} 0 0 {height * 1000} {-width * 1000} 0\n"


def picture(name, x=100, y=100, width=80, height=40):
    return at(x, y + height) + f"x X picture: {width * 1000:.0f} {height * 1000:.0f} {name}\n"
