@echo off
rem Starts an installed krkalc on Windows.
setlocal DisableDelayedExpansion
set KRKALC_WORDS=%*
set "KRKALC_JAR=%~dp0..\lib\krkalc.jar"
call "%~dp0..\lib\find-java.cmd"
if errorlevel 1 exit /b 2
call "%~dp0..\lib\launch.cmd"
exit /b %errorlevel%
