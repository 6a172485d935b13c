/* Runs the game of tests/streams in a hidden console, and prints what a person would see there. */
#include <stdio.h>
#include <windows.h>

enum { CODE_PAGE = 852, ROW = 40, PATIENCE = 120000 };

static HANDLE open_console(const char* name) {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  return CreateFileA(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                     &inherited, OPEN_EXISTING, 0, NULL);
}

static HANDLE start(char* command, DWORD flags, HANDLE in, HANDLE out, HANDLE err) {
  STARTUPINFOA streams = {.cb = sizeof streams,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = in,
                          .hStdOutput = out,
                          .hStdError = err};
  PROCESS_INFORMATION process = {0};
  CreateProcessA(NULL, command, NULL, NULL, TRUE, flags, NULL, NULL, &streams, &process);
  return process.hProcess;
}

static DWORD finish(HANDLE process) {
  DWORD status = 1;
  if (WaitForSingleObject(process, PATIENCE) != WAIT_OBJECT_0) {
    puts("it hangs");
    TerminateProcess(process, 1);
  }
  GetExitCodeProcess(process, &status);
  return status;
}

static void type(HANDLE keyboard, const wchar_t* text) {
  for (; *text; text++) {
    INPUT_RECORD key = {.EventType = KEY_EVENT};
    key.Event.KeyEvent.bKeyDown = TRUE;
    key.Event.KeyEvent.wRepeatCount = 1;
    key.Event.KeyEvent.wVirtualKeyCode = *text == '\r' ? VK_RETURN : 0;
    key.Event.KeyEvent.uChar.UnicodeChar = *text;
    DWORD count;
    WriteConsoleInputW(keyboard, &key, 1, &count);
  }
}

static void print_row(HANDLE screen, SHORT row) {
  wchar_t wide[ROW];
  char text[4 * ROW];
  DWORD count = 0;
  ReadConsoleOutputCharacterW(screen, wide, ROW, (COORD){0, row}, &count);
  while (count > 0 && wide[count - 1] == ' ') count--;
  printf("%.*s\n", WideCharToMultiByte(CP_UTF8, 0, wide, count, text, sizeof text, NULL, NULL),
         text);
}

static void converse(void) {
  HANDLE keyboard = open_console("CONIN$"), screen = open_console("CONOUT$");
  type(keyboard, L"\x17E\xE1\x62\x61 \x416\r\x1A\r");
  finish(start((char[]){"Streams.exe lines"}, 0, keyboard, screen, screen));
  print_row(screen, 1);
  printf("code page %u\n", GetConsoleOutputCP());
}

static BOOL WINAPI survive(DWORD event) { return event == CTRL_C_EVENT; }

static void interrupt(void) {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  HANDLE from_game, to_us;
  CreatePipe(&from_game, &to_us, &inherited, 0);
  fflush(stdout);
  SetConsoleCtrlHandler(NULL, FALSE);
  SetConsoleCtrlHandler(survive, TRUE);
  HANDLE game =
      start((char[]){"Streams.exe spin"}, 0, NULL, GetStdHandle(STD_OUTPUT_HANDLE), to_us);
  CloseHandle(to_us);
  char ready;
  DWORD count;
  ReadFile(from_game, &ready, 1, &count, NULL);
  GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
  finish(game);
  printf("code page %u\n", GetConsoleOutputCP());
}

int main(int argc, char** argv) {
  (void)argv;
  if (argc == 1) {
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE report = CreateFileA("console.txt", GENERIC_WRITE, FILE_SHARE_READ, &inherited,
                                CREATE_ALWAYS, 0, NULL);
    return finish(start((char[]){"console.exe inside"}, CREATE_NO_WINDOW, NULL, report, report));
  }
  SetConsoleOutputCP(CODE_PAGE);
  converse();
  interrupt();
  return 0;
}
