@echo off
rem Starts krkalc from a checkout on Windows, first building its jar if a source is newer.
setlocal DisableDelayedExpansion
set KRKALC_WORDS=%*
set "KRKALC_ROOT=%~dp0."
set "KRKALC_TARGET=%~dp0krkal-cli\target"
set "KRKALC_JAR=%KRKALC_TARGET%\krkalc.jar"
call "%KRKALC_ROOT%\dist\src\lib\prepare.cmd"
if errorlevel 1 exit /b 2

rem A jar that is missing or half written fails this check too.
"%KRKALC_JAVA%" -XX:TieredStopAtLevel=1 -cp "%KRKALC_JAR%" org.krkal.cli.internal.platform.JarCheck "%KRKALC_ROOT%" <nul >nul 2>nul
if not errorlevel 1 goto launch

echo krkalc: building the compiler; this happens once>&2
if not exist "%KRKALC_TARGET%" mkdir "%KRKALC_TARGET%"
type nul >"%KRKALC_TARGET%\unfinished"
pushd "%KRKALC_ROOT%"
call mvn -B -q -Dmaven.test.skip=true -pl krkal-cli -am package <nul >"%KRKALC_TARGET%\build.log" 2>&1
set "KRKALC_STATUS=%errorlevel%"
popd
if "%KRKALC_STATUS%"=="0" goto built
echo krkalc: building the compiler needs Maven, which failed or is not installed:>&2
type "%KRKALC_TARGET%\build.log" >&2
exit /b 2

:built
del "%KRKALC_TARGET%\unfinished"
type nul >"%KRKALC_TARGET%\built"

:launch
"%KRKALC_JAVA%" %KRKALC_FLAGS% -jar "%KRKALC_JAR%" %*
exit /b %errorlevel%
