#pragma once

/// Asks the compiler to unroll the next loop, if it has a way to be asked.
#ifdef __GNUC__
#define BEZKIT_PRAGMA(text) _Pragma(#text)
#define BEZKIT_UNROLL(times) BEZKIT_PRAGMA(GCC unroll times)
#else
#define BEZKIT_UNROLL(times)
#endif
