#include "krkal/platform/signals.h"

#include <csignal>
#include <cstdio>

#include "krkal/platform/streams.h"
#include "krkal/platform/windows_api.h"

#ifndef _WIN32
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
#endif

namespace krkal {
namespace {

#ifndef __EMSCRIPTEN__
constexpr unsigned kCrashStackBytes = 128 * 1024;

// A reader that has stopped reading must not keep the process alive.
constexpr unsigned kFlushSeconds = 2;

// Signals belong to the process and not to a world, and so does the state in this file.
bool handlesSignals = false;
#endif

}  // namespace

#ifdef _WIN32

namespace {

DWORD WINAPI flushOutput(void*) { return static_cast<DWORD>(std::fflush(stdout)); }

// Windows runs this on a new thread, and ends the process when it returns.
BOOL WINAPI onConsoleEvent(DWORD) {
  if (const HANDLE flushing = CreateThread(nullptr, 0, flushOutput, nullptr, 0, nullptr)) {
    WaitForSingleObject(flushing, kFlushSeconds * 1000);
    CloseHandle(flushing);
  }
  restoreConsole();
  return FALSE;
}

void onAbort(int) {
  std::fflush(stdout);
  restoreConsole();
}

LONG WINAPI onCrash(EXCEPTION_POINTERS*) {
  onAbort(SIGABRT);
  return EXCEPTION_CONTINUE_SEARCH;
}

}  // namespace

void flushOutputOnSignals() {
  handlesSignals = true;
  SetConsoleCtrlHandler(onConsoleEvent, TRUE);
  SetUnhandledExceptionFilter(onCrash);
  std::signal(SIGABRT, onAbort);
}

CrashStack::CrashStack() {
  ULONG bytes = kCrashStackBytes;
  if (handlesSignals) SetThreadStackGuarantee(&bytes);
}

CrashStack::~CrashStack() = default;

#elif defined(__EMSCRIPTEN__)

// WebAssembly gets no signals.
void flushOutputOnSignals() {}
CrashStack::CrashStack() = default;
CrashStack::~CrashStack() = default;

#else

namespace {

constexpr int kStopSignals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
constexpr int kCrashSignals[] = {SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGSEGV};

pid_t handlingProcess;
pthread_t waitingThread;
volatile std::sig_atomic_t fatalSignal;

void dieOfFatalSignal(int) {
  sigset_t fatal;
  sigemptyset(&fatal);
  sigaddset(&fatal, fatalSignal);
  std::signal(fatalSignal, SIG_DFL);
  pthread_sigmask(SIG_UNBLOCK, &fatal, nullptr);
  std::raise(fatalSignal);
}

// The copy of the buffer in a child of fork is not the child's to write.
bool isForked() { return getpid() != handlingProcess; }

void flushAndDie(int number) {
  if (!isForked()) {
    fatalSignal = number;
    std::signal(SIGALRM, dieOfFatalSignal);
    std::signal(SIGPIPE, SIG_IGN);
    alarm(kFlushSeconds);
    // The lock is kept, so that the output ends with a whole write.
    flockfile(stdout);
    std::fflush(stdout);
  }
  // It arrives as this handler returns, so a core dump shows where the crash was.
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// The game's thread may be in the middle of a write. The waiting one is not, so it can take the
// stream's lock as at any other time.
void onStopSignal(int number) {
  if (isForked() || pthread_equal(pthread_self(), waitingThread)) {
    flushAndDie(number);
  } else {
    pthread_kill(waitingThread, number);
  }
}

void handleIfDefault(int number, void (*handler)(int)) {
  struct sigaction action;
  if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART | SA_ONSTACK;
  sigemptyset(&action.sa_mask);
  for (const int stop : kStopSignals) sigaddset(&action.sa_mask, stop);
  sigaction(number, &action, nullptr);
}

}  // namespace

void flushOutputOnSignals() {
  handlesSignals = true;
  handlingProcess = getpid();
  waitingThread = pthread_self();
  for (const int number : kStopSignals) handleIfDefault(number, onStopSignal);
  for (const int number : kCrashSignals) handleIfDefault(number, flushAndDie);
  // A write beyond the limit on file size then fails, and is reported like any other.
  handleIfDefault(SIGXFSZ, [](int) {});
}

CrashStack::CrashStack() {
  stack_t stack;
  // A sanitizer may have given the thread one.
  if (!handlesSignals || sigaltstack(nullptr, &stack) != 0 || !(stack.ss_flags & SS_DISABLE))
    return;
  memory_.resize(kCrashStackBytes);
  stack.ss_sp = memory_.data();
  stack.ss_size = memory_.size();
  stack.ss_flags = 0;
  sigaltstack(&stack, nullptr);
}

CrashStack::~CrashStack() {
  if (memory_.empty()) return;
  stack_t none{};
  none.ss_size = memory_.size();
  none.ss_flags = SS_DISABLE;
  sigaltstack(&none, nullptr);
}

#endif

}  // namespace krkal
