#pragma once

// Marks what a scalar loop calls for each pixel. Students measure at -O0, where a compiler inlines
// nothing by itself, and the loop would be timed on its calls to the pen. An optimiser is left to
// choose its own order of inlining.
#ifdef __OPTIMIZE__
#define RASTERBENCH_INLINE_AT_O0
#else
#define RASTERBENCH_INLINE_AT_O0 __attribute__((always_inline))
#endif
