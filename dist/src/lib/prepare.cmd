@echo off
rem Sets KRKALC_JAVA and KRKALC_FLAGS for the launchers of a checkout and of the package. They put
rem their arguments into KRKALC_WORDS too, since Java's own lose the letters outside the code page.
set "KRKALC_JAVA="
for %%j in (java.exe) do set "KRKALC_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "KRKALC_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%KRKALC_JAVA%" goto missing
set KRKALC_FLAGS="@%~dp0jvm.options" -Djdk.console=java.base -Dkrkalc.words=KRKALC_WORDS

rem Only an administrator can run fltmc. A server of theirs would lend its rights to any command.
"%SystemRoot%\System32\fltmc.exe" <nul >nul 2>nul
if not "%errorlevel%"=="0" set KRKALC_FLAGS=%KRKALC_FLAGS% -Dkrkalc.inherited=
exit /b 0

:missing
echo krkalc: Java was not found; install a JDK, version 17 or later>&2
exit /b 2
