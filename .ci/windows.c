/* The parts of Microsoft's C runtime, and of Windows, that Rust needs and Wine 8 lacks. */
#include <windows.h>

#ifdef ENTRY
/* An object of its own, since a library has no `main`. Rust reads its arguments itself. */
extern int main(int count, char **arguments);

void mainCRTStartup(void) {
    ExitProcess(main(0, NULL));
}
#endif

#ifdef RUNTIME
BOOL _DllMainCRTStartup(HINSTANCE library, DWORD event, LPVOID unused) {
    return TRUE;
}

/* The linker sorts sections by name, so these enclose Rust's thread-locals and their destructors. */
#define IN_SECTION(name) __attribute__((section(name)))
IN_SECTION(".tls") char thread_locals_start = 0;
IN_SECTION(".tls$ZZZ") char thread_locals_end = 0;
IN_SECTION(".CRT$XLA") const PIMAGE_TLS_CALLBACK before_destructors = NULL;
IN_SECTION(".CRT$XLZ") const PIMAGE_TLS_CALLBACK after_destructors = NULL;

ULONG _tls_index;
const IMAGE_TLS_DIRECTORY _tls_used = {
    .StartAddressOfRawData = (ULONG_PTR)&thread_locals_start,
    .EndAddressOfRawData = (ULONG_PTR)&thread_locals_end,
    .AddressOfIndex = (ULONG_PTR)&_tls_index,
    .AddressOfCallBacks = (ULONG_PTR)(&before_destructors + 1),
};

/* LLVM names these for floats, for a panic's type, and for large stack frames. */
int _fltused;
void *type_info_table __asm__("\"??_7type_info@@6B@\"") = NULL;
__asm__(".text; .globl __chkstk; __chkstk: jmp ___chkstk_ms");
#endif

#ifdef RANDOM
#include <ntsecapi.h>

/* The standard library seeds its hash maps from this. */
__declspec(dllexport) BOOL ProcessPrng(PBYTE bytes, SIZE_T length) {
    return RtlGenRandom(bytes, length);
}
#endif
