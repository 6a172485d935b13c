@echo off
rem Starts an installed krkalc on Windows.
setlocal DisableDelayedExpansion
set KRKALC_WORDS=%*
set "KRKALC_JAR=%~dp0..\lib\krkalc.jar"
call "%~dp0..\lib\prepare.cmd"
if errorlevel 1 exit /b 2
"%KRKALC_JAVA%" %KRKALC_FLAGS% -jar "%KRKALC_JAR%" %*
exit /b %errorlevel%
