@echo off
rem Starts the compiler's jar. The launchers of a checkout and of the package both call this, after
rem setting KRKALC_JAVA, KRKALC_JAR and KRKALC_WORDS. The arguments travel in a variable, because
rem `call` would expand them again, and Java's own lose the letters outside the ANSI code page.

rem Only an administrator can run fltmc. A server of theirs would lend its rights to any command.
set "KRKALC_SHARING=-Dkrkalc.inherited="
"%SystemRoot%\System32\fltmc.exe" <nul >nul 2>nul
if "%errorlevel%"=="0" set "KRKALC_SHARING="

"%KRKALC_JAVA%" "@%~dp0jvm.options" -Djdk.console=java.base -Dkrkalc.words=KRKALC_WORDS %KRKALC_SHARING% -jar "%KRKALC_JAR%" %KRKALC_WORDS%
exit /b %errorlevel%
