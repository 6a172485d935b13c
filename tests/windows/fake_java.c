/* Stands in for java.exe under the launchers. It shows what it was given, and ends with status 7.
 * Asked whether the jar is current, it answers whether there is one. */
#include <stdio.h>
#include <string.h>
#include <windows.h>

static int is_ascii(const char* text) {
  while (*text > 0) text++;
  return *text == 0;
}

int main(int argc, char** argv) {
  if (argc > 4 && strstr(argv[4], "JarCheck"))
    return GetFileAttributesA(argv[3]) == INVALID_FILE_ATTRIBUTES;
  /* Arguments are in the ANSI code page, so only those in ASCII are shown. */
  for (int i = 1; i < argc; i++) {
    if (is_ascii(argv[i])) puts(argv[i]);
  }
  wchar_t wide[MAX_PATH] = L"";
  char words[4 * MAX_PATH];
  GetEnvironmentVariableW(L"KRKALC_WORDS", wide, MAX_PATH);
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, words, sizeof words, NULL, NULL);
  puts(words);
  return 7;
}
